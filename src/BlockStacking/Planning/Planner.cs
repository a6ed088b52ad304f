using BlockStacking.Simulation;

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
    /// A stack does not fit, nothing is ever stored, the method does not suit the data, or the work is over a limit.
    /// </exception>
    public static LanePlan Plan(
        Inventory inventory,
        Warehouse warehouse,
        PlanSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        ArgumentNullException.ThrowIfNull(warehouse);
        settings ??= new PlanSettings();
        var stages = new Stages(settings, progress);
        var settled = warehouse.Holding(inventory.Loads);
        var counter = new LaneCounter(inventory, settled, CountingScope.Depths(inventory, settled, settings), cancellation);
        var mixed = counter.Mixed(settings, stages.Mixed);

        var table = mixed;
        LotLedger? lots = null;
        if (settings.SeparateBatches && inventory.History is not null)
        {
            lots = LotLedger.Of(inventory.History, settings.BatchGap, cancellation);
            table = counter.Apart(lots, stages.Apart);
        }
        else if (settings.SeparateBatches)
        {
            table = counter.Apart(mixed, settings, stages.Apart);
        }

        var plan = new LanePlan(inventory, settings, table, settings.SeparateBatches ? mixed : null)
        {
            FillRate = ServiceMeasures.Total(mixed.Services)?.FillRate,
            FillRateMargin = Estimate.MarginOf(mixed.ServiceByRun.OfType<ServiceMeasures>().Select(run => run.FillRate)),
        };
        plan.MixSteps = Mixing.Steps(inventory, table, settings, stages.Mixing, cancellation);
        var groups = Groups(plan, table);
        plan.Needs = inventory.History is { } history
            ? [.. groups.Select(group => HistoryPeaks.Of(history, lots, group, settings.Percentile, cancellation))]
            : new SampledPeaks(inventory.Skus ?? [], table, groups, settings).Run(stages.Peaks, cancellation);

        // The plan keeps the table, and has no further use for these.
        Array.Clear(table.Shapes);
        plan.BySku = [.. inventory.Loads.Select((_, sku) => PartOf(plan, table, sku, mixed.Services[sku]))];
        plan.Warnings = [.. PlanWarnings.Of(plan, lots)];
        progress?.Report(1);
        return plan;
    }

    /// <summary>
    /// What a user should hear before waiting for <see cref="Plan"/>: that a simulation will be long, which SKUs make it
    /// so, and what to do. It is worked out at once, and is empty for most plans.
    /// </summary>
    public static IReadOnlyList<string> WarningsBefore(Inventory inventory, PlanSettings settings)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        ArgumentNullException.ThrowIfNull(settings);
        return LongRunWarning.Of(inventory, settings) is { } warning ? [warning] : [];
    }

    private static SkuPlan PartOf(LanePlan plan, LaneTable table, int sku, ServiceMeasures? service) => new(
        table.Loads[sku],
        table.MeanStock(sku),
        table.Space(sku, plan.Best.Depth),
        table.OwnDepth(sku, plan.Settings.Depths),
        plan.Mix?.DepthOfSku[sku])
    {
        Variability = plan.Inventory.Skus is { } skus ? plan.Settings.VariabilityOf(skus[sku]) : null,
        Service = service,
    };

    /// <summary>The sets of lanes to size, in the order of <see cref="LanePlan.Needs"/>.</summary>
    private static List<LaneGroup> Groups(LanePlan plan, LaneTable table)
    {
        List<LaneGroup> groups = [ForAllSkus(plan.Best.Depth)];
        if (plan.Current is { } current)
        {
            groups.Add(ForAllSkus(current.Other.Depth));
        }

        if (plan.Mix is { } mix)
        {
            foreach (var depth in mix.Depths)
            {
                var margin = Estimate.MarginOf(mix.LanesByRun.GetValueOrDefault(depth, []));
                groups.Add(new LaneGroup(table, depth, sku => mix.DepthOfSku[sku] == depth, margin));
            }
        }

        return groups;

        LaneGroup ForAllSkus(int depth) =>
            new(table, depth, _ => true, Estimate.MarginOf(table.Replications.Select(run => run.At(depth).MeanLanes)));
    }

    /// <summary>The parts of a plan's progress, weighted by their usual share of the time.</summary>
    private sealed class Stages
    {
        public Stages(PlanSettings settings, IProgress<double>? progress)
        {
            var simulates = settings.Method == PlanMethod.Simulate;
            var mixed = simulates ? 8 : 1;
            var apart = settings.SeparateBatches ? 10 * mixed : 0;

            // A simulation runs again for the margins of its mixes.
            var mixWork = simulates ? Math.Max(mixed, apart) : 1;
            var mixing = settings.MixSize > 1 ? mixWork : 0;
            var meter = new WorkMeter(progress, mixed + apart + mixing + 1);
            Mixed = meter.Part(mixed);
            Apart = meter.Part(apart);
            Mixing = meter.Part(mixing);
            Peaks = meter.Part(1);
        }

        public IProgress<double> Mixed { get; }

        public IProgress<double> Apart { get; }

        public IProgress<double> Mixing { get; }

        public IProgress<double> Peaks { get; }
    }
}
