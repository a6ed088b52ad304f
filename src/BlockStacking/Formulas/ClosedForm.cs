namespace BlockStacking.Formulas;

/// <summary>
/// The paper's models for any mix of regimes. Each relaxes the count of lanes to a real number, after which space
/// depends on a SKU only through its mean stock I. <see cref="InstantArrival"/>, <see cref="FasterProduction"/> and
/// <see cref="SlowerProduction"/> hold the same results as printed, one regime at a time.
/// </summary>
public static class ClosedForm
{
    /// <summary>
    /// I = O_T/T, the mean pallets on hand (equations 7 and 22), plus any safety stock. With batch Q, production rate
    /// P and demand rate λ it is (Q + 1)/2 for P = ∞, (Q(P − λ) + P − 2λ)/(2P) for P ≥ λ and (Q(λ − P) + 2P − λ)/(2λ)
    /// for P &lt; λ. The second goes negative as P nears λ, where the relaxation fails; it is then taken as 0.
    /// </summary>
    /// <remarks>
    /// Only mean rates enter, so no distribution or season changes it. A reorder policy adds the textbook's safety stock: the
    /// reorder point less the mean demand until a delivery. That leaves out stock-outs, so it is too low where they are common.
    /// </remarks>
    public static double MeanStock(Sku sku)
    {
        ArgumentNullException.ThrowIfNull(sku);
        var q = sku.TypicalBatch;
        var p = sku.ProductionRate;
        var lambda = sku.DemandRate;
        var cycleStock = sku.Regime switch
        {
            Regime.Instant => (q + 1) / 2d,
            Regime.Faster => ((q * (p - lambda)) + p - (2 * lambda)) / (2 * p),
            _ => ((q * (lambda - p)) + (2 * p) - lambda) / (2 * lambda),
        };
        return Math.Max(0, Math.Max(0, cycleStock) + StockAtDelivery(sku));
    }

    /// <summary>The stock that is left, on average, when a batch starts to arrive. Under a policy it may be negative.</summary>
    internal static double StockAtDelivery(Sku sku) => sku.Policy switch
    {
        null => sku.SafetyStock,
        var policy => ((policy.OrderUpTo - sku.TypicalBatch) ?? policy.ReorderPoint) - (sku.DemandRate * policy.LeadTime),
    };

    /// <summary>The SKU's stock as the formulas see it, ready for <see cref="Warehouse"/> to price.</summary>
    public static SkuStock Stock(Sku sku)
    {
        ArgumentNullException.ThrowIfNull(sku);
        return new(sku.Load, MeanStock(sku));
    }

    /// <summary>
    /// x*, the real depth with the least waste, in floor positions: √(a·mean((2I − 1)/z)/2) with aisle a, stack
    /// heights z and mean stocks I. This is Propositions 1–6 (equations 10, 14, 25, 28, 33 and 36), since the weights
    /// e·h all equal the clear height. It is 0 where stocks are so small that the radicand is negative.
    /// </summary>
    /// <exception cref="InvalidInputException">There are no SKUs, or stacks are taller than the clear height.</exception>
    public static double OptimalDepth(Warehouse warehouse, params IReadOnlyList<Sku> skus)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        Guard.NoNulls(skus);
        return OptimalDepth(warehouse, skus.Select(Stock));
    }

    /// <summary>x* as above, from the mean of any stock, such as a real history's.</summary>
    /// <exception cref="InvalidInputException">There are no SKUs, or stacks are taller than the clear height.</exception>
    public static double OptimalDepth(Warehouse warehouse, IEnumerable<SkuStock> stocks)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        stocks = Guard.Each(stocks);
        var all = stocks.Select(stock => (stock.Load, stock.MeanStock)).ToList();

        // Refuses an empty list, and stacks that do not fit.
        warehouse.Holding(all.Select(stock => stock.Load));
        var stacks = all.Average(stock => ((2 * stock.MeanStock) - 1) / stock.Load.StackHeight);
        return Math.Sqrt(Math.Max(0, warehouse.Aisle * warehouse.AisleShare * stacks));
    }

    /// <summary>The whole depth with the least waste: the better of ⌊x*⌋ and ⌈x*⌉, kept within the range (1–50 unless given).</summary>
    /// <exception cref="InvalidInputException">There are no SKUs, or stacks are taller than the clear height.</exception>
    public static int BestDepth(Warehouse warehouse, IReadOnlyList<Sku> skus, DepthRange? depths = null)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        Guard.NoNulls(skus);
        return BestDepthOf(warehouse, [.. skus.Select(Stock)], depths ?? DepthRange.Default);
    }

    internal static int BestDepthOf(Warehouse warehouse, IReadOnlyList<SkuStock> stocks, DepthRange depths)
    {
        var optimum = Math.Clamp(OptimalDepth(warehouse, stocks), depths.Min, depths.Max);
        var neighbours = new DepthRange((int)Math.Floor(optimum), (int)Math.Ceiling(optimum));
        return warehouse.Price(stocks, neighbours).Best.Depth;
    }
}
