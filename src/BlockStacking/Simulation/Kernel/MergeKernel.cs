using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BlockStacking.Simulation;

/// <summary>
/// <see cref="SkuProcess.Move"/> for sixteen replications side by side, with no branches, while each has both streams
/// running. The runtime splits a 512-bit vector into what the processor has, so AVX2 and Arm run this same code.
/// </summary>
internal sealed class MergeKernel
{
    public const int Width = 16;
    private const int Block = 32;

    private readonly SkuTiming timing;
    private readonly long[] table;
    private readonly Vector512<int> rowStarts;
    private readonly bool upperHalfInUse;
    private readonly int[] pending = new int[2 * Width * Block];
    private Slots<int> untilArrival, untilDemand, arrivalsLeft, demandsLeft, ticksLeft, ticksGranted;
    private Slots<uint> counter, key;

    /// <summary>Slot i adds to the row of <paramref name="table"/> that starts at i times <paramref name="rowLength"/>.</summary>
    public MergeKernel(SkuTiming timing, long[] table, int rowLength, int runs)
    {
        // With the clamp in Run, these two checks make its unchecked writes safe.
        ArgumentOutOfRangeException.ThrowIfLessThan(table.Length, Width * rowLength);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(rowLength, timing.HighestLevel);
        (this.timing, this.table, upperHalfInUse) = (timing, table, runs > Width / 2);
        rowStarts = Vector512.CreateSequence(0, rowLength);
        LongestStep = Math.Min(timing.Arrival.Longest, timing.Demand.Longest);
    }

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

    /// <summary>Moves every slot until one runs out of arrivals, demands or ticks, and returns a bit for each that did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint Run()
    {
        var (arrivalGap, demandGap) = (timing.Arrival, timing.Demand);
        var (toArrival, toDemand) = (Vector512.Create<int>(untilArrival), Vector512.Create<int>(untilDemand));
        var (arrivals, demands) = (Vector512.Create<int>(arrivalsLeft), Vector512.Create<int>(demandsLeft));
        var (counters, keys) = (Vector512.Create<uint>(counter), Vector512.Create<uint>(key));
        var (ticks, highest, rows) = (Vector512.Create<int>(ticksLeft), Vector512.Create(timing.HighestLevel), rowStarts);
        ref var notes = ref MemoryMarshal.GetArrayDataReference(pending);
        nuint noted = 0;
        Vector512<int> least;
        do
        {
            var wait = Vector512.Min(toArrival, toDemand);
            var level = Vector512.Min(Vector512.Max(demands - arrivals, Vector512<int>.Zero), highest);
            (rows + level).StoreUnsafe(ref notes, noted);
            wait.StoreUnsafe(ref notes, noted + Width);
            noted += 2 * Width;

            // A true comparison is −1 in every bit, so adding it counts down.
            var draw = TriangularDraw.At(counters, keys);
            var demanded = Vector512.GreaterThan(toArrival, toDemand);
            toArrival = Vector512.ConditionalSelect(demanded, toArrival - wait, arrivalGap.At(draw));
            toDemand = Vector512.ConditionalSelect(demanded, demandGap.At(draw), toDemand - wait);
            arrivals += ~demanded;
            demands += demanded;
            ticks -= wait;
            counters += Vector512.Create(TriangularDraw.Step);
            least = Vector512.Min(Vector512.Min(arrivals, demands), ticks);
            if (noted == 2 * Width * Block)
            {
                AddToTable(ref notes, noted);
                noted = 0;
            }
        }
        while (Vector512.GreaterThanAll(least, Vector512<int>.Zero));

        AddToTable(ref notes, noted);
        toArrival.CopyTo(untilArrival);
        toDemand.CopyTo(untilDemand);
        arrivals.CopyTo(arrivalsLeft);
        demands.CopyTo(demandsLeft);
        ticks.CopyTo(ticksLeft);
        counters.CopyTo(counter);
        return (uint)Vector512.LessThanOrEqual(least, Vector512<int>.Zero).ExtractMostSignificantBits();
    }

    // Portable vectors cannot scatter, so each wait is added to its level singly. This is most of the kernel's time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToTable(ref int notes, nuint count)
    {
        ref var cells = ref MemoryMarshal.GetArrayDataReference(table);
        for (nuint i = 0; i < count; i += 2 * Width)
        {
            AddEight(ref cells, ref Unsafe.Add(ref notes, i));
            if (upperHalfInUse)
            {
                AddEight(ref cells, ref Unsafe.Add(ref notes, i + 8));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddEight(ref long cells, ref int notes)
    {
        AddOne(ref cells, ref notes, 0);
        AddOne(ref cells, ref notes, 1);
        AddOne(ref cells, ref notes, 2);
        AddOne(ref cells, ref notes, 3);
        AddOne(ref cells, ref notes, 4);
        AddOne(ref cells, ref notes, 5);
        AddOne(ref cells, ref notes, 6);
        AddOne(ref cells, ref notes, 7);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddOne(ref long cells, ref int notes, int slot) =>
        Unsafe.Add(ref cells, (uint)Unsafe.Add(ref notes, slot)) += (uint)Unsafe.Add(ref notes, slot + Width);

    [InlineArray(Width)]
    private struct Slots<T>
    {
        private T first;
    }
}
