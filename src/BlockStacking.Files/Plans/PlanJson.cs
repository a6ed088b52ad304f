using System.Buffers;
using System.Text;
using System.Text.Json;
using BlockStacking.Planning;

namespace BlockStacking.Files.Plans;

/// <summary>Writes a plan as JSON. A key whose value does not apply is left out.</summary>
internal sealed class PlanJson(LanePlan plan, Utf8JsonWriter json)
{
    private static readonly (string Key, Func<SpaceUse, double> Figure)[] Figures =
    [
        ("utilization", space => space.Utilization),
        ("waste", space => space.Waste),
        ("mean_lanes", space => space.MeanLanes),
        ("floor", space => space.Floor),
    ];

    public static string Of(LanePlan plan)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            new PlanJson(plan, json).Plan();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private void Plan()
    {
        json.WriteNumber("schema", 1);
        json.WriteString("method", plan.Settings.Method.ToString().ToLowerInvariant());
        Object("best", plan, _ => Point(plan.Best));
        Array("near_best", plan.NearBest, json.WriteNumberValue);
        Object("need", plan.Need, Need);
        Object("current", plan.Current, current =>
        {
            Comparison(current);
            Object("need", plan.CurrentNeed, Need);
        });
        Object("classical", plan.Classical, Comparison);
        Object("uncapped", plan.Uncapped, Comparison);
        Object("mix", plan.Mix, mix =>
        {
            Mix(mix);
            Objects("needs", plan.MixNeeds, Need);
            Objects("steps", plan.MixSteps, Mix);
        });
        Object("input", plan, _ => Input());
        Array("notes", plan.Inventory.Notes, json.WriteStringValue);
        Array("warnings", plan.Warnings, json.WriteStringValue);
        Objects("curve", plan.Curve, Point);
        Objects("skus", plan.BySku, Sku);
    }

    private void Input()
    {
        var (inventory, settings) = (plan.Inventory, plan.Settings);
        json.WriteString("kind", inventory.Kind.ToString().ToLowerInvariant());
        Number("skus", inventory.Loads.Count);
        Number("aisle", plan.Warehouse.Aisle);
        Number("clear_height", plan.Warehouse.ClearHeight);
        Text("height_unit", inventory.HeightUnit == LengthUnit.Pallets ? null : inventory.HeightUnit.Symbol());
        Text("area_unit", settings.Footprint is { } footprint ? footprint.Unit.Symbol() + "2" : null);
        Text("time_unit", inventory.TimeUnit?.Word());
        Number("duration", plan.Duration);
        Number("percentile", settings.Percentile);
        if (inventory.Skus is not null)
        {
            Number("batch_spread", settings.Variability.BatchSpread);
            Number("demand_spread", settings.Variability.DemandSpread);
            Number("production_spread", settings.Variability.ProductionSpread);
            json.WriteNumber("seed", settings.Simulation.Seed);
        }

        if (settings.Method == PlanMethod.Simulate)
        {
            Number("replications", settings.Simulation.Replications);
            Number("warm_up", settings.Simulation.WarmUp);
        }
    }

    private void Point(SpaceUse space)
    {
        Space(space);
        Margins(figure => plan.Margin(space.Depth, figure));
    }

    private void Space(SpaceUse space)
    {
        Number("depth", space.Depth);
        Totals(space.Utilization, space.Waste, space.MeanLanes, space.Floor);
        Number("occupied", space.Occupied);
        Number("honeycombing", space.Honeycombing);
        Number("aisle", space.Aisle);
        Number("above_stack", space.AboveStack);
    }

    private void Totals(double utilization, double waste, double meanLanes, double floor)
    {
        Number("utilization", utilization);
        Number("waste", waste);
        Number("mean_lanes", meanLanes);
        Number("floor", floor);
        Number("area", plan.Settings.Footprint?.Area(floor));
    }

    private void Margins(Func<Func<SpaceUse, double>, double?> margin)
    {
        foreach (var (key, figure) in Figures)
        {
            Number($"{key}_margin", margin(figure));
        }
    }

    private void Comparison(DepthComparison comparison)
    {
        Space(comparison.Other);
        Number("floor_saved", comparison.FloorSaved);
        Number("area_saved", plan.Settings.Footprint?.Area(comparison.FloorSaved));
        Number("share_saved", comparison.ShareSaved);
        Number("floor_saved_margin", comparison.Margin);
    }

    private void Need(LaneNeed need)
    {
        Number("depth", need.Depth);
        Number("skus", need.SkuCount);
        Level("average", need.Average);
        Level("percentile", need.Percentile);
        Level("peak", need.Peak);
        Level("sum_of_peaks", need.SumOfPeaks);
        Number("peak_time", need.PeakTime);
        Text("peak_meaning", PlanText.PeakMeaning(plan, need));
    }

    private void Level(string key, LaneLevel level) => Object(key, plan, _ =>
    {
        Number("lanes", level.Lanes);
        Number("floor", level.Floor);
        Number("area", plan.Settings.Footprint?.Area(level.Floor));
        Number("lanes_margin", level.Margin);
    });

    private void Mix(DepthMix mix)
    {
        Array("depths", mix.Depths, json.WriteNumberValue);
        Totals(mix.Utilization, mix.Waste, mix.MeanLanes, mix.Floor);
        Margins(mix.Margin);
        json.WriteBoolean("proven", mix.IsProven);
        Number("floor_bound", mix.FloorBound);
    }

    private void Sku(SkuPlan sku)
    {
        Text("sku", sku.Load.Name);
        Number("mean_stock", sku.MeanStock);
        Space(sku.Space);
        Number("own_depth", sku.OwnDepth);
        Number("mix_depth", sku.MixDepth);
    }

    private void Number(string key, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(key, number);
        }
    }

    private void Text(string key, string? value)
    {
        if (value is not null)
        {
            json.WriteString(key, value);
        }
    }

    private void Object<T>(string key, T? value, Action<T> write)
        where T : class
    {
        if (value is not null)
        {
            json.WriteStartObject(key);
            write(value);
            json.WriteEndObject();
        }
    }

    private void Array<T>(string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    private void Objects<T>(string key, IEnumerable<T> items, Action<T> write) => Array(key, items, item =>
    {
        json.WriteStartObject();
        write(item);
        json.WriteEndObject();
    });
}
