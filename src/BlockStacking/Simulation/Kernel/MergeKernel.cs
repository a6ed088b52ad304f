using System.Runtime.CompilerServices;

namespace BlockStacking.Simulation;

/// <summary>
/// <see cref="SkuProcess.Move"/> with no branches, two movements at a time, for one replication in each slot of a
/// vector, while each has both streams running.
/// </summary>
/// <remarks>
/// Every reason to stop makes a number negative, so that one test finds them all. A slot's times are the ticks left
/// before its deadline, which makes the larger time the earlier one. Its counts are of pallets to spare.
/// </remarks>
internal sealed class MergeKernel
{
    // A pair needs its first movement, and after that a pallet left in each stream.
    private const int DemandsNeeded = 1;
    private const int MovementsNeeded = 3;

    private readonly SkuTiming timing;
    private readonly ulong[] table;
    private readonly int width;
    private readonly int rowLength;
    private readonly ulong[] scratch = new ulong[2 * Simd.MostSlots];
    private BySlot loadedAt, movedAt, arrivalAt, demandAt, spareDemands, spareMovements, counter, key;

    /// <summary>Slot i's <see cref="PairTally"/> is the row of <paramref name="table"/> that starts at i times the row length.</summary>
    public MergeKernel(SkuTiming timing, int width, ulong[] table, int rowLength)
    {
        // With the clamp in Run, these two checks make its unchecked writes safe.
        ArgumentOutOfRangeException.ThrowIfLessThan(table.Length, Math.Max(width, Slots128.Count) * rowLength);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(rowLength, PairTally.NoStockEntry(timing.HighestLevel));
        this.timing = timing;
        this.table = table;
        this.width = width;
        this.rowLength = rowLength;
    }

    /// <summary>Takes over a process at an even level. No pair of movements will start after <paramref name="ticks"/>.</summary>
    public void Load(int slot, SkuProcess process, int ticks)
    {
        loadedAt[slot] = ticks;
        movedAt[slot] = ticks;
        arrivalAt[slot] = ticks - process.UntilArrival;
        demandAt[slot] = ticks - process.UntilDemand;
        spareDemands[slot] = process.DemandsLeft - DemandsNeeded;
        spareMovements[slot] = process.MovementsLeft - MovementsNeeded;
        counter[slot] = (int)process.Counter;
        key[slot] = TriangularDraw.Mixed(process.Key);
    }

    /// <summary>Hands the process back, and returns the ticks that have passed.</summary>
    public long Unload(int slot, SkuProcess process)
    {
        process.UntilArrival = movedAt[slot] - arrivalAt[slot];
        process.UntilDemand = movedAt[slot] - demandAt[slot];
        process.DemandsLeft = spareDemands[slot] + DemandsNeeded;
        process.ArrivalsLeft = spareMovements[slot] + MovementsNeeded - process.DemandsLeft;
        process.Counter = (uint)counter[slot];
        return (long)loadedAt[slot] - movedAt[slot];
    }

    /// <summary>Leaves a slot with no run to idle in its own row, which nothing reads any more.</summary>
    public void Idle(int slot)
    {
        movedAt[slot] = arrivalAt[slot] = demandAt[slot] = int.MaxValue;
        spareDemands[slot] = int.MaxValue / 2;
        spareMovements[slot] = int.MaxValue;
    }

    /// <summary>Moves every slot until one lacks the pallets or ticks for another pair, and returns a bit for each that does.</summary>
    public int Run() => width switch
    {
        16 => Run<Slots512>(),
        8 => Run<Slots256>(),
        _ => Run<Slots128>(),
    };

    // Fully optimized for this processor from its first call, even where the library is precompiled.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Run<TVector>()
        where TVector : struct, IVector<TVector>
    {
        var arrivalInterval = timing.Arrival.InEverySlot<TVector>();
        var demandInterval = timing.Demand.InEverySlot<TVector>();
        var now = TVector.Load(ref movedAt[0]);
        var nextArrival = TVector.Load(ref arrivalAt[0]);
        var nextDemand = TVector.Load(ref demandAt[0]);
        var demands = TVector.Load(ref spareDemands[0]);
        var movements = TVector.Load(ref spareMovements[0]);
        var keys = TVector.Load(ref key[0]);
        var noStock = TVector.Create(PairTally.NoStockEntry(timing.HighestLevel));
        var rowStarts = TVector.Indices * TVector.Create(rowLength);
        var scatter = new PairScatter<TVector>(table, scratch);

        // Draws are made a pair early, so that the hash runs while the waits are being added.
        var step = TVector.Create(unchecked((int)TriangularDraw.Step));
        var counters = TVector.Load(ref counter[0]);
        var firstDraw = TriangularDraw.At(counters, keys);
        counters += step;
        var secondDraw = TriangularDraw.At(counters, keys);
        int stopped;
        while (true)
        {
            // True is −1, so adding it counts down.
            var firstAt = TVector.Max(nextArrival, nextDemand);
            var isDemand = TVector.GreaterThan(nextDemand, nextArrival);
            var demandsBetween = demands + isDemand;
            var arrivalsBetween = movements - demandsBetween;
            stopped = TVector.Negatives(arrivalsBetween | demandsBetween | firstAt);
            if (stopped != 0)
            {
                break;
            }

            // The higher of the levels before and after the first movement. Read as unsigned, a negative one is huge.
            var upperLevel = demands - arrivalsBetween;
            scatter.SetEntries(TVector.MinUnsigned(upperLevel, noStock) + rowStarts);
            nextArrival -= TVector.AndNot(arrivalInterval.At(firstDraw), isDemand);
            nextDemand -= demandInterval.At(firstDraw) & isDemand;
            var firstWait = now - firstAt;

            now = TVector.Max(nextArrival, nextDemand);
            isDemand = TVector.GreaterThan(nextDemand, nextArrival);
            nextArrival -= TVector.AndNot(arrivalInterval.At(secondDraw), isDemand);
            nextDemand -= demandInterval.At(secondDraw) & isDemand;
            demands = demandsBetween + isDemand;
            movements -= TVector.Create(2);
            scatter.SetWaits(firstWait, firstAt - now);

            counters += step;
            firstDraw = TriangularDraw.At(counters, keys);
            counters += step;
            secondDraw = TriangularDraw.At(counters, keys);
            scatter.AddToTable();
        }

        TVector.Store(now, ref movedAt[0]);
        TVector.Store(nextArrival, ref arrivalAt[0]);
        TVector.Store(nextDemand, ref demandAt[0]);
        TVector.Store(demands, ref spareDemands[0]);
        TVector.Store(movements, ref spareMovements[0]);
        TVector.Store(counters - step, ref counter[0]);
        return stopped;
    }

    [InlineArray(Simd.MostSlots)]
    private struct BySlot
    {
        private int first;
    }
}
