namespace BlockStacking.Files.Reading;

/// <summary>Finds a register of stays: each row has the date on which its pallets came and, once they have, the date they left.</summary>
internal static class StayColumns
{
    public static void Choose(Interpretation reading)
    {
        var claims = reading.Claims;
        if (claims.WasAsked(Field.TimeOut) || claims.WasRefused(Field.TimeOut))
        {
            reading.Take(Field.TimeOut);
            return;
        }

        var isOtherKind = claims.IsSure(Field.Stock) || claims.IsSure(Field.Batch) && claims.IsSure(Field.DemandRate)
            || claims.WasAsked(Field.Direction) || claims.Best(Field.Quantity).Exists(column => column.Values.IsSigned);
        if (isOtherKind || claims.WasRefused(Field.Time) || DatesOf(reading, "in") is not [var arrival]
            || DatesOf(reading, "out") is not [var departure] || !AreStays(reading, arrival, departure))
        {
            return;
        }

        if (claims.WasAsked(Field.Time) && reading[Field.Time] != arrival)
        {
            return;
        }

        reading.Release(Field.Time, null);
        reading.Log.Forget(Field.Time);
        reading.Assign(Field.Time, arrival, "it is when the row's pallets came");
        reading.Assign(Field.TimeOut, departure, "it is when they left");
        reading.Log.Warnings.Add(
            $"Each row was read as pallets that came on the date in column {arrival.Label}, and left on that in {departure.Label}. "
            + $"{Shell.Line(reading.ColumnFlag(Field.TimeOut, departure))} confirms this, and --column time_out= denies it.");
    }

    private static List<Column> DatesOf(Interpretation reading, string direction) =>
    [
        .. reading.Table.Columns
            .Where(column => column.Values.IsDates && !column.Heading.Mentions("other date"))
            .Where(column => column.Heading.Mentions(direction) || column.Heading.Words.Any(Vocabulary.Word(direction).Has)),
    ];

    private static bool AreStays(Interpretation reading, Column arrival, Column departure)
    {
        var dates = new DateText();
        var ended = reading.Table.Sample.Where(row => row[arrival.Index] is not null && row[departure.Index] is not null).ToList();
        bool IsInOrder(KeptRow row, DateOrder order) =>
            dates.Read(row.Text(departure.Index))[(int)order] >= dates.Read(row.Text(arrival.Index))[(int)order];
        var allHaveCome = arrival != departure && arrival.Values.Count >= 0.9 * reading.Table.Sample.Count;
        return allHaveCome && ended.Count > 0 && !ended.Exists(row => IsCalledArrival(reading, row))
            && Enum.GetValues<DateOrder>().Any(order => ended.Count(row => IsInOrder(row, order)) >= 0.9 * ended.Count);
    }

    private static bool IsCalledArrival(Interpretation reading, KeptRow row) =>
        reading.Claims.Best(Field.Direction) is [var column] && Vocabulary.Word("in").Has(Words.Key(row.Text(column.Index)));
}
