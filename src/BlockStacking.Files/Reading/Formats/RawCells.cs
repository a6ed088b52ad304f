namespace BlockStacking.Files.Reading;

/// <summary>A file's cells as text, with no meaning given to them, for a floor plan painted in a spreadsheet.</summary>
internal static class RawCells
{
    /// <summary>The first visible sheet, or the text split at its commonest separator. Blank rows and cells keep their places.</summary>
    public static IReadOnlyList<string[]> Read(string path, CancellationToken cancellation)
    {
        using var files = new OpenFiles(null, cancellation);
        return Cells(files.Open(path));
    }

    /// <summary>The same from a stream, which is left open.</summary>
    public static IReadOnlyList<string[]> Read(Stream stream, CancellationToken cancellation)
    {
        using var files = new OpenFiles(null, cancellation);
        return Cells(files.Open(stream, ""));
    }

    private static List<string[]> Cells(IReadOnlyList<Page> pages)
    {
        var lines = new List<string[]>();
        var grid = pages.FirstOrDefault(page => !page.IsHidden)?.Grids.MaxBy(FilledCellsAtTop);
        var size = 0L;
        foreach (var row in grid?.Rows() ?? [])
        {
            size += row.Width;
            if (size > FileLimits.SheetCells)
            {
                throw SheetGrid.TooManyCells();
            }

            while (lines.Count < row.Number - 1)
            {
                lines.Add([]);
            }

            lines.Add([.. Enumerable.Range(0, row.Width).Select(row.Text)]);
        }

        return lines;
    }

    public static int FilledCellsAtTop(Grid grid) =>
        grid.Separator == TextSplitter.Gaps ? 0 : grid.Rows().Take(100).Sum(row => row.Filled.Length);
}
