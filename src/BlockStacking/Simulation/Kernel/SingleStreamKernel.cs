using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>Adds successive inter-arrival times of one stream to neighbouring stock levels, a vector at a time.</summary>
internal static class SingleStreamKernel
{
    /// <summary>So many times always add up within 32 bits.</summary>
    public const int MostTimes = 1024;

    /// <summary>Adds a time to each level, and returns their sum.</summary>
    /// <param name="slots">The width of the vectors.</param>
    /// <param name="levels">The ticks at each level. Up to a vector after the last is read, and written back unchanged.</param>
    /// <param name="count">How many levels.</param>
    /// <param name="time">The stream's inter-arrival time.</param>
    /// <param name="counter">The first level's draw.</param>
    /// <param name="step">What the counter gains from one level to the next.</param>
    /// <param name="key">The draws' key.</param>
    public static long Add(int slots, Span<int> levels, int count, InterArrivalTime time, uint counter, uint step, uint key)
    {
        var sum = 0L;
        for (var done = 0; done < count; done += MostTimes)
        {
            var part = Math.Min(count - done, MostTimes);
            ref var level = ref MemoryMarshal.GetReference(levels.Slice(done, part + Simd.MostSlots));
            var first = counter + ((uint)done * step);
            sum += slots switch
            {
                16 => Add<Slots512>(ref level, part, time, first, step, key),
                8 => Add<Slots256>(ref level, part, time, first, step, key),
                _ => Add<Slots128>(ref level, part, time, first, step, key),
            };
        }

        return sum;
    }

    // Fully optimized for this processor from its first call, even where the library is precompiled.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static uint Add<TVector>(ref int level, int count, InterArrivalTime time, uint counter, uint step, uint key)
        where TVector : struct, IVector<TVector>
    {
        var counters = TVector.Create((int)counter) + (TVector.Indices * TVector.Create((int)step));
        var stride = TVector.Create((int)step * TVector.Count);
        var keys = TVector.Create(TriangularDraw.Mixed(key));
        var times = time.InEverySlot<TVector>();
        var sum = TVector.Create(0);

        // Drawn a vector early, so that the hash runs while the times are being added.
        var draw = TriangularDraw.At(counters, keys);
        for (; count > TVector.Count; count -= TVector.Count)
        {
            var ticks = times.At(draw);
            TVector.Store(TVector.Load(ref level) + ticks, ref level);
            sum += ticks;
            level = ref Unsafe.Add(ref level, TVector.Count);
            counters += stride;
            draw = TriangularDraw.At(counters, keys);
        }

        var last = times.At(draw) & TVector.GreaterThan(TVector.Create(count), TVector.Indices);
        TVector.Store(TVector.Load(ref level) + last, ref level);
        return (uint)TVector.Sum(sum + last);
    }
}
