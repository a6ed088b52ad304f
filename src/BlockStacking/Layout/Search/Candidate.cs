namespace BlockStacking.Layout;

/// <summary>A design that has been through all the runs of a <see cref="Race"/>.</summary>
internal sealed record Candidate(IDesign Design, Complexity Complexity, LayoutFigures[] Runs, Fitness Fitness);
