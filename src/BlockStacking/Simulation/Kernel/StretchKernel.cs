using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BlockStacking.Simulation;

/// <summary>Adds successive gaps of one stream to neighbouring stock levels, sixteen at a time.</summary>
internal static class StretchKernel
{
    /// <summary>The entries after the last level that are read and written back unchanged.</summary>
    public const int Overhang = 16;

    /// <summary>Adds <paramref name="count"/> gaps, taking draws forwards (1) or backwards (−1), and returns their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Add(Span<long> levels, int count, Gap gap, uint counter, int direction, uint key)
    {
        ref var first = ref MemoryMarshal.GetReference(levels[..(count + Overhang)]);
        var step = (uint)direction * TriangularDraw.Step;
        var counters = Vector512.CreateSequence(counter, step);
        var (stride, keys) = (Vector512.Create(step * Overhang), Vector512.Create(key));
        var sum = Vector512<long>.Zero;
        for (var done = 0; done < count; done += Overhang, counters += stride)
        {
            var wanted = Vector512.LessThan(Vector512<int>.Indices, Vector512.Create(count - done));
            var (lower, upper) = Vector512.Widen(gap.At(TriangularDraw.At(counters, keys)) & wanted);
            ref var target = ref Unsafe.Add(ref first, done);
            (Vector512.LoadUnsafe(ref target) + lower).StoreUnsafe(ref target);
            (Vector512.LoadUnsafe(ref target, 8) + upper).StoreUnsafe(ref target, 8);
            sum += lower + upper;
        }

        return Vector512.Sum(sum);
    }
}
