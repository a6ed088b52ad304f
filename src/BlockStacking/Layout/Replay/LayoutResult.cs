using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>How one layout fared.</summary>
public sealed class LayoutResult
{
    internal LayoutResult(LaneSet layout, LayoutFigures[] runs, FitRule rule)
    {
        Layout = layout;
        Replications = Array.AsReadOnly(runs);
        Figures = LayoutFigures.Mean(runs);
        Fitness = rule.FitnessOf(layout, runs);
        Bound = rule.Bound(runs);
        Fleet = rule.Costing.FleetOf(Figures);
        Cost = rule.Costing.CostOf(layout, runs);
        IsTight = Fitness.Fit == Fit.Tight || (Fits && rule.Runs > 1 && Bound > rule.Allowance / 2);
    }

    /// <summary>The lanes.</summary>
    public LaneSet Layout { get; }

    /// <summary>The floor plan of a rectangle; null for a <see cref="HallPlan"/>, and for lanes given by their counts.</summary>
    public FloorPlan? Plan => Layout as FloorPlan;

    /// <summary>The figures of a replayed history, or their means over the replications.</summary>
    public LayoutFigures Figures { get; }

    /// <summary>The figures of each replication; a history has one.</summary>
    public IReadOnlyList<LayoutFigures> Replications { get; }

    /// <summary>
    /// For a history, whether every pallet had a lane, at the close too. For simulated stock, whether it meets
    /// <see cref="LayoutSettings.ServiceLevel"/>. An allowance in <see cref="LayoutSettings.MaxOverflow"/> replaces either.
    /// </summary>
    public bool Fits => Fitness.Fit != Fit.Overflows;

    /// <summary>
    /// Whether it fits only narrowly: a history with less than <see cref="LayoutSettings.Reserve"/>, or simulated stock that
    /// may use over half of the overflow that is allowed.
    /// </summary>
    public bool IsTight { get; }

    /// <summary>The truck hours a year and the trucks at the peak; null without <see cref="LayoutSettings.Trucks"/>.</summary>
    public Fleet? Fleet { get; }

    /// <summary>The cost of a year; null without <see cref="LayoutSettings.Prices"/>.</summary>
    public YearlyCost? Cost { get; }

    internal Fitness Fitness { get; }

    /// <summary>The upper confidence bound of the figure that the rule limits.</summary>
    internal double Bound { get; }

    /// <summary>A figure's mean over the replications, with its 95% confidence interval.</summary>
    public Estimate Estimate(Func<LayoutFigures, double> figure) => Simulation.Estimate.Of(Replications.Select(Guard.NotNull(figure)));

    /// <summary>The layout, its overflow and its travel.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"{Layout}: overflow {100 * Figures.OverflowShare:0.###}%, travel {Figures.TravelPerPallet:0.0} per pallet");
}
