using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>Scores models of one test problem against its simulation, by equations 37 and 38.</summary>
internal sealed class ModelScorer(SimulationResult simulated)
{
    // Equation 38 averages the replications' utilizations, which is not quite the utilization of their average.
    private readonly Dictionary<int, double> utilization = simulated.Curve.Depths.ToDictionary(
        depth => depth, depth => simulated.Replications.Average(run => run.At(depth).Utilization));

    public int BestDepth => simulated.Curve.Best.Depth;

    public double BestUtilization => utilization[BestDepth];

    /// <summary>Whether the interval of the best depth's waste is clear of both its neighbours' intervals.</summary>
    public bool IntervalsApart()
    {
        int[] neighbours = [BestDepth - 1, BestDepth + 1];
        var best = Waste(BestDepth);
        return neighbours.Where(simulated.Curve.Depths.Contains).All(depth => Waste(depth).Low > best.High);
    }

    public ModelOutcome Score(DepthCurve model)
    {
        var depth = model.Best.Depth;
        var depthError = Math.Abs(ModelOutcome.Shortfall(BestDepth, depth));
        var utilizationError = model.Average(use => Math.Abs(ModelOutcome.Shortfall(utilization[use.Depth], use.Utilization)));
        return new ModelOutcome(depth, utilization[depth], depthError, utilizationError);
    }

    private Estimate Waste(int depth) => simulated.Estimate(run => run.At(depth).Waste);
}
