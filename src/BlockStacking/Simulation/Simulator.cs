namespace BlockStacking.Simulation;

/// <summary>
/// The simulation of section 4.1, in one pass for all depths: each run records how long a SKU spends at each stock
/// level, and that prices every depth. It gives the answers of <see cref="ReferenceSimulator"/>, on vectors and all
/// cores, and the same bits on any of them.
/// </summary>
public static class Simulator
{
    private const int MostValuesHeld = 2_000_000;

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
        (depths, settings) = (depths ?? DepthRange.Default, settings ?? new SimulationSettings());
        var settled = warehouse.Holding(skus.Select(sku => sku.Load));
        var measured = Measure(skus, depths, settings, progress, cancellation);
        var totals = new ReplicationTotals(settled, depths, settings.Replications);
        IReadOnlyList<DepthCurve> bySku = [.. measured.SelectMany(chunk => totals.Add(chunk, settings.Threads, cancellation))];
        return new SimulationResult(totals.Curves, bySku, settings.HorizonFor(skus));
    }

    /// <summary>One SKU's simulated stock profile, over all replications.</summary>
    /// <exception cref="InvalidInputException">The work is over <see cref="Limits.SimulatedMovements"/>.</exception>
    public static SkuStock Stock(Sku sku, SimulationSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new SimulationSettings();
        var horizon = settings.HorizonFor([sku]);
        SimulationSettings.CheckWork([sku], horizon, settings.Replications, Limits.SimulatedMovements);
        var groups = ReplicationGroup.Of(sku, settings, horizon).ToList();
        var total = new long[groups[0].Timing.HighestLevel + 1];
        Workers.For(groups.Count, settings.Threads, i => groups[i].Run(Add, cancellation), cancellation);
        double[] timeAtLevel = [.. new double[sku.SafetyStock], .. total.Select(ticks => (double)ticks)];
        return new SkuStock(sku.Load, StockProfile.FromDurations(timeAtLevel));

        void Add(int replication, Span<long> ticksAtLevel)
        {
            lock (total)
            {
                for (var level = 0; level < total.Length; level++)
                {
                    total[level] += ticksAtLevel[level];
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
        var (horizon, valuesPerSku) = (settings.HorizonFor(skus), settings.Replications * depths.Count);
        new Checks()
            .Value(
                valuesPerSku <= MostValuesHeld,
                "replications",
                settings.Replications,
                "Keep replications times depths within 2,000,000.")
            .ThrowIfAny();
        SimulationSettings.CheckWork(skus, horizon, settings.Replications, Limits.SimulatedMovements);
        var meter = new WorkMeter(progress, settings.Replications * skus.Sum(sku => SimulationSettings.Movements(sku, horizon)));
        return skus.Chunk(Math.Min(MostValuesHeld / valuesPerSku, 4096)).Select(chunk =>
        {
            var runs = Array.ConvertAll(chunk, sku => new SkuRuns(sku, depths, settings.Replications));

            // Longest first, so that no core is left with a long job at the end.
            var jobs = runs
                .OrderByDescending(run => run.Sku.SlowerRate)
                .SelectMany(run => ReplicationGroup.Of(run.Sku, settings, horizon).Select(group => (Run: run, Group: group)))
                .ToList();
            Workers.For(jobs.Count, settings.Threads, Simulate, cancellation);
            return runs;

            void Simulate(int job)
            {
                var (run, group) = jobs[job];
                group.Run(run.Record, cancellation);
                meter.Add(group.Count * SimulationSettings.Movements(run.Sku, horizon));
            }
        });
    }
}
