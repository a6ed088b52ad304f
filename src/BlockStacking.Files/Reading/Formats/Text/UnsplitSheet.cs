using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>
/// A sheet that holds whole lines of delimited text in one column. A spreadsheet makes it from a CSV file whose separator it
/// did not expect.
/// </summary>
internal static class UnsplitSheet
{
    private const int RowsJudged = 200;

    /// <summary>The text's grids if the sheet is of this kind, and else the sheet alone.</summary>
    public static IReadOnlyList<Grid> Split(SheetGrid sheet)
    {
        if (!sheet.Rows().All(row => row is { Filled: [0], IsHidden: false }))
        {
            return [sheet];
        }

        var top = sheet.Rows().Take(RowsJudged).Select(row => row.Text(0)).ToList();
        return TextSplitter.Separators.Any(separator => SplitsEvenly(top, separator)) ? [sheet, .. AsText(sheet)] : [sheet];
    }

    // Sentences have commas too, but not the same number in most lines.
    private static bool SplitsEvenly(List<string> lines, char separator) => lines
        .CountBy(line => line.AsSpan().Count(separator))
        .Any(alike => alike.Key > 0 && alike.Value > 1 && alike.Value > lines.Count / 2);

    // Empty lines keep the rows' numbers.
    private static IReadOnlyList<Grid> AsText(SheetGrid sheet)
    {
        var text = new StringBuilder();
        var lines = 0;
        foreach (var row in sheet.Rows())
        {
            text.Append('\n', Math.Max(0, row.Number - lines - 1));
            text.Append(row.Text(0).ReplaceLineEndings(" ")).Append('\n');
            lines = row.Number;
        }

        return TextGrid.Open(new MemoryStream(Encoding.UTF8.GetBytes(text.ToString())), new TextScan(Encoding.UTF8, lines + 1, Note: null));
    }
}
