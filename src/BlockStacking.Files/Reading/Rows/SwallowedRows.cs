namespace BlockStacking.Files.Reading;

/// <summary>A spreadsheet that opens a CSV file with a stray quote puts the following lines into one cell, without a word.</summary>
internal static class SwallowedRows
{
    private const string Separators = ",;\t";

    /// <summary>The column of a cell whose further lines look like rows of a table with so many fields; null if there is none.</summary>
    public static int? ColumnIn(Row row, int fields)
    {
        foreach (var column in row.Filled)
        {
            if (row[column].Contains('\n') && LookLikeRows(row.Text(column).Split('\n')[1..], fields))
            {
                return column;
            }
        }

        return null;
    }

    // The last line ends at the next quote, which may be in any of its cells.
    private static bool LookLikeRows(string[] lines, int fields)
    {
        var enough = Math.Max(fields - 2, 2);
        var wholeLines = lines.Length > 1 ? lines[..^1] : lines;
        return Separators.Any(separator => wholeLines.All(line => line.AsSpan().Count(separator) >= enough && line.Any(char.IsAsciiDigit)));
    }
}
