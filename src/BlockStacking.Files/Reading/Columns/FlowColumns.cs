namespace BlockStacking.Files.Reading;

/// <summary>The columns of a log that has one for each way in which stock comes or goes.</summary>
internal static class FlowColumns
{
    public static TableReading Take(TableReading reading)
    {
        foreach (var column in Named(reading, reading.Options.Neutral))
        {
            reading = reading.Explain(column, null, "you said that it moves no stock");
        }

        // Beside a named column of departures, a named quantity is that of the arrivals.
        var arrivalsAreQuantity = reading.Claims.WasAsked(Field.Quantity) && reading.Claims.WasAsked(Field.QuantityOut);
        reading = arrivalsAreQuantity ? reading.Take(Field.QuantityIn, Field.Quantity) : TakeBest(reading, Field.QuantityIn);
        reading = Add(reading, reading[Field.QuantityIn], arrives: true);
        reading = TakeBest(reading, Field.QuantityOut);
        reading = Add(reading, reading[Field.QuantityOut], arrives: false);
        foreach (var column in reading.Table.Columns.Where(column => column is { Reason: null, Values.CouldBeNumbers: true }))
        {
            reading = TakeFurther(reading, column);
        }

        return reading;
    }

    /// <summary>Points out the numbers that nothing accounts for, since any of them could be one more flow.</summary>
    public static TableReading WarnOfUncounted(TableReading reading)
    {
        static bool CouldBeFlow(Claim claim) => claim.Field.IsNumber && claim.Field != Field.Stock && !Field.Details.Contains(claim.Field);
        var uncounted = reading.Table.Columns
            .Where(column => column.IsUnexplained && column.Heading.Meaning.Claims.All(CouldBeFlow))
            .ToList();
        foreach (var column in uncounted.Where(column => reading.Flows.Count > 1 && MovesAlone(reading, column)))
        {
            var cause = $"Column {column.Shown} has figures in rows where nothing else moves.";
            reading = reading.Ask(Topic.FurtherFlow, null, cause, DirectionColumns.Choices(reading.Table.NameOf(column)));
        }

        if (reading.Flows.Count > 0 && uncounted.Count > 0)
        {
            var cause = $"The numbers in {Wording.List(uncounted.Select(column => column.Label), 5)} were not counted.";
            var choices = uncounted.Take(5).SelectMany(column => Choices(reading, column));
            reading = reading.Tell(Remark.Doubt(Topic.UnusedNumbers, uncounted[0].Spot, cause, choices));
        }

        return reading;
    }

    private static ReadingChoice[] Choices(TableReading reading, Column column) =>
        [.. DirectionColumns.Choices(reading.Table.NameOf(column), $"column {column.Label}")];

    // A figure in nearly every row, such as a price, is no flow.
    private static bool MovesAlone(TableReading reading, Column column)
    {
        var rows = reading.Table.Sample.Where(row => column.NumberIn(row) != 0).ToList();
        var isOccasional = rows.Count < 0.7 * reading.Table.Sample.Count;
        return isOccasional && rows.Exists(row => reading.Flows.All(flow => flow.Column.NumberIn(row) == 0));
    }

    private static IEnumerable<Column> Named(TableReading reading, IEnumerable<string> names) => names.SelectMany(reading.Table.Called);

    private static TableReading TakeBest(TableReading reading, Field field)
    {
        static bool InPallets(Column column) => column.Heading.Measure.Unit?.Kind == UnitKind.Pallet;
        var anyInPallets = reading.Claims.All(field).Any(InPallets);
        return reading.Take(field, among: column => column.Reason is null && (!anyInPallets || InPallets(column)));
    }

    private static TableReading TakeFurther(TableReading reading, Column column)
    {
        var arrives = Named(reading, reading.Options.Inbound).Contains(column);
        if (arrives || Named(reading, reading.Options.Outbound).Contains(column))
        {
            reading = reading.Explain(column, arrives ? Field.QuantityIn : Field.QuantityOut, "you added it");
            return Add(reading, column, arrives);
        }

        var isLoss = column.Heading.Mentions("loss");
        var isAdjustment = column.Heading.Mentions("adjustment") && column.Values.NegativeShare > 0;
        if ((isLoss || isAdjustment) && column.IsUnexplained && reading.Flows.Count >= 2 && !reading.Claims.IsExplicit)
        {
            reading = reading.Explain(column, isLoss ? Field.QuantityOut : Field.Quantity, "it moves stock too");
            reading = Add(reading, column, arrives: !isLoss);
            var cause = $"Column {column.Label} was counted as further {(isLoss ? "departures" : "movements, by their signs")}. "
                + "Another column may include them.";
            reading = reading.Tell(Remark.Doubt(Topic.FurtherFlow, reading.Table[column.Index].Spot, cause, Choices(reading, column)));
        }

        return reading;
    }

    // Departures may be written with a minus or without.
    private static TableReading Add(TableReading reading, Column? column, bool arrives)
    {
        if (column is not null)
        {
            var isNegative = column.Values.NegativeShare > column.Values.PositiveShare;
            reading = reading.AddFlow(column, arrives || isNegative ? 1 : -1);
        }

        return reading;
    }
}
