using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Once every field has its column, points out the unused ones that could hold the stock as well.</summary>
internal static class RivalStock
{
    public static TableReading Tell(TableReading reading)
    {
        if (reading.Kind != InventoryKind.Counts || reading[Field.Stock] is not { } stock || !reading.IsOurChoice(Field.Stock)
            || reading.Has(Field.PalletId))
        {
            return reading;
        }

        var settled = reading.Options.Inbound.Concat(reading.Options.Neutral).SelectMany(reading.Table.Called);
        var others = reading.Table.Columns
            .Except(settled)
            .Where(column =>
                column is { Reason: null, Values.IsLongNumbers: false } && (!column.Values.IsZeroPadded || stock.Values.IsZeroPadded))
            .Where(column => !column.Values.IsZeroOrOne && CouldBeStock(reading, column, stock))
            .Where(column => reading.Table.Sample.Any(row => row.Text(column.Index) != row.Text(stock.Index)))
            .OrderByDescending(AmountColumns.IsHeadedAsOne)
            .ToList();
        var named = others.FindAll(column => column.Heading.Meaning.IsKnown && !column.Heading.Mentions("held stock"));
        if (named.Count > 0 && IsVague(stock) && !reading.Has(Field.Time))
        {
            reading = reading.AskWhich(Field.Stock, [.. named, stock], $"Column {stock.Label} may not be the stock on hand.");
        }
        else if (others.Count > 0)
        {
            // Pallets that are blocked or under inspection take floor too, unless they are kept in a place of their own.
            var held = others.FindAll(column => column.Heading.Mentions("held stock"));
            var unused = Wording.List(others.Select(column => column.Shown), 5);
            var cause = $"Only column {stock.Label} was counted as stock, and not {unused}.";
            var areParts = reading.Table.Sample.All(row => Math.Abs(others.Sum(part => part.NumberIn(row)) - stock.NumberIn(row)) < 1e-6);
            var choices = areParts ? others.Select(part => reading.Instead(Field.Stock, part)) : Choices(reading, others, held);
            reading = reading.Doubt(Topic.RivalStock, Field.Stock, stock, cause, choices);
        }

        return reading;
    }

    private static IEnumerable<ReadingChoice> Choices(TableReading reading, List<Column> others, List<Column> held)
    {
        // Until the stock is confirmed the doubt stays, so that columns can be added one by one.
        ReadingChoice Adding(List<Column> more, bool isAll) => new(
            $"the stock in {Wording.List(more.Select(column => column.Label), 3)} stands on the floor too",
            [.. isAll ? reading.Confirm(Field.Stock).Arguments : [], .. Flags.Each(Flags.Inbound, more.Select(reading.Table.NameOf))]);
        var unknown = others.Except(held).ToList();
        var together = held.Count > 0 || others.Count > 3 ? held : others;
        return
        [
            .. new[] { together }.Where(more => more.Count > 0).Select(more => Adding(more, isAll: true)),
            .. others.Except(together.Count == 1 ? together : []).Take(5).Select(column => Adding([column], isAll: false)),
            .. unknown.Take(5).Select(column => reading.Instead(Field.Stock, column)),
        ];
    }

    // "Level" may be a shelf's, and "Count" a yarn's or a pack's.
    private static bool IsVague(Column stock) => Vocabulary.Cue("vague stock").Has(stock.Heading.Keys[0]);

    private static bool CouldBeStock(TableReading reading, Column column, Column stock)
    {
        // Beside free stock, any figure may be pallets that are blocked or reserved, and stand on the floor all the same.
        if (stock.Heading.Mentions("free stock") || column.Heading.Mentions("held stock"))
        {
            return column is { Values: { IsNumbers: true, IsAllZero: false }, Aside: not HeaderMeaning.Money }
                && !column.Heading.Mentions("code");
        }

        // Free stock is a part of the stock on hand.
        var meaning = column.Heading.Meaning;
        var isLabel = meaning.Claims.Any(claim => !claim.Field.IsNumber && !claim.IsLoose);
        if (isLabel || (column.Heading.Mentions("free stock") && !IsVague(stock)))
        {
            return false;
        }

        if (!column.IsUnexplained || meaning.Names(Field.Stock))
        {
            return column.IsUnexplained;
        }

        if (stock.Heading.Measure.Unit?.Kind == UnitKind.Pallet || reading.Table.Fixed.Count > 0)
        {
            return column.Heading.Mentions("loose");
        }

        var isPlainlyStock = reading.Claims.Distance(Field.Stock, stock) < Claim.Loose && !IsVague(stock);
        var isQuantity = meaning.Claims.Any(claim => claim.Field == Field.Quantity && !claim.IsLoose);
        var hasLostHeader = column.Text.Length == 0 && column.Values.Count > reading.Table.Sample.Count / 2;
        return isPlainlyStock
            ? hasLostHeader || (isQuantity && !reading.Has(Field.Time))
            : meaning.Names(Field.Quantity) || meaning.Names(Field.Amount) || !meaning.IsKnown;
    }
}
