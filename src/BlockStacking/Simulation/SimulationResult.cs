namespace BlockStacking.Simulation;

/// <summary>What a simulation found, at every depth. All depths share the same random numbers.</summary>
public sealed class SimulationResult
{
    internal SimulationResult(IReadOnlyList<DepthCurve> replications, IReadOnlyList<DepthCurve> bySku, double horizon)
    {
        Replications = replications;
        BySku = bySku;
        Horizon = horizon;
        Curve = DepthCurve.Sum(replications[0].Depths, replications, 1d / replications.Count);
    }

    /// <summary>The space that all SKUs take, averaged over the replications.</summary>
    public DepthCurve Curve { get; }

    /// <summary>The space that all SKUs take in each replication.</summary>
    public IReadOnlyList<DepthCurve> Replications { get; }

    /// <summary>The space that each SKU takes, in the order given, averaged over the replications.</summary>
    public IReadOnlyList<DepthCurve> BySku { get; }

    /// <summary>The length of each run, warm-up included, in the rates' unit of time.</summary>
    public double Horizon { get; }

    /// <summary>The share of demand met from stock at once, over the SKUs that have a reorder policy; null if none has.</summary>
    public Estimate? FillRate { get; internal init; }

    /// <summary>
    /// The mean and 95% interval of any figure, such as <c>curve => curve.At(9).Utilization</c>. A difference between
    /// two depths is paired within each replication, so its interval is far narrower than that of either depth.
    /// </summary>
    public Estimate Estimate(Func<DepthCurve, double> figure)
    {
        ArgumentNullException.ThrowIfNull(figure);
        return Simulation.Estimate.Of(Replications.Select(figure));
    }

    /// <summary>Pools the runs' demands. A mean of their own rates would overweight the quiet runs, which are the well served.</summary>
    internal static Estimate? FillRateOf(IReadOnlyList<ServiceMeasures?> runs) => ServiceMeasures.Pooled(runs) is { } pooled
        ? Simulation.Estimate.Of(runs.Select(run => run!.FillRate)) with { Mean = pooled.FillRate }
        : null;
}
