namespace BlockStacking.Files.Reading;

/// <summary>The columns that describe a SKU's pallets, which any table may have.</summary>
internal static class DetailColumns
{
    public static TableReading Choose(TableReading reading)
    {
        reading = ChooseLayers(reading);
        reading = TakeStackHeight(reading);
        reading = TakePalletHeight(reading);

        // "Cases per pallet" beside "Bottles per pallet": the one in the quantity's unit is wanted.
        var unit = reading.Amounts.FirstOrDefault()?.Heading.Measure.Unit;
        bool IsInSameUnit(Column column) => unit is not null && column.Heading.Measure.Unit?.IsLike(unit) == true;
        var anyIsInSameUnit = reading.Claims.All(Field.UnitsPerPallet).Any(IsInSameUnit);
        reading = reading.Take(Field.UnitsPerPallet, among: anyIsInSameUnit ? IsInSameUnit : null);
        if (reading.Claims.Best(Field.UnitsPerCase).Count == 1)
        {
            reading = reading.Take(Field.UnitsPerCase);
        }

        return reading;
    }

    // Beside "Boxes per level", "Levels" counts the layers on a pallet and not the pallets in a stack.
    private static TableReading ChooseLayers(TableReading reading)
    {
        if (reading.Claims.Best(Field.UnitsPerLayer) is not [_])
        {
            return reading;
        }

        var layers = reading.Claims.All(Field.StackHeight).Where(column => column.Heading.Mentions("layer"));
        foreach (var column in reading.Claims.WasAsked(Field.StackHeight) ? [] : layers)
        {
            reading = reading.DropClaims(Field.StackHeight, other => other == column);
            reading = reading.AddClaim(Field.Layers, column, 30);
        }

        if (reading.Claims.Best(Field.Layers) is [_])
        {
            reading = reading.Take(Field.UnitsPerLayer).Take(Field.Layers);
        }

        return reading;
    }

    private static TableReading TakeStackHeight(TableReading reading)
    {
        reading = reading.Take(Field.StackHeight);
        var column = reading[Field.StackHeight];
        var isVague = column is not null && reading.Claims.Distance(Field.StackHeight, column) >= Claim.Vague;
        if (column is not null && isVague && column.Heading.Mentions("layer"))
        {
            var cause = $"Column {column.Shown} was read as the pallets in a stack. It may count the layers on a pallet instead.";
            reading = reading.Doubt(Topic.StackHeight, Field.StackHeight, column, cause, reading.Instead(Field.StackHeight, null));
        }

        var mentioned = reading.Table.Columns.FirstOrDefault(
            other => other.Field is null && other.Values.IsNumbers && other.Heading.Mentions("stack"));
        var isGivenForAll = column is null && reading.Options.StackHeight is not null && !reading.Claims.WasRefused(Field.StackHeight);
        if (isGivenForAll && mentioned is not null)
        {
            var cause = $"Your stack height was used for every SKU, and not column {mentioned.Shown}.";
            reading = reading.Doubt(Topic.StackHeight, Field.StackHeight, mentioned, cause, reading.Instead(Field.StackHeight, mentioned));
        }

        return reading;
    }

    private static TableReading TakePalletHeight(TableReading reading)
    {
        reading = reading.Take(Field.PalletHeight);
        var column = reading[Field.PalletHeight];
        var isVague = column is not null && reading.Claims.Distance(Field.PalletHeight, column) >= Claim.Vague;
        if (column is not null && isVague && reading.Table.Columns.Any(other => other.Heading.Mentions("size")))
        {
            var cause = $"Column {column.Shown} was read as the height of a loaded pallet. It may be that of a case or a piece.";
            reading = reading.Doubt(Topic.PalletHeight, Field.PalletHeight, column, cause, reading.Instead(Field.PalletHeight, null));
        }

        return reading;
    }
}
