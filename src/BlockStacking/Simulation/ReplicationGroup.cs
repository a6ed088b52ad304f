using System.Buffers;
using System.Numerics;

namespace BlockStacking.Simulation;

/// <summary>
/// Runs as many replications of one SKU together as a vector has slots, in memory that depends on its peak stock alone.
/// </summary>
internal sealed record ReplicationGroup(SkuTiming Timing, SimulationSettings Settings, double Horizon, int First, int Width)
    : IReplications
{
    // Sixteen rows for more stock than this would take over 30 MB on each thread.
    private const int HighestLevelForWidest = 100_000;

    public int Count => Math.Min(Width, Settings.Replications - First);

    // An odd number of cache lines, so that the rows' like levels do not compete for one cache set.
    private int RowLength => ((Timing.HighestLevel + Simd.MostSlots) | 15) + 9;

    public static IEnumerable<ReplicationGroup> Of(Sku sku, SimulationSettings settings, double horizon)
    {
        var timing = new SkuTiming(sku, settings.Variability.For(sku));
        var width = Math.Min(settings.VectorSlots, timing.HighestLevel > HighestLevelForWidest ? Slots256.Count : Simd.MostSlots);
        for (var first = 0; first < settings.Replications; first += width)
        {
            // The last few replications take a narrower vector, since an empty slot costs as much as a full one.
            while (width > Slots128.Count && settings.Replications - first <= width / 2)
            {
                width /= 2;
            }

            yield return new ReplicationGroup(timing, settings, horizon, first, width);
        }
    }

    public void Run(ReplicationSink sink, IProgress<double>? progress, CancellationToken cancellation)
    {
        var meter = new WorkMeter(progress, Count);
        if (Width > 1 && Timing.Sku.Regime != Regime.Instant)
        {
            RunSideBySide(sink, meter, cancellation);
        }
        else
        {
            RunInTurn(sink, meter, cancellation);
        }
    }

    private void RunInTurn(ReplicationSink sink, WorkMeter meter, CancellationToken cancellation)
    {
        using var levels = new Rows<long>(1, RowLength);
        using var singles = new Rows<int>(1, RowLength);
        for (var slot = 0; slot < Count; slot++)
        {
            var run = Start(slot, levels.Cleared(0), singles.Cleared(0), pairs: null, meter);
            run.RunToMerge(cancellation);
            sink(First + slot, run.TicksAtLevel, service: null);
        }
    }

    private void RunSideBySide(ReplicationSink sink, WorkMeter meter, CancellationToken cancellation)
    {
        using var levels = new Rows<long>(Count, RowLength);
        using var singles = new Rows<int>(Count, RowLength);
        using var pairs = new Rows<ulong>(Width, RowLength);
        var kernel = new MergeKernel(Timing, Width, pairs.Table, RowLength);
        var runs = new Replication?[Width];
        var running = Count;
        for (var slot = 0; slot < runs.Length; slot++)
        {
            if (slot < Count)
            {
                var tally = new PairTally(pairs.Cleared(slot), Timing.HighestLevel);
                runs[slot] = Start(slot, levels.Cleared(slot), singles.Cleared(slot), tally, meter);
            }

            Refill(slot);
        }

        while (running > 0)
        {
            var stopped = kernel.Run();
            while (stopped != 0)
            {
                var slot = BitOperations.TrailingZeroCount(stopped);
                stopped ^= 1 << slot;
                runs[slot]?.EndMerge(kernel, slot);
                Refill(slot);
            }
        }

        void Refill(int slot)
        {
            if (runs[slot] is { } run)
            {
                if (run.RunToMerge(cancellation))
                {
                    run.StartMerge(kernel, slot);
                    return;
                }

                sink(First + slot, run.TicksAtLevel, service: null);
                runs[slot] = null;
                running--;
            }

            kernel.Idle(slot);
        }
    }

    private Replication Start(int slot, ArraySegment<long> row, ArraySegment<int> singles, PairTally? pairs, WorkMeter meter)
    {
        var (warmUp, end) = Timing.Window(Settings.WarmUp, Horizon);
        var process = new SkuProcess(Timing, Settings.Seed, First + slot);
        return new Replication(process, warmUp, end, row)
        {
            Singles = Width > 1 ? new SingleStreamTally(singles, Settings.VectorSlots) : null,
            Pairs = pairs,
            Progress = meter.Part(1),
        };
    }

    /// <summary>Rows of one length in a borrowed array.</summary>
    private sealed class Rows<T>(int count, int length) : IDisposable
    {
        public T[] Table { get; } = ArrayPool<T>.Shared.Rent(count * length);

        public ArraySegment<T> Cleared(int row)
        {
            Array.Clear(Table, row * length, length);
            return new ArraySegment<T>(Table, row * length, length);
        }

        public void Dispose() => ArrayPool<T>.Shared.Return(Table);
    }
}
