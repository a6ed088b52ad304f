using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>
/// Adds each slot's two waits to its entry of a <see cref="PairTally"/>, with no bounds checks. Portable vectors cannot
/// scatter, so the entries and waits go through memory and are added one slot at a time.
/// </summary>
internal readonly ref struct PairScatter
{
    // The same table twice. Given one reference, the compiler adds straight to memory, which is slower on Intel's cores.
    private readonly ref ulong readFrom;
    private readonly ref ulong writeTo;
    private readonly ref uint entries;
    private readonly ref ulong waits;

    /// <summary>The two arrays of scratch space have an element for each slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairScatter(ulong[] table, uint[] pendingEntries, ulong[] pendingWaits)
    {
        readFrom = ref MemoryMarshal.GetArrayDataReference(table);
        writeTo = ref table[0];
        entries = ref MemoryMarshal.GetArrayDataReference(pendingEntries);
        waits = ref MemoryMarshal.GetArrayDataReference(pendingWaits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetEntries(Vector<uint> inTable) => inTable.StoreUnsafe(ref entries);

    /// <summary>Joins each slot's two waits into one number, and stores those of the even slots, then those of the odd.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetWaits(Vector<int> firstWaits, Vector<int> secondWaits)
    {
        var first = Vector.AsVectorUInt64(firstWaits);
        var second = Vector.AsVectorUInt64(secondWaits);
        var lowHalf = Vector.Create((ulong)uint.MaxValue);
        ((first & lowHalf) | (second << 32)).StoreUnsafe(ref waits);
        ((first >> 32) | Vector.AndNot(second, lowHalf)).StoreUnsafe(ref waits, (nuint)Vector<ulong>.Count);
    }

    // Written out for 4, 8 or 16 slots, because the compiler would not unroll a loop.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToTable()
    {
        AddFour(0);
        if (Vector<int>.Count > 4)
        {
            AddFour(4);
        }

        if (Vector<int>.Count > 8)
        {
            AddFour(8);
            AddFour(12);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFour(int slot)
    {
        AddOne(slot, slot / 2);
        AddOne(slot + 1, (slot / 2) + Vector<ulong>.Count);
        AddOne(slot + 2, (slot / 2) + 1);
        AddOne(slot + 3, (slot / 2) + 1 + Vector<ulong>.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddOne(int slot, int placeOfWaits)
    {
        nuint entry = Unsafe.Add(ref entries, slot);
        Unsafe.Add(ref writeTo, entry) = Unsafe.Add(ref readFrom, entry) + Unsafe.Add(ref waits, placeOfWaits);
    }
}
