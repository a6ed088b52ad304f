using BlockStacking.Formulas;
using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>Simulates a test set, and holds each model against the simulation, problem by problem.</summary>
internal static class Experiment
{
    public static IReadOnlyList<ProblemOutcome> Run(
        TestSet whole, StudySettings settings, IProgress<double> progress, CancellationToken cancellation)
    {
        var set = whole.WithoutUndrawnSkus();
        var baseline = set.BaselineUnder(settings);
        var scoresExpected = set.Part == StudyParts.Accuracy;
        var needsExpected = scoresExpected || baseline == Baseline.ExpectedMethod;

        var runs = baseline == Baseline.Simulation ? Simulate() : [];
        var exact = ForEachSku(sku => ExactCycle.Stock(sku, settings.Variability.BatchSpread));
        var expected = needsExpected ? ForEachSku(sku => Expected(sku, settings.Variability)) : [];

        var outcomes = new ProblemOutcome[set.Problems.Count];
        Workers.For(outcomes.Length, settings.Threads, i => outcomes[i] = Solve(set.Problems[i]), cancellation);
        progress.Report(1);
        return outcomes.AsReadOnly();

        List<SkuRuns> Simulate() =>
            [.. Simulator.Measure(set.Skus, settings.Depths, settings.Simulation, progress, cancellation).SelectMany(chunk => chunk)];

        SkuStock[] ForEachSku(Func<Sku, SkuStock> source)
        {
            var stocks = new SkuStock[set.Skus.Count];
            Workers.For(stocks.Length, settings.Threads, i => stocks[i] = source(set.Skus[i]), cancellation);
            return stocks;
        }

        ProblemOutcome Solve(TestProblem problem)
        {
            var skus = problem.Pick(set.Skus);
            var warehouse = problem.Warehouse.Holding(skus.Select(sku => sku.Load));
            var finite = Price(skus.Select(ClosedForm.Stock));
            var scorer = new ModelScorer(baseline switch
            {
                Baseline.Simulation => Together(warehouse, problem.Pick(runs), settings),
                Baseline.ExpectedMethod => AsOneRun(Price(problem.Pick(expected))),
                _ => AsOneRun(finite),
            });
            return new ProblemOutcome(
                set.Name,
                skus.Count,
                scorer.BestDepth,
                scorer.BestUtilization,
                scorer.IntervalsApart(),
                finite: scorer.Score(finite),
                infinite: scorer.Score(Price(skus.Select(StockIfInstant))),
                exact: scorer.Score(Price(problem.Pick(exact))),
                expected: scoresExpected ? scorer.Score(Price(problem.Pick(expected))) : null);

            DepthCurve Price(IEnumerable<SkuStock> stocks) => warehouse.Price(stocks, settings.Depths);
        }

        SimulationResult AsOneRun(DepthCurve curve) => new([curve], [], settings.Hours);
    }

    /// <summary>The stock that the classical formula expects: that of a batch which arrives all at once.</summary>
    private static SkuStock StockIfInstant(Sku sku) => ClosedForm.Stock(sku.With(productionRate: double.PositiveInfinity));

    private static SimulationResult Together(Warehouse warehouse, IEnumerable<SkuRuns> members, StudySettings settings)
    {
        var totals = new ReplicationTotals(warehouse, settings.Depths, settings.Replications);
        var bySku = totals.Add([.. members], threads: 1, CancellationToken.None);
        return new SimulationResult(totals.Curves, bySku, settings.Hours);
    }

    // Other readings of the paper can draw a batch above the expected method's limit, where random times count for little.
    private static SkuStock Expected(Sku sku, Variability variability) => sku.Batch > ExpectedCycle.LargestBatch
        ? ExactCycle.Stock(sku, variability.BatchSpread)
        : ExpectedCycle.Stock(sku, variability);
}
