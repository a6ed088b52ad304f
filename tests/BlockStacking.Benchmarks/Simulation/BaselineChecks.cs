using BlockStacking.Simulation;
using static BlockStacking.Benchmarks.Simulation.Workload;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>A baseline is timed only once it has given the tuned path's answer.</summary>
internal static class BaselineChecks
{
    private const int Depth = 12;

    public static void Scalar(Workload workload, bool branchFree)
    {
        var skus = workload.Skus(2);
        var settings = Settings(years: 5, replications: 40);
        var tuned = Simulator.Run(Hall, skus, Depths, settings).Curve;
        Require(tuned.SequenceEqual(ScalarSimulator.Run(Hall, skus, Depths, settings, branchFree).Curve), "The scalar loop");
    }

    public static void Reference(Workload workload)
    {
        var skus = workload.Skus(1);
        var settings = Settings(years: 1, replications: 1);
        var tuned = Simulator.Run(Hall, skus, Depths, settings).Curve.At(Depth).Waste;
        Require(Math.Abs((ReferenceSimulator.Run(Hall, skus, Depth, settings).Waste / tuned) - 1) < 1e-8, "Algorithm 1");
    }

    /// <summary>
    /// SimPy has its own random numbers: it must match closely without them, and within four standard errors with them.
    /// </summary>
    public static void SimPy(Workload workload, SimPyProcess simPy)
    {
        var skus = workload.Skus(1);
        var settings = Settings(years: 1, replications: 40);
        var steady = settings with { Variability = Variability.None };
        var exact = Simulator.Run(Hall, skus, Depths, steady).Curve.At(Depth).MeanLanes;
        Require(Math.Abs((simPy.MeanLanes(skus[0], [Depth], steady)[0] / exact) - 1) < 1e-6, "SimPy with no variability");

        var ours = Simulator.Run(Hall, skus, Depths, settings).Estimate(curve => curve.At(Depth).MeanLanes);
        var theirs = Estimate.Of(
            Enumerable.Range(0, settings.Replications).Select(run => simPy.MeanLanes(skus[0], [Depth], settings, run)[0]));
        Require(Math.Abs(ours.Mean - theirs.Mean) < 2 * double.Hypot(ours.Margin, theirs.Margin), "SimPy");
    }

    public static void Require(bool agrees, string baseline)
    {
        if (!agrees)
        {
            throw new InvalidOperationException($"{baseline} disagrees with the tuned simulator, so timing it would mean nothing.");
        }
    }
}
