using BenchmarkDotNet.Attributes;
using BlockStacking.Files;
using BlockStacking.Planning;

namespace BlockStacking.Benchmarks.Planning;

/// <summary>A whole plan, from the CSV file to the peaks, at a tenth of its target size and at that size.</summary>
[Config(typeof(GrowthConfig))]
public class PlanBenchmarks
{
    private DirectoryInfo folder;
    private string path;

    [ParamsAllValues]
    public PlanWorkload Workload { get; set; }

    [Params(10, 100)]
    public int PercentOfSize { get; set; }

    [GlobalSetup]
    public void WriteFile()
    {
        folder = Directory.CreateTempSubdirectory();
        path = Path.Combine(folder.FullName, "input.csv");
        File.WriteAllLines(path, Workload.Lines(PercentOfSize));
    }

    [GlobalCleanup]
    public void DeleteFile() => folder.Delete(recursive: true);

    [IterationSetup]
    public static void ReturnMemory() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

    [Benchmark]
    public LanePlan ReadAndPlan() => PeakMemory.During(
        (Workload, PercentOfSize),
        () => Planner.Plan(InventoryFile.Read(path, new ReadOptions { StackHeight = 3 }), new Warehouse(3), Workload.Settings()));
}
