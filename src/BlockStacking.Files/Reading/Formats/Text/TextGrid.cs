namespace BlockStacking.Files.Reading;

/// <summary>A text file split at one separator.</summary>
internal sealed class TextGrid(Stream stream, TextScan scan, char separator) : Grid
{
    private const char BoxLine = '│';

    public override char? Separator => separator;

    public override int RowCount => scan.Lines;

    /// <summary>One grid for each separator that the file might use; just one if Excel's sep= line names it.</summary>
    public static IReadOnlyList<Grid> Open(Stream stream, TextScan scan)
    {
        using var reader = scan.FromTop(stream);
        var block = new char[1 << 16];
        var top = new string(block, 0, reader.ReadBlock(block)).TrimStart(' ', '"', '\ufeff');
        var isNamed = top.Length > 4 && top.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && top[4] is not ('"' or '\r' or '\n');
        var found = (TextSplitter.Separators + BoxLine).Where(separator => separator == ',' || top.Contains(separator));
        IEnumerable<char> separators = isNamed ? [top[4]] : [.. found, TextSplitter.Gaps];
        return [.. separators.Select(separator => new TextGrid(stream, scan, separator))];
    }

    public override IEnumerable<Row> Rows()
    {
        using var reader = scan.FromTop(stream);
        var splitter = new TextSplitter(new LineReader(reader), separator);
        var row = new Row();
        for (var number = 1; splitter.TryRead(row, number); number++)
        {
            if (row.Width > 0 || row.HasOpenQuote)
            {
                yield return row;
            }
        }
    }
}
