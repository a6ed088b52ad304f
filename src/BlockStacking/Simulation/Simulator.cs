namespace BlockStacking.Simulation;

/// <summary>
/// The simulation of section 4.1, in one pass for all depths: each run records how long a SKU spends at each stock
/// level, and that prices every depth. It gives the answers of <see cref="ReferenceSimulator"/>, on vectors and all
/// cores, and the same bits on any of them. It runs any <see cref="Variability"/> and any <see cref="ReorderPolicy"/>.
/// </summary>
/// <example>
/// Seasonal Poisson demand, and the floor and fill rate that each reorder point gives:
/// <code>
/// var settings = new SimulationSettings { Variability = Variability.Poisson with { Season = Season.Wave(365, 0.4) } };
/// var soap = new Sku("soap", batch: 120, demandRate: 4, stackHeight: 3);
/// foreach (var point in new[] { 40, 50, 60 })
/// {
///     var stock = Simulator.Stock(soap with { Policy = ReorderPolicy.Continuous(point, leadTime: 10) }, settings);
///     Console.WriteLine($"{new Warehouse(aisle: 3).Price(stock).Best.Floor:0.0} positions, {stock.Service?.FillRate:0.0%} filled");
/// }
/// </code>
/// </example>
public static class Simulator
{
    private const int MostValuesHeld = 2_000_000;
    private const int MostSkusHeld = 4096;

    /// <summary>Simulates SKUs that share a warehouse and a lane depth.</summary>
    /// <param name="warehouse">The aisle and ceiling.</param>
    /// <param name="skus">The SKUs, each with its own name.</param>
    /// <param name="depths">The depths to price; 1–50 unless given.</param>
    /// <param name="settings">Variability, replications, horizon and seed.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">
    /// A name repeats, a stack does not fit, or the work is over <see cref="Limits.SimulatedMovements"/>.
    /// </exception>
    public static SimulationResult Run(
        Warehouse warehouse,
        IReadOnlyList<Sku> skus,
        DepthRange? depths = null,
        SimulationSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        Guard.NoNulls(skus);
        depths ??= DepthRange.Default;
        settings ??= new SimulationSettings();
        var settled = warehouse.Holding(skus.Select(sku => sku.Load));
        var measured = Measure(skus, depths, settings, progress, cancellation);
        var totals = new ReplicationTotals(settled, depths, settings.Replications);
        var bySku = new List<DepthCurve>();
        foreach (var chunk in measured)
        {
            bySku.AddRange(totals.Add(chunk, settings.Threads, cancellation));
        }

        return new SimulationResult(totals.Curves, bySku.AsReadOnly(), settings.HorizonFor(skus))
        {
            FillRate = SimulationResult.FillRateOf(totals.Services),
        };
    }

    /// <summary>One SKU's simulated stock profile over all replications, with the service of its reorder policy if it has one.</summary>
    /// <exception cref="InvalidInputException">The work is over <see cref="Limits.SimulatedMovements"/>.</exception>
    public static SkuStock Stock(Sku sku, SimulationSettings? settings = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sku);
        settings ??= new SimulationSettings();
        var horizon = settings.HorizonFor([sku]);
        SimulationSettings.CheckWork([sku], horizon, settings.Replications, Limits.SimulatedMovements);
        var groups = Jobs(sku, settings, horizon).ToList();
        var total = new LevelTicks();
        var services = new ServiceMeasures?[settings.Replications];
        Workers.For(groups.Count, settings.Threads, i => groups[i].Run(Add, progress: null, cancellation), cancellation);
        double[] timeAtLevel = [.. new double[sku.SafetyStock], .. total.AtLevel.ToArray().Select(ticks => (double)ticks)];
        return new SkuStock(sku.Load, StockProfile.FromDurations(timeAtLevel)) { Service = ServiceMeasures.Pooled(services) };

        void Add(int replication, Span<long> ticksAtLevel, ServiceMeasures? service)
        {
            services[replication] = service;
            lock (total)
            {
                for (var level = 0; level < ticksAtLevel.Length; level++)
                {
                    total.Add(level, ticksAtLevel[level]);
                }
            }
        }
    }

    /// <summary>
    /// Checks the work at once, then yields the SKUs' runs in order, in chunks small enough to keep memory flat.
    /// </summary>
    internal static IEnumerable<SkuRuns[]> Measure(
        IReadOnlyList<Sku> skus,
        DepthRange depths,
        SimulationSettings settings,
        IProgress<double>? progress,
        CancellationToken cancellation)
    {
        var horizon = settings.HorizonFor(skus);
        var valuesPerSku = settings.Replications * depths.Count;
        new Checks()
            .Value(
                valuesPerSku <= MostValuesHeld,
                "replications",
                settings.Replications,
                "Keep replications times depths within 2,000,000.")
            .ThrowIfAny();
        SimulationSettings.CheckWork(skus, horizon, settings.Replications, Limits.SimulatedMovements);
        return RunChunks(chunkSize: Math.Min(MostValuesHeld / valuesPerSku, MostSkusHeld));

        IEnumerable<SkuRuns[]> RunChunks(int chunkSize)
        {
            var meter = new WorkMeter(progress, settings.Replications * skus.Sum(sku => SimulationSettings.Movements(sku, horizon)));
            foreach (var chunk in skus.Chunk(chunkSize))
            {
                var runs = Array.ConvertAll(chunk, sku => new SkuRuns(sku, depths, settings.Replications));
                Simulate(runs, settings, horizon, meter, cancellation);
                yield return runs;
            }

            meter.Finish();
        }
    }

    private static IEnumerable<IReplications> Jobs(Sku sku, SimulationSettings settings, double horizon)
    {
        var own = settings.Variability.For(sku);
        return StockProcess.SuitsKernels(sku, own)
            ? ReplicationGroup.Of(sku, settings, horizon)
            : Enumerable.Range(0, settings.Replications).Select(number => new GeneralReplication(sku, own, settings, horizon, number));
    }

    private static void Simulate(
        SkuRuns[] skus, SimulationSettings settings, double horizon, WorkMeter meter, CancellationToken cancellation)
    {
        // Longest first, so that no core is left with a long job at the end.
        var jobs = skus
            .OrderByDescending(runs => runs.Sku.SlowerRate)
            .SelectMany(runs => Jobs(runs.Sku, settings, horizon).Select(group => (Runs: runs, Group: group)))
            .ToList();
        Workers.For(jobs.Count, settings.Threads, RunJob, cancellation);

        void RunJob(int number)
        {
            var (runs, group) = jobs[number];
            var progress = meter.Part(group.Count * SimulationSettings.Movements(runs.Sku, horizon));
            group.Run(runs.Record, progress, cancellation);
            progress.Report(1);
        }
    }
}
