namespace BlockStacking.Files.Reading;

/// <summary>Chooses among the columns that could hold stock or a movement's quantity.</summary>
internal static class AmountColumns
{
    /// <summary>Takes away the claims that the other columns, or a column's own values, speak against.</summary>
    public static TableReading WeighClaims(TableReading reading)
    {
        Field[] amounts = [Field.Quantity, Field.Amount, Field.QuantityIn, Field.QuantityOut];
        var hasPrices = reading.Table.Columns.Count(column => column.Aside == HeaderMeaning.Money) > 1;
        var hasQuantity = amounts.SelectMany(reading.Claims.All).Any(column => column.Aside is null && column.Values.Count > 0);

        // "Amount" is money wherever something else could be the quantity.
        bool IsMoney(Column column) => column.Aside == HeaderMeaning.Money && (hasQuantity || hasPrices || column.Values.HasCents);
        reading = reading.DropClaims(Field.Quantity, IsMoney);
        foreach (var field in amounts.Append(Field.Stock))
        {
            var hasNumbers = reading.Table.Fixed.Count > 0 || reading.Claims.All(field).Any(column => column.Values.IsNumbers);
            bool NumbersRows(Column column) => column.Values.IsRowNumber && reading.Claims.Distance(field, column) >= Claim.Loose;
            reading = reading.DropClaims(field, column => (hasNumbers && !column.Values.IsNumbers) || NumbersRows(column));
        }

        reading = FindClosingBySum(reading);

        // In a history, "Batch" names the lot.
        return reading.Claims.Has(Field.DemandRate)
            ? reading
            : reading.DropClaims(Field.Batch, column => column.Heading.Meaning.Names(Field.Lot) && !column.Values.IsNumbers);
    }

    /// <summary>Takes the field's column, or one that is in pallets where that saves a conversion which nothing allows.</summary>
    public static TableReading Take(TableReading reading, Field field, params Field[] fallbacks)
    {
        var claims = reading.Claims;
        var source = fallbacks.Prepend(field).FirstOrDefault(claims.Has) ?? field;
        var usual = claims.Best(source).FirstOrDefault();
        var inPallets = claims.All(source).Concat(claims.All(Field.Amount)).Where(IsInPallets).ToList();
        inPallets.RemoveAll(column => column != usual && !CouldStandFor(reading, field, column));
        var canConvert = claims.Has(Field.UnitsPerPallet) || reading.Options is { UnitsPerPallet: not null } or { SkuDetails: not null };
        var isTied = claims.Best(source).Count > 1;
        var hasChoice = isTied || (!canConvert && !inPallets.Contains(usual!));
        if (usual is null || claims.WasAsked(field) || !hasChoice || inPallets.Distinct().ToList() is not [var pallets])
        {
            return WarnOfPallets(reading.Take(field, source), field, canConvert ? [] : inPallets);
        }

        if (pallets.Values.Count < 0.9 * usual.Values.Count)
        {
            return WarnOfPallets(reading.Take(field, source), field, [pallets]);
        }

        reading = reading.Assign(field, pallets, "it is in pallets");
        if (pallets != usual)
        {
            reading = reading.Explain(usual, null, $"column {pallets.Label} gives the same in pallets");
            reading = reading with { SignColumn = usual.Values.NegativeShare > 0 && pallets.Values.NegativeShare == 0 ? usual : null };
            var cause = $"Column {pallets.Label} was read as {field} in place of {usual.Label}, since it is in pallets.";
            reading = reading.Doubt(Topic.PalletsOrUnits, field, pallets, cause, reading.Instead(field, usual));
        }

        return reading;
    }

    // Whatever they are called, the columns for which opening + in − out = closing holds are those.
    private static TableReading FindClosingBySum(TableReading reading)
    {
        var claims = reading.Claims;
        if (claims.IsExplicit || claims.IsSure(Field.Stock) || claims.Best(Field.QuantityIn) is not [var arriving]
            || claims.Best(Field.QuantityOut) is not [var leaving])
        {
            return reading;
        }

        var rows = reading.Table.Sample.Where(row => arriving.NumberIn(row) != leaving.NumberIn(row)).Take(50).ToList();
        var numbers = reading.Table.Columns
            .Where(column => column.IsUnexplained && column != arriving && column != leaving)
            .Take(30)
            .ToList();
        double Change(KeptRow row) => arriving.NumberIn(row) - leaving.NumberIn(row);
        bool AddsUp(Column opening, Column closing) =>
            rows.Count(row => Math.Abs(opening.NumberIn(row) + Change(row) - closing.NumberIn(row)) < 1e-6) > 0.9 * rows.Count;
        if (rows.Count >= 3
            && numbers.Find(closing => numbers.Exists(opening => opening != closing && AddsUp(opening, closing))) is { } stock)
        {
            reading = reading.DropClaims(Field.Quantity, numbers.Contains);
            reading = reading.AddClaim(Field.Stock, stock, Claim.Loose - 1);
        }

        return reading;
    }

    /// <summary>Whether the header speaks of stock or a quantity. Only a few rivals are offered, so these come first.</summary>
    public static bool IsHeadedAsOne(Column column) => new[] { Field.Stock, Field.Quantity, Field.Amount }.Any(column.Heading.Meaning.Names);

    public static bool IsInPallets(Column column) =>
        column.Heading.Measure.Unit?.Kind == UnitKind.Pallet && column.Values.IsNumbers && !column.Values.IsRowNumber
            && !column.Values.IsAllZero
        && column.Heading.Keys[0] is not ("pallet" or "palette" or "plt" or "pal");

    // Stock is not often negative, and a figure that is the same in all of a SKU's movements is what a pallet holds.
    private static bool CouldStandFor(TableReading reading, Field field, Column column)
    {
        if (column.Heading.Mentions("factor"))
        {
            return false;
        }

        return field == Field.Stock ? !column.Values.IsSigned : column.Values.Distinct == 1 || !reading.DescribesSku(column);
    }

    private static TableReading WarnOfPallets(TableReading reading, Field field, List<Column> inPallets)
    {
        if (reading[field] is { } taken && !IsInPallets(taken) && inPallets is [var other, ..] && !reading.Claims.WasAsked(field))
        {
            var cause = $"Column {other.Label} is in pallets, but {taken.Label} was read as {field}.";
            reading = reading.Doubt(Topic.PalletsOrUnits, field, taken, cause, reading.Instead(field, other));
        }

        return reading;
    }
}
