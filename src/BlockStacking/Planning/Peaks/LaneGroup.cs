namespace BlockStacking.Planning;

/// <summary>Lanes of one depth, and the SKUs that share them.</summary>
internal sealed class LaneGroup
{
    private readonly int[] capacities;
    private readonly double floorPerLane;

    public LaneGroup(Prices prices, int depth, Func<int, bool> holds, double? margin)
    {
        (Depth, floorPerLane) = (depth, prices.FloorPerLane(depth));
        capacities = [.. prices.Loads.Select((load, sku) => holds(sku) ? load.StackHeight * depth : 0)];
        SkuCount = capacities.Count(capacity => capacity > 0);
        Average = Level(prices.Lanes(depth).Where((_, sku) => Holds(sku)).Sum(), margin);
    }

    public int Depth { get; }

    public int SkuCount { get; }

    public LaneLevel Average { get; }

    public bool Holds(int sku) => capacities[sku] > 0;

    /// <summary>⌈n/(zx)⌉ for one of the group's SKUs, and 0 for any other.</summary>
    public int Lanes(int sku, int pallets) => Holds(sku) && pallets > 0 ? ((pallets - 1) / capacities[sku]) + 1 : 0;

    public LaneLevel Level(double lanes, double? margin = null) =>
        new() { Lanes = lanes, Floor = lanes * floorPerLane, Margin = margin };
}
