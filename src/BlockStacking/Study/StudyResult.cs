namespace BlockStacking.Study;

/// <summary>The experiments of section 4, recomputed. Those left out of <see cref="StudySettings.Parts"/> have no rows.</summary>
public sealed class StudyResult
{
    private readonly Lazy<IReadOnlyList<Table4Mean>> table4Means;

    internal StudyResult(StudySettings settings, IReadOnlyList<ProblemOutcome> outcomes, double movements)
    {
        Settings = settings;
        Outcomes = outcomes;
        Movements = movements;

        var sets = outcomes.ToLookup(outcome => outcome.Set);
        Accuracy = [.. Enum.GetValues<Regime>().SelectMany(regime => AccuracyRows(regime, sets[TestSet.NameOf(regime)]))];
        Bands =
        [
            .. Enumerable.Range(1, StudyDesign.Bands)
                .Where(band => sets.Contains(TestSet.NameOf(band)))
                .Select(band => new BandRow(band, [.. sets[TestSet.NameOf(band)]])),
        ];

        var asWritten = Table4Rows(TestSet.AsWritten);
        Table4 = [.. Table4Rows(TestSet.Fitted), .. asWritten];
        table4Means = new(() => Table4Resampling.Judge(asWritten, settings));
        Claims = [.. PaperClaims.Judge(settings, outcomes, Accuracy, Bands, Table4)];

        List<Table4Row> Table4Rows(string reading) =>
            [.. Table4Row.Summarize(reading, sets[reading].Select(outcome => Table4Problem.Of(outcome, settings.Readings)))];
    }

    /// <summary>The size, seed and readings of this run.</summary>
    public StudySettings Settings { get; }

    /// <summary>Every test problem's own result.</summary>
    public IReadOnlyList<ProblemOutcome> Outcomes { get; }

    /// <summary>Figures 8–10.</summary>
    public IReadOnlyList<AccuracyRow> Accuracy { get; }

    /// <summary>Figures 11 and 12.</summary>
    public IReadOnlyList<BandRow> Bands { get; }

    /// <summary>Table 4, under each reading that was run. <see cref="Published.Table4"/> has the paper's.</summary>
    public IReadOnlyList<Table4Row> Table4 { get; }

    /// <summary>Table 4's nine means as written, judged by their standard errors. The first use takes about a second.</summary>
    public IReadOnlyList<Table4Mean> Table4Means => table4Means.Value;

    /// <summary>Each checkable statement of the paper, with our value and a verdict.</summary>
    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>About how many pallet movements the results rest on.</summary>
    public double Movements { get; }

    private static IEnumerable<AccuracyRow> AccuracyRows(Regime regime, IEnumerable<ProblemOutcome> problems) =>
        problems.GroupBy(problem => problem.SkuCount).Select(size => new AccuracyRow(regime, size.Key, [.. size]));
}
