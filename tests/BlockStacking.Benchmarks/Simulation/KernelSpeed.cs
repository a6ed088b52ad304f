using System.Numerics;
using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>
/// Today's simulator against an earlier build's and against the scalar loops, on one core. They are timed in turn by
/// processor time, and each ratio is the median over the rounds. Nothing is timed until all four give the same bits.
/// </summary>
internal sealed class KernelSpeed : IBenchmarkCommand
{
    private const int Rounds = 15;
    private const int SkuCount = 20;
    private const int Years = 5;
    private const int Replications = 40;

    // A pallet arrives and a pallet is demanded every hour.
    private const double Movements = SkuCount * Years * Replications * 2 * Year;

    // The scalar loops get fewer SKUs, so that every side of a round takes about as long.
    private const int ScalarSkuCount = 4;

    public string Name => "kernel";

    public string Summary => "The simulator against release one's and the scalar loop. It can take another commit or a BlockStacking.dll.";

    /// <summary>The waste at each depth. It uses only what release one made public, since it is run on that too.</summary>
    public static double[] Simulate(int workload, int skuCount)
    {
        var result = Simulator.Run(Hall, All[workload].Skus(skuCount), Depths, Settings(Years, Replications));
        return [.. result.Curve.Select(use => use.Waste)];
    }

    public void Run(string[] args)
    {
        var earlier = new EarlierBuild(args is [var named] ? named : EarlierBuild.ReleaseOne).Version<Func<int, int, double[]>>(Simulate);
        Console.WriteLine($"Nanoseconds a movement, with vectors of {32 * Vector<int>.Count} bits:");
        Console.WriteLine("| Case       | Today | Earlier | Scalar | Earlier over today | Scalar over today |");
        Console.WriteLine("|------------|------:|--------:|-------:|-------------------:|------------------:|");
        foreach (var (index, workload) in All.Index())
        {
            BaselineChecks.Scalar(workload, branchFree: false);
            BaselineChecks.Scalar(workload, branchFree: true);
            BaselineChecks.Require(Simulate(index, SkuCount).SequenceEqual(earlier(index, SkuCount)), "The earlier build");
            var rounds = Enumerable.Range(0, Rounds).Select(_ => TimeRound(index, earlier)).ToList();
            Console.WriteLine(
                $"| {workload,-10} | {Median(round => round.Today),5:F2} | {Median(round => round.Earlier),7:F2} "
                + $"| {Median(round => round.Scalar),6:F2} | {Median(round => round.Earlier / round.Today),18:F2} "
                + $"| {Median(round => round.Scalar / round.Today),17:F1} |");

            double Median(Func<Round, double> figure) => Timing.Median(rounds.Select(figure));
        }
    }

    private static Round TimeRound(int workload, Func<int, int, double[]> earlier) => new(
        Earlier: Nanoseconds(SkuCount, () => earlier(workload, SkuCount)),
        Today: Nanoseconds(SkuCount, () => Simulate(workload, SkuCount)),
        Scalar: Math.Min(ScalarNanoseconds(All[workload], branchFree: false), ScalarNanoseconds(All[workload], branchFree: true)));

    private static double ScalarNanoseconds(Workload workload, bool branchFree) => Nanoseconds(
        ScalarSkuCount,
        () => ScalarSimulator.Run(Hall, workload.Skus(ScalarSkuCount), Depths, Settings(Years, Replications), branchFree));

    private static double Nanoseconds(int skuCount, Action work) => 1e9 * Timing.CpuSeconds(work) / (Movements * skuCount / SkuCount);

    private sealed record Round(double Earlier, double Today, double Scalar);
}
