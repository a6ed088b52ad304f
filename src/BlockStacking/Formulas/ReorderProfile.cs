namespace BlockStacking.Formulas;

/// <summary>
/// The long-run stock of an (r, Q) policy with backorders, whose orders arrive at once after a lead time L. The inventory
/// position is uniform on r + 1 … r + Q, and the stock on hand is (position − demand during L)⁺.
/// </summary>
/// <remarks>
/// The demand during L follows from the time that k inter-arrival times take, for which a gamma distribution of the same mean and variance
/// stands in. So the result is exact for constant, exponential and gamma inter-arrival times.
/// </remarks>
internal static class ReorderProfile
{
    /// <summary>Why only a simulation can run this SKU's policy; null if it has none, or one that is worked out here.</summary>
    public static string? Obstacle(Sku sku) => sku.Policy switch
    {
        null => null,
        { ReviewPeriod: not null } => "periodic review",
        { LostSales: true } => "lost sales",
        _ => sku.Regime == Regime.Instant ? null : "a reorder point together with a production rate",
    };

    public static SkuStock Stock(Sku sku, ReorderPolicy policy, Distribution intervals)
    {
        var batch = sku.Batch;
        var lowest = policy.ReorderPoint + 1;
        var highest = policy.ReorderPoint + batch;
        var demand = new LeadTimeDemand(sku.DemandRate * policy.LeadTime, intervals.Cv, highest);

        // Each position has the same chance, so these are Q times the shares.
        var timeAtLevel = new double[Math.Max(highest, 0) + 1];
        for (var level = 1; level <= highest; level++)
        {
            timeAtLevel[level] = Math.Max(0, demand.AtLeast(lowest - level) - demand.AtLeast(highest - level + 1));
        }

        var positions = Enumerable.Range(lowest, batch);
        timeAtLevel[0] = positions.Sum(demand.AtLeast);
        var profile = StockProfile.FromDurations(timeAtLevel);
        var fillRate = 1 - positions.Average(demand.AtLeastBeforeADemand);
        var netStock = ((lowest + highest) / 2d) - (sku.DemandRate * policy.LeadTime);
        var rate = sku.DemandRate;
        var service = new ServiceMeasures(time: 1, rate, fillRate * rate, rate / batch, Math.Max(0, profile.MeanStock - netStock));
        return new SkuStock(sku.Load, profile) { Service = service };
    }

    /// <summary>The lots that go with that stock. The oldest leaves first, so all but one are whole batches.</summary>
    public static LotProfile Lots(Sku sku, StockProfile stock)
    {
        // A stock of kQ + n pallets or more, for n from 1 to Q, has a (k + 1)-th lot of n or more.
        var lotsAtLeast = new double[sku.Batch + 1];
        for (var level = 1; level <= stock.PeakStock; level++)
        {
            lotsAtLeast[((level - 1) % sku.Batch) + 1] += stock.ShareAtLeast(level);
        }

        return new LotProfile(lotsAtLeast);
    }
}
