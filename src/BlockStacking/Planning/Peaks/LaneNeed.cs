namespace BlockStacking.Planning;

/// <summary>
/// The lanes of one depth that SKUs need together, on one timeline. For a history the figures are exact. For a table of
/// SKUs, the percentile and the peak are means over several timelines, on each of which every SKU starts at a random
/// point of its cycle and the lanes are counted at 1,000 moments spread over the horizon. With a season they are
/// spread over the whole seasons that follow the warm-up.
/// </summary>
public sealed class LaneNeed
{
    internal LaneNeed(LaneGroup group)
    {
        Depth = group.Depth;
        SkuCount = group.SkuCount;
        Average = group.Average;
    }

    /// <summary>The lanes' depth.</summary>
    public int Depth { get; }

    /// <summary>How many SKUs share them.</summary>
    public int SkuCount { get; }

    /// <summary>The mean over time.</summary>
    public LaneLevel Average { get; }

    /// <summary>Enough for <see cref="PlanSettings.Percentile"/> percent of the time.</summary>
    public LaneLevel Percentile { get; internal init; }

    /// <summary>The most in use at once, counting the stock that a history's last movements leave.</summary>
    public LaneLevel Peak { get; internal init; }

    /// <summary>What it would take to keep each SKU's own peak free for it, which sharing lanes avoids.</summary>
    public LaneLevel SumOfPeaks { get; internal init; }

    /// <summary>When a history first reaches its peak; null for a table of SKUs.</summary>
    public double? PeakTime { get; internal init; }

    /// <summary>How many timelines were sampled; 0 for a history.</summary>
    public int Timelines { get; internal init; }

    /// <summary>
    /// Lanes in use over time, for a chart: a history, with its briefest levels merged into their highest, or one sampled
    /// timeline.
    /// </summary>
    public IReadOnlyList<(double Time, long Lanes)> OverTime { get; internal init; } = [];

    /// <summary>The lanes by which a history's closing stock passes its earlier peak; 0 if it does not.</summary>
    internal long ClosingExcess { get; init; }
}
