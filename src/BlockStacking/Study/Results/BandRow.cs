namespace BlockStacking.Study;

/// <summary>One λ/P band of Figures 11 and 12.</summary>
public sealed record BandRow
{
    internal BandRow(int band, IReadOnlyList<ProblemOutcome> problems)
    {
        Band = band;
        Finite = new ModelErrors(problems, problem => problem.Finite);
        Infinite = new ModelErrors(problems, problem => problem.Infinite);
    }

    /// <summary>The band, from 1 to 10.</summary>
    public int Band { get; }

    /// <summary>The band's range of λ/P, such as 11–20%.</summary>
    public string Label => FormattableString.Invariant($"{StudyDesign.BandPercent(Band).Least}–{StudyDesign.BandPercent(Band).Most}%");

    /// <summary>The errors of the finite-rate model.</summary>
    public ModelErrors Finite { get; }

    /// <summary>The errors of the infinite-rate model.</summary>
    public ModelErrors Infinite { get; }
}
