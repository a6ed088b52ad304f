namespace BlockStacking.Planning;

/// <summary>Counts a group's lanes through a history, change by change. A level counts for as long as it lasts.</summary>
internal sealed class HistoryPeaks(StockHistory history, LaneGroup group)
{
    private const int Stretches = 1_000;

    private readonly Dictionary<long, double> timeAtLanes = [];
    private readonly List<(double Time, long Lanes)> overTime = [];
    private (long Lanes, double Time) peak = (-1, 0);

    public static LaneNeed Of(StockHistory history, LaneGroup group, double percentile, CancellationToken cancellation) =>
        new HistoryPeaks(history, group).Sweep(percentile, cancellation);

    private LaneNeed Sweep(double percentile, CancellationToken cancellation)
    {
        var pallets = history.OpeningStock.ToArray();
        var lanes = pallets.Select((level, sku) => group.Lanes(sku, level)).ToArray();
        var (ownPeak, ownSince) = (new int[lanes.Length], lanes.Select(_ => history.Start).ToArray());
        var (total, since) = (lanes.Sum(count => (long)count), history.Start);
        foreach (var (time, sku, change) in history.ChangeSpan)
        {
            cancellation.ThrowIfCancellationRequested();
            var after = group.Lanes(sku, pallets[sku] += change);
            if (after != lanes[sku])
            {
                Hold(total, since, time);
                ownPeak[sku] = time > ownSince[sku] ? Math.Max(ownPeak[sku], lanes[sku]) : ownPeak[sku];
                (total, since, ownSince[sku], lanes[sku]) = (total + after - lanes[sku], time, time, after);
            }
        }

        Hold(total, since, history.End);
        overTime.Add((history.End, overTime[^1].Lanes));
        return new LaneNeed(group)
        {
            Percentile = group.Level(Covering(percentile)),
            Peak = group.Level(peak.Lanes),
            PeakTime = peak.Time,
            SumOfPeaks = group.Level(
                ownPeak.Select((most, sku) => (double)Math.Max(most, history.End > ownSince[sku] ? lanes[sku] : 0)).Sum()),
            OverTime = overTime.AsReadOnly(),
        };
    }

    private void Hold(long lanes, double from, double to)
    {
        if (to <= from)
        {
            return;
        }

        timeAtLanes[lanes] = timeAtLanes.GetValueOrDefault(lanes) + (to - from);
        peak = lanes > peak.Lanes ? (lanes, from) : peak;

        // A level that ends within the stretch of the last point is merged into it; one that lasts gets a point of its own.
        var stretch = (history.End - history.Start) / Stretches;
        if (overTime is [.., var last] && to - last.Time < 2 * stretch && from - last.Time < stretch)
        {
            overTime[^1] = (last.Time, Math.Max(last.Lanes, lanes));
        }
        else
        {
            overTime.Add((from, lanes));
        }
    }

    /// <summary>The fewest lanes that suffice for this percentage of the time.</summary>
    private long Covering(double percentile)
    {
        var allowed = (history.End - history.Start) * (100 - percentile) / 100 * (1 + 1e-9);
        var above = 0d;
        foreach (var (lanes, time) in timeAtLanes.OrderByDescending(level => level.Key))
        {
            if ((above += time) > allowed)
            {
                return lanes;
            }
        }

        return 0;
    }
}
