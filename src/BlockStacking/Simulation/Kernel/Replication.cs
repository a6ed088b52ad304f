namespace BlockStacking.Simulation;

/// <summary>
/// One run of one SKU, which adds up the ticks spent at each stock level. It lends its process to <see cref="MergeKernel"/> while
/// both streams run, uses <see cref="SingleStreamKernel"/> while one does, and makes plain steps in between.
/// </summary>
internal sealed class Replication(SkuProcess process, long warmUp, long end, ArraySegment<long> row)
{
    // For fewer movements, setting a kernel up costs more than plain steps do.
    private const int FewestForKernel = 4;

    // Over a hundred of the longer inter-arrival times. With less room than this, the pairs are emptied before a merge.
    private const int LeastRoomForPairs = 1 << 28;

    private readonly int longestMergeStep = Math.Min(process.Timing.Arrival.Longest, process.Timing.Demand.Longest);
    private long now;
    private long nextReport = SkuTiming.TicksBetweenReports;

    /// <summary>Where the single-stream kernel adds for this run, or null to make plain steps instead.</summary>
    public SingleStreamTally? Singles { get; init; }

    /// <summary>Where the merge kernel adds for this run, or null to merge by plain steps.</summary>
    public PairTally? Pairs { get; init; }

    /// <summary>Told the share of a long run that is done. A short run tells it nothing.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Ticks at 0, 1, 2, … pallets of cycle stock after the warm-up, once the run has ended.</summary>
    public Span<long> TicksAtLevel => row.AsSpan(0, process.Timing.HighestLevel + 1);

    /// <summary>Ticks that may pass with no thought for the end of the warm-up or of the run.</summary>
    private long Room => (now < warmUp ? warmUp : end) - now - 1;

    private bool SuitsMergeKernel =>
        process.BothRunning
        && Pairs is not null
        && int.IsEvenInteger(process.Level)
        && Room > 2 * longestMergeStep;

    /// <summary>Runs until the merge kernel can take over (true), or to the end (false).</summary>
    public bool RunToMerge(CancellationToken cancellation)
    {
        while (now < end)
        {
            if (now >= nextReport)
            {
                cancellation.ThrowIfCancellationRequested();
                Progress?.Report((double)now / end);
                nextReport = now + SkuTiming.TicksBetweenReports;
            }

            if (process.MovementsLeft <= FewestForKernel)
            {
                Step();
            }
            else if (SuitsMergeKernel)
            {
                return true;
            }
            else if (!TryRunAlone())
            {
                Step();
            }
        }

        EmptyTallies();
        return false;
    }

    public void StartMerge(MergeKernel kernel, int slot)
    {
        if (Pairs!.Room < LeastRoomForPairs)
        {
            Pairs.EmptyInto(row);
        }

        // A pair that starts just before the deadline ends up to one step after it.
        var ticks = Math.Min(Room, Pairs.Room) - longestMergeStep;
        kernel.Load(slot, process, (int)Math.Min(ticks, int.MaxValue));
    }

    public void EndMerge(MergeKernel kernel, int slot)
    {
        var arrivalsBefore = process.ArrivalsLeft;
        var demandsBefore = process.DemandsLeft;
        var ticks = kernel.Unload(slot, process);
        now += ticks;

        // The level would have been lowest had all those demands come first, and highest had all the arrivals.
        Pairs!.Note(ticks, process.DemandsLeft - arrivalsBefore, demandsBefore - process.ArrivalsLeft);

        // The kernel may have stopped for want of a second movement, and would then stop here again.
        if (process.BothRunning)
        {
            Step();
        }
    }

    private void EmptyTallies()
    {
        Pairs?.EmptyInto(row);
        Singles?.EmptyInto(row);
    }

    private void Step()
    {
        var next = now + process.Wait;
        if (now < warmUp && next >= warmUp)
        {
            EmptyTallies();
            TicksAtLevel.Clear();
            now = warmUp;
        }

        TicksAtLevel[Math.Clamp(process.Level, 0, TicksAtLevel.Length - 1)] += Math.Min(next, end) - now;
        now = next;
        process.Move();
    }

    // During a head start and after the last arrival, one stream runs alone and passes each level once.
    private bool TryRunAlone()
    {
        var count = process.MovementsAlone;
        if (count < FewestForKernel || Singles is null)
        {
            return false;
        }

        var rising = process.HeadStartLeft > 0;
        var interval = rising ? process.Timing.Arrival : process.Timing.Demand;
        if ((long)count * interval.Longest > Room)
        {
            count = (int)(Room / interval.Longest);
            if (count < FewestForKernel)
            {
                return false;
            }
        }

        // The first wait is already drawn.
        row.AsSpan()[process.Level] += process.Wait;
        now += process.Wait;
        if (Singles.IsFull)
        {
            Singles.EmptyInto(row);
        }

        if (interval.Mean > 0)
        {
            now += rising ? AddRising(count - 1, interval) : AddFalling(count - 1, interval);
        }

        process.MoveAlone(count);
        return true;
    }

    private long AddRising(int count, InterArrivalTime interval) =>
        Singles!.Add(process.Level + 1, count, interval, process.Counter, TriangularDraw.Step, process.Key);

    // The kernel works from the lowest level up, so it starts with the last draw.
    private long AddFalling(int count, InterArrivalTime interval)
    {
        var lastCounter = process.Counter + ((uint)(count - 1) * TriangularDraw.Step);
        return Singles!.Add(process.Level - count, count, interval, lastCounter, unchecked(0 - TriangularDraw.Step), process.Key);
    }
}
