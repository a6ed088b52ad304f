using BlockStacking.Formulas;
using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Settles which depths a plan counts lanes at, and refuses work that cannot be done, before any is.</summary>
internal static class CountingScope
{
    /// <summary>SKUs times the depths counted.</summary>
    private const long MostCounts = 60_000_000;

    /// <summary>Stock levels stepped through over all SKUs, by any method but simulation.</summary>
    private const double MostLevels = 2e10;

    /// <exception cref="InvalidInputException">The method does not suit the data, or the work is over a limit.</exception>
    public static DepthRange Depths(Inventory inventory, Warehouse settled, PlanSettings settings)
    {
        CheckMethod(inventory, settings);
        var (means, levels) = inventory.History is { } history ? Survey(history) : Survey(inventory.Skus ?? [], settings);
        var depths = DepthsToCount(inventory.Loads, means, settled, settings);
        CheckWork(inventory, depths, levels);
        return depths;
    }

    /// <summary>Each SKU's mean stock, roughly, and the stock levels that counting will step through.</summary>
    private static (double[] Means, double Levels) Survey(IReadOnlyList<Sku> skus, PlanSettings settings)
    {
        var isCalculated = settings.Method is PlanMethod.Exact or PlanMethod.Expected;
        return ([.. skus.Select(ClosedForm.MeanStock)], isCalculated ? skus.Sum(Levels) : 0);

        double Levels(Sku sku)
        {
            var variability = settings.VariabilityOf(sku);
            ExpectedCycle.CheckBatch(sku, variability);
            var mixed = ExpectedCycle.Work(sku, variability);
            return settings.HasLotsApart(sku) && sku.Policy is null ? mixed + LotCycle.Work(sku, variability) : mixed;
        }
    }

    private static (double[] Means, double Levels) Survey(StockHistory history)
    {
        double[] means = [.. history.OpeningStock.Select(level => (double)level)];
        double[] levels = [.. means];
        double[] peaks = [.. means];
        foreach (var (time, sku, pallets) in history.ChangeSpan)
        {
            means[sku] += pallets * ((history.End - time) / (history.End - history.Start));
            levels[sku] += pallets;
            peaks[sku] = Math.Max(peaks[sku], levels[sku]);
        }

        return (means, peaks.Sum());
    }

    // To tell what a cap costs, counting goes well past the formulas' optimum.
    private static DepthRange DepthsToCount(IReadOnlyList<UnitLoad> loads, double[] means, Warehouse settled, PlanSettings settings)
    {
        var stocks = loads.Zip(means, (load, mean) => new SkuStock(load, Math.Clamp(mean, 0, Limits.Stock)));
        var beyond = (int)Math.Clamp(2 * ClosedForm.OptimalDepth(settled, stocks), DepthRange.Default.Max, Limits.Depth);
        var current = settings.CurrentDepth ?? settings.Depths.Min;
        return new DepthRange(Math.Min(settings.Depths.Min, current), Math.Max(Math.Max(settings.Depths.Max, current), beyond));
    }

    private static void CheckMethod(Inventory inventory, PlanSettings settings)
    {
        var needsRates = settings.Method is PlanMethod.Simulate or PlanMethod.Expected;
        var use = settings.Method == PlanMethod.Simulate ? "to simulate" : "for the expected method to work from";
        new Checks()
            .That(
                inventory.History is null || !needsRates,
                "method",
                $"A history has no batches or rates {use}.",
                "Use the exact method, which replays it.")
            .That(
                !settings.SeparateBatches || settings.Method != PlanMethod.Formula,
                "method",
                "The formulas let a SKU's batches share lanes, so they cannot keep them apart.",
                "Use the exact method.")
            .ThrowIfAny();
        if (MethodScope.Refusals(inventory.Skus ?? [], settings).ToList() is [_, ..] refusals)
        {
            throw new InvalidInputException(refusals);
        }
    }

    private static void CheckWork(Inventory inventory, DepthRange depths, double levels)
    {
        var isTable = inventory.History is null;
        new Checks()
            .That(
                (long)inventory.Loads.Count * depths.Count <= MostCounts,
                "max_depth",
                Invariant($"{inventory.Loads.Count:N0} SKUs at depths {depths} are above the limit of {MostCounts:N0} lane counts."),
                "Allow fewer depths, or plan one zone of the warehouse at a time.")
            .That(
                levels <= MostLevels,
                isTable ? "batch" : "stock",
                Invariant($"This would step through {levels:0.#e0} stock levels, and the limit is {MostLevels:0.#e0}."),
                isTable ? "Check that quantities are in pallets, or use the formula method." : "Check that quantities are in pallets.")
            .ThrowIfAny();
    }
}
