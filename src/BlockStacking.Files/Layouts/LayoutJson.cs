using BlockStacking.Files.Writing;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Files.Layouts;

/// <summary>A layout answer as JSON. Every key is a promise.</summary>
internal sealed class LayoutJson(JsonOutput json, LayoutAnswer answer)
{
    private static readonly (string Key, Func<LayoutFigures, double> Figure, bool HasMargin)[] Figures =
    [
        ("overflow_share", run => run.OverflowShare, true),
        ("overflow_time", run => run.OverflowTime, true),
        ("peak_overflow", run => run.PeakOverflow, true),
        ("travel_per_pallet", run => run.TravelPerPallet, true),
        ("travel_along_aisles", run => run.TravelAlongAisles, true),
        ("travel_into_lanes", run => run.TravelIntoLanes, true),
        ("travel_for_overflow", run => run.TravelForOverflow, true),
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

    private readonly List<LayoutResult> rows = [.. new LayoutComparison(answer).Rows().Select(row => row.Result)];

    public static string Of(LayoutAnswer answer) => JsonOutput.Text(json => new LayoutJson(json, answer).Write());

    private void Write()
    {
        json.Number("schema", 1);
        json.Text("overview", answer.Inventory.Overview);
        json.Object("best", answer.Best, Layout);
        json.Number("room_to_grow", answer.RoomToGrow);
        json.Number("width_short", answer.WidthShort);
        json.Objects("overflows", answer.Occupancy.Overflows, Spell);
        json.Object("present", answer.Present, Layout);
        json.Object("freer", answer.Freer, Layout);
        json.Object("no_worse", answer.NoWorse, Layout);
        json.Object("one_change", answer.OneChange, Change);
        json.Objects("price_ranges", answer.PriceRanges.Count > 0 ? answer.PriceRanges : null, Range);
        json.Object("columns", answer.Columns, Columns);
        if (answer.PaperDepth is not null)
        {
            json.Object("baselines", Baselines);
        }

        json.Text("rule", answer.IsSearch ? new LayoutText(answer).Rule() : null);
        json.Number("tried", answer.Tried);
        json.Object("input", Input);
        json.Texts("notes", answer.Inventory.Notes);
        json.Texts("warnings", answer.Warnings);
        json.Objects("layouts", answer.Layouts, Layout);
    }

    private void Layout(LayoutResult result)
    {
        var plan = result.Plan;
        var hall = result.Layout as HallPlan;
        json.Number("aisles", plan?.Aisles.Count ?? hall?.AisleCount);
        json.Number("cross_aisles", plan?.CrossAisles.Count ?? hall?.CrossAisleCount);
        json.Numbers("bay_depths", plan?.BayDepths ?? hall?.BayDepths);
        json.Numbers("aisles_at", plan?.Aisles.Select(aisle => Math.Round(aisle.Middle, 9)));
        json.Numbers("blocks", plan?.Blocks);
        json.Number("lanes_per_bay", plan?.Rows.Count);
        json.Number("lanes", result.Layout.Lanes.Count);
        json.Number("positions", result.Layout.Positions);
        json.Flag("fits", result.Fits);
        json.Flag("tight", result.IsTight);
        json.Flag("on_trade_off", answer.TradeOff.Contains(result));
        foreach (var (key, figure, hasMargin) in Figures)
        {
            json.Number(key, figure(result.Figures));
            json.Number($"{key}_margin", hasMargin && result.Replications.Count > 1 ? result.Estimate(figure).Margin : null);
        }

        json.Number("row", rows.IndexOf(result) is >= 0 and var row ? row + 1 : null);
        json.Number("pallets_per_year", result.Fleet?.PalletsPerYear);
        json.Number("truck_hours", result.Fleet?.TruckHours);
        json.Number("trucks_at_peak", result.Fleet?.TrucksAtPeak);
        if (result.Cost is { } cost)
        {
            json.Object("cost", () => Cost(cost));
            json.Number("saving", answer.Present?.Cost?.Total - cost.Total);
        }
    }

    private void Cost(YearlyCost cost)
    {
        json.Number("trucks", cost.Trucks);
        json.Number("overflow", cost.Overflow);
        json.Number("floor", cost.Floor);
        json.Number("total", cost.Total);
    }

    private void Range(PriceRange range)
    {
        json.Text("name", range.Name);
        json.Number("price", range.Price);
        json.Number("low", range.Low);
        json.Number("high", range.High);
    }

    private void Change(LayoutChange change)
    {
        json.Text("description", change.Description);
        json.Object("layout", change.Result, Layout);
    }

    private void Spell(OverflowSpell spell)
    {
        json.Number("start", spell.Start);
        json.Number("end", spell.End);
        json.Number("pallets", spell.Pallets);
        json.Number("peak_time", spell.PeakTime);
    }

    private void Columns(ColumnCost cost)
    {
        json.Number("count", cost.Count);
        json.Number("positions_lost", cost.Positions);
        json.Number("travel_added", cost.Travel);
    }

    private void Baselines()
    {
        json.Object("paper_depth", answer.PaperDepth, Baseline);
        json.Object("aisle_formula", answer.AisleFormula, Baseline);
    }

    private void Baseline(Baseline baseline)
    {
        json.Number("value", baseline.Value);
        json.Object("layout", baseline.Result, Layout);
    }

    private void Input()
    {
        var inventory = answer.Inventory;
        var layout = answer.Best.Layout;
        var building = answer.Best.Plan?.Building;
        var hall = (layout as HallPlan)?.Hall;
        json.Text("kind", inventory.Kind.ToString().ToLowerInvariant());
        json.Number("skus", inventory.Loads.Count);
        json.Text("length_unit", (building?.Footprint?.Unit ?? hall?.Unit ?? LengthUnit.Pallets).Symbol());
        json.Number("length", building?.Length);
        json.Number("width", building?.Width);
        json.Number("aisle", building?.Aisle ?? hall?.Aisle ?? layout.Warehouse.Aisle);
        json.Number("cross_aisle", building?.CrossAisle ?? hall?.CrossAisle);
        json.Number("clear_height", layout.Warehouse.Holding(inventory.Loads).ClearHeight);
        json.Text("time_unit", inventory.TimeUnit?.Word());
        json.Date("origin", inventory.Origin);
        Settings(answer.Settings, isSimulated: inventory.History is null);
    }

    private void Settings(LayoutSettings settings, bool isSimulated)
    {
        json.Text("lane_rule", settings.LaneRule.Name);
        json.Flag("separate_batches", settings.SeparateBatches);
        json.Number("batch_gap", settings.BatchGap);
        json.Number("paired_trips", settings.PairedTrips);
        json.Number("max_overflow", settings.MaxOverflow);
        json.Number(isSimulated ? "service_level" : "reserve", isSimulated ? settings.ServiceLevel : settings.Reserve);
        json.Number("growth", settings.Growth);
        json.Number("depths", answer.IsSearch ? settings.MostDepths : null);
        json.Number("effort", answer.IsSearch ? settings.Effort : null);
        json.Number("max_block_length", settings.BlockLimits.Length);
        json.Number("max_block_area", settings.BlockLimits.Area);
        json.Number("max_to_cross_aisle", settings.BlockLimits.ToCrossAisle);
        json.Number("wall_gap", settings.SiteRules.WallGap > 0 ? settings.SiteRules.WallGap : null);
        json.Number("walkway", settings.SiteRules.Walkway);
        json.Number("truck_width", settings.SiteRules.TruckWidth);
        json.Number("max_dead_end", settings.SiteRules.MaxDeadEnd);
        json.Number("truck_speed", settings.Trucks?.Speed);
        json.Number("handling_time", settings.Trucks?.HandlingTime);
        json.Number("hours_per_day", settings.Trucks?.HoursPerDay);
        json.Number("truck_cost", settings.Prices.TruckHour);
        json.Number("overflow_cost", settings.Prices.OverflowPalletDay);
        json.Number("floor_cost", settings.Prices.FloorYear);

        var simulation = isSimulated ? settings.Simulation : null;
        if (answer.Inventory.Skus is { } skus)
        {
            var variability = settings.Simulation.Variability;
            json.Spreads(variability, variability);
            json.StockModel([.. skus.Select(sku => (sku, sku.Variability ?? variability))]);
        }

        json.Number("replications", simulation?.Replications);
        json.Number("horizon", simulation?.Horizon);
        json.Number("warm_up", simulation?.WarmUp);
        json.Number("seed", simulation?.Seed);
    }
}
