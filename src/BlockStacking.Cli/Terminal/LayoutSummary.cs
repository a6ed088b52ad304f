using BlockStacking.Layout;

namespace BlockStacking.Cli.Terminal;

/// <summary>A layout answer on one screen: what was read, and then the verdict.</summary>
internal static class LayoutSummary
{
    private const int RowsOfTradeOff = 5;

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
        var tradeOff = comparison.TradeOff(RowsOfTradeOff).Select((result, i) => (Name: i == 0 ? "Trade-off" : "", Result: result));
        List<string[]> rows = [["", .. columns.Select(column => column.Header), "Bays"]];
        foreach (var (name, result) in comparison.Roles().Concat(tradeOff))
        {
            rows.Add([name, .. columns.Select(column => column.Cell(result)), LayoutNotation.Bays(result.Layout)]);
        }

        int Width(int column) => rows.Max(row => row[column].Length);
        foreach (var row in rows)
        {
            var figures = Enumerable.Range(1, columns.Count).Select(column => row[column].PadLeft(Width(column)));
            yield return string.Join("  ", [row[0].PadRight(Width(0)), .. figures, row[^1]]);
        }
    }
}
