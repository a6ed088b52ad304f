namespace BlockStacking.Layout;

/// <summary>A design that has been through all the runs of a <see cref="Race"/>.</summary>
internal sealed class Candidate(IDesign design, LaneSet layout, LayoutFigures[] runs, FitRule rule)
{
    public IDesign Design { get; } = design;

    public Complexity Complexity { get; } = layout.Complexity;

    public int Positions { get; } = layout.Positions;

    public LayoutFigures[] Runs { get; } = runs;

    /// <summary>The cost or the travel in each run.</summary>
    public double[] Objectives { get; } = Array.ConvertAll(runs, run => rule.Objective(layout, run));

    public Fitness Fitness { get; } = rule.FitnessOf(layout, runs);
}
