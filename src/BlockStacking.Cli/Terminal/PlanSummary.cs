using BlockStacking.Files.Plans;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Terminal;

/// <summary>A plan on one screen, the recommendation first.</summary>
internal static class PlanSummary
{
    public static string Of(LanePlan plan)
    {
        string[][] paragraphs =
        [
            [PlanText.Recommendation(plan), PlanText.Waste(plan), PlanText.Flatness(plan)],
            [.. Needs(plan), PlanText.PeakMeaning(plan, plan.Need)],
            [.. PlanText.Savings(plan), .. PlanText.MixSteps(plan), PlanText.WorstSkus(plan)],
        ];
        var lines = paragraphs.SelectMany(paragraph => paragraph.Prepend("")).Skip(1);
        return string.Join(Environment.NewLine, lines.Select(TerminalText.Plain));
    }

    private static IEnumerable<string> Needs(LanePlan plan)
    {
        var size = plan.Settings.Footprint;
        List<string[]> rows = [["Needed", "Lanes", "Floor positions", size?.AreaUnit ?? ""]];
        rows.AddRange(PlanText.Levels(plan, plan.Need).Select(row => new[]
        {
            row.Name,
            PlanText.Number(row.Level.Lanes, row.Level.Margin),
            PlanText.Number(row.Level.Floor),
            size is null ? "" : PlanText.Number(size.Area(row.Level.Floor)),
        }));
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        return rows.Select(row =>
            string.Join("   ", row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column])))
                .TrimEnd());
    }
}
