using BlockStacking.Simulation;
using BlockStacking.Study;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// The study's results as the paper's figures and tables. Each says so in its title if the study was not of full size.
/// A whisker on a bar is its 95% confidence interval, from the scatter of the set's problems.
/// </summary>
public static partial class StudyViews
{
    private const string Mape = "MAPE (%)";

    /// <summary>Figure 8, 9 or 10: the closed forms' errors in one regime, each under the bound that the paper gives for it.</summary>
    public static Plot Accuracy(StudyResult study, Regime regime)
    {
        ArgumentNullException.ThrowIfNull(study);
        return AccuracyOf([study], regime);
    }

    /// <summary>Figure 8, 9 or 10 for two calendars, side by side.</summary>
    public static Plot Accuracy(StudyResult study, StudyResult beside, Regime regime)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(beside);
        return AccuracyOf([study, beside], regime);
    }

    /// <summary>Figure 11: both models' utilization errors in each λ/P band.</summary>
    public static Plot UtilizationByBand(StudyResult study)
    {
        ArgumentNullException.ThrowIfNull(study);
        return ByBand(study, "utilization", "Figure 11", model => model.UtilizationError);
    }

    /// <summary>Figure 12: both models' depth errors in each λ/P band.</summary>
    public static Plot DepthByBand(StudyResult study)
    {
        ArgumentNullException.ThrowIfNull(study);
        return ByBand(study, "the best depth", "Figure 12", model => model.DepthError);
    }

    /// <summary>
    /// Table 4's nine means on two calendars. The whiskers round the paper's means reach two standard errors of the
    /// difference from <paramref name="study"/>, so its means match where they lie within them.
    /// </summary>
    public static Plot Table4Means(StudyResult study, StudyResult beside)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(beside);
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
                .Markers(SeriesName(study, StudyParts.Table4), means.Select(Point), Colour.Blue, size: 7)
                .Markers(SeriesName(beside, StudyParts.Table4), others.Select(Point), Colour.Orange, size: 7);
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
        ArgumentNullException.ThrowIfNull(study);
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
    public static string Titled(StudySettings settings, string title)
    {
        ArgumentNullException.ThrowIfNull(settings);
        return settings.IsFullSize ? title : $"{title} (quick size)";
    }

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

    /// <summary>The calendar, with a warning if something else stood in for the simulation in that experiment.</summary>
    private static string SeriesName(StudyResult study, StudyParts part)
    {
        var isSimulated = !study.Settings.JudgedByExpected.HasFlag(part) && (part != StudyParts.Table4 || study.Settings.SimulateAsWritten);
        return isSimulated ? CalendarName(study) : $"{CalendarName(study)} (not simulated)";
    }

    private static Estimate MeanError(StudyResult study, string set, int skuCount, Func<ProblemOutcome, double> error) =>
        Estimate.Of(study.Outcomes.Where(problem => problem.Set == set && problem.SkuCount == skuCount).Select(error));

    private static Plot AccuracyOf(IReadOnlyList<StudyResult> studies, Regime regime)
    {
        return Plot.Panels(
            Titled(studies[0].Settings, $"Error of the closed forms, {Symbol(regime)}"),
            [
                Panel("depth", "Best depth", model => model.DepthError),
                Panel("utilization", "Utilization", model => model.UtilizationError),
            ],
            Invariant($"Figure {8 + (int)regime}")).Height(340);

        IEnumerable<AccuracyRow> Rows(StudyResult study) => study.Accuracy.Where(row => row.Regime == regime);

        Estimate Error(StudyResult study, AccuracyRow row, Func<ModelOutcome, double> error) =>
            MeanError(study, $"{regime}".ToLowerInvariant(), row.SkuCount, problem => error(problem.Finite));

        Plot Panel(string measure, string title, Func<ModelOutcome, double> error)
        {
            var plot = new Plot(title, "SKUs in a problem", Mape);
            var highest = Published.Text[$"mape_{measure}"];
            foreach (var (study, colour) in studies.Zip([Colour.Blue, Colour.Orange]))
            {
                var bars = Rows(study).Select(row => (Size: Size(row), Error: Error(study, row, error))).ToList();
                plot = plot.BarsWithIntervals(SeriesName(study, StudyParts.Accuracy), bars, colour);
                highest = bars.Select(bar => double.IsFinite(bar.Error.High) ? bar.Error.High : bar.Error.Mean).Append(highest).Max();
            }

            return plot.Bounds("the paper's bound", Rows(studies[0]).Select(row => (Size(row), Bound(row, measure))))
                .YRange(0, 1.1 * highest);
        }

        static string Size(AccuracyRow row) => Invariant($"{row.SkuCount}");

        static double Bound(AccuracyRow row, string measure) =>
            Published.Text[row.SkuCount == 1 ? $"single_mape_{measure}" : $"mape_{measure}"];
    }

    private static Plot ByBand(StudyResult study, string measure, string figure, Func<ModelOutcome, double> error)
    {
        var title = Titled(study.Settings, $"Error in {measure}, by the ratio of the rates");
        return new Plot(title, "Demand over production rate, λ/P", Mape, figure)
            .BarsWithIntervals("finite-rate model", Errors(problem => problem.Finite), Colour.Blue)
            .BarsWithIntervals("infinite-rate model", Errors(problem => problem.Infinite), Colour.Red);

        IEnumerable<(string, Estimate)> Errors(Func<ProblemOutcome, ModelOutcome> model) => study.Bands.Select(band =>
            (band.Label, MeanError(study, Invariant($"band_{band.Band}"), skuCount: 1, problem => error(model(problem)))));
    }
}
