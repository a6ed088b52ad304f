using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A table in which no header names stock, a batch or a movement. Its values may still show what to ask.</summary>
internal static class UnknownTable
{
    /// <summary>Asks what its numbers are, and goes on with a guess so that the other questions are found too.</summary>
    public static TableReading Guess(TableReading reading)
    {
        if (reading.Options.Kind is { } given)
        {
            return AskForAmount(reading, given);
        }

        // Sales, minimum levels and the like are known not to be stock, and are not offered as such.
        var numbers = reading.Unknown.ToList();
        numbers.AddRange(reading.Table.Columns.Where(column => column.IsUnexplained && column.Heading.Meaning.Names(Field.Batch)));
        numbers.RemoveAll(reading.Table.IsJotting);
        if (numbers.Count == 0)
        {
            return reading;
        }

        var isDated = reading.Has(Field.Time);
        var hasDemand = reading.Claims.Has(Field.DemandRate) && !isDated;
        var choices = new List<ReadingChoice>();
        foreach (var column in numbers.Take(6))
        {
            if (isDated && (column.Values.NegativeShare > 0 || DirectionColumns.Candidates(reading).Any()))
            {
                choices.Add(reading.Choice(Field.Quantity, column, $"column {column.Shown} is what moved in or out"));
            }

            if (!column.Values.IsSigned)
            {
                choices.Add(reading.Choice(Field.Stock, column, $"column {column.Shown} is the stock on hand"));
            }

            if (!column.Values.IsSigned && !isDated)
            {
                choices.Add(reading.Choice(Field.Batch, column, $"column {column.Shown} is what is made or delivered at a time"));
            }
        }

        // Stock may be split by its state, such as free and blocked.
        if (numbers is [var main, _, ..] and { Count: <= 4 } && !numbers.Exists(column => column.Values.IsSigned))
        {
            choices.Add(new ReadingChoice(
                $"columns {Wording.List(numbers.Select(column => column.Label), 4)} together are the stock on hand",
                [.. reading.ColumnFlag(Field.Stock, main), .. Flags.Each(Flags.Inbound, numbers.Skip(1).Select(reading.Table.NameOf))]));
        }

        // Two columns that are often empty or 0 may be receipts and issues.
        var occasional = numbers.FindAll(column => column.Values.PositiveShare * column.Values.Count < 0.8 * reading.Table.Sample.Count);
        if (isDated && occasional is [var first, var second, ..])
        {
            choices.AddRange(new[] { (In: first, Out: second), (In: second, Out: first) }.Select(pair => new ReadingChoice(
                $"column {pair.In.Label} is what arrived, and {pair.Out.Label} what left",
                [.. reading.ColumnFlag(Field.QuantityIn, pair.In), .. reading.ColumnFlag(Field.QuantityOut, pair.Out)])));
        }

        if (choices.Count == 0)
        {
            return reading;
        }

        var wanted = isDated ? "stock on hand or movements" : "stock on hand or batch sizes";
        var start = reading.Table.Header.Rows.Count == 0 ? "The table has no header row, so nothing" : "No header";
        var cause = $"{start} says which column holds {wanted}.";
        reading = reading.Ask(Topic.TableKind, hasDemand ? Field.Batch : Field.Stock, cause, choices);

        var guess = numbers.Find(column => column.Values.IsSigned) ?? numbers.MaxBy(column => (column.Values.Count, column.Index))!;
        var (field, kind) = guess switch
        {
            _ when hasDemand => (Field.Batch, InventoryKind.Skus),
            _ when isDated && (guess.Values.IsSigned || DirectionColumns.Candidates(reading).Any()) =>
                (Field.Quantity, InventoryKind.Movements),
            _ => (Field.Stock, InventoryKind.Counts),
        };
        return reading.AddClaim(field, guess, 0) with { StandIn = guess, Kind = kind };
    }

    // Where the user has said what the table is, any column of numbers may hold its amounts.
    private static TableReading AskForAmount(TableReading reading, InventoryKind kind)
    {
        var field = kind == InventoryKind.Skus ? Field.Batch : Field.Stock;
        var numbers = reading.Table.Columns.Where(column => column is { Field: null, Values.IsNumbers: true })
            .OrderBy(column => column.Aside is not null)
            .ToList();
        if (numbers.Count == 0 || reading.Claims.WasRefused(field) || reading.Options.Columns.ContainsKey(field.Name))
        {
            return reading;
        }

        reading = reading.AskWhich(field, numbers, $"No header says which column holds {field}.");
        return reading.AddClaim(field, numbers[0], 0) with { StandIn = numbers[0], Kind = kind };
    }
}
