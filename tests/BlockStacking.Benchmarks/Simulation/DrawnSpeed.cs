using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>
/// Exponential streams against the scalar triangular loop and against SimPy, on one core, and their memory against the
/// horizon. SimPy runs once for one depth, where we price all 46, and nothing is timed until the two agree.
/// </summary>
internal sealed class DrawnSpeed : IBenchmarkCommand
{
    private const int Rounds = 5;
    private const int SkuCount = 4;
    private const int Years = 5;
    private const int Replications = 40;
    private const int SimPyRuns = 8;
    private const int Depth = 10;

    // A pallet arrives and a pallet is demanded every hour.
    private const double MovementsInARun = Years * 2 * Year;

    private static readonly Variability Exponential =
        Variability.Table2 with { Demand = Distribution.Exponential, Production = Distribution.Exponential };

    public string Name => "distributions";

    public string Summary => "Exponential streams against the scalar triangular loop and SimPy, and memory against the horizon.";

    public void Run(string[] args)
    {
        using var simPy = SimPyProcess.Interpreter is null ? null : SimPyProcess.Start();
        Console.WriteLine($"Nanoseconds a movement{(simPy is null ? " (no Python on the PATH has SimPy)" : "")}:");
        Console.WriteLine("| Case       | Exponential | Scalar triangular | Exponential over scalar | SimPy | SimPy over exponential |");
        Console.WriteLine("|------------|------------:|------------------:|------------------------:|------:|-----------------------:|");
        foreach (var workload in All)
        {
            var rounds = Enumerable.Range(0, Rounds)
                .Select(_ => (Ours: Drawn(workload.Skus(SkuCount), Exponential), Scalar: Scalar(workload))).ToList();
            var ours = Timing.Median(rounds.Select(round => round.Ours));
            var python = simPy is null ? double.NaN : SimPy(simPy, workload);
            Console.WriteLine(
                $"| {workload,-10} | {ours,11:F2} | {Timing.Median(rounds.Select(round => round.Scalar)),17:F2} "
                + $"| {Timing.Median(rounds.Select(round => round.Ours / round.Scalar)),23:F2} | {python,5:F0} | {python / ours,22:F0} |");
        }

        Console.WriteLine();
        Console.WriteLine("| Model                          | Nanoseconds a movement | kB allocated in 5 years | In 50 | In 500 |");
        Console.WriteLine("|--------------------------------|-----------------------:|------------------------:|------:|-------:|");
        foreach (var (name, sku, variability) in Models())
        {
            Console.WriteLine(
                $"| {name,-30} | {Drawn([sku], variability),22:F1} | {Kilobytes(sku, variability, 5),23:F0} "
                + $"| {Kilobytes(sku, variability, 50),5:F0} | {Kilobytes(sku, variability, 500),6:F0} |");
        }
    }

    private static (string Name, Sku Sku, Variability Variability)[] Models()
    {
        var made = new Sku("made", batch: 550, demandRate: 1, stackHeight: 3, productionRate: 2);
        var bought = made.With(productionRate: double.PositiveInfinity);
        var seasonal = Variability.Poisson with { Season = Season.Wave(Year, 0.4) };
        Variability Both(Distribution shape) => Exponential with { Demand = shape, Production = shape };
        return
        [
            ("Exponential", made, Exponential),
            ("Gamma, CV 2", made, Both(Distribution.Gamma(2))),
            ("Lognormal, CV 1", made, Both(Distribution.Lognormal(1))),
            ("A function", made, Both(Distribution.Custom(random => 2 * random.NextDouble()))),
            ("Seasonal Poisson, (r, Q)", bought with { Policy = ReorderPolicy.Continuous(300, 240) }, seasonal),
            ("Poisson, (s, S), lost sales", bought with { Policy = ReorderPolicy.Periodic(300, 800, 24, 240, true) }, Variability.Poisson),
        ];
    }

    private static double Drawn(Sku[] skus, Variability variability) =>
        Nanoseconds(skus.Length, () => Simulator.Run(Hall, skus, Depths, Settings(Years, Replications) with { Variability = variability }));

    // The faster of the loop with branches and the loop without.
    private static double Scalar(Workload workload)
    {
        double Loop(bool branchFree) =>
            Nanoseconds(
                SkuCount, () => ScalarSimulator.Run(Hall, workload.Skus(SkuCount), Depths, Settings(Years, Replications), branchFree));
        return Math.Min(Loop(branchFree: false), Loop(branchFree: true));
    }

    private static double SimPy(SimPyProcess python, Workload workload)
    {
        var sku = workload.Skus(1)[0];
        var settings = Settings(Years, Replications) with { Variability = Exponential };
        var before = python.ProcessorTime;
        var theirs = Estimate.Of(Enumerable.Range(0, SimPyRuns).Select(run => python.MeanLanes(sku, [Depth], settings, run)[0]));
        var nanoseconds = (python.ProcessorTime - before).TotalNanoseconds / (SimPyRuns * MovementsInARun);

        var ours = Simulator.Run(Hall, [sku], Depths, settings).Estimate(curve => curve.At(Depth).MeanLanes);
        BaselineChecks.Require(Math.Abs(ours.Mean - theirs.Mean) <= 4 * double.Hypot(ours.StandardError, theirs.StandardError), "SimPy");
        return nanoseconds;
    }

    private static double Nanoseconds(int skus, Action work) => 1e9 * Timing.CpuSeconds(work) / (skus * Replications * MovementsInARun);

    // All that is allocated, which bounds what is held at once.
    private static double Kilobytes(Sku sku, Variability variability, double years)
    {
        var before = GC.GetTotalAllocatedBytes(precise: true);
        Simulator.Run(Hall, [sku], Depths, Settings(years, replications: 1) with { Variability = variability });
        return (GC.GetTotalAllocatedBytes(precise: true) - before) / 1e3;
    }
}
