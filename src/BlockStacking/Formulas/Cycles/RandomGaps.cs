using System.Numerics;

namespace BlockStacking.Formulas;

/// <summary>
/// What a SKU's random gaps add to one term of <see cref="ExpectedCycle"/>'s sum. A term is the positive part of a
/// lead X: j demand gaps less i arrival gaps, both counted from the start of demand. Its gain is E[X⁺] − (E[X])⁺.
/// </summary>
/// <remarks>Gains are in the exact cycle's unit of time, the mean gap of the faster stream.</remarks>
internal sealed class RandomGaps
{
    // A lead further from 0 than this many standard deviations gains under a hundred-thousandth of one.
    private const float Reach = 4;

    // The excess kurtosis of one triangular gap.
    private const float Kurtosis = -0.6f;

    // Inside, time is in gaps of the slower stream, so that no ratio of rates can overflow a float.
    private readonly double arrivalGap;
    private readonly double demandGap;
    private readonly double arrivalVariance;
    private readonly double demandVariance;
    private readonly double fasterGaps;

    public RandomGaps(Sku sku, Variability variability)
    {
        arrivalGap = sku.SlowerRate / sku.ProductionRate;
        demandGap = sku.SlowerRate / sku.DemandRate;
        arrivalVariance = Math.Pow(variability.ProductionSpread * arrivalGap, 2) / 6;
        demandVariance = Math.Pow(variability.DemandSpread * demandGap, 2) / 6;
        fasterGaps = 1 / Math.Min(arrivalGap, demandGap);
    }

    /// <summary>Whether random gaps change the SKU's profile at all. After an instant arrival, every lead is positive.</summary>
    public static bool Matter(Sku sku, Variability variability) =>
        sku.Regime != Regime.Instant && (variability.DemandSpread > 0 || variability.ProductionSpread > 0);

    /// <summary>The numbers of demand gaps whose lead over so many arrival gaps is near enough to 0 to gain anything.</summary>
    public (double Least, double Most) DemandsNear(int arrivals)
    {
        var level = arrivals * arrivalGap / demandGap;
        var deviation = Math.Sqrt((level * demandVariance) + (arrivals * arrivalVariance)) / demandGap;

        // Further demands bring further variance, which stretches the upper end.
        var stretch = Reach * Reach * demandVariance / (demandGap * demandGap);
        return (level - (Reach * deviation), level + (Reach * deviation) + stretch);
    }

    /// <summary>How much later than with constant gaps a pallet leaves on average, since it must be both in and demanded.</summary>
    public double Delay(int pallet, int headStart)
    {
        var arrivals = pallet - headStart;
        if (arrivals < 1)
        {
            return 0;
        }

        var (least, most) = DemandsNear(arrivals);
        return pallet >= least && pallet <= most ? fasterGaps * Gains(pallet, arrivals)[0] : 0;
    }

    /// <summary>Adds the gains of j, j − 1, j − 2, … demand gaps against the same arrival gaps, each times a weight.</summary>
    /// <param name="sums">Where to add. It must have room for a vector more than <paramref name="count"/>.</param>
    /// <param name="demands">j, the demand gaps of the first term.</param>
    /// <param name="arrivals">i, the arrival gaps of every term.</param>
    /// <param name="count">How many terms.</param>
    /// <param name="weight">The chance that these terms occur.</param>
    public void AddGains(Span<double> sums, int demands, int arrivals, int count, double weight)
    {
        var scale = weight * fasterGaps;
        for (var done = 0; done < count; done += Vector<float>.Count)
        {
            var isWanted = Vector.LessThan(Vector<int>.Indices, Vector.Create(count - done));
            var gains = Vector.ConditionalSelect(isWanted, Gains(demands - done, arrivals), Vector<float>.Zero);
            Add(sums[done..], Vector.WidenLower(gains) * scale);
            Add(sums[(done + Vector<double>.Count)..], Vector.WidenUpper(gains) * scale);
        }
    }

    private static void Add(Span<double> sums, Vector<double> amounts) => (new Vector<double>(sums) + amounts).CopyTo(sums);

    /// <summary>
    /// σ·(φ(k) − k·(1 − Φ(k)) + γ·(k² − 1)·φ(k)/24), for a lead whose mean is k standard deviations σ from 0. The first
    /// two terms are the normal loss function. The third is Edgeworth's correction for the lead's excess kurtosis γ,
    /// which matters while it is a sum of only a few gaps.
    /// </summary>
    private Vector<float> Gains(int demands, int arrivals)
    {
        var fewer = Vector<float>.Indices;
        var mean = Vector.Create((float)((demands * demandGap) - (arrivals * arrivalGap))) - (fewer * (float)demandGap);
        var ofDemands = (Vector.Create((float)demands) - fewer) * (float)demandVariance;
        var ofArrivals = Vector.Create((float)(arrivals * arrivalVariance));
        var variance = Vector.MaxNative(ofDemands + ofArrivals, Vector.Create(1e-18f));
        var precision = Vector<float>.One / variance;
        var deviation = Vector.SquareRoot(variance);
        var k = Vector.MinNative(Vector.Abs(mean) * deviation * precision, Vector.Create(Reach));
        var kurtosis = ((ofDemands * (float)demandVariance) + (ofArrivals * (float)arrivalVariance)) * precision * precision * Kurtosis;

        var loss = Vector<float>.One - (k * TailOverDensity(k));
        var correction = kurtosis * ((k * k) - Vector<float>.One) * (1 / 24f);
        var density = Vector.Exp(k * k * -0.5f) * (1 / MathF.Sqrt(MathF.Tau));
        var gain = deviation * density * Vector.MaxNative(loss + correction, Vector<float>.Zero);
        return Vector.ConditionalSelect(Vector.LessThan(k, Vector.Create(Reach)), gain, Vector<float>.Zero);
    }

    /// <summary>(1 − Φ(k))/φ(k), by formula 26.2.17 of Abramowitz and Stegun, which gives Φ to seven places.</summary>
    private static Vector<float> TailOverDensity(Vector<float> k)
    {
        var t = Vector<float>.One / (Vector<float>.One + (k * 0.2316419f));
        var sum = t * 1.330274429f;
        sum = t * (sum + Vector.Create(-1.821255978f));
        sum = t * (sum + Vector.Create(1.781477937f));
        sum = t * (sum + Vector.Create(-0.356563782f));
        return t * (sum + Vector.Create(0.319381530f));
    }
}
