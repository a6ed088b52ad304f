namespace BlockStacking.Files.Reading;

/// <summary>The columns of a log of movements.</summary>
internal static class MovementColumns
{
    public static TableReading Choose(TableReading reading)
    {
        if (!reading.Has(Field.Time))
        {
            reading = AskForTime(reading);
        }

        reading = reading.TakeIfNamed(Field.ClosingStock);
        if (reading.Has(Field.PalletId))
        {
            return reading.Take(Field.Direction);
        }

        if (reading.Has(Field.TimeOut))
        {
            reading = reading.TakeIfNamed(Field.OpeningStock);
            return TakeQuantityOfStays(reading);
        }

        var claims = reading.Claims;
        var hasPair = claims.Has(Field.QuantityIn) && claims.Has(Field.QuantityOut);
        var hasQuantity = claims.IsSure(Field.Quantity) || (!hasPair && (claims.Has(Field.Quantity) || claims.Has(Field.Amount)));
        var flowsAreNamed = claims.WasAsked(Field.QuantityOut) || claims.WasAsked(Field.QuantityIn);
        var hasOnlyFlows = !hasQuantity && (hasPair || !DirectionColumns.Exist(reading));
        var quantityLacksDirection = hasPair && !claims.WasAsked(Field.Quantity) && !IsSignedOrDirected(reading);
        if (flowsAreNamed || hasOnlyFlows || quantityLacksDirection)
        {
            reading = FlowColumns.Take(reading);
        }

        if (reading.Flows.Count == 0)
        {
            reading = TakeQuantity(reading);
        }

        reading = BalanceColumn.Take(reading);
        reading = FindLocationOfBalance(reading);
        reading = TakeOpeningStock(reading);
        return FlowColumns.WarnOfUncounted(reading);
    }

    // "Stock before", or "Opening" beside a running balance, may be the balance before each row.
    private static TableReading TakeOpeningStock(TableReading reading)
    {
        var running = reading.Claims.Best(Field.OpeningStock).Find(column => reading.ChangesWithinSku(column));
        if (running is null || (!reading.Has(Field.Balance) && reading.Claims.IsSure(Field.OpeningStock)))
        {
            reading = reading.Take(Field.OpeningStock);
        }
        else if (!reading.Has(Field.Balance) && !reading.Claims.WasRefused(Field.Balance))
        {
            reading = reading.Assign(Field.Balance, running, "it is the stock before each row");
        }

        return reading;
    }

    private static TableReading FindLocationOfBalance(TableReading reading)
    {
        Column[] quantities = [.. reading.Amounts];
        if (reading[Field.Balance] is { } balance && !BalanceColumn.Runs(reading, balance, quantities)
            && BalanceColumn.PlaceOf(reading, balance, quantities) is { Heading.Meaning.IsKnown: false } place)
        {
            return reading.Claims.IsExplicit
                ? reading.Offer(Field.Location, place, "the balances run within it")
                : reading.AddClaim(Field.Location, place, Claim.Unlikely);
        }

        return reading;
    }

    private static bool IsSignedOrDirected(TableReading reading) =>
        DirectionColumns.Exist(reading) || reading.Claims.Best(Field.Quantity).Exists(column => column.Values.NegativeShare > 0);

    private static TableReading AskForTime(TableReading reading)
    {
        const string Cause = "The table holds movements, but no column was recognised as their date.";
        var candidates = reading.Table.Columns
            .Where(column => column.Field is null && (column.Values.IsDates || (column.IsUnexplained && !column.Heading.Meaning.IsKnown)))
            .OrderBy(column => !column.Values.IsDates)
            .ToList();
        if (candidates.Count == 0)
        {
            var remedy = "Export them with their dates, or export the stock on hand.";
            return reading.Refuse($"{Cause} {reading.Table.Seen}", remedy, Field.Time);
        }

        reading = reading.AskWhich(Field.Time, candidates, Cause);
        return reading.Assign(Field.Time, candidates[0], "it is a guess");
    }

    private static TableReading TakeQuantityOfStays(TableReading reading)
    {
        if (!reading.Claims.WasRefused(Field.Quantity))
        {
            reading = AmountColumns.Take(reading, Field.Quantity, Field.Amount, Field.QuantityIn);
            reading = reading.Has(Field.Quantity) ? reading : AskForQuantity(reading);
        }

        // Part of a lot may be left.
        reading = reading.Take(Field.QuantityOut, among: column => column.Values.IsNumbers);
        return FlowColumns.WarnOfUncounted(reading);
    }

    private static TableReading TakeQuantity(TableReading reading)
    {
        // Beside a direction, "Qty in" is just the quantity.
        Field[] fallbacks = reading.Claims.WasRefused(Field.Quantity) ? [] : [Field.Amount, Field.QuantityIn, Field.QuantityOut];
        reading = AmountColumns.Take(reading, Field.Quantity, fallbacks);
        reading = reading.Take(Field.Direction);
        if (reading[Field.Quantity] is { Aside: HeaderMeaning.Money } amount && !reading.Claims.WasAsked(Field.Quantity))
        {
            var cause = $"Column {amount.Shown} was read as the quantity. If it is money, this answer means nothing.";
            reading = reading.Doubt(Topic.StockAssumed, Field.Quantity, amount, cause);
        }

        var isSigned = reading[Field.Quantity]?.Values.IsSigned == true;
        var wordsSuffice = reading.Has(Field.Direction) && reading.Options.Store.Count == 0 && DirectionSpeaks(reading);
        if (DirectionColumns.HasLocations(reading) && !isSigned && !wordsSuffice)
        {
            reading = reading.Release(Field.Direction, "the locations give the direction").Take(Field.From);
            reading = reading.Take(Field.To);
        }

        if (!reading.Has(Field.Quantity) && !reading.Claims.WasRefused(Field.Quantity))
        {
            reading = AskForQuantity(reading);
        }

        var isUndirected = !reading.Has(Field.Direction) && !reading.Has(Field.From) && reading[Field.Quantity]?.Values.NegativeShare == 0;
        if (isUndirected && reading.SignColumn is null && !reading.Claims.WasRefused(Field.Direction))
        {
            reading = FindWordsNamedByUser(reading);
        }

        return reading;
    }

    private static bool DirectionSpeaks(TableReading reading)
    {
        var words = new DirectionWords(reading.Options);
        return reading.Claims.WasAsked(Field.Direction)
            || reading[Field.Direction]!.Values.Share(cell => words.Of(cell.Text).Direction is Direction.In or Direction.Out) >= 0.5;
    }

    // Words given with --inbound and --outbound point to their column, so that one answer is enough.
    private static TableReading FindWordsNamedByUser(TableReading reading)
    {
        var words = new DirectionWords(reading.Options);
        var column = reading.Table.Columns.FirstOrDefault(
            column => column.Field is null && column.Values.Share(cell => words.Of(cell.Text).IsGiven) >= 0.3);
        if (column is not null)
        {
            reading = reading.Assign(Field.Direction, column, "it holds the words that you gave");
        }

        return reading;
    }

    // Bulk goods are booked by weight.
    private static bool CouldBeQuantity(Column column) =>
        column.Heading.Meaning.Names(Field.Quantity)
        || (column.Values.IsNumbers && column.Heading.Measure.Unit?.Kind is UnitKind.Mass or UnitKind.Volume);

    private static TableReading AskForQuantity(TableReading reading)
    {
        var candidates = reading.Table.Columns
            .Where(column => column.IsUnexplained || (column.Field is null && CouldBeQuantity(column)))
            .Where(column =>
                !column.Heading.Meaning.Claims.Any(
                        claim => !claim.IsLoose && claim.Field != Field.Quantity && claim.Field != Field.Batch))
            .Where(column => !column.Heading.Meaning.Names(Field.Lot))
            .ToList();
        if (candidates.Count == 0)
        {
            var hasMoney = reading.Table.Columns.Any(column => column.Aside == HeaderMeaning.Money);
            var hasOthers =
                reading.Table.Columns.Any(column => column.Field is null && column.Values.IsNumbers && !column.Values.IsRowNumber);
            const string OneEach = "No column holds a quantity, so each row was read as one pallet.";
            var remark = hasMoney || hasOthers
                ? Remark.Doubt(Topic.NoQuantity, new Spot(Field: Field.Quantity.Name), OneEach, reading.Confirm(Field.Quantity))
                : Remark.Note(OneEach);
            return reading.Tell(remark with { Remedy = "If one does, say which.", Flag = $"{Flags.Column} quantity=HEADER" });
        }

        var oneEach = reading.Choice(Field.Quantity, null, "each row is one pallet");
        reading = reading.AskWhich(Field.Quantity, candidates, "No header says which column holds the quantity moved.", oneEach);
        return reading.Assign(Field.Quantity, candidates[0], "it is a guess");
    }
}
