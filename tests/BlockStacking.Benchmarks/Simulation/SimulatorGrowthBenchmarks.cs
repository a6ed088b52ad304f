using BenchmarkDotNet.Attributes;
using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>How time and memory grow with the SKUs and the horizon, on a mix of all the workloads.</summary>
[Config(typeof(PerMovementConfig))]
[MemoryDiagnoser(displayGenColumns: false)]
public class SimulatorGrowthBenchmarks
{
    private const long InBase = 50 * 5 * 40 * 2 * (long)Year;

    private readonly Sku[] few = Mix(50);
    private readonly Sku[] many = Mix(500);

    [Benchmark(Baseline = true)]
    [Movements(InBase)]
    public SimulationResult Base() => Simulator.Run(Hall, few, Depths, Settings(years: 5, replications: 40));

    [Benchmark]
    [Movements(10 * InBase)]
    public SimulationResult TenTimesTheSkus() => Simulator.Run(Hall, many, Depths, Settings(years: 5, replications: 40));

    [Benchmark]
    [Movements(10 * InBase)]
    public SimulationResult TenTimesTheHorizon() => Simulator.Run(Hall, few, Depths, Settings(years: 50, replications: 40));

    private static Sku[] Mix(int count) =>
        [.. All.SelectMany(workload => workload.Skus(count / All.Count)).Select((sku, i) => sku.With(name: $"sku {i}"))];
}
