namespace BlockStacking.Planning;

/// <summary>
/// Counts a group's lanes through a history, change by change. A level counts once all the changes of its moment are in,
/// and for as long as it lasts. The closing level lasts no time, but it needs its lanes, so it counts for the peaks.
/// </summary>
internal sealed class HistoryPeaks
{
    private const int Stretches = 1_000;

    private readonly StockHistory history;
    private readonly LaneGroup group;
    private readonly Dictionary<long, double> timeAtLanes = [];
    private readonly List<(double Time, long Lanes)> overTime = [];
    private (long Lanes, double Time) peak = (-1, 0);

    // The lanes in use and when that last changed: for all SKUs together, then for each.
    private long total;
    private double since;
    private readonly int[] ownLanes;
    private readonly double[] ownSince;
    private readonly int[] ownPeak;

    private HistoryPeaks(StockHistory history, LaneGroup group)
    {
        this.history = history;
        this.group = group;
        since = history.Start;
        ownLanes = new int[history.Loads.Count];
        ownSince = [.. history.Loads.Select(_ => history.Start)];
        ownPeak = new int[history.Loads.Count];
    }

    /// <summary>The need with each SKU's stock mixed or, if there is a ledger, with its lots apart.</summary>
    public static LaneNeed Of(StockHistory history, LotLedger? lots, LaneGroup group, double percentile, CancellationToken cancellation)
    {
        var peaks = new HistoryPeaks(history, group);
        if (lots is null)
        {
            peaks.FollowStock(cancellation);
        }
        else
        {
            peaks.FollowLots(lots, cancellation);
        }

        return peaks.Close(percentile);
    }

    private void FollowStock(CancellationToken cancellation)
    {
        var pallets = history.OpeningStock.ToArray();
        for (var sku = 0; sku < pallets.Length; sku++)
        {
            Change(history.Start, sku, group.Lanes(sku, pallets[sku]));
        }

        foreach (var (time, sku, change) in history.ChangeSpan)
        {
            cancellation.ThrowIfCancellationRequested();
            pallets[sku] += change;
            Change(time, sku, group.Lanes(sku, pallets[sku]) - ownLanes[sku]);
        }
    }

    private void FollowLots(LotLedger lots, CancellationToken cancellation)
    {
        foreach (var change in lots.Changes)
        {
            cancellation.ThrowIfCancellationRequested();
            Change(change.Time, change.Sku, group.Lanes(change.Sku, change.Level) - group.Lanes(change.Sku, change.LevelBefore));
        }
    }

    private void Change(double time, int sku, int lanes)
    {
        if (lanes == 0)
        {
            return;
        }

        HoldUntil(time);
        total += lanes;
        if (time > ownSince[sku])
        {
            ownPeak[sku] = Math.Max(ownPeak[sku], ownLanes[sku]);
            ownSince[sku] = time;
        }

        ownLanes[sku] += lanes;
    }

    private void HoldUntil(double time)
    {
        if (time <= since)
        {
            return;
        }

        timeAtLanes[total] = timeAtLanes.GetValueOrDefault(total) + (time - since);
        NotePeak();

        // A level that ends within the stretch of the last point is merged into it; one that lasts gets a point of its own.
        var stretch = (history.End - history.Start) / Stretches;
        if (overTime is [.., var last] && time - last.Time < 2 * stretch && since - last.Time < stretch)
        {
            overTime[^1] = (last.Time, Math.Max(last.Lanes, total));
        }
        else
        {
            overTime.Add((since, total));
        }

        since = time;
    }

    private void NotePeak()
    {
        if (total > peak.Lanes)
        {
            peak = (total, since);
        }
    }

    private LaneNeed Close(double percentile)
    {
        HoldUntil(history.End);
        var peakBeforeClosing = peak.Lanes;
        NotePeak();
        overTime.Add((history.End, total));
        return new LaneNeed(group)
        {
            Percentile = group.Level(Covering(percentile)),
            Peak = group.Level(peak.Lanes),
            PeakTime = peak.Time,
            ClosingExcess = peak.Lanes - peakBeforeClosing,
            SumOfPeaks = group.Level(ownPeak.Zip(ownLanes, Math.Max).Sum(lanes => (double)lanes)),
            OverTime = overTime.AsReadOnly(),
        };
    }

    /// <summary>The fewest lanes that suffice for this percentage of the time.</summary>
    private long Covering(double percentile)
    {
        var allowed = (history.End - history.Start) * (100 - percentile) / 100 * (1 + 1e-9);
        var above = 0d;
        foreach (var (lanes, time) in timeAtLanes.OrderByDescending(level => level.Key))
        {
            above += time;
            if (above > allowed)
            {
                return lanes;
            }
        }

        return 0;
    }
}
