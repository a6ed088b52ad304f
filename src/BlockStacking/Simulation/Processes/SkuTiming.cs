namespace BlockStacking.Simulation;

/// <summary>
/// A SKU's triangular distributions on its own clock of whole ticks. Sums of ticks are exact in any order, which is what makes
/// results the same on any thread count and vector width.
/// </summary>
internal sealed class SkuTiming
{
    /// <summary>About a million movements, or a few hundredths of a second at worst.</summary>
    public const long TicksBetweenReports = 1L << 40;

    // The slower stream's mean inter-arrival time is over half of this, so it is fine-grained and a thousand still fit 32 bits.
    private const int MostTicks = 1 << 21;

    public SkuTiming(Sku sku, Variability variability)
    {
        var (slow, fast) = WholeIntervals(sku.SlowerRate / Math.Max(sku.ProductionRate, sku.DemandRate));
        var arrivalsAreSlower = sku.Regime == Regime.Slower;
        Sku = sku;
        Arrival = new InterArrivalTime(arrivalsAreSlower ? slow : fast, variability.ProductionSpread);
        Demand = new InterArrivalTime(arrivalsAreSlower ? fast : slow, variability.DemandSpread);
        Batches = new BatchSizes(sku, variability.Batch);
        TicksPerUnit = slow * sku.SlowerRate;

        // Chance moves the peak by at most 0.6·√q in standard deviation, so a margin of 12·√q is never used up.
        var largest = Batches.Largest;
        var shareAtPeak = 1 - ((double)fast / slow);
        HighestLevel = (int)Math.Min(largest, (largest * shareAtPeak) + (12 * Math.Sqrt(largest)) + 2);
    }

    public Sku Sku { get; }

    public InterArrivalTime Arrival { get; }

    public InterArrivalTime Demand { get; }

    public BatchSizes Batches { get; }

    /// <summary>Ticks in the rates' unit of time.</summary>
    public double TicksPerUnit { get; }

    /// <summary>A bound on the cycle stock, for sizing tables.</summary>
    public int HighestLevel { get; }

    /// <summary>The ticks at which a run's warm-up and the run itself end. At least one tick lies between them.</summary>
    public (long WarmUp, long End) Window(double warmUpShare, double horizon)
    {
        var warmUp = (long)Math.Round(warmUpShare * horizon * TicksPerUnit);
        return (warmUp, Math.Max(warmUp + 1, (long)Math.Round(horizon * TicksPerUnit)));
    }

    /// <summary>
    /// Two whole inter-arrival times in the given ratio, by continued fractions: exact for a ratio such as 5/18, so that ties stay
    /// ties, and otherwise within one part in two million. Below 2⁻²¹ the faster stream takes no time.
    /// </summary>
    private static (int Slow, int Fast) WholeIntervals(double ratio)
    {
        var best = new Fraction(Fast: 0, Slow: 1);
        var previous = new Fraction(Fast: 1, Slow: 0);
        var rest = ratio;
        while (Math.Abs((best.Fast / best.Slow) - ratio) > 1e-14 * ratio)
        {
            var term = Math.Floor(1 / rest);
            var closer = new Fraction((term * best.Fast) + previous.Fast, (term * best.Slow) + previous.Slow);
            if (closer.Slow > MostTicks)
            {
                break;
            }

            previous = best;
            best = closer;
            rest = (1 / rest) - term;
        }

        var scale = MostTicks / (int)best.Slow;
        return ((int)best.Slow * scale, (int)best.Fast * scale);
    }

    private readonly record struct Fraction(double Fast, double Slow);
}
