namespace BlockStacking.Simulation;

/// <summary>
/// Seeded random numbers that are the same on every machine and runtime, which <see cref="Random"/> does not promise.
/// The method is SplitMix64 (Steele, Lea and Flood, 2014): a counter passed through a mixing function.
/// </summary>
internal sealed class RandomStream
{
    private const ulong GoldenStep = 0x9E3779B97F4A7C15;

    private ulong counter;

    /// <summary>The stream for one purpose, such as a SKU's name, and one replication. No stream depends on another's use.</summary>
    public RandomStream(long seed, string purpose, int replication = 0)
    {
        counter = Mix((ulong)seed + GoldenStep);
        foreach (var letter in purpose)
        {
            counter = Mix(counter + GoldenStep + letter);
        }

        counter = Mix(Mix(counter) + (ulong)replication);
    }

    public ulong NextBits()
    {
        counter += GoldenStep;
        return Mix(counter);
    }

    /// <summary>Uniform from 0 up to but not including 1.</summary>
    public double NextUniform() => (NextBits() >> 11) / (double)(1L << 53);

    public double NextUniform(double least, double most) => least + ((most - least) * NextUniform());

    /// <summary>A whole number, both ends included.</summary>
    public int NextWhole(int least, int most) => least + (int)Math.BigMul(NextBits(), (ulong)(most - least + 1), out _);

    /// <summary>Symmetric triangular between −1 and 1.</summary>
    public double NextTriangular() => NextUniform() - NextUniform();

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
