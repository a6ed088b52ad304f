using System.Globalization;
using BlockStacking.Layout;

namespace BlockStacking.Cli.Terminal;

/// <summary>A layout answer on one screen: what was read, and then the verdict.</summary>
internal static class LayoutSummary
{
    public static string Of(LayoutAnswer answer)
    {
        var text = new LayoutText(answer);
        List<string> lines = answer.Inventory.Overview is { } overview ? [overview, ""] : [];
        lines.AddRange([text.Headline(), .. text.Fit(), .. text.Details(), ""]);
        if (answer.IsSearch)
        {
            lines.AddRange([.. Table(new LayoutComparison(answer)), "", text.Rule()]);
        }

        lines.AddRange([text.Method(), .. text.StockModel()]);
        lines.AddRange(answer.Warnings.Select(warning => $"Warning: {warning}"));
        return string.Join(Environment.NewLine, lines.Select(TerminalText.Plain));
    }

    private static IEnumerable<string> Table(LayoutComparison comparison)
    {
        var columns = comparison.Columns();
        List<string[]> rows = [["", "Row", .. columns.Select(column => column.Header), "Bays"]];
        foreach (var (name, result) in comparison.Rows())
        {
            var number = rows.Count.ToString(CultureInfo.InvariantCulture);
            rows.Add([name, number, .. columns.Select(column => column.Cell(result)), LayoutNotation.Bays(result.Layout)]);
        }

        int Width(int column) => rows.Max(row => row[column].Length);
        foreach (var row in rows)
        {
            var figures = Enumerable.Range(1, columns.Count + 1).Select(column => row[column].PadLeft(Width(column)));
            yield return string.Join("  ", [row[0].PadRight(Width(0)), .. figures, row[^1]]);
        }
    }
}
