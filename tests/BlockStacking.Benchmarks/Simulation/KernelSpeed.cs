using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>
/// The simulator at each vector width that the processor has, against the scalar loops, on one core. They are timed in turn by
/// processor time, and each ratio is the median over the rounds. Nothing is timed until all give the same bits.
/// </summary>
internal sealed class KernelSpeed : IBenchmarkCommand
{
    private const int Rounds = 15;
    private const int SkuCount = 20;
    private const int Years = 5;
    private const int Replications = 40;

    // A pallet arrives and a pallet is demanded every hour.
    private const double MovementsOfSku = Years * Replications * 2 * Year;

    // The scalar loops get fewer SKUs, so that every side of a round takes about as long.
    private const int ScalarSkuCount = 4;

    public string Name => "kernel";

    public string Summary => "The simulator at each vector width against the scalar loop. A commit or a BlockStacking.dll adds that build.";

    /// <summary>The waste at each depth. It uses only what release one made public, since it can be run on that too.</summary>
    public static double[] Simulate(int workload) => Wastes(workload, Settings(Years, Replications));

    public void Run(string[] args)
    {
        int[] widths = [Slots512.Count, Slots256.Count, Slots128.Count];
        List<Side> sides = [.. widths.Where(slots => slots <= Simd.Slots).Select(AtWidth)];
        if (args is [var build])
        {
            sides.Add(new(Path.GetFileName(build), new EarlierBuild(build).Version<Func<int, double[]>>(Simulate)));
        }

        var rounds = Enumerable.Range(0, All.Count).Select(workload => Time(workload, sides)).ToList();
        Console.WriteLine($"| Nanoseconds a movement | {string.Join(" | ", All)} |");
        Console.WriteLine($"|---|{string.Concat(All.Select(_ => "---|"))}");
        foreach (var (place, side) in sides.Index())
        {
            WriteRow(side.Name, round => round.Sides[place], "0.00");
        }

        WriteRow("Scalar, one pass", round => round.Scalar, "0.00");
        foreach (var (place, side) in sides.Index())
        {
            WriteRow($"Scalar over {side.Name}", round => round.Scalar / round.Sides[place], "0.0×");
        }

        void WriteRow(string name, Func<Round, double> figure, string format)
        {
            var medians = rounds.Select(ofWorkload => Timing.Median(ofWorkload.Select(figure)).ToString(format, provider: null));
            Console.WriteLine($"| {name} | {string.Join(" | ", medians)} |");
        }
    }

    private static Side AtWidth(int slots) =>
        new($"{32 * slots} bits", workload => Wastes(workload, Settings(Years, Replications) with { VectorSlots = slots }));

    private static double[] Wastes(int workload, SimulationSettings settings) =>
        [.. Simulator.Run(Hall, All[workload].Skus(SkuCount), Depths, settings).Curve.Select(use => use.Waste)];

    private static List<Round> Time(int workload, List<Side> sides)
    {
        BaselineChecks.Scalar(All[workload], branchFree: false);
        BaselineChecks.Scalar(All[workload], branchFree: true);
        sides.ForEach(side => BaselineChecks.Require(Simulate(workload).SequenceEqual(side.Simulate(workload)), side.Name));
        return [.. Enumerable.Range(0, Rounds).Select(_ => TimeRound(workload, sides))];
    }

    private static Round TimeRound(int workload, List<Side> sides) => new(
        Sides: sides.ConvertAll(side => Nanoseconds(SkuCount, () => side.Simulate(workload))),
        Scalar: Math.Min(ScalarNanoseconds(All[workload], branchFree: false), ScalarNanoseconds(All[workload], branchFree: true)));

    private static double ScalarNanoseconds(Workload workload, bool branchFree) => Nanoseconds(
        ScalarSkuCount,
        () => ScalarSimulator.Run(Hall, workload.Skus(ScalarSkuCount), Depths, Settings(Years, Replications), branchFree));

    private static double Nanoseconds(int skuCount, Action work) => 1e9 * Timing.CpuSeconds(work) / (MovementsOfSku * skuCount);

    private sealed record Side(string Name, Func<int, double[]> Simulate);

    private sealed record Round(List<double> Sides, double Scalar);
}
