using BenchmarkDotNet.Attributes;
using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>Every way of pricing the 46 depths. The slow ones get less to simulate, so compare the time a movement.</summary>
[Config(typeof(PerMovementConfig))]
public class SimulatorBenchmarks
{
    private const int SkuCount = 40;
    private const int Years = 5;
    private const int Replications = 40;

    // A pallet arrives and a pallet is demanded every hour.
    private const long InAYear = 2 * (long)Year;
    private const long InFull = SkuCount * Years * Replications * InAYear;

    private Sku[] skus;
    private SimPyProcess simPy;

    public static IEnumerable<Workload> Workloads => All;

    [ParamsSource(nameof(Workloads))]
    public Workload Case { get; set; }

    [GlobalSetup]
    public void Prepare() => skus = Case.Skus(SkuCount);

    [GlobalSetup(Targets = [nameof(ScalarWithBranches), nameof(ScalarWithMasks), nameof(Algorithm1PerDepth)])]
    public void PrepareBaselines()
    {
        Prepare();
        BaselineChecks.Scalar(Case, branchFree: false);
        BaselineChecks.Scalar(Case, branchFree: true);
        BaselineChecks.Reference(Case);
    }

    [GlobalSetup(Target = nameof(SimPyPerDepth))]
    public void PrepareSimPy()
    {
        Prepare();
        simPy = SimPyProcess.Start();
        BaselineChecks.SimPy(Case, simPy);
    }

    [GlobalCleanup(Target = nameof(SimPyPerDepth))]
    public void StopSimPy() => simPy.Dispose();

    [Benchmark]
    [Movements(InFull)]
    public SimulationResult Tuned() => Simulator.Run(Hall, skus, Depths, Settings(Years, Replications));

    [Benchmark]
    [Movements(InFull)]
    public SimulationResult ScalarWithBranches() =>
        ScalarSimulator.Run(Hall, skus, Depths, Settings(Years, Replications), branchFree: false);

    [Benchmark]
    [Movements(InFull)]
    public SimulationResult ScalarWithMasks() =>
        ScalarSimulator.Run(Hall, skus, Depths, Settings(Years, Replications), branchFree: true);

    [Benchmark]
    [Movements(InAYear)]
    public double Algorithm1PerDepth() => Depths.Sum(depth => ReferenceSimulator.Run(Hall, skus[..1], depth, Settings(1, 1)).Waste);

    [Benchmark]
    [Movements(InAYear)]
    public double[] SimPyPerDepth() => simPy.MeanLanes(skus[0], Depths, Settings(1, 1));

    /// <summary>The floor: one inter-arrival time drawn for each movement that needs one, and nothing done with it.</summary>
    [Benchmark]
    [Movements(InFull)]
    public int DrawsOnly() => Simd.Slots switch
    {
        16 => Draw<Slots512>(),
        8 => Draw<Slots256>(),
        _ => Draw<Slots128>(),
    };

    private int Draw<TVector>()
        where TVector : struct, IVector<TVector>
    {
        var draws = double.IsFinite(Case.ProductionRate) ? InFull : InFull / 2;
        var times = new InterArrivalTime(1 << 21, 0.5).InEverySlot<TVector>();
        var keys = TVector.Create(skus.Length);
        var step = TVector.Create(unchecked((int)TriangularDraw.Step));
        var stride = step * TVector.Create(TVector.Count);
        var counters = step * TVector.Indices;
        var sum = TVector.Create(0);
        for (var drawn = 0L; drawn < draws; drawn += TVector.Count)
        {
            sum += times.At(TriangularDraw.At(counters, keys));
            counters += stride;
        }

        return TVector.Sum(sum);
    }
}
