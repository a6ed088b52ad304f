using BlockStacking.Study;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

// The tables that hold our results against the paper's.
public static partial class StudyViews
{
    /// <summary>Table 4 under one reading, <c>as_written</c> or <c>fitted</c>, with verdicts by fixed tolerances.</summary>
    /// <exception cref="InvalidInputException">The study has no such reading.</exception>
    public static Table<Table4Row> Table4(StudyResult study, string reading)
    {
        ArgumentNullException.ThrowIfNull(study);
        var rows = study.Table4.Where(row => row.Reading == reading).OrderBy(row => row.Metric, StringComparer.Ordinal).ToList();
        if (rows.Count == 0)
        {
            var cause = $"The study has no reading '{reading}'.";
            throw new InvalidInputException(new InputProblem(cause, "Give as_written, or fitted if that was run.") { Field = "reading" });
        }

        var claims = study.Claims.ToDictionary(claim => claim.Id);
        var title = reading == "fitted"
            ? Invariant($"Table 4 with P up to {study.Settings.Readings.ProductionLimit} pallets an hour (fitted)")
            : Invariant($"Table 4 as written, with {study.Settings.Readings.HoursPerMonth} hours a month");
        return Table.Of(rows, Titled(study.Settings, title))
            .Column("Metric", row => MetricName(row.Metric).ToLowerInvariant())
            .Column("SKUs", row => row.SkuCount)
            .Column("Paper's mean", row => Cell(row, "mean").Published, "0.00")
            .Column("Our mean", row => row.Mean, "0.00")
            .VerdictColumn("Verdict", row => Cell(row, "mean").Verdict)
            .Column("Paper's range", row => Invariant($"{Cell(row, "min").Published:0.##} to {Cell(row, "max").Published:0.##}"))
            .Column("Our range", row => Invariant($"{row.Min:0.##} to {row.Max:0.##}"))
            .Column("Its ends", row => $"{End(row, "min")}, {End(row, "max")}");

        Claim Cell(Table4Row row, string cell) => claims[Invariant($"table4.{reading}.{cell}.{row.Metric}.{row.SkuCount}")];

        string End(Table4Row row, string cell) => Verdict(Cell(row, cell).Holds);
    }

    /// <summary>
    /// The claims whose <see cref="Claim.Id"/> starts with one of <paramref name="topics"/>: what the paper says, how we test
    /// it, our value and the verdict.
    /// </summary>
    public static Table<Claim> Claims(StudyResult study, string title, params IReadOnlyList<string> topics)
    {
        ArgumentNullException.ThrowIfNull(study);
        Guard.NoNulls(topics);
        return Statements(study, title, topics)
            .Column("Ours", claim => claim.Ours, "0.##")
            .VerdictColumn("Verdict", claim => claim.Verdict);
    }

    /// <summary>The same claims on two calendars. Each value is marked ✓ if it bears the paper out, and ✗ if not.</summary>
    public static Table<Claim> Claims(StudyResult study, StudyResult beside, string title, params IReadOnlyList<string> topics)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(beside);
        Guard.NoNulls(topics);
        var others = beside.Claims.ToDictionary(claim => claim.Id);
        var sameName = CalendarName(beside) == CalendarName(study);
        return Statements(study, title, topics)
            .VerdictColumn(CalendarName(study), Marked)
            .VerdictColumn(sameName ? "The other" : CalendarName(beside), claim => Marked(others.GetValueOrDefault(claim.Id)));

        static string? Marked(Claim? claim) => claim is null ? null : Invariant($"{(claim.Holds ? '✓' : '✗')} {claim.Ours:0.##}");
    }

    internal static string Verdict(bool holds) => holds ? "match" : "miss";

    private static Table<Claim> Statements(StudyResult study, string title, IReadOnlyList<string> topics)
    {
        var claims = study.Claims.Where(claim => topics.Any(topic => claim.Id.StartsWith(topic, StringComparison.Ordinal)));
        return Table.Of(claims, Titled(study.Settings, title), maxRows: 100)
            .Column("Measure", claim => claim.Statement)
            .Column("Paper", claim => claim.Words ?? Stated(claim))
            .Column("Our test", OurTest);
    }

    private static string Stated(Claim claim) => claim.Test switch
    {
        ClaimTest.Below => Invariant($"under {claim.Published}"),
        ClaimTest.Above => Invariant($"over {claim.Published}"),
        _ => Invariant($"{claim.Published}"),
    };

    // A number that we chose, to test the paper's words or to allow for chance, must not pass for the paper's own.
    private static string OurTest(Claim claim)
    {
        if (claim.Tolerance > 0)
        {
            return Invariant($"{claim.Published} ± {claim.Tolerance}");
        }

        if (claim.Words is null)
        {
            return "as stated";
        }

        return claim.Test == ClaimTest.Near ? Invariant($"all {claim.Published}") : Stated(claim);
    }
}
