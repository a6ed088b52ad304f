using BlockStacking.Planning;

namespace BlockStacking.Reports;

/// <summary>Tables of a <see cref="LanePlan"/>. Floor is in m² or ft² if the plan has a footprint, else in positions.</summary>
public static class PlanTables
{
    /// <summary>The lanes and floor needed at the recommended depth: on average, at the percentile and at the peak.</summary>
    public static Table<(string Name, LaneLevel Level)> Needs(LanePlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return Needs(plan, plan.Need, "Needed at the recommended depth");
    }

    /// <summary>For each cap shallower than the recommendation, the best depth under it and the floor that it costs.</summary>
    public static Table<SpaceUse> Caps(LanePlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        var floor = new FloorScale(plan);
        SpaceUse Under(SpaceUse cap) => plan.Curve.Where(point => point.Depth <= cap.Depth).MinBy(point => point.Floor);
        var caps = plan.Curve.Where(point => point.Depth < plan.Best.Depth && IsLikelyCap(point.Depth));
        return Table.Of(caps.Reverse(), "What a cap on depth costs")
            .Column("Deepest allowed", cap => cap.Depth)
            .Column("Best depth", cap => Under(cap).Depth)
            .Column($"Extra floor ({floor.Unit})", cap => floor.Of(Under(cap).Floor - plan.Best.Floor), floor.Format)
            .Column("Extra", cap => (Under(cap).Floor / plan.Best.Floor) - 1, "0.0%");
    }

    /// <summary>The best mix of one depth, two and so on, and what each further depth buys.</summary>
    public static Table<DepthMix> Mixes(LanePlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        var floor = new FloorScale(plan);
        var before = plan.MixSteps.Skip(1).Zip(plan.MixSteps).ToDictionary();
        return Table.Of(plan.MixSteps, "What each further depth buys")
            .Column("Depths", mix => string.Join(", ", mix.Depths))
            .Column($"Mean floor ({floor.Unit})", mix => floor.Of(mix.Floor), floor.Format)
            .Column(
                "Further saving",
                mix => before.TryGetValue(mix, out var fewer) ? 1 - (mix.Floor / fewer.Floor) : double.NaN,
                "0.00%")
            .Column("Utilization", mix => mix.Utilization, "0.0%")
            .Column("Proven best", Proof);
    }

    /// <summary>The SKUs at the recommended depth, those that waste the most first.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="count">How many SKUs to list.</param>
    public static Table<SkuPlan> Skus(LanePlan plan, int count = 10)
    {
        ArgumentNullException.ThrowIfNull(plan);
        var floor = new FloorScale(plan);

        // A volume over the clear height is the floor that it would cover.
        double AsFloor(double volume) => floor.Of(volume / (plan.Warehouse.ClearHeight ?? 1));
        var table = Table.Of(
            plan.BySku.OrderByDescending(sku => sku.Space.Waste).Take(count),
            $"SKUs that waste the most, as floor ({floor.Unit})",
            count)
            .Column("SKU", sku => sku.Load.Name)
            .Column("Mean pallets", sku => sku.MeanStock, "N1")
            .Column("Aisle", sku => AsFloor(sku.Space.Aisle), "N1")
            .Column("Part-filled lanes", sku => AsFloor(sku.Space.Honeycombing), "N1")
            .Column("Above the stacks", sku => AsFloor(sku.Space.AboveStack), "N1")
            .Column("Own best depth", sku => sku.OwnDepth ?? double.NaN, "0");
        return plan.Mix is { Depths.Count: > 1 } ? table.Column("Depth in the mix", sku => sku.MixDepth ?? 0) : table;
    }

    internal static Table<(string Name, LaneLevel Level)> Needs(LanePlan plan, LaneNeed need, string title)
    {
        var table = Table.Of(new PlanText(plan).Levels(need), FormattableString.Invariant($"{title}, {need.Depth}"))
            .Column("Enough", row => row.Name)
            .Column("Lanes", row => row.Level.Lanes, "#,0.#");
        table = need.Peak.Margin is null
            ? table
            : table.Column("± lanes", row => Math.Round(row.Level.Margin ?? double.NaN, 1, MidpointRounding.ToPositiveInfinity), "N1");
        table = table.Column("Floor positions", row => row.Level.Floor, "#,0");
        return plan.Settings.Footprint is { } size
            ? table.Column($"Floor ({size.AreaUnit})", row => size.Area(row.Level.Floor), "#,0")
            : table;
    }

    internal static Table<SkuPlan> FillRates(LanePlan plan)
    {
        var floor = new FloorScale(plan);
        var worst = plan.BySku.Where(sku => sku.Service is not null).OrderBy(sku => sku.Service!.FillRate).Take(10);
        return Table.Of(worst, "SKUs with the lowest fill rates")
            .Column("SKU", sku => sku.Load.Name)
            .Column("Fill rate", sku => sku.Service!.FillRate, "0.00%")
            .Column("Mean backorders", sku => sku.Service!.MeanBackorders, "N2")
            .Column("Mean pallets", sku => sku.MeanStock, "N1")
            .Column($"Mean floor ({floor.Unit})", sku => floor.Of(sku.Space.Floor), "N1");
    }

    internal static Table<LaneNeed> MixNeeds(LanePlan plan) => Table.Of(plan.MixNeeds, "Lanes of each depth in the mix")
        .Column("Depth", need => need.Depth)
        .Column("SKUs", need => need.SkuCount, "N0")
        .Column("On average", need => need.Average.Lanes, "N1")
        .Column(new PlanText(plan).Levels(plan.Need)[1].Name, need => PlanText.Number(need.Percentile.Lanes, need.Percentile.Margin))
        .Column("At the peak", need => PlanText.Number(need.Peak.Lanes, need.Peak.Margin));

    private static string Proof(DepthMix mix) =>
        mix.IsProven ? "yes" : FormattableString.Invariant($"within {1 - (mix.FloorBound / mix.Floor):0.####%}");

    // Nobody caps lanes at 37, and the table stays short without such rows.
    private static bool IsLikelyCap(int depth) => depth switch
    {
        <= 10 => true,
        <= 50 => depth % 5 == 0,
        _ => depth % 50 == 0,
    };
}
