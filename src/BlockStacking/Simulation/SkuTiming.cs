namespace BlockStacking.Simulation;

/// <summary>
/// A SKU's distributions on its own clock of whole ticks. Sums of ticks are exact in any order, which is what makes
/// results the same on any thread count and vector width.
/// </summary>
internal sealed class SkuTiming
{
    // The slower stream's mean gap is over half of this, so a gap is fine-grained and a thousand still fit 32 bits.
    private const int MostTicks = 1 << 21;

    public SkuTiming(Sku sku, Variability variability)
    {
        var (slow, fast) = WholeGaps(sku.SlowerRate / Math.Max(sku.ProductionRate, sku.DemandRate));
        var (arrival, demand) = sku.Regime == Regime.Slower ? (slow, fast) : (fast, slow);
        Sku = sku;
        Arrival = new Gap(arrival, variability.ProductionSpread);
        Demand = new Gap(demand, variability.DemandSpread);
        Batches = new BatchSizes(sku.Batch, variability.BatchSpread);
        TicksPerUnit = slow * sku.SlowerRate;

        // Chance moves the peak by at most 0.6·√q in standard deviation, so a margin of 12·√q is never used up.
        var (largest, build) = (Batches.Largest, 1 - ((double)fast / slow));
        HighestLevel = (int)Math.Min(largest, (largest * build) + (12 * Math.Sqrt(largest)) + 2);
    }

    public Sku Sku { get; }

    public Gap Arrival { get; }

    public Gap Demand { get; }

    public BatchSizes Batches { get; }

    /// <summary>Ticks in the rates' unit of time.</summary>
    public double TicksPerUnit { get; }

    /// <summary>A bound on the cycle stock, for sizing tables.</summary>
    public int HighestLevel { get; }

    /// <summary>
    /// Two whole gaps in the given ratio, by continued fractions: exact for a ratio such as 5/18, so that ties stay
    /// ties, and otherwise within one part in two million. Below 2⁻²¹ the faster stream takes no time.
    /// </summary>
    private static (int Slow, int Fast) WholeGaps(double ratio)
    {
        var (fast, slow, earlierFast, earlierSlow) = (0d, 1d, 1d, 0d);
        for (var rest = ratio; Math.Abs((fast / slow) - ratio) > 1e-14 * ratio;)
        {
            var term = Math.Floor(1 / rest);
            if ((term * slow) + earlierSlow > MostTicks)
            {
                break;
            }

            (fast, slow, earlierFast, earlierSlow) = ((term * fast) + earlierFast, (term * slow) + earlierSlow, fast, slow);
            rest = (1 / rest) - term;
        }

        var scale = MostTicks / (int)slow;
        return ((int)slow * scale, (int)fast * scale);
    }
}
