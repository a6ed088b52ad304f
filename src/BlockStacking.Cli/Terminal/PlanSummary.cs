using BlockStacking.Planning;

namespace BlockStacking.Cli.Terminal;

/// <summary>A plan on one screen: what was read, the recommendation, the floor, the comparisons and any warnings.</summary>
internal static class PlanSummary
{
    public static string Of(LanePlan plan)
    {
        var text = new PlanText(plan);
        string[][] paragraphs =
        [
            plan.Inventory.Overview is { } overview ? [overview] : [],
            [text.Recommendation, text.Waste, text.NearBest],
            [.. Needs(plan, text), text.PeakMeaning(plan.Need)],
            text.FillRate is { } fillRate ? [fillRate, .. text.StockModel] : [.. text.StockModel],
            [.. text.Comparisons, .. text.MixSteps, text.WorstSkus],
            [.. plan.Warnings.Select(warning => $"Warning: {warning}")],
        ];
        var blocks = paragraphs
            .Where(lines => lines.Length > 0)
            .Select(lines => string.Join(Environment.NewLine, lines.Select(TerminalText.Plain)));
        return string.Join(Environment.NewLine + Environment.NewLine, blocks);
    }

    private static IEnumerable<string> Needs(LanePlan plan, PlanText text)
    {
        var size = plan.Settings.Footprint;
        List<string[]> rows = [["Needed", "Lanes", "Floor positions", size?.AreaUnit ?? ""]];
        foreach (var (name, level) in text.Levels(plan.Need))
        {
            var area = size is null ? "" : PlanText.Number(size.Area(level.Floor));
            rows.Add([name, PlanText.Number(level.Lanes, level.Margin), PlanText.Number(level.Floor), area]);
        }

        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        string Aligned(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
        return rows.Select(row => string.Join("   ", row.Select(Aligned)).TrimEnd());
    }
}
