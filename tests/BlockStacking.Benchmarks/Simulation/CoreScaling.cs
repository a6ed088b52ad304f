using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>
/// What a second core gains. A shared machine's speed drifts from one benchmark to the next by more than this ratio's
/// distance from 2, so the timings are taken in turn. Two unrelated runs at once show what the machine itself allows.
/// </summary>
internal sealed class CoreScaling : IBenchmarkCommand
{
    private const int WarmUps = 5;
    private const int Rounds = 31;

    public string Name => "cores";

    public string Summary => "The simulator on two cores against one.";

    public void Run(string[] args)
    {
        Console.WriteLine("| Case       | Two cores over one | Two unrelated runs |");
        Console.WriteLine("|------------|-------------------:|-------------------:|");
        foreach (var workload in All)
        {
            var skus = workload.Skus(40);
            var rounds = Enumerable.Range(0, WarmUps + Rounds).Select(_ => Round(skus)).ToList()[WarmUps..];
            var shared = Timing.Median(rounds.Select(round => round.Shared));
            var apart = Timing.Median(rounds.Select(round => round.Apart));
            Console.WriteLine($"| {workload,-10} | {shared,18:F2} | {apart,18:F2} |");
        }
    }

    private static (double Shared, double Apart) Round(Sku[] skus)
    {
        var one = Timing.WallSeconds(() => Simulate(threads: 1));
        var two = Timing.WallSeconds(() => Simulate(threads: 2));
        var unrelated = Timing.WallSeconds(() => Parallel.Invoke(() => Simulate(threads: 1), () => Simulate(threads: 1)));
        return (one / two, 2 * one / unrelated);

        void Simulate(int threads) => Simulator.Run(Hall, skus, Depths, Settings(years: 5, replications: 40, threads));
    }
}
