namespace BlockStacking.Simulation;

/// <summary>One run of one SKU, which adds up the ticks spent at each stock level in its own row of a shared table.</summary>
internal sealed class Replication(SkuProcess process, long warmUp, long end, ArraySegment<long> row)
{
    private const int ShortestStretch = 4;

    private long now;

    public SkuProcess Process { get; } = process;

    /// <summary>Ticks at 0, 1, 2, … pallets of cycle stock, after the warm-up.</summary>
    public Span<long> TicksAtLevel => row.AsSpan(0, Process.Timing.HighestLevel + 1);

    /// <summary>Ticks that may pass with no thought for the end of the warm-up or of the run.</summary>
    public long Room => (now < warmUp ? warmUp : end) - now - 1;

    /// <summary>Takes note of time that the merge kernel has spent for this run.</summary>
    public void Pass(int ticks) => now += ticks;

    /// <summary>
    /// Runs until both streams need merging with room for <paramref name="longestStep"/> (true), or to the end (false).
    /// </summary>
    public bool RunToMerge(long longestStep, bool vectors, CancellationToken cancellation)
    {
        while (now < end)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Process.BothRunning && Room > longestStep)
            {
                return true;
            }

            if (!vectors || !TryStretch())
            {
                Step();
            }
        }

        return false;
    }

    private void Step()
    {
        var next = now + Process.Wait;
        if (now < warmUp && next >= warmUp)
        {
            TicksAtLevel.Clear();
            now = warmUp;
        }

        TicksAtLevel[Math.Clamp(Process.Level, 0, TicksAtLevel.Length - 1)] += Math.Min(next, end) - now;
        now = next;
        Process.Move();
    }

    // During a head start and after the last arrival, one stream runs alone and passes each level once.
    private bool TryStretch()
    {
        var rising = Process.HeadStartLeft > 0;
        var gap = rising ? Process.Timing.Arrival : Process.Timing.Demand;
        var count = rising ? Process.HeadStartLeft : Process.ArrivalsLeft == 0 ? Process.DemandsLeft : 0;
        if ((long)count * gap.Longest > Room)
        {
            count = (int)(Room / gap.Longest);
        }

        if (count < ShortestStretch)
        {
            return false;
        }

        // The first wait is already drawn. The rest are drawn lowest level first, so backwards if stock is falling.
        var (level, wait, drawn) = (Process.Level, Process.Wait, count - 1);
        row.AsSpan()[level] += wait;
        now += wait;
        if (gap.Mean > 0)
        {
            now += rising
                ? StretchKernel.Add(row.AsSpan(level + 1), drawn, gap, Process.Counter, 1, Process.Key)
                : StretchKernel.Add(
                    row.AsSpan(level - drawn),
                    drawn,
                    gap,
                    Process.Counter + ((uint)(drawn - 1) * TriangularDraw.Step),
                    -1,
                    Process.Key);
        }

        Process.MoveAlone(count);
        return true;
    }
}
