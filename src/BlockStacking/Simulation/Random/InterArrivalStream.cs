using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Simulation;

/// <summary>The inter-arrival times of one stream of arrivals or demands, in whole ticks. They are drawn a block at a time.</summary>
internal sealed class InterArrivalStream
{
    /// <summary>An inter-arrival time this long outlasts any run, and a few of them still add up without overflow.</summary>
    public const long Longest = 1L << 60;

    // A multiple of every vector width.
    private const int BlockLength = 128;

    private readonly long[] block = new long[BlockLength];
    private readonly Distribution shape;
    private readonly int mean;
    private readonly RandomStream random;
    private readonly Sampler sampler;
    private int used = BlockLength;

    public InterArrivalStream(Distribution shape, int mean, RandomStream random)
    {
        this.shape = shape;
        this.mean = mean;
        this.random = random;
        sampler = new Sampler(shape, random);
    }

    /// <summary>The inter-arrival times that come next: at least one. <see cref="Use"/> moves past them.</summary>
    public ReadOnlySpan<long> Ahead
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (used == BlockLength)
            {
                Refill();
            }

            return block.AsSpan(used);
        }
    }

    public void Use(int count) => used += count;

    public long Next()
    {
        var interval = Ahead[0];
        used++;
        return interval;
    }

    private void Refill()
    {
        used = 0;
        if (mean == 0 || shape.Spread == 0)
        {
            Array.Fill(block, mean);
        }
        else if (shape.Kind == DistributionKind.Exponential)
        {
            FillExponential();
        }
        else
        {
            for (var i = 0; i < block.Length; i++)
            {
                block[i] = (long)Math.Min((mean * sampler.Next()) + 0.5, Longest);
            }
        }
    }

    // −ln U, a vector at a time. U has 31 bits, so the longest time is 22 times the mean, which one in four billion would pass.
    private void FillExponential()
    {
        Span<ulong> bits = stackalloc ulong[BlockLength / 2];
        foreach (ref var each in bits)
        {
            each = random.NextBits();
        }

        var uniforms = MemoryMarshal.Cast<ulong, Vector<uint>>(bits);
        var intervals = MemoryMarshal.Cast<long, Vector<long>>(block.AsSpan());
        var half = Vector.Create(0.5f);
        for (var i = 0; i < uniforms.Length; i++)
        {
            var uniform = (Vector.ConvertToSingle(Vector.AsVectorInt32(uniforms[i] >> 1)) + half) * (1f / (1L << 31));
            var ticks = Vector.ConvertToInt32Native(half - (Vector.Log(uniform) * mean));
            Vector.Widen(ticks, out intervals[2 * i], out intervals[(2 * i) + 1]);
        }
    }
}
