using System.Buffers;
using System.Numerics;

namespace BlockStacking.Simulation;

/// <summary>Takes the ticks that one replication spent at 0, 1, 2, … pallets of cycle stock. It may overwrite them.</summary>
internal delegate void ReplicationSink(int replication, Span<long> ticksAtLevel);

/// <summary>
/// Runs as many replications of one SKU together as a vector has slots, in memory that depends on its peak stock alone.
/// </summary>
internal sealed record ReplicationGroup(SkuTiming Timing, SimulationSettings Settings, double Horizon, int First)
{
    public int Count => Math.Min(MergeKernel.Width, Settings.Replications - First);

    /// <summary>Whether to use the kernels. Without them each movement is a plain step, with the same result.</summary>
    public bool Vectors { get; init; } = Vector.IsHardwareAccelerated;

    public static IEnumerable<ReplicationGroup> Of(Sku sku, SimulationSettings settings, double horizon)
    {
        var timing = new SkuTiming(sku, settings.Variability);
        for (var first = 0; first < settings.Replications; first += MergeKernel.Width)
        {
            yield return new ReplicationGroup(timing, settings, horizon, first);
        }
    }

    public void Run(ReplicationSink sink, CancellationToken cancellation)
    {
        // An odd number of cache lines, so that the rows' like levels do not compete for one cache set.
        var rowLength = ((Timing.HighestLevel + StretchKernel.Overhang) | 15) + 9;
        var merges = Vectors && Timing.Sku.Regime != Regime.Instant;
        var table = ArrayPool<long>.Shared.Rent(rowLength * (merges ? MergeKernel.Width : 1));
        try
        {
            if (merges)
            {
                RunSideBySide(table, rowLength, sink, cancellation);
                return;
            }

            for (var slot = 0; slot < Count; slot++)
            {
                var run = Start(slot, new ArraySegment<long>(table, 0, rowLength));
                run.RunToMerge(long.MaxValue, Vectors, cancellation);
                sink(First + slot, run.TicksAtLevel);
            }
        }
        finally
        {
            ArrayPool<long>.Shared.Return(table);
        }
    }

    private void RunSideBySide(long[] table, int rowLength, ReplicationSink sink, CancellationToken cancellation)
    {
        var kernel = new MergeKernel(Timing, table, rowLength);
        var runs = new Replication?[MergeKernel.Width];
        var running = Count;
        for (var slot = 0; slot < runs.Length; slot++)
        {
            runs[slot] = slot < Count ? Start(slot, new ArraySegment<long>(table, slot * rowLength, rowLength)) : null;
            Refill(slot);
        }

        while (running > 0)
        {
            kernel.Run();
            for (var slot = 0; slot < runs.Length; slot++)
            {
                if (kernel.HasStopped(slot))
                {
                    if (runs[slot] is { } run)
                    {
                        kernel.Unload(slot, run);
                    }

                    Refill(slot);
                }
            }
        }

        void Refill(int slot)
        {
            if (runs[slot] is { } run)
            {
                if (run.RunToMerge(kernel.LongestStep, vectors: true, cancellation))
                {
                    kernel.Load(slot, run);
                    return;
                }

                sink(First + slot, run.TicksAtLevel);
                (runs[slot], running) = (null, running - 1);
            }

            kernel.Idle(slot);
        }
    }

    private Replication Start(int slot, ArraySegment<long> row)
    {
        row.AsSpan().Clear();
        var warmUp = (long)Math.Round(Settings.WarmUp * Horizon * Timing.TicksPerUnit);
        var end = Math.Max(warmUp + 1, (long)Math.Round(Horizon * Timing.TicksPerUnit));
        return new Replication(new SkuProcess(Timing, Settings.Seed, First + slot), warmUp, end, row);
    }
}
