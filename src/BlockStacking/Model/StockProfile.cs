namespace BlockStacking;

/// <summary>
/// The share of time that a SKU spends at each stock level. Part-filled lanes go first, so n pallets hold
/// ⌈n/(zx)⌉ lanes, and one profile prices every depth x.
/// </summary>
public sealed class StockProfile
{
    // atLeast[n] is the share of time with n pallets or more on hand.
    private readonly double[] atLeast;

    private StockProfile(double[] atLeast)
    {
        this.atLeast = atLeast;
        for (var level = 1; level < atLeast.Length; level++)
        {
            MeanStock += atLeast[level];
        }
    }

    /// <summary>I, the mean pallets on hand.</summary>
    public double MeanStock { get; }

    /// <summary>The highest level at which any time is spent.</summary>
    public int PeakStock => atLeast.Length - 1;

    /// <summary>Builds a profile from the time spent at 0, 1, 2, … pallets, in any unit.</summary>
    /// <exception cref="InvalidInputException">A time is negative or not finite, or all are zero.</exception>
    public static StockProfile FromDurations(ReadOnlySpan<double> timeAtLevel)
    {
        var atLeast = timeAtLevel[..(timeAtLevel.LastIndexOfAnyExcept(0d) + 1)].ToArray();
        var total = 0d;
        var least = 0d;
        for (var level = atLeast.Length - 1; level >= 0; level--)
        {
            least = Math.Min(least, atLeast[level]);
            total += atLeast[level];
            atLeast[level] = total;
        }

        if (!(total > 0) || !double.IsFinite(total) || least < 0)
        {
            throw new InvalidInputException(
                "A stock profile needs some time at some level.", "Give finite times, none negative and at least one above 0.");
        }

        for (var level = 0; level < atLeast.Length; level++)
        {
            atLeast[level] /= total;
        }

        return new StockProfile(atLeast);
    }

    /// <summary>The share of time with exactly this many pallets on hand.</summary>
    public double ShareAt(int level) => ShareAtLeast(level) - ShareAtLeast(level + 1);

    /// <summary>The share of time with this many pallets or more on hand.</summary>
    public double ShareAtLeast(int level) => level > PeakStock ? 0 : atLeast[Math.Max(level, 0)];

    /// <summary>⌈n/(zx)⌉, the lanes that n pallets hold.</summary>
    internal static int LanesFor(int pallets, int laneCapacity) => pallets > 0 ? ((pallets - 1) / laneCapacity) + 1 : 0;

    /// <summary>L, the mean lanes held. Lane j + 1 is held whenever the stock exceeds j full lanes.</summary>
    /// <param name="laneCapacity">zx, pallets in a full lane.</param>
    internal double MeanLanes(int laneCapacity) => MeanLanes(atLeast, laneCapacity);

    /// <summary>Adds up the entries at 1, zx + 1, 2zx + 1, …: the first pallet of each lane.</summary>
    internal static double MeanLanes(double[] atLeast, int laneCapacity)
    {
        var lanes = 0d;
        for (long level = 1; level < atLeast.Length; level += laneCapacity)
        {
            lanes += atLeast[level];
        }

        return lanes;
    }
}
