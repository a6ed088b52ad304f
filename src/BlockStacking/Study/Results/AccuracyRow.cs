namespace BlockStacking.Study;

/// <summary>One test set of Figures 8–10.</summary>
public sealed record AccuracyRow
{
    internal AccuracyRow(Regime regime, int skuCount, IReadOnlyList<ProblemOutcome> problems) =>
        (Regime, SkuCount, Finite, Exact) = (regime, skuCount, new(problems, one => one.Finite), new(problems, one => one.Exact));

    /// <summary>The regime: Figure 8, 9 or 10.</summary>
    public Regime Regime { get; }

    /// <summary>SKUs in each problem: 1, 10, 50 or 100.</summary>
    public int SkuCount { get; }

    /// <summary>The errors of the paper's closed forms for this regime.</summary>
    public ModelErrors Finite { get; }

    /// <summary>The errors of the exact cycle, averaged over batch sizes.</summary>
    public ModelErrors Exact { get; }
}
