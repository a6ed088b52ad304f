using BlockStacking.Files.Writing;
using BlockStacking.Planning;

namespace BlockStacking.Files.Plans;

/// <summary>Writes a plan as JSON. A key whose value does not apply is left out.</summary>
internal sealed class PlanJson(LanePlan plan, JsonOutput json)
{
    private static readonly (string Key, Func<SpaceUse, double> Figure)[] Figures =
    [
        ("utilization", space => space.Utilization),
        ("waste", space => space.Waste),
        ("mean_lanes", space => space.MeanLanes),
        ("floor", space => space.Floor),
    ];

    public static string Of(LanePlan plan) => JsonOutput.Text(json => new PlanJson(plan, json).Plan());

    private void Plan()
    {
        json.Number("schema", 1);
        json.Text("method", plan.Settings.Method.ToString().ToLowerInvariant());
        json.Text("overview", plan.Inventory.Overview);
        json.Object("best", () => Point(plan.Best));
        json.Numbers("near_best", plan.NearBest);
        json.Object("need", plan.Need, Need);
        json.Number("fill_rate", plan.FillRate);
        json.Number("fill_rate_margin", plan.FillRateMargin);
        json.Object("current", plan.Current, current =>
        {
            Comparison(current);
            json.Object("need", plan.CurrentNeed, Need);
        });
        json.Object("classical", plan.Classical, Comparison);
        json.Object("uncapped", plan.Uncapped, Comparison);
        json.Object("mixed_batches", plan.MixedBatches, Comparison);
        json.Object("mix", plan.Mix, mix =>
        {
            Mix(mix);
            json.Objects("needs", plan.MixNeeds, Need);
            json.Objects("steps", plan.MixSteps, Mix);
        });
        json.Object("input", () => Input(plan.Inventory, plan.Settings));
        json.Texts("notes", plan.Inventory.Notes);
        json.Texts("warnings", plan.Warnings);
        json.Objects("curve", plan.Curve, Point);
        json.Objects("skus", plan.BySku, Sku);
    }

    private void Input(Inventory inventory, PlanSettings settings)
    {
        json.Text("kind", inventory.Kind.ToString().ToLowerInvariant());
        json.Number("skus", inventory.Loads.Count);
        json.Number("aisle", plan.Warehouse.Aisle);
        json.Number("clear_height", plan.Warehouse.ClearHeight);
        json.Text("height_unit", inventory.HeightUnit == LengthUnit.Pallets ? null : inventory.HeightUnit.Symbol());
        json.Text("area_unit", settings.Footprint is { } footprint ? footprint.Unit.Symbol() + "2" : null);
        json.Text("time_unit", inventory.TimeUnit?.Word());
        json.Number("duration", plan.Duration);
        json.Number("percentile", settings.Percentile);
        if (settings.SeparateBatches)
        {
            json.Flag("separate_batches", true);
            json.Number("batch_gap", inventory.History is null ? null : settings.BatchGap);
        }

        if (inventory.Skus is { } skus)
        {
            json.Spreads(settings.Simulation.Variability, settings.Variability);
            json.StockModel([.. skus.Zip(plan.BySku, (sku, part) => (sku, part.Variability!))]);
            json.Number("seed", settings.Simulation.Seed);
        }

        if (settings.Method == PlanMethod.Simulate)
        {
            json.Number("replications", settings.Simulation.Replications);
            json.Number("warm_up", settings.Simulation.WarmUp);
        }
    }

    private void Point(SpaceUse space)
    {
        Space(space);
        Margins(figure => plan.Margin(space.Depth, figure));
    }

    private void Space(SpaceUse space)
    {
        json.Number("depth", space.Depth);
        Totals(space.Utilization, space.Waste, space.MeanLanes, space.Floor);
        json.Number("occupied", space.Occupied);
        json.Number("honeycombing", space.Honeycombing);
        json.Number("aisle", space.Aisle);
        json.Number("above_stack", space.AboveStack);
    }

    private void Totals(double utilization, double waste, double meanLanes, double floor)
    {
        json.Number("utilization", utilization);
        json.Number("waste", waste);
        json.Number("mean_lanes", meanLanes);
        json.Number("floor", floor);
        json.Number("area", Area(floor));
    }

    private void Margins(Func<Func<SpaceUse, double>, double?> margin)
    {
        foreach (var (key, figure) in Figures)
        {
            json.Number($"{key}_margin", margin(figure));
        }
    }

    private void Comparison(DepthComparison comparison)
    {
        Space(comparison.Other);
        json.Number("floor_saved", comparison.FloorSaved);
        json.Number("area_saved", Area(comparison.FloorSaved));
        json.Number("share_saved", comparison.ShareSaved);
        json.Number("floor_saved_margin", comparison.Margin);
    }

    private void Need(LaneNeed need)
    {
        json.Number("depth", need.Depth);
        json.Number("skus", need.SkuCount);
        Level("average", need.Average);
        Level("percentile", need.Percentile);
        Level("peak", need.Peak);
        Level("sum_of_peaks", need.SumOfPeaks);
        json.Number("peak_time", need.PeakTime);
        json.Text("peak_meaning", new PlanText(plan).PeakMeaning(need));
    }

    private void Level(string key, LaneLevel level) => json.Object(key, () =>
    {
        json.Number("lanes", level.Lanes);
        json.Number("floor", level.Floor);
        json.Number("area", Area(level.Floor));
        json.Number("lanes_margin", level.Margin);
    });

    private void Mix(DepthMix mix)
    {
        json.Numbers("depths", mix.Depths);
        Totals(mix.Utilization, mix.Waste, mix.MeanLanes, mix.Floor);
        Margins(mix.Margin);
        json.Flag("proven", mix.IsProven);
        json.Number("floor_bound", mix.FloorBound);
    }

    private void Sku(SkuPlan sku)
    {
        json.Text("sku", sku.Load.Name);
        json.Number("mean_stock", sku.MeanStock);
        Space(sku.Space);
        json.Number("own_depth", sku.OwnDepth);
        json.Number("mix_depth", sku.MixDepth);
        json.Number("fill_rate", sku.Service?.FillRate);
        json.Number("mean_backorders", sku.Service?.MeanBackorders);
        json.Number("order_rate", sku.Service?.OrderRate);
    }

    private double? Area(double floor) => plan.Settings.Footprint?.Area(floor);
}
