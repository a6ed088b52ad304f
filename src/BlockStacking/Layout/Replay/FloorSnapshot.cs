namespace BlockStacking.Layout;

/// <summary>Where every pallet is at one moment.</summary>
public sealed class FloorSnapshot
{
    internal FloorSnapshot(double time, IReadOnlyList<LaneContent> lanes, IReadOnlyList<int> overflow)
    {
        Time = time;
        Lanes = lanes;
        Overflow = overflow;
    }

    /// <summary>When.</summary>
    public double Time { get; }

    /// <summary>What each lane holds, by <see cref="Lane.Number"/>.</summary>
    public IReadOnlyList<LaneContent> Lanes { get; }

    /// <summary>The pallets of each SKU that are without a lane, in the order of the inventory.</summary>
    public IReadOnlyList<int> Overflow { get; }
}

/// <summary>What one lane holds.</summary>
public readonly record struct LaneContent
{
    /// <summary>The SKU; null if the lane is empty.</summary>
    public UnitLoad? Load { get; internal init; }

    /// <summary>How many pallets.</summary>
    public int Pallets { get; internal init; }

    /// <summary>The floor positions that they cover, from the back of the lane.</summary>
    public int Stacks => Load is null ? 0 : (Pallets + Load.StackHeight - 1) / Load.StackHeight;
}
