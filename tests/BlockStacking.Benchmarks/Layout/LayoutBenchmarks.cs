using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Engines;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Benchmarks.Layout;

/// <summary>A whole search with the default settings on two cores: 200 SKUs in a building of about 20,000 pallet slots.</summary>
[SimpleJob(RunStrategy.Monitoring, warmupCount: 0, iterationCount: 3)]
public class LayoutBenchmarks
{
    // Five aisles leave 85 × 79 positions, or 20,145 slots three high.
    private readonly Building building = new(length: 100, width: 82, aisle: 3);

    // Batches of 30 to 270 pallets, which come to about 13,000 in stock. Most are made pallet by pallet, the costly case.
    private readonly Inventory skus = new(Enumerable.Range(0, 200).Select(i =>
    {
        var (batch, demand) = (30 + (i * 53 % 241), 2 + (i * 7 % 19));
        return new Sku($"SKU {i}", batch, demand, stackHeight: 3, i % 5 == 0 ? double.PositiveInfinity : demand * (4.0 + (i % 9)));
    }));

    private readonly LayoutSettings settings = new() { Simulation = new() { Threads = 2 } };

    [Benchmark(Baseline = true)]
    public LayoutAnswer JudgeOneLayout() =>
        LayoutPlanner.Judge(skus, new FloorPlan(building, [9, 9, 9, 9, 9, 8, 8, 8, 8, 8]), settings);

    [Benchmark]
    public LayoutAnswer Search() => LayoutPlanner.Search(skus, building, settings, progress: new Tenths());

    [Benchmark]
    public LayoutAnswer SearchWithBatchesApart() =>
        LayoutPlanner.Search(
            skus, building, settings with { SeparateBatches = true, LaneRule = LaneRule.BestFit }, progress: new Tenths());

    private sealed class Tenths : IProgress<double>
    {
        private int shown;

        public void Report(double value)
        {
            if ((int)(10 * value) > shown)
            {
                shown = (int)(10 * value);
                Console.WriteLine($"// {10 * shown}%");
            }
        }
    }
}
