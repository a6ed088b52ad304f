using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>
/// Where <see cref="MergeKernel"/> adds two waits at once. A pair of movements starts at an even stock level, so its
/// first wait is spent there and its second at an odd neighbour. Entry n is for the levels n − 1 and n: its low 32 bits
/// hold ticks at the even one, and its high 32 bits ticks at the odd one.
/// </summary>
internal sealed class PairTally(ArraySegment<ulong> row, int highestLevel)
{
    // The levels that may have been added to, so that emptying a long row costs no more than filling it did.
    private int lowest = int.MaxValue;
    private int highest = int.MinValue;

    /// <summary>The ticks that can still be added before half an entry might overflow.</summary>
    public long Room { get; private set; } = uint.MaxValue;

    /// <summary>The entry for every pair whose two levels are both negative, with backorders.</summary>
    public static int NoStockEntry(int highestLevel) => highestLevel + 1;

    /// <summary>Takes note of ticks that the kernel has added, at levels no further out than these.</summary>
    public void Note(long ticks, int fromLevel, int toLevel)
    {
        Room -= ticks;
        lowest = Math.Min(lowest, fromLevel);
        highest = Math.Max(highest, toLevel);
    }

    /// <summary>Moves everything to the ticks at each level, a row as long as this one.</summary>
    public void EmptyInto(Span<long> ticksAtLevel)
    {
        if (lowest > highest)
        {
            return;
        }

        // Time at a negative level is time with no stock.
        var entries = row.AsSpan();
        ref var noStock = ref entries[NoStockEntry(highestLevel)];
        var atMinusOne = entries[0] >> 32;
        ticksAtLevel[0] += (long)(atMinusOne + (noStock >> 32) + (uint)noStock);
        noStock = 0;

        // The bounds are loose, and passing over empty entries is quicker than adding them.
        var evenStart = Math.Max(lowest, 0) & ~1;
        var end = Math.Clamp(highest, 0, highestLevel) + 1;
        var count = entries[evenStart..end].LastIndexOfAnyExcept(0UL) + 1;
        AddNeighbours(entries[evenStart..], ticksAtLevel[evenStart..], count);
        entries.Slice(evenStart, count).Clear();

        lowest = int.MaxValue;
        highest = int.MinValue;
        Room = uint.MaxValue;
    }

    // Level n is in the entries n and n + 1. Up to a vector of empty entries after the last is read as well.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddNeighbours(Span<ulong> entries, Span<long> levels, int count)
    {
        ref var entry = ref MemoryMarshal.GetReference(entries[..(count + Vector<ulong>.Count)]);
        ref var level = ref MemoryMarshal.GetReference(levels[..(count + Vector<ulong>.Count)]);
        var isEven = Vector.IsEvenInteger(Vector<ulong>.Indices);
        var lowHalfIfEven = isEven >> 32;
        for (nuint n = 0; n < (nuint)count; n += (nuint)Vector<ulong>.Count)
        {
            var both = Vector.LoadUnsafe(ref entry, n) + Vector.LoadUnsafe(ref entry, n + 1);
            var ticks = (both & lowHalfIfEven) | Vector.AndNot(both >> 32, isEven);
            (Vector.LoadUnsafe(ref level, n) + Vector.AsVectorInt64(ticks)).StoreUnsafe(ref level, n);
        }
    }
}
