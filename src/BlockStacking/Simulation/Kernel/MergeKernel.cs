using System.Numerics;
using System.Runtime.CompilerServices;

namespace BlockStacking.Simulation;

/// <summary>
/// <see cref="SkuProcess.Move"/> with no branches, two movements at a time, for one replication in each slot of a
/// vector, while each has both streams running. <see cref="Vector{T}"/> compiles to the processor's own instructions.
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
    private readonly Vector<uint> rowStarts;
    private readonly Vector<int> slotBits = Vector.Create<int>([.. Enumerable.Range(0, Width).Select(slot => 1 << slot)]);
    private readonly uint[] pendingEntries = new uint[Width];
    private readonly ulong[] pendingWaits = new ulong[Width];
    private Slots<int> loadedAt, movedAt, arrivalAt, demandAt, spareDemands, spareMovements;
    private Slots<uint> counter, key;

    /// <summary>Slot i's <see cref="PairTally"/> is the row of <paramref name="table"/> that starts at i times the row length.</summary>
    public MergeKernel(SkuTiming timing, ulong[] table, int rowLength)
    {
        // With the clamp in Run, these two checks make its unchecked writes safe.
        ArgumentOutOfRangeException.ThrowIfLessThan(table.Length, Width * rowLength);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(rowLength, PairTally.NoStockEntry(timing.HighestLevel));
        this.timing = timing;
        this.table = table;
        rowStarts = Vector.CreateSequence(0u, (uint)rowLength);
    }

    public static int Width => Vector<int>.Count;

    /// <summary>Takes over a process at an even level. No pair of movements will start after <paramref name="ticks"/>.</summary>
    public void Load(int slot, SkuProcess process, int ticks)
    {
        loadedAt[slot] = ticks;
        movedAt[slot] = ticks;
        arrivalAt[slot] = ticks - process.UntilArrival;
        demandAt[slot] = ticks - process.UntilDemand;
        spareDemands[slot] = process.DemandsLeft - DemandsNeeded;
        spareMovements[slot] = process.MovementsLeft - MovementsNeeded;
        counter[slot] = process.Counter;
        key[slot] = process.Key;
    }

    /// <summary>Hands the process back, and returns the ticks that have passed.</summary>
    public long Unload(int slot, SkuProcess process)
    {
        process.UntilArrival = movedAt[slot] - arrivalAt[slot];
        process.UntilDemand = movedAt[slot] - demandAt[slot];
        process.DemandsLeft = spareDemands[slot] + DemandsNeeded;
        process.ArrivalsLeft = spareMovements[slot] + MovementsNeeded - process.DemandsLeft;
        process.Counter = counter[slot];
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Run()
    {
        var arrivalInterval = timing.Arrival.InEverySlot();
        var demandInterval = timing.Demand.InEverySlot();
        var now = Vector.LoadUnsafe(ref movedAt[0]);
        var nextArrival = Vector.LoadUnsafe(ref arrivalAt[0]);
        var nextDemand = Vector.LoadUnsafe(ref demandAt[0]);
        var demands = Vector.LoadUnsafe(ref spareDemands[0]);
        var movements = Vector.LoadUnsafe(ref spareMovements[0]);
        var keys = Vector.LoadUnsafe(ref key[0]);
        var noStock = Vector.Create((uint)PairTally.NoStockEntry(timing.HighestLevel));
        var scatter = new PairScatter(table, pendingEntries, pendingWaits);

        // Draws are made a pair early, so that the hash runs while the waits are being added.
        var step = Vector.Create(TriangularDraw.Step);
        var counters = Vector.LoadUnsafe(ref counter[0]);
        var firstDraw = TriangularDraw.At(counters, keys);
        counters += step;
        var secondDraw = TriangularDraw.At(counters, keys);
        Vector<int> negativeIfStopped;
        while (true)
        {
            // True is −1, so adding it counts down.
            var firstAt = Vector.Max(nextArrival, nextDemand);
            var isDemand = Vector.GreaterThan(nextDemand, nextArrival);
            var demandsBetween = demands + isDemand;
            var arrivalsBetween = movements - demandsBetween;
            negativeIfStopped = arrivalsBetween | demandsBetween | firstAt;
            if ((negativeIfStopped & Vector.Create(int.MinValue)) != Vector<int>.Zero)
            {
                break;
            }

            // The higher of the levels before and after the first movement. Read as unsigned, a negative one is huge.
            var upperLevel = Vector.AsVectorUInt32(demands - arrivalsBetween);
            scatter.SetEntries(Vector.Min(upperLevel, noStock) + rowStarts);
            nextArrival -= Vector.AndNot(arrivalInterval.At(firstDraw), isDemand);
            nextDemand -= demandInterval.At(firstDraw) & isDemand;
            var firstWait = now - firstAt;

            now = Vector.Max(nextArrival, nextDemand);
            isDemand = Vector.GreaterThan(nextDemand, nextArrival);
            nextArrival -= Vector.AndNot(arrivalInterval.At(secondDraw), isDemand);
            nextDemand -= demandInterval.At(secondDraw) & isDemand;
            demands = demandsBetween + isDemand;
            movements -= Vector.Create(2);
            scatter.SetWaits(firstWait, firstAt - now);

            counters += step;
            firstDraw = TriangularDraw.At(counters, keys);
            counters += step;
            secondDraw = TriangularDraw.At(counters, keys);
            scatter.AddToTable();
        }

        now.StoreUnsafe(ref movedAt[0]);
        nextArrival.StoreUnsafe(ref arrivalAt[0]);
        nextDemand.StoreUnsafe(ref demandAt[0]);
        demands.StoreUnsafe(ref spareDemands[0]);
        movements.StoreUnsafe(ref spareMovements[0]);
        (counters - step).StoreUnsafe(ref counter[0]);
        return Vector.Sum(Vector.IsNegative(negativeIfStopped) & slotBits);
    }

    [InlineArray(16)]
    private struct Slots<T>
    {
        private T first;
    }
}
