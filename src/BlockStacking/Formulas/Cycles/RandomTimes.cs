using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BlockStacking.Formulas;

/// <summary>
/// What a SKU's random inter-arrival times add to one term of <see cref="ExpectedCycle"/>'s sum. A term is the positive part of a
/// lead X: j demand intervals less i arrival intervals, both counted from the start of demand. Its gain is E[X⁺] − (E[X])⁺.
/// </summary>
/// <remarks>Gains are in the exact cycle's unit of time, the mean inter-arrival time of the faster stream.</remarks>
internal sealed class RandomTimes
{
    private const float Reach = NormalLoss.Reach;

    // Inside, time is in inter-arrival times of the slower stream, so that no ratio of rates can overflow a float.
    private readonly double arrivalInterval;
    private readonly double demandInterval;
    private readonly double demandsPerTime;
    private readonly double arrivalVariance;
    private readonly double demandVariance;
    private readonly double fasterIntervals;
    private readonly Distribution arrivalShape;
    private readonly Distribution demandShape;
    private readonly bool isSkewed;
    private readonly Cumulants oneDemandLess;

    public RandomTimes(Sku sku, Variability variability)
    {
        arrivalShape = variability.Production;
        demandShape = variability.Demand;
        isSkewed = arrivalShape.Skewness != 0 || demandShape.Skewness != 0;
        arrivalInterval = sku.SlowerRate / sku.ProductionRate;
        demandInterval = sku.SlowerRate / sku.DemandRate;
        demandsPerTime = 1 / demandInterval;
        arrivalVariance = Math.Pow(arrivalShape.EquivalentSpread * arrivalInterval, 2) / 6;
        demandVariance = Math.Pow(demandShape.EquivalentSpread * demandInterval, 2) / 6;
        fasterIntervals = 1 / Math.Min(arrivalInterval, demandInterval);
        oneDemandLess = Lead(demands: -1, arrivals: 0);
    }

    /// <summary>Whether random times change the SKU's profile at all. After an instant arrival, every lead is positive.</summary>
    public static bool Matter(Sku sku, Variability variability) =>
        sku.Regime != Regime.Instant && (variability.Demand.Cv > 0 || variability.Production.Cv > 0);

    /// <summary>The numbers of demand intervals whose lead over so many arrival intervals is near enough to 0 to gain anything.</summary>
    public (double Least, double Most) DemandsNear(int arrivals)
    {
        var demands = arrivals * arrivalInterval * demandsPerTime;
        var deviation = Math.Sqrt((demands * demandVariance) + (arrivals * arrivalVariance)) * demandsPerTime;

        // Further demands bring further variance, which stretches the upper end.
        var stretch = Reach * Reach * demandVariance * demandsPerTime * demandsPerTime;
        return (demands - (Reach * deviation), demands + (Reach * deviation) + stretch);
    }

    /// <summary>How much later than in the deterministic cycle a pallet leaves on average, since it must be both in and demanded.</summary>
    public double Delay(int pallet, int headStart)
    {
        var arrivals = pallet - headStart;
        if (arrivals < 1)
        {
            return 0;
        }

        var (least, most) = DemandsNear(arrivals);
        if (pallet < least || pallet > most)
        {
            return 0;
        }

        var lead = Lead(pallet, arrivals);
        return fasterIntervals * Gain(lead)[0];
    }

    /// <summary>Adds the gains of j, j − 1, j − 2, … demand intervals against the same arrival intervals, each times a weight.</summary>
    /// <param name="sums">Where to add. It must have room for a vector more than <paramref name="count"/>.</param>
    /// <param name="demands">j, the demand intervals of the first term.</param>
    /// <param name="arrivals">i, the arrival intervals of every term.</param>
    /// <param name="count">How many terms.</param>
    /// <param name="weight">The chance that these terms occur.</param>
    public void AddGains(Span<double> sums, int demands, int arrivals, int count, double weight)
    {
        var first = Lead(demands, arrivals);
        var scale = Vector.Create(weight * fasterIntervals);
        var end = Vector.Create((float)count);
        var fewer = Vector<float>.Indices;
        var lessPerDemand = oneDemandLess;
        var steps = (count + Vector<float>.Count - 1) / Vector<float>.Count;
        var halves = MemoryMarshal.Cast<double, Vector<double>>(sums)[..(2 * steps)];
        for (var half = 0; half + 1 < halves.Length; half += 2)
        {
            var gains = Gain(new Cumulants(
                Vector.MultiplyAddEstimate(fewer, lessPerDemand.Mean, first.Mean),
                Vector.MultiplyAddEstimate(fewer, lessPerDemand.Variance, first.Variance),
                Vector.MultiplyAddEstimate(fewer, lessPerDemand.Third, first.Third),
                Vector.MultiplyAddEstimate(fewer, lessPerDemand.Fourth, first.Fourth)));
            gains = Vector.ConditionalSelect(Vector.LessThan(fewer, end), gains, Vector<float>.Zero);
            halves[half] = Vector.MultiplyAddEstimate(Vector.WidenLower(gains), scale, halves[half]);
            halves[half + 1] = Vector.MultiplyAddEstimate(Vector.WidenUpper(gains), scale, halves[half + 1]);
            fewer += Vector.Create((float)Vector<float>.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Gain(Cumulants lead) => isSkewed
        ? NormalLoss.SkewedGain(lead.Mean, lead.Variance, lead.Third, lead.Fourth)
        : NormalLoss.Gain(lead.Mean, lead.Variance, lead.Fourth);

    /// <summary>The lead of so many demand intervals over so many arrival intervals. Their cumulants simply add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cumulants Lead(int demands, int arrivals)
    {
        var ofDemands = demands * demandVariance;
        var ofArrivals = arrivals * arrivalVariance;
        return new Cumulants(
            Vector.Create((float)((demands * demandInterval) - (arrivals * arrivalInterval))),
            Vector.Create((float)(ofDemands + ofArrivals)),
            Vector.Create((float)((ofDemands * demandShape.Skewness * demandShape.Cv * demandInterval)
                - (ofArrivals * arrivalShape.Skewness * arrivalShape.Cv * arrivalInterval))),
            Vector.Create((float)((ofDemands * demandShape.Kurtosis * demandVariance)
                + (ofArrivals * arrivalShape.Kurtosis * arrivalVariance))));
    }

    private readonly record struct Cumulants(Vector<float> Mean, Vector<float> Variance, Vector<float> Third, Vector<float> Fourth);
}
