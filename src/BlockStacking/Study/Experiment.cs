using BlockStacking.Formulas;
using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>Simulates a test set, and holds each model against the simulation, problem by problem.</summary>
internal static class Experiment
{
    public static IReadOnlyList<ProblemOutcome> Run(
        TestSet set, StudySettings settings, IProgress<double> progress, CancellationToken cancellation)
    {
        var runs = set.Simulated
            ? Simulator.Measure(set.Skus, settings.Depths, settings.Simulation, progress, cancellation).SelectMany(chunk => chunk).ToList()
            : null;
        var exact = new SkuStock[set.Skus.Count];
        Workers.For(
            exact.Length,
            settings.Threads,
            i => exact[i] = ExactCycle.Stock(set.Skus[i], settings.Variability.BatchSpread),
            cancellation);

        var outcomes = new ProblemOutcome[set.Problems.Count];
        Workers.For(outcomes.Length, settings.Threads, i => outcomes[i] = Solve(set.Problems[i]), cancellation);
        return outcomes;

        ProblemOutcome Solve(TestProblem problem)
        {
            var skus = problem.Members.Select(place => set.Skus[place]).ToList();
            var warehouse = problem.Warehouse.Holding(skus.Select(sku => sku.Load));
            var finite = Price(skus.Select(ClosedForm.Stock));
            var infinite = Price(skus.Select(sku => ClosedForm.Stock(sku.With(productionRate: double.PositiveInfinity))));
            var simulated = runs is null
                ? new SimulationResult([finite], [], settings.Hours)
                : Together(warehouse, problem.Members.Select(place => runs[place]), settings);
            return Judge(set.Name, skus.Count, simulated, finite, infinite, Price(problem.Members.Select(place => exact[place])));

            DepthCurve Price(IEnumerable<SkuStock> stocks) => warehouse.Price(stocks, settings.Depths);
        }
    }

    /// <summary>
    /// By how many percent <paramref name="other"/> falls short of <paramref name="reference"/>; 0 if there is no stock to
    /// compare.
    /// </summary>
    public static double Shortfall(double reference, double other) => reference > 0 ? 100 * (reference - other) / reference : 0;

    private static SimulationResult Together(Warehouse warehouse, IEnumerable<SkuRuns> members, StudySettings settings)
    {
        var totals = new ReplicationTotals(warehouse, settings.Depths, settings.Replications);
        var bySku = totals.Add([.. members], threads: 1, CancellationToken.None);
        return new SimulationResult(totals.Curves, bySku, settings.Hours);
    }

    private static ProblemOutcome Judge(
        string set, int skus, SimulationResult simulated, DepthCurve finite, DepthCurve infinite, DepthCurve exact)
    {
        var (depths, best) = (simulated.Curve.Depths, simulated.Curve.Best.Depth);
        var utilization = depths.ToDictionary(
            depth => depth, depth => simulated.Replications.Average(run => run.At(depth).Utilization));
        var apart = new[] { best - 1, best + 1 }.Where(depths.Contains).All(neighbour => Waste(neighbour).Low > Waste(best).High);
        return new ProblemOutcome(set, skus, best, utilization[best], apart, Score(finite), Score(infinite), Score(exact));

        Estimate Waste(int depth) => simulated.Estimate(run => run.At(depth).Waste);

        ModelOutcome Score(DepthCurve model) => new(
            model.Best.Depth,
            utilization[model.Best.Depth],
            Math.Abs(Shortfall(best, model.Best.Depth)),
            model.Average(use => Math.Abs(Shortfall(utilization[use.Depth], use.Utilization))));
    }
}
