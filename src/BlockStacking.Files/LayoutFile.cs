using System.Text.Json;
using System.Text.Json.Nodes;
using BlockStacking.Files.Layouts;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>A layout answer as data for other programs.</summary>
public static class LayoutFile
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    private static readonly (string Key, Func<LayoutFigures, double> Figure, bool HasMargin)[] Figures =
    [
        ("overflow_share", run => run.OverflowShare, true),
        ("overflow_time", run => run.OverflowTime, true),
        ("peak_overflow", run => run.PeakOverflow, true),
        ("travel_per_pallet", run => run.TravelPerPallet, true),
        ("travel_along_aisles", run => run.TravelAlongAisles, true),
        ("travel_into_lanes", run => run.TravelIntoLanes, true),
        ("spare_lanes", run => run.SpareLanes, true),
        ("spare_floor", run => run.SpareFloor, true),
        ("mean_lanes", run => run.MeanLanes, true),
        ("peak_lanes", run => run.PeakLanes, true),
        ("mean_stock", run => run.MeanStock, true),
        ("utilization", run => run.Utilization, true),
        ("waste", run => run.Waste, true),
        ("occupied", run => run.Occupied, true),
        ("honeycombing", run => run.Honeycombing, true),
        ("above_stack", run => run.AboveStack, true),
        ("empty_lanes", run => run.EmptyLanes, true),
        ("aisle", run => run.Aisle, false),
        ("unused", run => run.Unused, false),
    ];

    /// <summary>The JSON that <c>blockstack layout --json</c> prints. A key whose value does not apply is left out.</summary>
    public static string Json(LayoutAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        JsonObject? Of(LayoutResult? result) => result is null ? null : Layout(result, answer.TradeOff.Contains(result));
        return Object(
            ("schema", 1),
            ("best", Of(answer.Best)),
            ("width_short", answer.WidthShort),
            ("overflows", Array(answer.Occupancy.Overflows, Spell)),
            ("present", Of(answer.Present)),
            ("baselines", answer is { PaperDepth: { } paper, AisleFormula: { } formula }
                ? Object(
                    ("paper_depth", Object(("value", paper.Value), ("layout", Of(paper.Result)))),
                    ("aisle_formula", Object(("value", formula.Value), ("layout", Of(formula.Result)))))
                : null),
            ("rule", answer.PaperDepth is null ? null : new LayoutText(answer).Rule()),
            ("tried", answer.Tried),
            ("input", Input(answer)),
            ("notes", Array(answer.Inventory.Notes, note => note)),
            ("layouts", Array(answer.Layouts, Of))).ToJsonString(Indented);
    }

    private static JsonObject Layout(LayoutResult result, bool onTradeOff)
    {
        var layout = Object(
            ("aisles", result.Plan?.Aisles.Count),
            ("cross_aisles", result.Plan?.CrossAisles.Count),
            ("bay_depths", result.Plan is { } plan ? Array(plan.BayDepths, depth => depth) : null),
            ("lanes_per_bay", result.Plan?.Rows.Count),
            ("lanes", result.Layout.Lanes.Count),
            ("positions", result.Layout.Positions),
            ("fits", result.Fits),
            ("tight", result.IsTight),
            ("on_trade_off", onTradeOff));
        foreach (var (key, figure, hasMargin) in Figures)
        {
            layout[key] = figure(result.Figures);
            if (hasMargin && result.Margin(figure) is { } margin)
            {
                layout[$"{key}_margin"] = margin;
            }
        }

        return layout;
    }

    private static JsonObject Spell(OverflowSpell spell) =>
        Object(("start", spell.Start), ("end", spell.End), ("pallets", spell.Pallets), ("peak_time", spell.PeakTime));

    private static JsonObject Input(LayoutAnswer answer)
    {
        var (inventory, settings, building) = (answer.Inventory, answer.Settings, answer.Best.Plan?.Building);
        var simulation = inventory.History is null ? settings.Simulation : null;
        return Object(
            ("kind", inventory.Kind.ToString().ToLowerInvariant()),
            ("skus", inventory.Loads.Count),
            ("length_unit", (building?.Footprint?.Unit ?? LengthUnit.Pallets).Symbol()),
            ("length", building?.Length),
            ("width", building?.Width),
            ("aisle", building?.Aisle ?? answer.Best.Layout.Warehouse.Aisle),
            ("cross_aisle", building?.CrossAisle),
            ("clear_height", answer.Best.Layout.Warehouse.Holding(inventory.Loads).ClearHeight),
            ("time_unit", inventory.TimeUnit?.Word()),
            ("origin", inventory.Origin),
            ("lane_rule", settings.LaneRule.Name),
            ("separate_batches", settings.SeparateBatches),
            ("batch_gap", settings.BatchGap),
            ("paired_trips", settings.PairedTrips),
            ("max_overflow", settings.MaxOverflow),
            ("batch_spread", simulation?.Variability.BatchSpread),
            ("demand_spread", simulation?.Variability.DemandSpread),
            ("production_spread", simulation?.Variability.ProductionSpread),
            ("replications", simulation?.Replications),
            ("horizon", simulation?.Horizon),
            ("warm_up", simulation?.WarmUp),
            ("seed", simulation?.Seed));
    }

    private static JsonObject Object(params (string Key, JsonNode? Value)[] members) =>
        new(members.Where(member => member.Value is not null).Select(member => KeyValuePair.Create(member.Key, member.Value)));

    private static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);
}
