using BlockStacking.Study;

namespace BlockStacking.Cli.Terminal;

/// <summary>The headline figures of one study, or of two calendars side by side, beside the paper's.</summary>
internal static class StudySummary
{
    public static string CalendarName(StudySettings settings) => settings.Readings.HoursPerMonth switch
    {
        176 => "Working month",
        730 => "Continuous",
        var hours => $"{hours} hours",
    };

    public static void Write(IReadOnlyList<StudyResult> studies, TextWriter output)
    {
        var settings = studies[0].Settings;
        var size = settings.IsFullSize ? "Full study" : "QUICK study, too small to judge the paper by";
        output.WriteLine($"{size}: seed {settings.Seed}, {studies.Sum(study => study.Movements):0.0e0} pallet movements.");
        if (settings.Parts.HasFlag(StudyParts.Accuracy))
        {
            WriteAccuracy(studies, output);
        }

        if (settings.Parts.HasFlag(StudyParts.Bands))
        {
            WriteBands(studies, output);
        }

        if (settings.Parts.HasFlag(StudyParts.Table4))
        {
            WriteMeans(studies, output);
        }

        output.WriteLine();
        output.WriteLine("claims.csv holds every statement of the paper against our results.");
    }

    private static void WriteAccuracy(IReadOnlyList<StudyResult> studies, TextWriter output)
    {
        WriteHeading("Figures 8-10, largest MAPE (%)", studies, output);
        WriteBound("depth", "mape_depth", oneSku: false, errors => errors.MapeDepth);
        WriteBound("utilization", "mape_utilization", oneSku: false, errors => errors.MapeUtilization);
        WriteBound("depth, one SKU", "single_mape_depth", oneSku: true, errors => errors.MapeDepth);
        WriteBound("utilization, one SKU", "single_mape_utilization", oneSku: true, errors => errors.MapeUtilization);

        void WriteBound(string label, string boundName, bool oneSku, Func<ModelErrors, double> error)
        {
            var bound = Published.Text[boundName];
            var largest = studies.Select(study => study.Accuracy.Where(row => !oneSku || row.SkuCount == 1).Max(row => error(row.Finite)));
            WriteRow($"  {label}", $"< {bound}", largest.Select(value => $"{value,7:0.00} {Verdict(value < bound)}"), output);
        }
    }

    private static void WriteBands(IReadOnlyList<StudyResult> studies, TextWriter output)
    {
        WriteHeading("Figure 12, depth MAPE (%)", studies, output);
        WriteBand("finite model, worst band", "small", bands => bands.Max(band => band.Finite.MapeDepth));
        WriteBand("infinite model, first band", "small", bands => bands[0].Infinite.MapeDepth);
        WriteBand("infinite model, last band", "large", bands => bands[^1].Infinite.MapeDepth);
        foreach (var capped in studies.Where(study => study.Claims.Any(claim => claim.Fitted)).Select(study => study.Settings))
        {
            output.WriteLine($"{CalendarName(capped)}: the bands cap P at {capped.Readings.ProductionLimit}, where Table 3 has 100.");
        }

        void WriteBand(string label, string paper, Func<IReadOnlyList<BandRow>, double> error) =>
            WriteRow($"  {label}", paper, studies.Select(study => $"{error(study.Bands),7:0.00}"), output);
    }

    private static void WriteMeans(IReadOnlyList<StudyResult> studies, TextWriter output)
    {
        WriteHeading("Table 4 as written, means", studies, output);
        var rows = studies.SelectMany(study => study.Table4Means).GroupBy(mean => (mean.Metric, mean.SkuCount, mean.Published));
        foreach (var row in rows.OrderBy(row => row.Key.Metric, StringComparer.Ordinal))
        {
            var metric = row.Key.Metric == "improvement" ? "improvement %" : row.Key.Metric.Replace('_', ' ');
            var ours = row.Select(mean => $"{mean.Ours,7:0.00} {Verdict(mean.Holds),-5} {mean.ErrorsApart,6:+0.00;-0.00;0.00}");
            WriteRow($"  {metric}, {row.Key.SkuCount} SKUs", $"{row.Key.Published:0.00}", ours, output);
        }

        output.WriteLine("After each verdict: ours less the paper's, in standard errors. Up to 2 matches.");
    }

    private static void WriteHeading(string title, IReadOnlyList<StudyResult> studies, TextWriter output)
    {
        output.WriteLine();
        WriteRow(title, "Paper", studies.Select(study => $"  {CalendarName(study.Settings)}"), output);
    }

    private static void WriteRow(string label, string paper, IEnumerable<string> ours, TextWriter output) =>
        output.WriteLine($"{label,-31}{paper,6}  {string.Concat(ours.Select(cell => cell.PadRight(22)))}".TrimEnd());

    private static string Verdict(bool holds) => holds ? "match" : "miss";
}
