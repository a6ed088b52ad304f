using BlockStacking.Layout;
using BlockStacking.Planning;
using CsCheck;

namespace BlockStacking.Tests.Layout;

/// <summary>Small buildings and histories, by hand and at random.</summary>
internal static class Halls
{
    public static LayoutSettings Unpaired { get; } = new() { PairedTrips = 0 };

    /// <summary>A twentieth of the usual search, which is plenty for small buildings.</summary>
    public static LayoutSettings Brief { get; } = new() { Effort = 0.05 };

    public static Gen<Building> Buildings { get; } =
        from length in Gen.Int[16, 80]
        from width in Gen.Int[18, 40]
        from aisle in Gen.Int[2, 6]
        from cross in Gen.Int[2, 4]
        from inbound in Docks(length / 2.0)
        from outbound in Docks(length / 2.0)
        from real in Gen.Bool
        select new Building(length / 2.0, width / 2.0, aisle / 2.0)
        {
            CrossAisle = cross / 2.0,
            Inbound = inbound,
            Outbound = outbound,
            Footprint = real ? new Footprint(Length.Metres(0.9), Length.Metres(1.2)) : null,
        };

    public static Gen<FloorPlan> Plans { get; } =
        from building in Buildings
        from wanted in Gen.Int[1, 4].Array[1, 6]
        from more in Gen.Int[0, 1]
        let bays = wanted.TakeWhile((_, i) => (wanted.Take(i + 1).Sum() * 1.2) + (((i / 2) + 1) * building.Aisle) <= building.Length)
        select new FloorPlan(building, [.. bays], building.FewestCrossAisles + more);

    /// <summary>Histories with a few changes at each whole time, whose arrivals carry rising batch numbers.</summary>
    public static Gen<StockHistory> Histories { get; } =
        from heights in Gen.Int[1, 3].Array[1, 5]
        from opening in Gen.Int[0, 25].Array[heights.Length]
        from steps in Gen.Select(Gen.Int[0, heights.Length - 1], Gen.Int[-30, 30], Gen.Bool, Gen.Bool).Array[0, 30]
        select Walk(heights, opening, steps);

    public static Inventory History(int stackHeight, double end, params (double Time, string Sku, int Pallets)[] changes)
    {
        var names = changes.Select(change => change.Sku).Distinct().ToList();
        return new Inventory(new StockHistory(
            names.Select(name => new UnitLoad(name, stackHeight)),
            names.Select(_ => 0),
            changes.Select(change => new StockChange(change.Time, names.IndexOf(change.Sku), change.Pallets)),
            0,
            end));
    }

    public static LayoutAnswer Judge(Inventory inventory, LaneSet layout, LayoutSettings settings = null) =>
        LayoutPlanner.Judge(inventory, layout, settings ?? Unpaired, cancellation: TestContext.Current.CancellationToken);

    public static LayoutAnswer Search(
        Inventory inventory, Building building, LayoutSettings settings = null, FloorPlan present = null) =>
        LayoutPlanner.Search(inventory, building, settings ?? Brief, present, cancellation: TestContext.Current.CancellationToken);

    public static LaneSet Lanes(params (int Lanes, int Depth)[] counts) => LaneSet.FromCounts(new Warehouse(aisle: 2), counts);

    /// <summary>SKUs of all three regimes, with batches from 10 to 150 and stacks of 2 to 4.</summary>
    public static Inventory Skus(int count) => new(Enumerable.Range(0, count).Select(i =>
    {
        var (batch, demand) = (10 + (i * 37 % 141), 1 + (i * 13 % 7));
        return new Sku(
            $"S{i}", batch, demand, 2 + (i % 3), i % 4 == 0 ? double.PositiveInfinity : i % 7 == 1 ? demand / 4.0 : 6 * demand);
    }));

    private static Gen<Dock[]> Docks(double length) =>
        Gen.Select(Gen.Enum<Wall>(), Gen.Int[0, 4], (wall, quarter) => new Dock(wall, length * quarter / 4)).Array[1, 2];

    private static StockHistory Walk(int[] heights, int[] opening, (int Sku, int Pallets, bool Later, bool NewBatch)[] steps)
    {
        var (levels, batches, time) = (opening.ToArray(), heights.Select(_ => 1).ToArray(), 1);
        var changes = new List<StockChange>();
        foreach (var (sku, wanted, later, newBatch) in steps)
        {
            time += later || changes.Any(change => change.Time == time && change.Sku == sku) ? 1 : 0;
            var pallets = Math.Max(wanted, -levels[sku]);
            levels[sku] += pallets;
            batches[sku] += newBatch ? 1 : 0;
            changes.Add(new StockChange(time, sku, pallets) { Batch = pallets > 0 ? batches[sku] : 0 });
        }

        var loads = heights.Select((height, sku) => new UnitLoad($"S{sku}", height, 1 + (sku / 4.0)));
        return new StockHistory(loads, opening, changes, 0, time + 1);
    }
}
