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
            reading = reading.Warn(
                Topic.StackHeight,
                column.Spot,
                $"Column {column.Shown} was read as the pallets in a stack.",
                Advice.NameNoStackHeight,
                reading.Confirm(Field.StackHeight),
                reading.Instead(Field.StackHeight, null));
        }

        if (column is null && reading.Options.StackHeight is not null && !reading.Claims.WasRefused(Field.StackHeight))
        {
            var mentioned = reading.Table.Columns.FirstOrDefault(
                other => other.Field is null && other.Values.IsNumbers && other.Heading.Mentions("stack"));
            if (mentioned is not null)
            {
                reading = reading.Warn(
                    Topic.StackHeight,
                    mentioned.Spot,
                    Advice.StackHeightUsedForAll(mentioned.Shown),
                    Advice.NameStackHeight(reading.Instead(Field.StackHeight, mentioned)),
                    reading.Confirm(Field.StackHeight),
                    reading.Instead(Field.StackHeight, mentioned));
            }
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
            reading = reading.Warn(
                Topic.PalletHeight,
                column.Spot,
                $"Column {column.Shown} was read as the height of a loaded pallet.",
                Advice.NameNoPalletHeight,
                reading.Confirm(Field.PalletHeight),
                reading.Instead(Field.PalletHeight, null));
        }

        return reading;
    }
}
