namespace BlockStacking.Files.Reading;

/// <summary>In a register of stays, reads when the pallets of the row in hand left, and how many.</summary>
internal sealed class Departures(TableRows rows, Column column)
{
    private readonly DateText dates = new();

    /// <summary>The departure; null if the pallets are still there.</summary>
    public (double Time, double Amount)? Read(double timeIn, double arrived)
    {
        var text = rows.Row[column.Index];
        if (StayColumns.IsOpen(text, dates))
        {
            WarnOfPlaceholder(text);
            return null;
        }

        // A date without a time of day is its midnight, which may lie before an arrival on that day.
        var timeOut = rows.TimesOut.Read();
        var isSameDay = DateText.IsLikely(timeOut) && timeOut == Math.Floor(timeIn / DateText.Day) * DateText.Day;
        if (timeOut < timeIn && !isSameDay)
        {
            rows.Report(column, "The pallets leave before they arrive.", "Correct one of the two dates.");
        }

        var leaving = rows.Numbers.Optional(rows.Reading[Field.QuantityOut]) ?? arrived;
        return (Math.Max(timeOut, timeIn), Math.CopySign(leaving, arrived));
    }

    private void WarnOfPlaceholder(ReadOnlySpan<char> text)
    {
        if (!text.IsEmpty && rows.Log.Lacks(Topic.PlaceholderDate))
        {
            var cause = $"Where column {column.Label} has no real date, such as {Wording.Quoted(text.ToString())}, "
                + "the pallets were taken to be still there.";
            rows.Log.Add(Remark.Doubt(Topic.PlaceholderDate, rows.SpotOf(column), cause));
        }
    }
}
