using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>
/// <see cref="SkuProcess.Move"/> with no branches, for one replication in each slot of a vector, while each has both
/// streams running. <see cref="Vector{T}"/> compiles to the processor's own instructions: SSE, AVX2, AVX-512 or Arm's.
/// </summary>
internal sealed class MergeKernel
{
    private readonly SkuTiming timing;
    private readonly long[] table;
    private readonly Vector<int> rowStarts;
    private readonly int[] pending = new int[2 * Width];
    private Slots<int> untilArrival, untilDemand, arrivalsLeft, demandsLeft, ticksLeft, ticksGranted;
    private Slots<uint> counter, key;

    /// <summary>Slot i adds to the row of <paramref name="table"/> that starts at i times <paramref name="rowLength"/>.</summary>
    public MergeKernel(SkuTiming timing, long[] table, int rowLength)
    {
        // With the clamp in Run, these two checks make its unchecked writes safe.
        ArgumentOutOfRangeException.ThrowIfLessThan(table.Length, Width * rowLength);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(rowLength, timing.HighestLevel);
        (this.timing, this.table) = (timing, table);
        rowStarts = Vector.CreateSequence(0, rowLength);
        LongestStep = Math.Min(timing.Arrival.Longest, timing.Demand.Longest);
    }

    public static int Width => Vector<int>.Count;

    /// <summary>The most ticks that one movement can take: neither stream waits longer than its longest gap.</summary>
    public int LongestStep { get; }

    public void Load(int slot, Replication run)
    {
        var process = run.Process;
        (untilArrival[slot], untilDemand[slot]) = (process.UntilArrival, process.UntilDemand);
        (arrivalsLeft[slot], demandsLeft[slot]) = (process.ArrivalsLeft, process.DemandsLeft);
        (counter[slot], key[slot]) = (process.Counter, process.Key);
        ticksLeft[slot] = ticksGranted[slot] = (int)Math.Min(run.Room - LongestStep, int.MaxValue / 2);
    }

    public void Unload(int slot, Replication run)
    {
        var process = run.Process;
        (process.UntilArrival, process.UntilDemand) = (untilArrival[slot], untilDemand[slot]);
        (process.ArrivalsLeft, process.DemandsLeft) = (arrivalsLeft[slot], demandsLeft[slot]);
        process.Counter = counter[slot];
        run.Pass(ticksGranted[slot] - ticksLeft[slot]);
    }

    /// <summary>Leaves a slot with no run to idle in its own row, which nothing reads any more.</summary>
    public void Idle(int slot) => arrivalsLeft[slot] = demandsLeft[slot] = ticksLeft[slot] = int.MaxValue;

    public bool HasStopped(int slot) => Math.Min(Math.Min(arrivalsLeft[slot], demandsLeft[slot]), ticksLeft[slot]) <= 0;

    /// <summary>Moves every slot until one runs out of arrivals, demands or ticks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        var arrivalGap = timing.Arrival.InEverySlot();
        var demandGap = timing.Demand.InEverySlot();
        var toArrival = Vector.LoadUnsafe(ref untilArrival[0]);
        var toDemand = Vector.LoadUnsafe(ref untilDemand[0]);
        var arrivals = Vector.LoadUnsafe(ref arrivalsLeft[0]);
        var demands = Vector.LoadUnsafe(ref demandsLeft[0]);
        var counters = Vector.LoadUnsafe(ref counter[0]);
        var keys = Vector.LoadUnsafe(ref key[0]);
        var ticks = Vector.LoadUnsafe(ref ticksLeft[0]);
        var highest = Vector.Create(timing.HighestLevel);
        ref var notes = ref MemoryMarshal.GetArrayDataReference(pending);
        ref var cells = ref MemoryMarshal.GetArrayDataReference(table);
        var draw = TriangularDraw.At(counters, keys);
        Vector<int> least;
        do
        {
            var wait = Vector.Min(toArrival, toDemand);
            var level = Vector.Min(Vector.Max(demands - arrivals, Vector<int>.Zero), highest);
            (rowStarts + level).StoreUnsafe(ref notes);
            wait.StoreUnsafe(ref notes, (nuint)Width);

            // The stream that moves has waited down to 0 and takes its next gap. True is −1, so adding it counts down.
            var demanded = Vector.GreaterThan(toArrival, toDemand);
            toArrival = (toArrival - wait) | (arrivalGap.At(draw) & ~demanded);
            toDemand = (toDemand - wait) | (demandGap.At(draw) & demanded);
            arrivals += ~demanded;
            demands += demanded;
            ticks -= wait;
            counters += Vector.Create(TriangularDraw.Step);

            // Drawn a step early, so that the hash runs while the waits are being added.
            draw = TriangularDraw.At(counters, keys);
            least = Vector.Min(Vector.Min(arrivals, demands), ticks);
            AddToTable(ref cells, ref notes);
        }
        while (Vector.GreaterThanAll(least, Vector<int>.Zero));

        toArrival.StoreUnsafe(ref untilArrival[0]);
        toDemand.StoreUnsafe(ref untilDemand[0]);
        arrivals.StoreUnsafe(ref arrivalsLeft[0]);
        demands.StoreUnsafe(ref demandsLeft[0]);
        ticks.StoreUnsafe(ref ticksLeft[0]);
        counters.StoreUnsafe(ref counter[0]);
    }

    // Portable vectors cannot scatter, so each wait is added to its level singly.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddToTable(ref long cells, ref int notes)
    {
        for (var slot = 0; slot < Vector<int>.Count; slot += 4)
        {
            AddOne(ref cells, ref notes, slot);
            AddOne(ref cells, ref notes, slot + 1);
            AddOne(ref cells, ref notes, slot + 2);
            AddOne(ref cells, ref notes, slot + 3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddOne(ref long cells, ref int notes, int slot)
    {
        nuint cell = (uint)Unsafe.Add(ref notes, slot);
        long wait = (uint)Unsafe.Add(ref notes, slot + Width);
        Unsafe.Add(ref cells, cell) = Unsafe.Add(ref cells, cell) + wait;
    }

    [InlineArray(16)]
    private struct Slots<T>
    {
        private T first;
    }
}
