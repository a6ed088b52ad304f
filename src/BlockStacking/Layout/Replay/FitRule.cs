using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>What counts as fitting, and where that puts a layout among others.</summary>
internal sealed class FitRule(LayoutSettings settings, bool isSimulated, Costing costing)
{
    // Student's t for the usual forty runs. A search uses it to foresee their bound from the first few.
    private const double UsualT = 2.02;

    private readonly bool allowsOverflow = settings.MaxOverflow > 0;

    public Costing Costing => costing;

    public int Runs { get; } = isSimulated ? settings.Simulation.Replications : 1;

    /// <summary>The most that <see cref="Shortage"/> may be on average.</summary>
    public double Allowance => CountsTime ? 1 - settings.ServiceLevel : settings.MaxOverflow;

    /// <summary>Whether the rule is a service level, which limits the time with overflow and not its pallet-time.</summary>
    public bool CountsTime => isSimulated && !allowsOverflow;

    /// <summary>The figure that the rule limits.</summary>
    public double Shortage(LayoutFigures run) => CountsTime ? run.OverflowTime : run.OverflowWithClose;

    /// <summary>The upper end of the mean shortage's 95% confidence interval. One run is its own bound.</summary>
    public double Bound(IReadOnlyList<LayoutFigures> runs)
    {
        if (runs.Count == 1)
        {
            return Shortage(runs[0]);
        }

        var shortage = Estimate.Of(runs.Select(Shortage));
        return runs.Count == Runs ? shortage.High : shortage.Mean + (UsualT * shortage.Deviation / Math.Sqrt(Runs));
    }

    /// <summary>What is to be made least, in one run.</summary>
    public double Objective(LaneSet layout, LayoutFigures run) =>
        settings.Prices.IsSet ? costing.CostOf(layout, [run])!.Value.Total : run.TravelPerPallet;

    public Fitness FitnessOf(LaneSet layout, IReadOnlyList<LayoutFigures> runs)
    {
        var spare = runs.Average(run => run.SpareFloor);

        // Rounded, so that mirror images tie.
        var travel = Math.Round(runs.Average(run => run.TravelPerPallet), 8);
        var objective = costing.CostOf(layout, runs) is { } cost ? Math.Round(cost.Total, 6) : travel;
        var fitting = new Fitness(Fit.Fits, 0, travel, spare, objective, settings.Prices.OverflowPalletDay is not null);
        if (Bound(runs) > Allowance)
        {
            return fitting with { Fit = Fit.Overflows, Lack = Math.Round(runs.Average(run => run.OverflowWithClose), 14) };
        }

        var reserve = spare / Math.Max(1, layout.Positions - spare);
        var lacksReserve = !isSimulated && !allowsOverflow && reserve < settings.Reserve;
        return lacksReserve ? fitting with { Fit = Fit.Tight, Lack = settings.Reserve - reserve } : fitting;
    }
}
