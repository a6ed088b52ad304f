using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>Where <see cref="SingleStreamKernel"/> adds. It has 32 bits for each level, so that a vector needs no widening.</summary>
internal sealed class SingleStreamTally(ArraySegment<int> row, int slots)
{
    private int passes;
    private int end;

    /// <summary>Whether another pass might overflow a level.</summary>
    public bool IsFull => passes == SingleStreamKernel.MostTimes;

    /// <summary>Adds one time to each of so many levels, from the lowest up, and returns their sum.</summary>
    public long Add(int lowest, int count, InterArrivalTime time, uint counter, uint step, uint key)
    {
        passes++;
        end = Math.Max(end, lowest + count);
        return SingleStreamKernel.Add(slots, row.AsSpan(lowest), count, time, counter, step, key);
    }

    /// <summary>Moves everything to the ticks at each level, a row as long as this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EmptyInto(Span<long> ticksAtLevel)
    {
        var from = MemoryMarshal.Cast<int, Vector<uint>>(row.AsSpan());
        var to = MemoryMarshal.Cast<long, Vector<ulong>>(ticksAtLevel);
        for (var i = 0; i * Vector<uint>.Count < end; i++)
        {
            to[2 * i] += Vector.WidenLower(from[i]);
            to[(2 * i) + 1] += Vector.WidenUpper(from[i]);
            from[i] = Vector<uint>.Zero;
        }

        passes = 0;
        end = 0;
    }
}
