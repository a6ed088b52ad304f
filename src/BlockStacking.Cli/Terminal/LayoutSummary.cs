using BlockStacking.Files.Layouts;
using BlockStacking.Layout;

namespace BlockStacking.Cli.Terminal;

/// <summary>A layout answer on one screen, the verdict first.</summary>
internal static class LayoutSummary
{
    public static string Of(LayoutAnswer answer)
    {
        var text = new LayoutText(answer);
        List<string> lines = [text.Headline(), .. text.Fit(), text.Travel(), text.Volumes(), ""];
        if (text.IsSearch)
        {
            lines.AddRange([.. Table(text), "", text.Rule()]);
        }

        return string.Join(Environment.NewLine, lines.Append(text.Method()).Select(TerminalText.Plain));
    }

    private static IEnumerable<string> Table(LayoutText text)
    {
        var columns = text.Columns();
        var layouts =
            text.Roles().Concat(text.TradeOff(most: 5).Select((result, i) => (Name: i == 0 ? "Trade-off" : "", Result: result)));
        List<(string Name, string[] Cells, string Bays)> rows =
        [
            ("", [.. columns.Select(column => column.Header)], "Bays"),
            .. layouts.Select(
                row => (row.Name, columns.Select(column => column.Cell(row.Result)).ToArray(), row.Result.Plan!.BayList())),
        ];
        var (nameWidth, widths) =
            (rows.Max(row => row.Name.Length), columns.Select((_, i) => rows.Max(row => row.Cells[i].Length)).ToList());
        return rows.Select(row => string.Join(
            "  ", [row.Name.PadRight(nameWidth), .. row.Cells.Zip(widths, (cell, width) => cell.PadLeft(width)), row.Bays]));
    }
}
