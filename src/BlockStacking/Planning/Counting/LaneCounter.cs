using BlockStacking.Formulas;

namespace BlockStacking.Planning;

/// <summary>Counts every SKU's mean lanes at every depth by the chosen method, holding few stock profiles at a time.</summary>
internal sealed class LaneCounter(Inventory inventory, Warehouse settled, DepthRange depths, CancellationToken cancellation)
{
    private const int SkusPerJob = 16;

    private IReadOnlyList<Sku> Skus => inventory.Skus ?? [];

    /// <summary>The lanes where a SKU's batches share them.</summary>
    /// <exception cref="InvalidInputException">Nothing is ever stored.</exception>
    public LaneTable Mixed(PlanSettings settings, IProgress<double> progress)
    {
        var table = new LaneTable(inventory.Loads, settled, depths);
        if (inventory.History is { } history)
        {
            RecordEach(history.Stocks(), (sku, counted) => table.Record(sku, AsSeenBy(settings.Method, counted)), progress);
        }
        else if (settings.Method == PlanMethod.Simulate)
        {
            Simulate(table, settings with { SeparateBatches = false }, progress);
        }
        else
        {
            ForEachSku(sku => Calculate(table, sku, settings), settings, progress);
        }

        return table.Total(depths.Min).Occupied > 0 ? table : throw NothingStored();
    }

    /// <summary>The lanes of a history whose lots are kept apart.</summary>
    public LaneTable Apart(LotLedger ledger, IProgress<double> progress)
    {
        var table = new LaneTable(inventory.Loads, settled, depths);
        RecordEach(ledger.Profiles(), table.Record, progress);
        return table;
    }

    /// <summary>The lanes of a table of SKUs whose batches are kept apart. Those with no safety stock count as they do mixed.</summary>
    public LaneTable Apart(LaneTable mixed, PlanSettings settings, IProgress<double> progress)
    {
        var table = new LaneTable(inventory.Loads, settled, depths);
        mixed.Shapes.CopyTo(table.Shapes, 0);
        if (settings.Method == PlanMethod.Simulate)
        {
            Simulate(table, settings, progress);
        }
        else
        {
            ForEachSku(Count, settings, progress);
        }

        return table;

        void Count(int sku)
        {
            if (settings.HasLotsApart(Skus[sku]))
            {
                table.Record(sku, Lots(Skus[sku], settings.VariabilityOf(Skus[sku])));
            }
            else
            {
                table.Record(sku, mixed.MeanStock(sku), depth => mixed.Lanes(depth)[sku]);
            }
        }
    }

    // The relaxation would give half a lane even to a SKU that is never there.
    private static SkuStock AsSeenBy(PlanMethod method, SkuStock counted) =>
        method == PlanMethod.Formula && counted.MeanStock > 0 ? new SkuStock(counted.Load, counted.MeanStock) : counted;

    private LotProfile Lots(Sku sku, Variability own) => sku.Policy is null
        ? LotCycle.Profile(sku, own, cancellation)
        : ReorderProfile.Lots(sku, ExpectedCycle.Calculate(sku, own).Profile!);

    private void Calculate(LaneTable table, int sku, PlanSettings settings)
    {
        // The exact method is the expected one, given only what it need not approximate.
        var stock = settings.Method == PlanMethod.Formula
            ? ClosedForm.Stock(Skus[sku])
            : ExpectedCycle.Calculate(Skus[sku], settings.VariabilityOf(Skus[sku]));
        table.Record(sku, stock);
        table.Services[sku] = stock.Service;
        table.Shapes[sku] = stock.Profile is { } profile ? CycleShape.Of(profile) : null;
    }

    private void Simulate(LaneTable table, PlanSettings settings, IProgress<double> progress)
    {
        var totals = new SpaceUse[settings.Simulation.Replications][];
        for (var run = 0; run < totals.Length; run++)
        {
            totals[run] = new SpaceUse[depths.Count];
        }

        var services = table.ServiceByRun = new ServiceMeasures?[totals.Length];
        var sku = 0;
        foreach (var chunk in SimulatedLanes.Of(Skus, settled, depths, settings, progress, cancellation))
        {
            // Every sum runs in the order of the SKUs, so the thread count cannot change it.
            var first = sku;
            Workers.For(totals.Length, settings.Simulation.Threads, run => AddRun(totals[run], services, chunk, run), cancellation);
            Workers.For(chunk.Length, settings.Simulation.Threads, i => RecordMean(table, first + i, chunk[i]), cancellation);
            sku += chunk.Length;
        }

        table.Replications = [.. totals.Select(total => new DepthCurve(depths, total))];
    }

    private void AddRun(SpaceUse[] total, ServiceMeasures?[] services, SimulatedLanes[] skus, int run)
    {
        services[run] = ServiceMeasures.Total(skus.Select(sku => sku.Services[run]).Prepend(services[run]));
        foreach (var sku in skus)
        {
            for (var i = 0; i < total.Length; i++)
            {
                total[i] = total[i].Plus(sku.InRun(run, depths.Min + i));
            }
        }
    }

    private void RecordMean(LaneTable table, int sku, SimulatedLanes runs)
    {
        var mean = runs.Mean();
        table.Services[sku] = ServiceMeasures.Pooled(runs.Services);
        table.Record(sku, mean.Best.Occupied / Skus[sku].PalletHeight, depth => mean.At(depth).MeanLanes);
    }

    private void ForEachSku(Action<int> count, PlanSettings settings, IProgress<double> progress)
    {
        var jobs = Enumerable.Range(0, Skus.Count).Chunk(SkusPerJob).ToList();
        var meter = new WorkMeter(progress, jobs.Count);
        Workers.For(jobs.Count, settings.Simulation.Threads, RunJob, cancellation);

        void RunJob(int job)
        {
            foreach (var sku in jobs[job])
            {
                cancellation.ThrowIfCancellationRequested();
                count(sku);
            }

            meter.Add(1);
        }
    }

    private void RecordEach<T>(IEnumerable<T> profiles, Action<int, T> record, IProgress<double> progress)
    {
        foreach (var (sku, profile) in profiles.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            record(sku, profile);
            progress.Report((sku + 1d) / inventory.Loads.Count);
        }
    }

    private InvalidInputException NothingStored() => inventory.History is null
        ? new InvalidInputException(
            "No SKU ever holds stock, so no depth is better than another: demand takes each pallet as soon as it is made.",
            "Check production_rate against demand_rate, or add a safety_stock. "
            + "Rates that vary do build stock: "
            + Wording.Of("--method expected shows how much, with spreads above 0.", "the expected method shows how much."))
        : new InvalidInputException(
            "No SKU holds stock for any length of time, so no depth is better than another.",
            "Check the quantities and the opening stock.");
}
