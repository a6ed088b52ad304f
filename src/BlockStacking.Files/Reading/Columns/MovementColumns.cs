namespace BlockStacking.Files.Reading;

/// <summary>The columns of a log of movements.</summary>
internal static class MovementColumns
{
    public static void Choose(Interpretation reading)
    {
        if (!reading.Has(Field.Time))
        {
            AskForTime(reading);
        }

        var claims = reading.Claims;
        reading.TakeIfNamed(Field.ClosingStock);
        if (reading.Has(Field.PalletId))
        {
            reading.Take(Field.Direction);
            return;
        }

        if (reading.Has(Field.TimeOut))
        {
            reading.TakeIfNamed(Field.OpeningStock);
            TakeQuantityOfStays(reading);
            return;
        }

        var hasPair = claims.Has(Field.QuantityIn) && claims.Has(Field.QuantityOut);
        var hasQuantity = claims.IsSure(Field.Quantity) || (!hasPair && (claims.Has(Field.Quantity) || claims.Has(Field.Amount)));
        var flowsAreNamed = claims.WasAsked(Field.QuantityOut) || claims.WasAsked(Field.QuantityIn);
        var hasOnlyFlows = !hasQuantity && (hasPair || !DirectionColumns.Exist(reading));
        var quantityLacksDirection = hasPair && !claims.WasAsked(Field.Quantity) && !IsSignedOrDirected(reading);
        if (flowsAreNamed || hasOnlyFlows || quantityLacksDirection)
        {
            FlowColumns.Take(reading);
        }

        if (reading.Flows.Count == 0)
        {
            TakeQuantity(reading);
        }

        BalanceColumn.Take(reading);
        FindLocationOfBalance(reading);
        TakeOpeningStock(reading);
        FlowColumns.WarnOfUncounted(reading);
    }

    // "Stock before", or "Opening" beside a running balance, may be the balance before each row.
    private static void TakeOpeningStock(Interpretation reading)
    {
        var claims = reading.Claims;
        var running = claims.Best(Field.OpeningStock).Find(reading.ChangesWithinSku);
        if (running is null || (!reading.Has(Field.Balance) && claims.IsSure(Field.OpeningStock)))
        {
            reading.Take(Field.OpeningStock);
        }
        else if (!reading.Has(Field.Balance) && !claims.WasRefused(Field.Balance))
        {
            reading.Assign(Field.Balance, running, "it is the stock before each row");
        }
    }

    private static void FindLocationOfBalance(Interpretation reading)
    {
        Column[] quantities = [.. reading.Amounts];
        if (reading[Field.Balance] is { } balance && !BalanceColumn.Runs(reading, balance, quantities)
            && BalanceColumn.PlaceOf(reading, balance, quantities) is { Heading.Meaning.IsKnown: false } place)
        {
            reading.Claims.Add(Field.Location, place, Claim.Unlikely);
        }
    }

    private static bool IsSignedOrDirected(Interpretation reading) =>
        DirectionColumns.Exist(reading) || reading.Claims.Best(Field.Quantity).Exists(column => column.Values.NegativeShare > 0);

    private static void AskForTime(Interpretation reading)
    {
        const string Cause = "The table holds movements, but no column was recognised as their date.";
        var candidates = reading.Table.Columns
            .Where(column => column.Field is null && (column.Values.IsDates || (column.IsUnexplained && !column.Heading.Meaning.IsKnown)))
            .OrderBy(column => !column.Values.IsDates)
            .ToList();
        if (candidates.Count == 0)
        {
            var remedy = "Export them with their dates, or export the stock on hand.";
            reading.Log.Add(new Finding($"{Cause} {reading.Table.Seen}", remedy) { Field = Field.Time.Name });
            return;
        }

        reading.AskWhich(Field.Time, candidates, Cause);
        reading.Assign(Field.Time, candidates[0], "it is a guess");
    }

    private static void TakeQuantityOfStays(Interpretation reading)
    {
        var isOneEach = reading.Claims.WasRefused(Field.Quantity);
        if (!isOneEach && AmountColumns.Take(reading, Field.Quantity, Field.Amount, Field.QuantityIn) is null)
        {
            AskForQuantity(reading);
        }

        // Part of a lot may be left.
        reading.Take(Field.QuantityOut, among: column => column.Values.IsNumbers);
        FlowColumns.WarnOfUncounted(reading);
    }

    private static void TakeQuantity(Interpretation reading)
    {
        // Beside a direction, "Qty in" is just the quantity.
        Field[] fallbacks = reading.Claims.WasRefused(Field.Quantity) ? [] : [Field.Amount, Field.QuantityIn, Field.QuantityOut];
        AmountColumns.Take(reading, Field.Quantity, fallbacks);
        reading.Take(Field.Direction);
        if (reading[Field.Quantity] is { Aside: HeaderMeaning.Money } amount && !reading.Claims.WasAsked(Field.Quantity))
        {
            reading.Log.Warn(
                Topic.StockAssumed,
                amount.Spot,
                $"Column {amount.Shown} was read as the quantity. If it is money, this answer means nothing.",
                Advice.ConfirmReading(reading.Instead(Field.Quantity, amount)),
                reading.Confirm(Field.Quantity));
        }

        var isSigned = reading[Field.Quantity]?.Values.IsSigned == true;
        var wordsSuffice = reading.Has(Field.Direction) && reading.Options.Store.Count == 0 && DirectionSpeaks(reading);
        if (DirectionColumns.HasLocations(reading) && !isSigned && !wordsSuffice)
        {
            reading.Release(Field.Direction, "the locations give the direction");
            reading.Log.Forget(Field.Direction);
            reading.Take(Field.From);
            reading.Take(Field.To);
        }

        if (!reading.Has(Field.Quantity) && !reading.Claims.WasRefused(Field.Quantity))
        {
            AskForQuantity(reading);
        }

        var isUndirected = !reading.Has(Field.Direction) && !reading.Has(Field.From) && reading[Field.Quantity]?.Values.NegativeShare == 0;
        if (isUndirected && reading.SignColumn is null && !reading.Claims.WasRefused(Field.Direction))
        {
            FindWordsNamedByUser(reading);
        }
    }

    private static bool DirectionSpeaks(Interpretation reading)
    {
        var words = new DirectionWords(reading.Options);
        return reading.Claims.WasAsked(Field.Direction)
            || reading[Field.Direction]!.Values.Share(cell => words.Of(cell.Text).Direction is Direction.In or Direction.Out) >= 0.5;
    }

    // Words given with --inbound and --outbound point to their column, so that one answer is enough.
    private static void FindWordsNamedByUser(Interpretation reading)
    {
        var words = new DirectionWords(reading.Options);
        var column = reading.Table.Columns.FirstOrDefault(
            column => column.Field is null && column.Values.Share(cell => words.Of(cell.Text).IsGiven) >= 0.3);
        if (column is not null)
        {
            reading.Assign(Field.Direction, column, "it holds the words that you gave");
        }
    }

    // Bulk goods are booked by weight.
    private static bool CouldBeQuantity(Column column) =>
        column.Heading.Meaning.Names(Field.Quantity)
        || (column.Values.IsNumbers && column.Heading.Measure.Unit?.Kind is UnitKind.Mass or UnitKind.Volume);

    private static void AskForQuantity(Interpretation reading)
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
            var remedy = Advice.NameQuantity;
            if (hasMoney || hasOthers)
            {
                reading.Log.Warn(Topic.NoQuantity, new Spot(Field: Field.Quantity.Name), OneEach, remedy, reading.Confirm(Field.Quantity));
            }
            else
            {
                reading.Log.Notes.Add(Sentence.Join(OneEach, remedy));
            }

            return;
        }

        var oneEach = reading.Choice(Field.Quantity, null, "each row is one pallet");
        reading.AskWhich(Field.Quantity, candidates, "No header says which column holds the quantity moved.", oneEach);
        reading.Assign(Field.Quantity, candidates[0], "it is a guess");
    }
}
