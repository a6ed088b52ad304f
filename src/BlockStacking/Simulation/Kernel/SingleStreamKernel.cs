using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>Adds successive inter-arrival times of one stream to neighbouring stock levels, a vector at a time.</summary>
internal static class SingleStreamKernel
{
    /// <summary>How many entries after the last level may be read and written back unchanged.</summary>
    public static int Overhang => Vector<int>.Count;

    /// <summary>Adds <paramref name="count"/> times, taking draws forwards (1) or backwards (−1), and returns their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Add(Span<long> levels, int count, InterArrivalTime interval, uint counter, int direction, uint key)
    {
        ref var level = ref MemoryMarshal.GetReference(levels[..(count + Overhang)]);
        var step = (uint)direction * TriangularDraw.Step;
        var offsets = LevelOffsets();
        var counters = Vector.Create(counter) + (Vector.AsVectorUInt32(offsets) * step);
        var stride = Vector.Create(step * (uint)Vector<int>.Count);
        var keys = Vector.Create(key);
        var intervals = interval.InEverySlot();
        var sum = Vector<ulong>.Zero;

        // Drawn a vector early, so that the hash runs while the inter-arrival times are being added.
        var draw = TriangularDraw.At(counters, keys);
        var left = count;
        for (; left > Vector<int>.Count; left -= Vector<int>.Count)
        {
            sum += AddToLevels(ref level, intervals.At(draw));
            level = ref Unsafe.Add(ref level, Vector<int>.Count);
            counters += stride;
            draw = TriangularDraw.At(counters, keys);
        }

        sum += AddToLevels(ref level, intervals.At(draw) & Vector.LessThan(offsets, Vector.Create(left)));
        return (long)Vector.Sum(sum);
    }

    /// <summary>
    /// The level that each slot draws for, such as 0, 4, 1, 5, 2, 6, 3, 7. In that order a mask and a shift widen the
    /// inter-arrival times to 64 bits, with no shuffle.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> LevelOffsets()
    {
        var lower = Vector<ulong>.Indices;
        var upper = lower + Vector.Create((ulong)Vector<ulong>.Count);
        return Vector.AsVectorInt32(lower | (upper << 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> AddToLevels(ref long levels, Vector<int> intervals)
    {
        var lower = Vector.AsVectorUInt64(intervals) & Vector.Create((ulong)uint.MaxValue);
        var upper = Vector.AsVectorUInt64(intervals) >> 32;
        Add(ref levels, lower);
        Add(ref Unsafe.Add(ref levels, Vector<long>.Count), upper);
        return lower + upper;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref long levels, Vector<ulong> ticks) =>
        (Vector.LoadUnsafe(ref levels) + Vector.AsVectorInt64(ticks)).StoreUnsafe(ref levels);
}
