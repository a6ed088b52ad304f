namespace BlockStacking.Study;

/// <summary>One test set of Figures 8–10.</summary>
public sealed record AccuracyRow
{
    internal AccuracyRow(Regime regime, int skuCount, IReadOnlyList<ProblemOutcome> problems)
    {
        Regime = regime;
        SkuCount = skuCount;
        Finite = new ModelErrors(problems, problem => problem.Finite);
        Exact = new ModelErrors(problems, problem => problem.Exact);
        Expected = new ModelErrors(problems, problem => problem.Expected!);
    }

    /// <summary>The regime: Figure 8, 9 or 10.</summary>
    public Regime Regime { get; }

    /// <summary>SKUs in each problem: 1, 10, 50 or 100.</summary>
    public int SkuCount { get; }

    /// <summary>The errors of the paper's closed forms for this regime.</summary>
    public ModelErrors Finite { get; }

    /// <summary>The errors of the exact cycle, averaged over batch sizes.</summary>
    public ModelErrors Exact { get; }

    /// <summary>The errors of the expected method, which also allows for random inter-arrival times.</summary>
    public ModelErrors Expected { get; }
}
