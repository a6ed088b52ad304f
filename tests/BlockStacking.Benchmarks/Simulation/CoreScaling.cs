using System.Diagnostics;
using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>
/// What a second core gains. A shared machine's speed drifts from one benchmark to the next by more than this ratio's
/// distance from 2, so the timings are taken in turn. Two unrelated runs at once show what the machine itself allows.
/// </summary>
internal static class CoreScaling
{
    private const int WarmUps = 5;
    private const int Rounds = 31;

    public static void Report()
    {
        Console.WriteLine("| Case       | Two cores over one | Two unrelated runs |");
        Console.WriteLine("|------------|-------------------:|-------------------:|");
        foreach (var workload in All)
        {
            var skus = workload.Skus(40);
            var rounds = Enumerable.Range(0, WarmUps + Rounds).Select(_ => Round(skus)).ToList()[WarmUps..];
            var (shared, apart) = (Median(rounds.Select(round => round.Shared)), Median(rounds.Select(round => round.Apart)));
            Console.WriteLine(FormattableString.Invariant($"| {workload,-10} | {shared,18:F2} | {apart,18:F2} |"));
        }
    }

    private static (double Shared, double Apart) Round(Sku[] skus)
    {
        var one = Seconds(() => Run(threads: 1));
        var two = Seconds(() => Run(threads: 2));
        var unrelated = Seconds(() => Parallel.Invoke(() => Run(threads: 1), () => Run(threads: 1)));
        return (one / two, 2 * one / unrelated);

        void Run(int threads) => Simulator.Run(Hall, skus, Depths, Settings(years: 5, replications: 40, threads));
    }

    private static double Seconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static double Median(IEnumerable<double> ratios) => ratios.Order().ElementAt(Rounds / 2);
}
