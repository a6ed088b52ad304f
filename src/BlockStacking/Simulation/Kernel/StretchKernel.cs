using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>Adds successive gaps of one stream to neighbouring stock levels, a vector at a time.</summary>
internal static class StretchKernel
{
    /// <summary>How many entries after the last level may be read and written back unchanged.</summary>
    public static int Overhang => Vector<int>.Count;

    /// <summary>Adds <paramref name="count"/> gaps, taking draws forwards (1) or backwards (−1), and returns their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Add(Span<long> levels, int count, Gap gap, uint counter, int direction, uint key)
    {
        ref var first = ref MemoryMarshal.GetReference(levels[..(count + Overhang)]);
        var step = (uint)direction * TriangularDraw.Step;
        var counters = Vector.CreateSequence(counter, step);
        var (stride, keys) = (Vector.Create(step * (uint)Vector<int>.Count), Vector.Create(key));
        var (gaps, left, sum) = (gap.InEverySlot(), Vector.CreateSequence(count, -1), Vector<ulong>.Zero);
        for (nuint done = 0; done < (nuint)count; done += (nuint)Vector<int>.Count)
        {
            var drawn = gaps.At(TriangularDraw.At(counters, keys)) & Vector.GreaterThan(left, Vector<int>.Zero);
            Vector.Widen(Vector.AsVectorUInt32(drawn), out var lower, out var upper);
            Add(ref first, done, lower);
            Add(ref first, done + (nuint)Vector<long>.Count, upper);
            sum += lower + upper;
            counters += stride;
            left -= Vector.Create(Vector<int>.Count);
        }

        return (long)Vector.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref long levels, nuint offset, Vector<ulong> ticks) =>
        (Vector.LoadUnsafe(ref levels, offset) + Vector.AsVectorInt64(ticks)).StoreUnsafe(ref levels, offset);
}
