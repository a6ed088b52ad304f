using BlockStacking.Formulas;
using BlockStacking.Simulation;
using BlockStacking.Study;
using static System.FormattableString;

namespace BlockStacking.Benchmarks.Planning;

/// <summary>
/// How near the expected method comes to the simulation: on long runs, which test the method, and on the paper's five-year
/// runs, which add errors of their own. Every figure is a mean absolute error in utilization over depths 5–50, in percent.
/// </summary>
internal sealed class ExpectedSurvey : IBenchmarkCommand
{
    private const int CyclesPerRun = 5_000;
    private const int RunsPerRound = 16;

    // A SKU is simulated until its standard error is this small, in percent, or for this many movements.
    private const double EnoughNoise = 0.015;
    private const double MostMovements = 6e9;

    private static readonly Warehouse Hall = new(aisle: 3);
    private static readonly DepthRange Depths = new(5, 50);
    private static readonly int[] Batches = [10, 25, 60, 150, 500, 2_000];
    private static readonly double[] Ratios = [0.1, 0.3, 0.7, 0.9, 0.95, 0.99, 1, 1.02, 1.1, 1.5, 5, double.PositiveInfinity];

    public string Name => "expected-accuracy";

    public string Summary => "The expected method's error against long runs and against the paper's five-year runs.";

    public void Run(string[] args)
    {
        switch (args)
        {
            case ["long"]:
                LongRuns();
                break;
            case ["five-years"]:
                FiveYears();
                break;
            default:
                Console.WriteLine("These surveys are slow, so ask for one: 'expected-accuracy long' or 'expected-accuracy five-years'.");
                break;
        }
    }

    private static void LongRuns()
    {
        Console.WriteLine("| Batch |  P/λ | Expected | Noise | Exact cycle |");
        Console.WriteLine("|------:|-----:|---------:|------:|------------:|");
        var errors = new List<double>();
        var noises = new List<double>();
        foreach (var batch in Batches)
        {
            foreach (var ratio in Ratios)
            {
                var sku = new Sku(Invariant($"{batch} at {ratio}"), batch, demandRate: 1, stackHeight: 3, ratio);
                var runs = SimulateLong(sku);
                var simulated = DepthCurve.Sum(Depths, runs, 1d / runs.Count);
                errors.Add(Error(Hall.Price(ExpectedCycle.Stock(sku), Depths), simulated));
                noises.Add(Noise(runs));
                var exact = Error(Hall.Price(ExactCycle.Stock(sku, Variability.Table2.BatchSpread), Depths), simulated);
                Console.WriteLine(Invariant($"| {batch,5} | {ratio,4:0.##} | {errors[^1],8:F3} | {noises[^1],5:F3} | {exact,11:F3} |"));
            }
        }

        Console.WriteLine(Invariant($"Over {errors.Count} SKUs: mean {errors.Average():F3}, worst {errors.Max():F3}; ")
            + Invariant($"the runs' standard error is {noises.Average():F3} on average and {noises.Max():F3} at worst."));
    }

    private static List<DepthCurve> SimulateLong(Sku sku)
    {
        var runs = new List<DepthCurve>();
        var settings = new SimulationSettings { Replications = RunsPerRound, Horizon = CyclesPerRun * sku.CycleTime };
        double Movements() => 2d * sku.Batch * CyclesPerRun * runs.Count;
        do
        {
            runs.AddRange(Simulator.Run(Hall, [sku], Depths, settings with { Seed = settings.Seed + runs.Count }).Replications);
        }
        while (Noise(runs) > EnoughNoise && Movements() < MostMovements);
        return runs;
    }

    /// <summary>
    /// The first 100 SKUs of each repository. Half the squared difference between two seeds is the variance of one, so that
    /// difference over √2 is what chance alone leaves. The signed error is the bias of runs that start empty and stop short.
    /// </summary>
    private static void FiveYears()
    {
        Console.WriteLine("| Hours a month | SKUs    | Median cycles | Five years | Chance alone | Signed | Fifty years |");
        Console.WriteLine("|--------------:|---------|--------------:|-----------:|-------------:|-------:|------------:|");
        foreach (var hours in new[] { 176, 730 })
        {
            foreach (var regime in Enum.GetValues<Regime>())
            {
                var study = new StudySettings { RepositorySize = 100, Readings = new() { HoursPerMonth = hours } };
                var runs = new SimulationSettings { Horizon = study.Years * 12 * hours };
                var skus = StudyDesign.Repository(regime, study);
                var expected = skus.Select(each => new Warehouse(each.Aisle).Price(ExpectedCycle.Stock(each.Sku), Depths)).ToList();
                var first = Simulate(skus, runs);
                var chance = first.Zip(Simulate(skus, runs with { Seed = runs.Seed + 1 }), Error).Average() / Math.Sqrt(2);
                var longer = expected.Zip(Simulate(skus, runs with { Horizon = 10 * runs.Horizon }), Error).Average();
                var signed = expected.Zip(first, (model, run) => Misses(model, run).Average()).Average();
                var cycles = Timing.Median(skus.Select(each => runs.Horizon.Value / each.Sku.CycleTime));
                Console.WriteLine(Invariant($"| {hours,13} | {regime,-7} | {cycles,13:F0} | {expected.Zip(first, Error).Average(),10:F3} ")
                    + Invariant($"| {chance,12:F3} | {signed,6:F3} | {longer,11:F3} |"));
            }
        }
    }

    private static List<DepthCurve> Simulate(IReadOnlyList<StudySku> skus, SimulationSettings settings) =>
        [.. skus.Select(each => Simulator.Run(new Warehouse(each.Aisle), [each.Sku], Depths, settings).Curve)];

    private static IEnumerable<double> Misses(DepthCurve model, DepthCurve simulated) =>
        model.Zip(simulated, (ours, theirs) => 100 * ((ours.Utilization / theirs.Utilization) - 1));

    private static double Error(DepthCurve model, DepthCurve simulated) => Misses(model, simulated).Average(Math.Abs);

    /// <summary>The standard error of the simulated utilization, in percent of it, averaged over the depths.</summary>
    private static double Noise(List<DepthCurve> runs) => Depths.Average(depth =>
    {
        var utilization = Estimate.Of(runs.Select(run => run.At(depth).Utilization));
        return 100 * utilization.StandardError / utilization.Mean;
    });
}
