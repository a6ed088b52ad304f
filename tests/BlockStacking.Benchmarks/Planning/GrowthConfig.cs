using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using static BlockStacking.Benchmarks.Simulation.PerMovementConfig;

namespace BlockStacking.Benchmarks.Planning;

/// <summary>Times whole runs, and adds their peak memory and how many times longer they take than at a tenth of the size.</summary>
internal sealed class GrowthConfig : ManualConfig
{
    public GrowthConfig()
    {
        AddJob(Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(1)
            .WithIterationCount(3));
        AddColumn(new Figure("Peak MB", (_, benchmark) => PeakMemory.Megabytes(Key(benchmark))), new Figure("× smallest", Growth));
    }

    private static (PlanWorkload Workload, int Percent) Key(BenchmarkCase benchmark) =>
        ((PlanWorkload)benchmark.Parameters[nameof(PlanBenchmarks.Workload)],
            (int)benchmark.Parameters[nameof(PlanBenchmarks.PercentOfSize)]);

    private static double? Growth(Summary summary, BenchmarkCase benchmark)
    {
        var smallest = summary.BenchmarksCases.Where(other => Key(other).Workload == Key(benchmark).Workload)
            .MinBy(other => Key(other).Percent);
        return summary[benchmark]?.ResultStatistics?.Median / summary[smallest]?.ResultStatistics?.Median;
    }
}
