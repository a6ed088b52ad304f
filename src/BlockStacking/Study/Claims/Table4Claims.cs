using static BlockStacking.Study.ClaimTest;

namespace BlockStacking.Study;

/// <summary>Table 4 cell by cell, and what the paper concludes from it.</summary>
internal static class Table4Claims
{
    // The extremes of 30 problems vary more than their mean does, but get no more room.
    private static readonly Dictionary<string, (string Label, double Tolerance)> Metrics = new()
    {
        [Table4Row.Improvement] = ("improvement (%)", 0.5),
        [Table4Row.FiniteDepth] = ("finite depth", 1),
        [Table4Row.InfiniteDepth] = ("infinite depth", 2),
    };

    public static IEnumerable<Claim> Judge(StudyResult study) =>
        [.. study.Table4.SelectMany(Cells), .. Conclusions(study).Select(claim => claim with { Fitted = true })];

    private static IEnumerable<Claim> Cells(Table4Row ours)
    {
        var paper = Published.Table4.Single(row => (row.SkuCount, row.Metric) == (ours.SkuCount, ours.Metric));
        var ((label, tolerance), fitted) = (Metrics[ours.Metric], ours.Reading == TestSet.Fitted);
        (string Name, Func<Table4Row, double> Of)[] cells =
            [("mean", row => row.Mean), ("min", row => row.Min), ("max", row => row.Max)];
        return cells.Select(cell => new Claim(
            FormattableString.Invariant($"table4.{ours.Reading}.{cell.Name}.{ours.Metric}.{ours.SkuCount}"),
            "Table 4",
            FormattableString.Invariant($"{ours.SkuCount} SKUs, {(fitted ? "fitted" : "as written")}: {cell.Name} {label}"),
            Near,
            cell.Of(paper),
            cell.Of(ours),
            tolerance)
        {
            Fitted = fitted,
        });
    }

    private static IEnumerable<Claim> Conclusions(StudyResult study)
    {
        const string Source = "Section 4.3";
        var problems = study.Outcomes.Where(outcome => outcome.Set == TestSet.Fitted).ToList();
        var (finite, infinite) = (Mean(Table4Row.FiniteDepth), Mean(Table4Row.InfiniteDepth));
        var better = problems.Count(problem => problem.Finite.Utilization > problem.Infinite.Utilization);
        yield return new(
            "conclusion.improvement",
            Source,
            "Mean gain in utilization (%)",
            Near,
            Published.Text["improvement"],
            Mean(Table4Row.Improvement),
            0.5);
        yield return new(
            "conclusion.always_better",
            Source,
            "Problems that the finite model wins (%)",
            Near,
            100,
            100d * better / problems.Count);
        yield return new(
            "conclusion.deeper",
            Source,
            "How much deeper the infinite model builds (%)",
            Above,
            Published.Text["infinite_deeper"],
            100 * ((infinite / finite) - 1));
        yield return new(
            "conclusion.half",
            "Section 5",
            "Finite depth over infinite depth (%)",
            Near,
            Published.Text["finite_depth_share"],
            100 * finite / infinite,
            5);

        double Mean(string metric) =>
            study.Table4.Where(row => (row.Reading, row.Metric) == (TestSet.Fitted, metric)).Average(row => row.Mean);
    }
}
