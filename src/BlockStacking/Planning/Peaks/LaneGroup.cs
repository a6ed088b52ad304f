namespace BlockStacking.Planning;

/// <summary>Lanes of one depth, and the SKUs that share them.</summary>
internal sealed class LaneGroup
{
    private readonly int[] capacities;
    private readonly double floorPerLane;

    public LaneGroup(LaneTable table, int depth, Func<int, bool> holds, double? margin)
    {
        Depth = depth;
        floorPerLane = table.FloorPerLane(depth);
        capacities = [.. table.Loads.Select((load, sku) => holds(sku) ? load.StackHeight * depth : 0)];
        SkuCount = capacities.Count(capacity => capacity > 0);
        Average = Level(table.Lanes(depth).Where((_, sku) => Holds(sku)).Sum(), margin);
    }

    public int Depth { get; }

    public int SkuCount { get; }

    public LaneLevel Average { get; }

    public bool Holds(int sku) => capacities[sku] > 0;

    /// <summary>zx, the SKU's pallets in a full lane.</summary>
    public int Capacity(int sku) => capacities[sku];

    /// <summary>The lanes that so many pallets hold, for one of the group's SKUs, and 0 for any other.</summary>
    public int Lanes(int sku, int pallets) => Holds(sku) ? StockProfile.LanesFor(pallets, capacities[sku]) : 0;

    public LaneLevel Level(double lanes, double? margin = null) =>
        new() { Lanes = lanes, Floor = lanes * floorPerLane, Margin = margin };
}
