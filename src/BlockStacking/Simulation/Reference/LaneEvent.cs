namespace BlockStacking.Simulation;

/// <summary>One line of Algorithm 1's trace: a pallet stored or shipped, and the floor just afterwards.</summary>
public sealed class LaneEvent
{
    internal LaneEvent(double time, Sku sku, int pallets, IReadOnlyList<int> lanes, SpaceUse space)
    {
        Time = time;
        Sku = sku;
        Pallets = pallets;
        Lanes = lanes;
        Space = space;
    }

    /// <summary>When, in the rates' unit of time.</summary>
    public double Time { get; }

    /// <summary>The SKU that moved.</summary>
    public Sku Sku { get; }

    /// <summary>1 for a pallet stored and −1 for a pallet shipped.</summary>
    public int Pallets { get; }

    /// <summary>The pallets in each lane that this SKU holds, the lane opened first leading.</summary>
    public IReadOnlyList<int> Lanes { get; }

    /// <summary>The space that all SKUs take from now until the next event.</summary>
    public SpaceUse Space { get; }
}
