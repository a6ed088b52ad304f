namespace BlockStacking.Files.Reading;

/// <summary>A file's cells as text, with no meaning given to them, for a floor plan painted in a spreadsheet.</summary>
internal static class RawCells
{
    /// <summary>The first visible sheet, or the text split at its commonest separator. Blank rows and cells keep their places.</summary>
    public static IReadOnlyList<string[]> Read(string path, CancellationToken cancellation)
    {
        using var file = GridFile.Open(path, new ReadOptions(), cancellation);
        var grid = file.Grids.MaxBy(grid => grid.Sheet is null ? grid.Rows().Take(100).Sum(row => row.Cells.Length) : 0);
        return grid is null ? [] : [.. grid.Rows().Select(row => Enumerable.Range(0, row.Cells.Length).Select(row.Text).ToArray())];
    }
}
