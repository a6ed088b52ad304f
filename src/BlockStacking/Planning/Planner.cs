namespace BlockStacking.Planning;

/// <summary>Finds how deep a warehouse's lanes should be, how much floor they need, and what other depths cost.</summary>
public static class Planner
{
    /// <summary>Plans for a table of SKUs or for a history.</summary>
    /// <param name="inventory">What is stored.</param>
    /// <param name="warehouse">The aisle and ceiling.</param>
    /// <param name="settings">The method and the questions; by default the exact method on depths 1–50.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">
    /// A stack does not fit, nothing is ever stored, a history is to be simulated, or the work is over a limit.
    /// </exception>
    public static LanePlan Plan(
        Inventory inventory,
        Warehouse warehouse,
        PlanSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        settings ??= new PlanSettings();
        var (pricing, mixing) = (settings.Method == PlanMethod.Simulate ? 8 : 1, settings.MixSize > 1 ? 1 : 0);
        var meter = new WorkMeter(progress, pricing + (mixing * pricing) + 1);
        var prices = Pricing.Of(inventory, warehouse.Holding(inventory.Loads), settings, meter.Part(pricing), cancellation);
        var plan = new LanePlan(inventory, settings, prices);
        plan.MixSteps = Mixing.Steps(inventory, prices, settings, meter.Part(mixing * pricing), cancellation);

        var groups = Groups(plan, prices);
        plan.Needs = inventory.History is { } history
            ? [.. groups.Select(group => HistoryPeaks.Of(history, group, settings.Percentile, cancellation))]
            : new SampledPeaks(inventory.Skus ?? [], groups, settings).Run(meter.Part(1), cancellation);
        plan.BySku = [.. inventory.Loads.Select((load, sku) => new SkuPlan(
            load, prices.MeanStock(sku), prices.Space(
                sku, plan.Best.Depth), prices.OwnDepth(sku, settings.Depths), plan.Mix?.DepthOfSku[sku]))];
        plan.Warnings = [.. PlanWarnings.Of(plan)];
        progress?.Report(1);
        return plan;
    }

    /// <summary>The sets of lanes to size, in the order of <see cref="LanePlan.Needs"/>.</summary>
    private static List<LaneGroup> Groups(LanePlan plan, Prices prices)
    {
        LaneGroup All(int depth) =>
            new(prices, depth, _ => true, LanePlan.MarginOf(prices.Replications.Select(run => run.At(depth).MeanLanes)));
        List<LaneGroup> groups = [All(plan.Best.Depth)];
        if (plan.Current is { } current)
        {
            groups.Add(All(current.Other.Depth));
        }

        if (plan.Mix is { } mix)
        {
            groups.AddRange(mix.Depths.Select(depth => new LaneGroup(
                prices, depth, sku => mix.DepthOfSku[sku] == depth, LanePlan.MarginOf(mix.LanesByRun.GetValueOrDefault(depth, [])))));
        }

        return groups;
    }
}
