using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Checks that the row in hand is one whole row: not split by a separator, joined by a quote, or cut off.</summary>
internal sealed class RowShape(TableRows rows)
{
    private readonly int fields = rows.Reading.Table.Fields;
    private readonly char? separator = rows.Reading.Table.Grid.Separator;

    private Row Row => rows.Row;

    /// <summary>Whether its cells can be read. If not, it has been reported.</summary>
    public bool IsWhole()
    {
        if (Row.HasOpenQuote)
        {
            ReportOpenQuote();
            return false;
        }

        if (separator is null)
        {
            WarnOfSwallowedRows();
            return true;
        }

        return (Row.Fields == fields && Row.Width <= fields) || IsWholeThoughUneven();
    }

    // The rows that it swallowed are lost too, so this one cannot just be skipped.
    private void ReportOpenQuote() => rows.Log.Add(
        Remark.Problem(new Spot(Row: Row.Number), "A quote (\") opens here and runs on into the next rows.", "Close or remove it."));

    private bool IsWholeThoughUneven()
    {
        var hasShifted = separator == TextSplitter.Gaps && Row.Fields > 2 && !Row.Keep().IsRule;
        if ((Row.Width > fields && !Row.Keep().IsRule) || hasShifted)
        {
            var remedy = hasShifted
                ? "Save the table with commas or tabs between its columns."
                : $"Put quotes around any value that holds '{separator}'.";
            rows.ReportWholeRow(Invariant($"The row has {Row.Fields} cells, but the header has {fields}."), remedy);
            return false;
        }

        if (Row.IsUnfinished && Row.Fields < fields)
        {
            WarnIfCutOff();
        }

        return true;
    }

    private void WarnIfCutOff()
    {
        var othersAreFull = rows.Reading.Table.Sample.All(row => row.Fields >= fields || row.Number == Row.Number);
        var warning = Invariant($"The last row, {Row.Number}, has {Row.Fields} of {fields} cells and no line end. ")
            + "The file may have been cut off.";
        if (othersAreFull)
        {
            rows.Log.Add(Remark.Doubt(Topic.CutOff, new Spot(Row: Row.Number), warning));
        }
    }

    // A spreadsheet that opens a CSV file with a stray quote puts the following lines into one cell, without a word.
    private void WarnOfSwallowedRows()
    {
        foreach (var column in Row.Filled)
        {
            if (Row[column].Contains('\n') && rows.Log.Lacks(Topic.SwallowedRows) && LookLikeRows(Row.Text(column).Split('\n')[1..]))
            {
                var cell = Invariant($"{Grid.Letters(column)}{Row.Number}");
                rows.Log.Add(Remark.Doubt(
                    Topic.SwallowedRows,
                    new Spot(Grid.Letters(column), Row: Row.Number),
                    $"Cell {cell} holds lines that look like rows of the table. They were not read.",
                    "If the sheet was made from a CSV file, remove the stray quote (\") there."));
            }
        }
    }

    // The last line ends at the next quote, which may be in any of its cells.
    private bool LookLikeRows(string[] lines)
    {
        var enough = Math.Max(fields - 2, 2);
        var wholeLines = lines.Length > 1 ? lines[..^1] : lines;
        return TextSplitter.Separators
            .Any(mark => wholeLines.All(line => line.AsSpan().Count(mark) >= enough && line.Any(char.IsAsciiDigit)));
    }
}
