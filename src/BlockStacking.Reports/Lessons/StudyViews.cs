using BlockStacking.Study;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// The study's results as the paper's figures and tables. Each says so in its title if the study was not of full size.
/// </summary>
public static partial class StudyViews
{
    private const string Mape = "MAPE (%)";

    /// <summary>Figure 8, 9 or 10: the closed forms' errors in one regime, each under the bound that the paper gives for it.</summary>
    public static Plot Accuracy(StudyResult study, Regime regime) => AccuracyOf([study], regime);

    /// <summary>Figure 8, 9 or 10 for two calendars, side by side.</summary>
    public static Plot Accuracy(StudyResult study, StudyResult beside, Regime regime) => AccuracyOf([study, beside], regime);

    /// <summary>Figure 11: both models' utilization errors in each λ/P band.</summary>
    public static Plot UtilizationByBand(StudyResult study) =>
        ByBand(study, "utilization", "Figure 11", errors => errors.MapeUtilization);

    /// <summary>Figure 12: both models' depth errors in each λ/P band.</summary>
    public static Plot DepthByBand(StudyResult study) => ByBand(study, "the best depth", "Figure 12", errors => errors.MapeDepth);

    /// <summary>
    /// Table 4's nine means on two calendars. The whiskers round the paper's means reach two standard errors of the
    /// difference from <paramref name="study"/>, so its means match where they lie within them.
    /// </summary>
    public static Plot Table4Means(StudyResult study, StudyResult beside)
    {
        return Plot.Panels(
            Titled(study.Settings, "Means of the mixed problems"),
            [Panel("finite_depth", "Pallets"), Panel("infinite_depth", "Pallets"), Panel("improvement", "Percent")],
            "Table 4").Height(360);

        Plot Panel(string metric, string unit)
        {
            var means = study.Table4Means.Where(mean => mean.Metric == metric).ToList();
            var others = beside.Table4Means.Where(mean => mean.Metric == metric).ToList();
            return new Plot(MetricName(metric), "SKUs in a problem", unit)
                .ErrorBars("the paper, ± 2 standard errors", means.Select(Whisker), Colour.Grey)
                .Markers(CalendarName(study), means.Select(Point), Colour.Blue, size: 7)
                .Markers(CalendarName(beside), others.Select(Point), Colour.Orange, size: 7);
        }

        static (string, double) Point(Table4Mean mean) => (Invariant($"{mean.SkuCount}"), mean.Ours);

        static (string, double, double, double) Whisker(Table4Mean mean)
        {
            var reach = 2 * double.Hypot(mean.StandardError, mean.PublishedStandardError);
            return (Invariant($"{mean.SkuCount}"), mean.Published, mean.Published - reach, mean.Published + reach);
        }
    }

    /// <summary>The two depths of every problem behind Table 4, under each reading that was run, with the paper's means.</summary>
    public static Plot Table4Depths(StudyResult study)
    {
        var plot = new Plot(
            Titled(study.Settings, "The two depths of each problem"),
            "Finite-rate depth (pallets)",
            "Infinite-rate depth (pallets)",
            "Table 4");
        foreach (var set in study.Outcomes.Where(problem => problem.Set is "as_written" or "fitted").GroupBy(problem => problem.Set))
        {
            var depths = set.Select(problem => (problem.Finite.Depth, problem.Infinite.Depth)).Distinct();
            plot = plot.Markers(set.Key.Replace('_', ' '), depths, set.Key == "fitted" ? Colour.Blue : Colour.Orange, size: 7);
        }

        var published = Published.Table4.ToLookup(row => row.Metric, row => row.Mean);
        return plot.Markers("the paper's means", published["finite_depth"].Zip(published["infinite_depth"]), Colour.Black, size: 12);
    }

    /// <summary>A title that says so if the study was not of full size.</summary>
    public static string Titled(StudySettings settings, string title) => settings.IsFullSize ? title : $"{title} (quick size)";

    /// <summary>A regime as the paper writes it, such as P &gt; λ.</summary>
    public static string Symbol(Regime regime) => regime switch
    {
        Regime.Instant => "P = ∞",
        Regime.Faster => "P > λ",
        _ => "P < λ",
    };

    /// <summary>A metric of Table 4 in words, such as "Finite depth" for <c>finite_depth</c>.</summary>
    public static string MetricName(string metric) => metric switch
    {
        "finite_depth" => "Finite depth",
        "infinite_depth" => "Infinite depth",
        "improvement" => "Improvement (%)",
        _ => metric,
    };

    private static string CalendarName(StudyResult study) => study.Settings.Readings.HoursPerMonth switch
    {
        176 => "Working month",
        730 => "Continuous",
        var hours => Invariant($"{hours} hours a month"),
    };

    private static Plot AccuracyOf(IReadOnlyList<StudyResult> studies, Regime regime)
    {
        return Plot.Panels(
            Titled(studies[0].Settings, $"Error of the closed forms, {Symbol(regime)}"),
            [
                Panel("depth", "Best depth", errors => errors.MapeDepth),
                Panel("utilization", "Utilization", errors => errors.MapeUtilization),
            ],
            Invariant($"Figure {8 + (int)regime}")).Height(340);

        IEnumerable<AccuracyRow> Rows(StudyResult study) => study.Accuracy.Where(row => row.Regime == regime);

        Plot Panel(string measure, string title, Func<ModelErrors, double> error)
        {
            var plot = new Plot(title, "SKUs in a problem", Mape);
            foreach (var (study, colour) in studies.Zip([Colour.Blue, Colour.Orange]))
            {
                plot = plot.Bars(CalendarName(study), Rows(study).Select(row => (Size(row), error(row.Finite))), colour);
            }

            var highest = studies.SelectMany(Rows).Select(row => error(row.Finite)).Append(Published.Text[$"mape_{measure}"]).Max();
            return plot.Bounds("the paper's bound", Rows(studies[0]).Select(row => (Size(row), Bound(row, measure))))
                .YRange(0, 1.1 * highest);
        }

        static string Size(AccuracyRow row) => Invariant($"{row.SkuCount}");

        static double Bound(AccuracyRow row, string measure) =>
            Published.Text[row.SkuCount == 1 ? $"single_mape_{measure}" : $"mape_{measure}"];
    }

    private static Plot ByBand(StudyResult study, string measure, string figure, Func<ModelErrors, double> error) =>
        new Plot(
            Titled(study.Settings, $"Error in {measure}, by the ratio of the rates"),
            "Demand over production rate, λ/P",
            Mape,
            figure)
            .Bars("finite-rate model", study.Bands.Select(band => (band.Label, error(band.Finite))), Colour.Blue)
            .Bars("infinite-rate model", study.Bands.Select(band => (band.Label, error(band.Infinite))), Colour.Red);
}
