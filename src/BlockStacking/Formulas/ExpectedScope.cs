namespace BlockStacking.Formulas;

/// <summary>
/// Where the expected method applies, and where it is only rough. docs/distributions.md has the survey behind the limits.
/// </summary>
internal static class ExpectedScope
{
    // The worst error in utilization is about 7% times the roughness.
    private const double Rough = 0.15;
    private const double TooRough = 1.5;

    /// <summary>What only a simulation can follow for this SKU, as a phrase; null if there is nothing.</summary>
    public static string? Obstacle(Sku sku, Variability own)
    {
        if (own.Season is not null)
        {
            return "a season";
        }

        return ReorderProfile.Obstacle(sku) ?? (Roughness(sku, own) > TooRough ? "gaps so skewed, in so few pallets" : null);
    }

    /// <summary>Whether utilization may be out by more than about 1%.</summary>
    public static bool IsRough(Sku sku, Variability own) => Roughness(sku, own) > Rough;

    /// <summary>How far from nearly normal the sums of gaps are, times the part that chance plays in the stock.</summary>
    internal static double Roughness(Sku sku, Variability own)
    {
        if (sku.Policy is { } policy)
        {
            return OfLeadTime(own.Demand, sku.DemandRate * policy.LeadTime);
        }

        if (!RandomGaps.Matter(sku, own))
        {
            return 0;
        }

        // In gaps of the slower stream. Chance moves the stock by about σ·√Q, and steady rates build Q·(1 − ratio).
        var arrivalGap = sku.SlowerRate / sku.ProductionRate;
        var demandGap = sku.SlowerRate / sku.DemandRate;
        var deviation = double.Hypot(own.Production.Cv * arrivalGap, own.Demand.Cv * demandGap);
        var partOfChance = Math.Min(1, deviation / (Math.Sqrt(sku.Batch) * Math.Abs(arrivalGap - demandGap)));
        return partOfChance * Math.Max(OfOneGap(own.Production), OfOneGap(own.Demand)) / sku.Batch;
    }

    // Edgeworth's series does best where the kurtosis is a gamma distribution's, 1.5 times the squared skewness.
    private static double OfOneGap(Distribution gap)
    {
        var squaredSkewness = gap.Skewness * gap.Skewness;
        return gap.Spread is not null || gap.Cv == 0 ? 0 : (squaredSkewness / 4) + Math.Abs(gap.Kurtosis - (1.5 * squaredSkewness));
    }

    // A gamma distribution stands in for the gaps, so what counts is how far their skewness is from its 2·cv.
    private static double OfLeadTime(Distribution gap, double demand) =>
        gap.Spread is not null || demand == 0 ? 0 : gap.Cv * Math.Abs(gap.Skewness - (2 * gap.Cv)) / Math.Sqrt(Math.Max(1, demand));
}
