namespace BlockStacking.Files.Reading;

/// <summary>Finds a register of stays: each row has the date on which its pallets came and, once they have, the date they left.</summary>
internal static class StayColumns
{
    public static TableReading Choose(TableReading reading)
    {
        var claims = reading.Claims;
        if (claims.WasAsked(Field.TimeOut) || claims.WasRefused(Field.TimeOut) || claims.IsExplicit)
        {
            return reading.Take(Field.TimeOut);
        }

        if (IsOtherKind(reading) || DatesOf(reading, "in") is not [var arrival] || DatesOf(reading, "out") is not [var departure])
        {
            return reading;
        }

        var hasOtherTime = claims.IsSure(Field.Time) && reading[Field.Time] != arrival;
        if (hasOtherTime || claims.WasRefused(Field.Time) || !AreStays(reading, arrival, departure))
        {
            return reading;
        }

        reading = reading.Release(Field.Time, null);
        reading = reading.Assign(Field.Time, arrival, "it is when the row's pallets came");
        reading = reading.Assign(Field.TimeOut, departure, "it is when they left");
        var cause = $"Each row was read as pallets that came on the date in column {arrival.Label}, and left on that in {departure.Label}.";
        return reading.Doubt(Topic.Stays, Field.TimeOut, departure, cause, reading.Instead(Field.TimeOut, null));
    }

    /// <summary>For a question about a table that may be such a register, though its headers do not say so.</summary>
    public static IEnumerable<ReadingChoice> Choices(TableReading reading)
    {
        var dates = reading.Table.Columns.Where(IsDatesOfStock).Take(4).ToList();
        var isOpen = !reading.Has(Field.TimeOut) && !reading.Claims.WasRefused(Field.TimeOut);
        var arrivals = dates.Where(column => isOpen && (!reading.Claims.WasAsked(Field.Time) || column == reading[Field.Time]));
        return arrivals
            .SelectMany(_ => dates, (arrival, departure) => (arrival, departure))
            .Where(pair => AreStays(reading, pair.arrival, pair.departure))
            .Take(2)
            .Select(pair => new ReadingChoice(
                $"each row's pallets came on the date in column {pair.arrival.Label}, and left on that in {pair.departure.Label}",
                [
                    .. reading.Claims.WasAsked(Field.Time) ? [] : reading.ColumnFlag(Field.Time, pair.arrival),
                    .. reading.ColumnFlag(Field.TimeOut, pair.departure),
                ]));
    }

    /// <summary>Whether a date out says that the pallets are still there: by words, or by a date that stands for "none".</summary>
    public static bool IsOpen(ReadOnlySpan<char> text, DateText dates)
    {
        var hasDigits = text.ContainsAnyInRange('1', '9');
        return hasDigits ? dates.Read(text) is { Valid: > 0, IsLikelyDate: false } : !text.StartsWith('#');
    }

    private static bool IsOtherKind(TableReading reading)
    {
        var claims = reading.Claims;
        var isSkuTable = claims.IsSure(Field.Batch) && claims.IsSure(Field.DemandRate);
        var isSigned = claims.All(Field.Quantity).Concat(claims.All(Field.Amount)).Any(column => column.Values.IsSigned);
        var isDirected = claims.WasAsked(Field.Direction) || reading.Options.Inbound.Count + reading.Options.Outbound.Count > 0;
        return reading.Options.Kind is Planning.InventoryKind.Skus or Planning.InventoryKind.Counts
            || claims.IsSure(Field.Stock) || isSkuTable || isSigned || isDirected;
    }

    private static bool IsDatesOfStock(Column column) =>
        !column.Heading.Mentions("other date")
        && (column.Values.Share(CellText.IsDate) >= 0.3 || (column.Heading.Mentions("date") && column.Values.IsNumberedDates));

    private static List<Column> DatesOf(TableReading reading, string direction) =>
    [
        .. reading.Table.Columns
            .Where(IsDatesOfStock)
            .Where(column => column.Heading.Mentions(direction) || column.Heading.Words.Any(Vocabulary.Word(direction).Has)),
    ];

    private static bool AreStays(TableReading reading, Column arrival, Column departure)
    {
        var dates = new DateText();
        var ended = reading.Table.Sample.Where(row => row[arrival.Index] is not null && !IsOpen(row.Text(departure.Index), dates)).ToList();
        double Time(KeptRow row, Column column, DateOrder order) =>
            column.Values.IsNumbers ? column.NumberIn(row) : dates.Read(row.Text(column.Index))[(int)order];
        bool IsInOrder(KeptRow row, DateOrder order) => Time(row, departure, order) >= Time(row, arrival, order);
        var allHaveCome = arrival != departure && arrival.Values.Count >= 0.9 * reading.Table.Sample.Count;
        var mostLast = 2 * ended.Count(row => row.Text(arrival.Index) != row.Text(departure.Index)) > ended.Count;
        return allHaveCome && mostLast && !ended.Exists(row => IsCalledArrival(reading, row))
            && Enum.GetValues<DateOrder>().Any(order => ended.Count(row => IsInOrder(row, order)) >= 0.9 * ended.Count);
    }

    private static bool IsCalledArrival(TableReading reading, KeptRow row) =>
        reading.Claims.Best(Field.Direction) is [var column] && Vocabulary.Word("in").Has(Words.Key(row.Text(column.Index)));
}
