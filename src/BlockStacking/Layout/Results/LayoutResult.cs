using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>How one layout fared.</summary>
public sealed class LayoutResult
{
    internal LayoutResult(LaneSet layout, LayoutFigures[] runs, double maxOverflow)
    {
        (Layout, Replications, Figures) = (layout, Array.AsReadOnly(runs), LayoutFigures.Mean(runs));
        Fits = Figures.OverflowShare <= maxOverflow;

        // With no overflow allowed, each new run's peak must fit. With an allowance, only the mean must stay within it.
        Clearance = maxOverflow == 0
            ? Figures.SpareFloor - Chance.InOneRun([.. runs.Select(run => run.SpareFloor)])
            : maxOverflow - Figures.OverflowShare - Chance.InMean([.. runs.Select(run => run.OverflowShare)]);
    }

    /// <summary>The lanes.</summary>
    public LaneSet Layout { get; }

    /// <summary>The floor plan; null for lanes given by their counts.</summary>
    public FloorPlan? Plan => Layout as FloorPlan;

    /// <summary>The figures of a replayed history, or their means over the replications.</summary>
    public LayoutFigures Figures { get; }

    /// <summary>The figures of each replication; a history has one.</summary>
    public IReadOnlyList<LayoutFigures> Replications { get; }

    /// <summary>Whether the overflow is within <see cref="LayoutSettings.MaxOverflow"/>.</summary>
    public bool Fits { get; }

    /// <summary>Whether it fitted these replications, but by under four standard deviations, so that others might overflow.</summary>
    public bool IsTight => Fits && Clearance < 0;

    internal double Clearance { get; }

    /// <summary>A figure's mean over the replications, with its 95% confidence interval.</summary>
    public Estimate Estimate(Func<LayoutFigures, double> figure) => Simulation.Estimate.Of(Replications.Select(figure));

    /// <summary>The layout, its overflow and its travel.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"{Layout}: overflow {100 * Figures.OverflowShare:0.###}%, travel {Figures.TravelPerPallet:0.0} per pallet");

    /// <summary>Half a figure's confidence interval; null for a single run.</summary>
    internal double? Margin(Func<LayoutFigures, double> figure) => Replications.Count > 1 ? Estimate(figure).Margin : null;
}
