namespace BlockStacking.Layout;

/// <summary>One layout over time: the replayed history, or the replication with the most overflow or the least spare floor.</summary>
public sealed class Occupancy
{
    internal Occupancy(FloorSnapshot peak) => Peak = peak;

    /// <summary>When measuring started.</summary>
    public double Start { get; internal init; }

    /// <summary>When it ended.</summary>
    public double End { get; internal init; }

    /// <summary>
    /// Totals in time order, each standing until the next. Long runs keep the fullest and the last of each 400th part.
    /// </summary>
    public IReadOnlyList<OccupancyPoint> Points { get; internal init; } = [];

    /// <summary>Every unbroken stretch of time in which pallets were without a lane.</summary>
    public IReadOnlyList<OverflowSpell> Overflows { get; internal init; } = [];

    /// <summary>Every lane at up to 40 moments spread over the run and at the peak, in time order.</summary>
    public IReadOnlyList<FloorSnapshot> Snapshots { get; internal init; } = [];

    /// <summary>Every lane at the first moment with the least spare floor.</summary>
    public FloorSnapshot Peak { get; }

    /// <summary>The pallets put in each lane.</summary>
    internal double[] Visits { get; init; } = [];
}

/// <summary>The totals at one moment.</summary>
public readonly record struct OccupancyPoint
{
    /// <summary>When.</summary>
    public double Time { get; internal init; }

    /// <summary>The pallets in lanes.</summary>
    public long Stored { get; internal init; }

    /// <summary>The pallets without a lane.</summary>
    public long Overflow { get; internal init; }

    /// <summary>The lanes in use.</summary>
    public int Lanes { get; internal init; }

    /// <summary>The floor positions of those lanes.</summary>
    public int Positions { get; internal init; }
}

/// <summary>A stretch of time in which pallets were without a lane.</summary>
public readonly record struct OverflowSpell
{
    /// <summary>When the first pallet found no lane.</summary>
    public double Start { get; internal init; }

    /// <summary>When the last had a lane or had left, or the run ended.</summary>
    public double End { get; internal init; }

    /// <summary>The most pallets without a lane at once.</summary>
    public long Pallets { get; internal init; }

    /// <summary>When that was first so.</summary>
    public double PeakTime { get; internal init; }
}
