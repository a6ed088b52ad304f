using BlockStacking.Formulas;

namespace BlockStacking.Planning;

/// <summary>The depth that a planner would take from the textbook, where every batch arrives at once (equation 14).</summary>
internal static class ClassicalDepth
{
    public static int Of(Inventory inventory, LaneTable table, DepthRange allowed)
    {
        // A batch Q that arrives at once has mean stock (Q + 1)/2, so on a history the formula needs only the means.
        var stocks = inventory.Skus?.Select(sku => ClosedForm.Stock(sku.With(productionRate: double.PositiveInfinity))).ToList()
            ?? [.. inventory.Loads
                .Select((load, sku) => new SkuStock(load, Math.Min(table.MeanStock(sku), Limits.Stock)))
                .Where(stock => stock.MeanStock > 0)];
        return ClosedForm.BestDepthOf(table.Warehouse, stocks, allowed);
    }
}
