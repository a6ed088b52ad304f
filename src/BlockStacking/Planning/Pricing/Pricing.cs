using BlockStacking.Formulas;
using BlockStacking.Simulation;
using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Prices every SKU at every depth by the chosen method, holding few stock profiles at a time.</summary>
internal static class Pricing
{
    private const int SkusPerJob = 16;

    public static Prices Of(
        Inventory inventory, Warehouse settled, PlanSettings settings, IProgress<double> progress, CancellationToken cancellation)
    {
        var (means, levels) = inventory.History is { } past ? Survey(past) : Survey(inventory.Skus ?? [], settings);
        var depths = DepthsToPrice(inventory.Loads, means, settled, settings);
        Check(inventory, settings, depths, levels);
        var prices = new Prices(inventory.Loads, settled, depths);
        if (inventory.History is { } history)
        {
            Replay(history, prices, settings.Method, progress, cancellation);
        }
        else if (settings.Method == PlanMethod.Simulate)
        {
            Simulate(inventory.Skus ?? [], prices, settings.Simulation, progress, cancellation);
        }
        else
        {
            Calculate(inventory.Skus ?? [], prices, settings, progress, cancellation);
        }

        return prices.Total(depths.Min).Occupied > 0 ? prices : throw NothingStored(inventory);
    }

    /// <summary>Each SKU's mean stock, roughly, and the stock levels that pricing will step through.</summary>
    private static (double[] Means, double Levels) Survey(IReadOnlyList<Sku> skus, PlanSettings settings)
    {
        // Averaging for P < λ also adds a path for each batch size, about eight additions in the time of one level.
        double Levels(Sku sku) => sku.SafetyStock + (sku.Batch * (1 + settings.BatchSpread))
            + (sku.Regime == Regime.Slower ? settings.BatchSpread * sku.Batch * sku.HeadStart(sku.Batch) / 4 : 0);
        return ([.. skus.Select(ClosedForm.MeanStock)], settings.Method == PlanMethod.Exact ? skus.Sum(Levels) : 0);
    }

    private static (double[] Means, double Levels) Survey(StockHistory history)
    {
        double[] means = [.. history.OpeningStock.Select(level => (double)level)];
        double[] levels = [.. means], peaks = [.. means];
        foreach (var change in history.ChangeSpan)
        {
            means[change.Sku] += change.Pallets * ((history.End - change.Time) / (history.End - history.Start));
            peaks[change.Sku] = Math.Max(peaks[change.Sku], levels[change.Sku] += change.Pallets);
        }

        return (means, peaks.Sum());
    }

    // To tell what a cap costs, pricing goes well past the formulas' optimum.
    private static DepthRange DepthsToPrice(IReadOnlyList<UnitLoad> loads, double[] means, Warehouse settled, PlanSettings settings)
    {
        var optimum = ClosedForm.OptimalDepth(
            settled, loads.Zip(means, (load, mean) => new SkuStock(load, Math.Clamp(mean, 0, Limits.Stock))));
        var beyond = (int)Math.Clamp(2 * optimum, DepthRange.Default.Max, Limits.Depth);
        var current = settings.CurrentDepth ?? settings.Depths.Min;
        return new DepthRange(Math.Min(settings.Depths.Min, current), Math.Max(Math.Max(settings.Depths.Max, current), beyond));
    }

    private static void Check(Inventory inventory, PlanSettings settings, DepthRange depths, double levels) => new Checks()
        .That(
            inventory.History is null || settings.Method != PlanMethod.Simulate,
            "method",
            "A history has no batches or rates to simulate.",
            "Use the exact method, which replays it.")
        .That(
            (long)inventory.Loads.Count * depths.Count <= PlanLimits.Prices,
            "max_depth",
            Invariant($"{inventory.Loads.Count:N0} SKUs at depths {depths} are above the limit of {PlanLimits.Prices:N0} prices."),
            "Allow fewer depths, or plan one zone of the warehouse at a time.")
        .That(
            levels <= PlanLimits.StockLevels,
            inventory.History is null ? "batch" : "stock",
            Invariant($"This would step through {levels:0.#e0} stock levels, and the limit is {PlanLimits.StockLevels:0.#e0}."),
            inventory.History is null
                ? "Check that quantities are in pallets, or use the formula method."
                : "Check that quantities are in pallets.")
        .ThrowIfAny();

    private static void Calculate(
        IReadOnlyList<Sku> skus, Prices prices, PlanSettings settings, IProgress<double> progress, CancellationToken cancellation)
    {
        var jobs = Enumerable.Range(0, skus.Count).Chunk(SkusPerJob).ToList();
        var meter = new WorkMeter(progress, jobs.Count);
        Workers.For(jobs.Count, settings.Simulation.Threads, Price, cancellation);

        void Price(int job)
        {
            foreach (var sku in jobs[job])
            {
                cancellation.ThrowIfCancellationRequested();
                var stock = settings.Method == PlanMethod.Exact
                    ? ExactCycle.Stock(skus[sku], settings.BatchSpread)
                    : ClosedForm.Stock(skus[sku]);
                prices.Record(sku, stock.MeanStock, stock.MeanLanes);
            }

            meter.Add(1);
        }
    }

    private static void Replay(
        StockHistory history, Prices prices, PlanMethod method, IProgress<double> progress, CancellationToken cancellation)
    {
        foreach (var (sku, counted) in history.Stocks().Index())
        {
            cancellation.ThrowIfCancellationRequested();

            // The relaxation would give half a lane even to a SKU that is never there.
            var stock = method == PlanMethod.Formula && counted.MeanStock > 0 ? new SkuStock(counted.Load, counted.MeanStock) : counted;
            prices.Record(sku, stock.MeanStock, stock.MeanLanes);
            progress.Report((sku + 1d) / history.Loads.Count);
        }
    }

    private static void Simulate(
        IReadOnlyList<Sku> skus, Prices prices, SimulationSettings settings, IProgress<double> progress, CancellationToken cancellation)
    {
        var measured = Simulator.Measure(skus, prices.Depths, settings, progress, cancellation);
        var totals = new ReplicationTotals(prices.Warehouse, prices.Depths, settings.Replications);
        foreach (var (sku, curve) in measured.SelectMany(chunk => totals.Add(chunk, settings.Threads, cancellation)).Index())
        {
            prices.Record(sku, curve.Best.Occupied / skus[sku].PalletHeight, depth => curve.At(depth).MeanLanes);
        }

        prices.Replications = [.. totals.Curves];
    }

    private static InvalidInputException NothingStored(Inventory inventory) => new(
        inventory.History is null
            ? "No SKU ever holds stock, so no depth is better than another: demand takes each pallet as soon as it is made."
            : "No SKU holds stock for any length of time, so no depth is better than another.",
        inventory.History is null
            ? "Check production_rate against demand_rate, add a safety_stock, or simulate with spreads above 0, since varying rates build stock."
            : "Check the quantities and the opening stock.");
}
