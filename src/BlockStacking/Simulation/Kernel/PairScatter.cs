using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>
/// Adds each slot's two waits to its entry of a <see cref="PairTally"/>, with no bounds checks. Portable vectors cannot
/// scatter, so the entries and waits go through memory and are added one slot at a time.
/// </summary>
internal readonly ref struct PairScatter<TVector>
    where TVector : struct, IVector<TVector>
{
    // The same table twice. Given one reference, the compiler adds straight to memory, which is slower on Intel's cores.
    private readonly ref ulong readFrom;
    private readonly ref ulong writeTo;
    private readonly ref int entries;
    private readonly ref ulong waits;

    /// <summary>The scratch space has two elements for each slot of the widest vector: room for its contents at any alignment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairScatter(ulong[] table, ulong[] scratch)
    {
        readFrom = ref MemoryMarshal.GetArrayDataReference(table);
        writeTo = ref table[0];
        waits = ref scratch[ToCacheLine(ref scratch[0])];
        entries = ref Unsafe.As<ulong, int>(ref Unsafe.Add(ref waits, Simd.MostSlots));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetEntries(TVector inTable) => TVector.Store(inTable, ref entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetWaits(TVector first, TVector second) => TVector.StoreJoined(first, second, ref waits);

    // A store that straddles two cache lines is slow to read back. If the array is moved meanwhile, only speed is lost.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int ToCacheLine(ref ulong first) => (int)((0 - (nuint)Unsafe.AsPointer(ref first)) % 64) / sizeof(ulong);

    // Written out for 4, 8 or 16 slots, because the compiler would not unroll a loop.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToTable()
    {
        AddFour(0);
        if (TVector.Count > 4)
        {
            AddFour(4);
        }

        if (TVector.Count > 8)
        {
            AddFour(8);
            AddFour(12);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFour(int slot)
    {
        AddOne(slot, slot / 2);
        AddOne(slot + 1, (slot / 2) + (TVector.Count / 2));
        AddOne(slot + 2, (slot / 2) + 1);
        AddOne(slot + 3, (slot / 2) + 1 + (TVector.Count / 2));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddOne(int slot, int placeOfWaits)
    {
        nuint entry = (uint)Unsafe.Add(ref entries, slot);
        Unsafe.Add(ref writeTo, entry) = Unsafe.Add(ref readFrom, entry) + Unsafe.Add(ref waits, placeOfWaits);
    }
}
