using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>One SKU's simulated space use, whether its batches share lanes or not.</summary>
/// <param name="InRun">The space in one replication, at one depth.</param>
/// <param name="Mean">Works out the mean over the replications, at every depth.</param>
/// <param name="Services">The service in each replication, if the SKU has a reorder policy.</param>
internal sealed record SimulatedLanes(Func<int, int, SpaceUse> InRun, Func<DepthCurve> Mean, ServiceMeasures?[] Services)
{
    // Lots are followed a movement at a time, which takes about this many times as long as the vector kernels.
    private const int LotsSlower = 30;

    // And so are other distributions, seasons and policies. Exponential times take less than this, and gamma times more.
    private const int GeneralSlower = 20;

    /// <summary>Simulates the SKUs, and yields them in order, in chunks small enough to keep memory flat.</summary>
    public static IEnumerable<SimulatedLanes[]> Of(
        IReadOnlyList<Sku> skus,
        Warehouse settled,
        DepthRange depths,
        PlanSettings settings,
        IProgress<double> progress,
        CancellationToken cancellation)
    {
        var simulation = settings.Simulation with { Horizon = settings.Simulation.HorizonFor(skus) };
        var mixedWork = skus.Sum(sku => sku.SlowerRate);
        var lotWork = LotsSlower * skus.Where(settings.HasLotsApart).Sum(sku => sku.SlowerRate);
        var meter = new WorkMeter(progress, mixedWork + lotWork);
        foreach (var chunk in Simulator.Measure(skus, depths, simulation, meter.Part(mixedWork), cancellation))
        {
            yield return Array.ConvertAll(chunk, runs => settings.HasLotsApart(runs.Sku) ? Apart(runs.Sku, runs.Services) : Mixed(runs));
        }

        SimulatedLanes Mixed(SkuRuns runs) =>
            new((run, depth) => runs.Space(settled, run, depth), () => runs.Curve(settled), runs.Services);

        SimulatedLanes Apart(Sku sku, ServiceMeasures?[] services)
        {
            var curves = new DepthCurve[simulation.Replications];
            Workers.For(curves.Length, simulation.Threads, run => curves[run] = CurveOf(sku, run), cancellation);
            return new((run, depth) => curves[run].At(depth), () => DepthCurve.Sum(depths, curves, 1d / curves.Length), services);
        }

        DepthCurve CurveOf(Sku sku, int run)
        {
            var part = meter.Part(LotsSlower * sku.SlowerRate / simulation.Replications);
            var lots = SimulatedLots.Profile(sku, simulation, run, part, cancellation);
            var stock = lots.MeanStock;
            SpaceUse SpaceAt(int depth) => settled.Space(sku.Load, depth, stock, lots.MeanLanes(sku.StackHeight * depth));
            return new DepthCurve(depths, [.. depths.Select(SpaceAt)]);
        }
    }

    /// <summary>Roughly the processor time that simulating a SKU takes, in seconds. Every cycle costs as much as 100 movements.</summary>
    public static double Seconds(Sku sku, double horizon, PlanSettings settings)
    {
        var movements = settings.Simulation.Replications * SimulationSettings.Movements(sku, horizon);
        var own = settings.VariabilityOf(sku);
        var mixed = StockProcess.SuitsKernels(sku, own) ? 1 + (50d / sku.Batch) : GeneralSlower;

        // The peaks of a SKU that follows the calendar take as many runs again.
        var nanosecondsEach = (mixed + (settings.HasLotsApart(sku) ? LotsSlower : 0)) * (StockProcess.FollowsCalendar(sku, own) ? 2 : 1);
        return movements * nanosecondsEach / 1e9;
    }
}
