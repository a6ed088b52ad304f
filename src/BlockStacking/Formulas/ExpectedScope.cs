namespace BlockStacking.Formulas;

/// <summary>
/// Where the expected method applies, and where it is only rough. docs/distributions.md has the survey behind the limits.
/// </summary>
internal static class ExpectedScope
{
    // The worst error in utilization is about 7% times the non-normality.
    private const double Rough = 0.15;
    private const double TooRough = 1.5;

    /// <summary>What only a simulation can follow for this SKU, as a phrase; null if there is nothing.</summary>
    public static string? Obstacle(Sku sku, Variability own)
    {
        if (own.Season is not null)
        {
            return "a season";
        }

        return ReorderProfile.Obstacle(sku) ?? (NonNormality(sku, own) > TooRough ? "times so skewed, in so few pallets" : null);
    }

    /// <summary>Whether utilization may be out by more than about 1%.</summary>
    public static bool IsRough(Sku sku, Variability own) => NonNormality(sku, own) > Rough;

    /// <summary>How far from nearly normal the sums of inter-arrival times are, times the part that chance plays in the stock.</summary>
    internal static double NonNormality(Sku sku, Variability own)
    {
        if (sku.Policy is { } policy)
        {
            return OfLeadTime(own.Demand, sku.DemandRate * policy.LeadTime);
        }

        if (!RandomTimes.Matter(sku, own))
        {
            return 0;
        }

        // In inter-arrival times of the slower stream. Chance moves the stock by about σ·√Q, and steady rates build Q·(1 − ratio).
        var arrivalInterval = sku.SlowerRate / sku.ProductionRate;
        var demandInterval = sku.SlowerRate / sku.DemandRate;
        var deviation = double.Hypot(own.Production.Cv * arrivalInterval, own.Demand.Cv * demandInterval);
        var partOfChance = Math.Min(1, deviation / (Math.Sqrt(sku.Batch) * Math.Abs(arrivalInterval - demandInterval)));
        return partOfChance * Math.Max(OfOneInterval(own.Production), OfOneInterval(own.Demand)) / sku.Batch;
    }

    // Edgeworth's series does best where the kurtosis is a gamma distribution's, 1.5 times the squared skewness.
    private static double OfOneInterval(Distribution interval)
    {
        var squaredSkewness = interval.Skewness * interval.Skewness;
        var isTriangular = interval.Spread is not null || interval.Cv == 0;
        return isTriangular ? 0 : (squaredSkewness / 4) + Math.Abs(interval.Kurtosis - (1.5 * squaredSkewness));
    }

    // A gamma distribution stands in for the inter-arrival times, so what counts is how far their skewness is from its 2·cv.
    private static double OfLeadTime(Distribution interval, double demand) => interval.Spread is not null || demand == 0
        ? 0
        : interval.Cv * Math.Abs(interval.Skewness - (2 * interval.Cv)) / Math.Sqrt(Math.Max(1, demand));
}
