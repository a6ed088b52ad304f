using BlockStacking.Study;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// The study's results as the paper's figures and tables. Each says so in its title if the study was not of full size.
/// </summary>
public static class StudyViews
{
    private const string Mape = "MAPE (%)";

    /// <summary>Figure 8, 9 or 10: the closed forms' errors in one regime, under the paper's bounds.</summary>
    public static Plot Accuracy(StudyResult study, Regime regime)
    {
        var rows = study.Accuracy.Where(row => row.Regime == regime).ToList();
        return Plot.Panels(
            Titled(study.Settings, $"Error of the closed forms against simulation, {Symbol(regime)}"),
            [
                Panel("depth", "Best depth", errors => errors.MapeDepth),
                Panel("utilization", "Utilization", errors => errors.MapeUtilization),
            ],
            Invariant($"Figure {8 + (int)regime}"));

        Plot Panel(string measure, string title, Func<ModelErrors, double> error)
        {
            var bound = Published.Text[$"mape_{measure}"];
            return new Plot(title, "SKUs in a problem", Mape)
                .Bars("", rows.Select(row => (Invariant($"{row.SkuCount}"), error(row.Finite))), Colour.Blue)
                .HorizontalLine(bound, Invariant($"the paper's bound, {bound}%"))
                .YRange(0, 1.15 * Math.Max(bound, rows.Max(row => error(row.Finite))));
        }
    }

    /// <summary>Figure 11: both models' utilization errors in each λ/P band.</summary>
    public static Plot UtilizationByBand(StudyResult study) =>
        ByBand(study, "utilization", "Figure 11", errors => errors.MapeUtilization);

    /// <summary>Figure 12: both models' depth errors in each λ/P band.</summary>
    public static Plot DepthByBand(StudyResult study) => ByBand(study, "the best depth", "Figure 12", errors => errors.MapeDepth);

    /// <summary>The two depths of every problem behind Table 4, under both readings, with the paper's means.</summary>
    public static Plot Table4Depths(StudyResult study)
    {
        var published = Published.Table4.ToLookup(row => row.Metric, row => row.Mean);
        return new Plot(
            Titled(study.Settings, "The two depths of each problem"),
            "Finite-rate depth (pallets)",
            "Infinite-rate depth (pallets)",
            "Table 4")
            .Markers("as written", Depths(TestSet.AsWritten), Colour.Orange, size: 7)
            .Markers("fitted", Depths(TestSet.Fitted), Colour.Blue, size: 7)
            .Markers(
                "the paper's means",
                published[Table4Row.FiniteDepth].Zip(published[Table4Row.InfiniteDepth]),
                Colour.Black,
                size: 12);

        IEnumerable<(int, int)> Depths(string set) =>
            study.Outcomes.Where(problem => problem.Set == set).Select(problem => (problem.Finite.Depth, problem.Infinite.Depth))
                .Distinct();
    }

    /// <summary>Table 4 under one reading, <c>fitted</c> or <c>as_written</c>, with the paper's values and the verdicts.</summary>
    /// <exception cref="InvalidInputException">There is no such reading.</exception>
    public static Table<Table4Row> Table4(StudyResult study, string reading)
    {
        var rows = study.Table4.Where(row => row.Reading == reading).OrderBy(row => row.Metric, StringComparer.Ordinal).ToList();
        new Checks().That(rows.Count > 0, "reading", $"There is no reading '{reading}'.", "Give fitted or as_written.").ThrowIfAny();
        var claims = study.Claims.ToDictionary(claim => claim.Id);
        var title = reading == TestSet.Fitted
            ? Invariant($"Table 4 with P up to {study.Settings.Readings.ProductionLimit} pallets an hour (fitted), by simulation")
            : $"Table 4 as written, with P up to 100, by {(study.Settings.SimulateAsWritten ? "simulation" : "the closed forms")}";
        return Table.Of(rows, Titled(study.Settings, title))
            .Column("Metric", row => row.Metric == Table4Row.Improvement ? "improvement (%)" : row.Metric.Replace('_', ' '))
            .Column("SKUs", row => row.SkuCount)
            .Column("Paper's mean", row => Cell(row, "mean").Published, "0.00")
            .Column("Our mean", row => row.Mean, "0.00")
            .Column("Verdict", row => Cell(row, "mean").Verdict)
            .Column("Paper's range", row => Invariant($"{Cell(row, "min").Published:0.##} to {Cell(row, "max").Published:0.##}"))
            .Column("Our range", row => Invariant($"{row.Min:0.##} to {row.Max:0.##}"))
            .Column("Its ends", row => $"{Cell(row, "min").ShortVerdict}, {Cell(row, "max").ShortVerdict}");

        Claim Cell(Table4Row row, string cell) => claims[Invariant($"table4.{reading}.{cell}.{row.Metric}.{row.SkuCount}")];
    }

    /// <summary>
    /// The claims whose <see cref="Claim.Id"/> starts with one of <paramref name="topics"/>: the paper's value, ours and the
    /// verdict.
    /// </summary>
    public static Table<Claim> Claims(StudyResult study, string title, params IReadOnlyList<string> topics) =>
        Table.Of(
            study.Claims.Where(claim => topics.Any(topic => claim.Id.StartsWith(topic, StringComparison.Ordinal))),
            Titled(study.Settings, title),
            100)
            .Column("Measure", claim => claim.Statement)
            .Column("Paper", Stated)
            .Column("Ours", claim => claim.Ours, "0.##")
            .Column("Verdict", claim => claim.Verdict);

    /// <summary>A title that says so if the study was not of full size.</summary>
    public static string Titled(StudySettings settings, string title) => settings.IsFullSize ? title : $"{title} (quick size)";

    /// <summary>A regime as the paper writes it, such as P &gt; λ.</summary>
    public static string Symbol(Regime regime) => regime switch
    {
        Regime.Instant => "P = ∞",
        Regime.Faster => "P > λ",
        _ => "P < λ",
    };

    private static string Stated(Claim claim) => claim.Test switch
    {
        ClaimTest.Below => Invariant($"under {claim.Published}"),
        ClaimTest.Above => Invariant($"over {claim.Published}"),
        _ => claim.Tolerance > 0 ? Invariant($"{claim.Published} ± {claim.Tolerance}") : Invariant($"{claim.Published}"),
    };

    private static Plot ByBand(StudyResult study, string measure, string figure, Func<ModelErrors, double> error) =>
        new Plot(
            Titled(study.Settings, $"Error in {measure}, by the ratio of the rates"),
            "Demand over production rate, λ/P",
            Mape,
            figure)
            .Bars("finite-rate model", study.Bands.Select(band => (band.Label, error(band.Finite))), Colour.Blue)
            .Bars("infinite-rate model", study.Bands.Select(band => (band.Label, error(band.Infinite))), Colour.Orange);
}
