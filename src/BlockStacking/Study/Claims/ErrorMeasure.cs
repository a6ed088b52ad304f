namespace BlockStacking.Study;

/// <summary>One of the paper's two measures of error, equation 37 or 38, and the figure of section 4.3 that shows it.</summary>
internal sealed record ErrorMeasure(string Name, Func<ModelErrors, double> Of, string BandFigure)
{
    public static IReadOnlyList<ErrorMeasure> Both { get; } =
    [
        new("depth", errors => errors.MapeDepth, "Figure 12"),
        new("utilization", errors => errors.MapeUtilization, "Figure 11"),
    ];

    /// <summary>Section 4.2's bound for any set, in percent.</summary>
    public double Bound => Published.Text[$"mape_{Name}"];
}
