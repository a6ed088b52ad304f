namespace BlockStacking.Study;

/// <summary>The experiments of section 4, recomputed.</summary>
public sealed class StudyResult
{
    internal StudyResult(StudySettings settings, IReadOnlyList<ProblemOutcome> outcomes, double movements)
    {
        (Settings, Outcomes, Movements) = (settings, outcomes, movements);
        var sets = outcomes.ToLookup(outcome => (outcome.Set, outcome.SkuCount));
        Accuracy =
        [
            .. from regime in Enum.GetValues<Regime>()
               from skus in TestSet.ProblemSizes.Prepend(1)
               select new AccuracyRow(regime, skus, [.. sets[(TestSet.NameOf(regime), skus)]]),
        ];
        Bands = [.. Enumerable.Range(1, StudyDesign.Bands).Select(band => new BandRow(band, [.. sets[(TestSet.NameOf(band), 1)]]))];
        Table4 =
        [
            .. from reading in new[] { TestSet.Fitted, TestSet.AsWritten }
               from skus in TestSet.ProblemSizes
               from metric in new[] { Table4Row.Improvement, Table4Row.FiniteDepth, Table4Row.InfiniteDepth }
               let values = sets[(reading, skus)].Select(outcome => Metric(metric, outcome)).ToList()
               select new Table4Row(reading, skus, metric, values.Min(), values.Max(), values.Average()),
        ];
        Claims = [.. PaperClaims.Judge(this)];
    }

    /// <summary>The size, seed and readings of this run.</summary>
    public StudySettings Settings { get; }

    /// <summary>Every test problem's own result.</summary>
    public IReadOnlyList<ProblemOutcome> Outcomes { get; }

    /// <summary>Figures 8–10.</summary>
    public IReadOnlyList<AccuracyRow> Accuracy { get; }

    /// <summary>Figures 11 and 12.</summary>
    public IReadOnlyList<BandRow> Bands { get; }

    /// <summary>Table 4, under the fitted reading and as written. <see cref="Published.Table4"/> has the paper's.</summary>
    public IReadOnlyList<Table4Row> Table4 { get; }

    /// <summary>Each checkable statement of the paper, with our value and a verdict.</summary>
    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>About how many pallet movements the results rest on.</summary>
    public double Movements { get; }

    private double Metric(string metric, ProblemOutcome outcome) => metric switch
    {
        Table4Row.FiniteDepth => outcome.Finite.Depth,
        Table4Row.InfiniteDepth => outcome.Infinite.Depth,
        _ when Settings.Readings.RelativeImprovement =>
            0 - Experiment.Shortfall(outcome.Infinite.Utilization, outcome.Finite.Utilization),
        _ => 100 * (outcome.Finite.Utilization - outcome.Infinite.Utilization),
    };
}
