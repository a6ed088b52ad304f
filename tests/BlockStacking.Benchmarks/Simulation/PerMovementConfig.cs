using System.Globalization;
using System.Reflection;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>The pallet movements that one call of a benchmark covers, counted once however many depths rerun them.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class MovementsAttribute(long count) : Attribute
{
    public long Count { get; } = count;
}

/// <summary>Adds the time a movement and its ratio to the tuned path's, and leaves SimPy out where it is not installed.</summary>
internal sealed class PerMovementConfig : ManualConfig
{
    public PerMovementConfig()
    {
        AddJob(Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(250))
            .WithWarmupCount(3)
            .WithIterationCount(11));
        AddFilter(new SimpleFilter(benchmark =>
            benchmark.Descriptor.WorkloadMethod.Name != nameof(SimulatorBenchmarks.SimPyPerDepth) || SimPyProcess.Interpreter is not null));
        AddColumn(new Figure("ns a movement", Nanoseconds), new Figure("× first row", OverFirstRow));
    }

    private static double? Nanoseconds(Summary summary, BenchmarkCase benchmark) =>
        summary[benchmark]?.ResultStatistics?.Median / benchmark.Descriptor.WorkloadMethod.GetCustomAttribute<MovementsAttribute>().Count;

    private static double? OverFirstRow(Summary summary, BenchmarkCase benchmark) =>
        Nanoseconds(summary, benchmark)
        / Nanoseconds(
            summary, summary.BenchmarksCases.First(other => other.Parameters.DisplayInfo == benchmark.Parameters.DisplayInfo));

    internal sealed class Figure(string name, Func<Summary, BenchmarkCase, double?> value) : IColumn
    {
        public string Id => name;

        public string ColumnName => name;

        public string Legend => $"{name}, from the median";

        public bool AlwaysShow => true;

        public ColumnCategory Category => ColumnCategory.Custom;

        public int PriorityInCategory => 0;

        public bool IsNumeric => true;

        public UnitType UnitType => UnitType.Dimensionless;

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase) =>
            value(summary, benchmarkCase) is { } figure
                ? figure.ToString(figure < 100 ? "F3" : "N0", CultureInfo.InvariantCulture)
                : "?";

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) => GetValue(summary, benchmarkCase);

        public bool IsAvailable(Summary summary) => true;

        public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;
    }
}
