using BlockStacking.Planning;

namespace BlockStacking.Files.Plans;

/// <summary>A plan's tables for export. Their columns are named as the JSON keys are, and depend on no option but the policy.</summary>
internal static class PlanSheets
{
    private static readonly (string, Func<SkuPlan, object?>)[] ServiceColumns =
    [
        ("fill_rate", sku => sku.Service?.FillRate),
        ("mean_backorders", sku => sku.Service?.MeanBackorders),
        ("order_rate", sku => sku.Service?.OrderRate),
    ];

    public static IEnumerable<Sheet> All(LanePlan plan) => new[]
    {
        Summary(plan, new PlanText(plan)),
        Skus(plan),
        Depths(plan),
        Needs(plan),
        plan.Mix is null ? null : Mixes(plan),
        Assumptions(new PlanText(plan)),
    }.OfType<Sheet>();

    /// <summary>
    /// The SKUs for a CSV file, which has no other sheet to say what was read and what is in doubt. If there is anything to
    /// say, two last columns say it in the first row.
    /// </summary>
    public static Sheet SkusWithRemarks(LanePlan plan)
    {
        var skus = Skus(plan);
        if (plan.Inventory.Overview is null && plan.Warnings.Count == 0)
        {
            return skus;
        }

        object?[] Remarks(int row) => row == 0 ? [plan.Inventory.Overview, string.Join(' ', plan.Warnings)] : [null, null];
        return skus with
        {
            Headers = [.. skus.Headers, "overview", "warnings"],
            Rows = skus.Rows.Select((cells, row) => cells.Concat(Remarks(row)).ToArray()),
        };
    }

    private static Sheet Skus(LanePlan plan) => Sheet.Of<SkuPlan>(
        "SKUs",
        plan.BySku,
        [
            ("sku", sku => sku.Load.Name),
            ("stack_height", sku => sku.Load.StackHeight),
            ("mean_stock", sku => sku.MeanStock),
            .. Space<SkuPlan>(plan, sku => sku.Space),
            ("own_depth", sku => sku.OwnDepth),
            ("mix_depth", sku => sku.MixDepth),
            .. plan.FillRate is null ? [] : ServiceColumns,
        ]) with
    { FirstWidth = 32 };

    private static Sheet Summary(LanePlan plan, PlanText text)
    {
        string?[] sentences =
        [
            plan.Inventory.Overview,
            text.Recommendation,
            text.Waste,
            text.NearBest,
            .. text.Comparisons,
            .. text.MixSteps,
            text.WorstSkus,
            text.PeakMeaning(plan.Need),
            text.FillRate,
            .. text.StockModel,
            .. plan.Warnings.Select(warning => $"Warning: {warning}"),
        ];
        return Sentences("Summary", sentences.OfType<string>());
    }

    private static Sheet Assumptions(PlanText text) => Sentences("Assumptions", [.. text.Assumptions, .. text.Limits]);

    private static Sheet Depths(LanePlan plan) => Sheet.Of<SpaceUse>(
        "Depths",
        plan.Curve,
        [
            .. Space<SpaceUse>(plan, space => space),
            ("utilization_margin", space => plan.Margin(space.Depth, run => run.Utilization)),
            ("floor_margin", space => plan.Margin(space.Depth, run => run.Floor)),
        ]);

    private static Sheet Needs(LanePlan plan)
    {
        List<(string Layout, LaneNeed Need)> needs = [("best", plan.Need)];
        if (plan.CurrentNeed is { } current)
        {
            needs.Add(("current", current));
        }

        needs.AddRange(plan.MixNeeds.Select(need => ("mix", need)));
        var text = new PlanText(plan);
        var rows = needs.SelectMany(row => text.Levels(row.Need), (row, level) => (row.Layout, row.Need.Depth, level.Name, level.Level));
        return Sheet.Of(
            "Needs",
            rows,
            ("layout", row => row.Layout),
            ("depth", row => row.Depth),
            ("enough_for_the_stock", row => row.Name),
            ("lanes", row => row.Level.Lanes),
            ("lanes_margin", row => row.Level.Margin),
            ("floor", row => row.Level.Floor),
            ("area", row => plan.Settings.Footprint?.Area(row.Level.Floor)));
    }

    private static Sheet Mixes(LanePlan plan) => Sheet.Of(
        "Mixes",
        plan.MixSteps,
        ("depths", mix => string.Join(", ", mix.Depths)),
        ("utilization", mix => mix.Utilization),
        ("waste", mix => mix.Waste),
        ("mean_lanes", mix => mix.MeanLanes),
        ("floor", mix => mix.Floor),
        ("area", mix => plan.Settings.Footprint?.Area(mix.Floor)),
        ("proven", mix => mix.IsProven),
        ("floor_bound", mix => mix.FloorBound));

    private static Sheet Sentences(string name, IEnumerable<string> sentences) =>
        new(name, [name], sentences.Select(sentence => new object[] { sentence })) { FirstWidth = 120 };

    private static (string, Func<T, object?>)[] Space<T>(LanePlan plan, Func<T, SpaceUse> space) =>
    [
        ("depth", row => space(row).Depth),
        ("utilization", row => space(row).Utilization),
        ("mean_lanes", row => space(row).MeanLanes),
        ("floor", row => space(row).Floor),
        ("area", row => plan.Settings.Footprint?.Area(space(row).Floor)),
        ("occupied", row => space(row).Occupied),
        ("waste", row => space(row).Waste),
        ("honeycombing", row => space(row).Honeycombing),
        ("aisle", row => space(row).Aisle),
        ("above_stack", row => space(row).AboveStack),
    ];
}
