namespace BlockStacking.Files.Reading;

/// <summary>The columns that describe a SKU's pallets, which any table may have.</summary>
internal static class DetailColumns
{
    public static void Choose(Interpretation reading)
    {
        var claims = reading.Claims;
        ChooseLayers(reading);
        TakeStackHeight(reading);
        TakePalletHeight(reading);

        // "Cases per pallet" beside "Bottles per pallet": the one in the quantity's unit is wanted.
        var unit = reading.Amounts.FirstOrDefault()?.Heading.Measure.Unit;
        bool IsInSameUnit(Column column) => unit is not null && column.Heading.Measure.Unit?.IsLike(unit) == true;
        reading.Take(Field.UnitsPerPallet, among: claims.All(Field.UnitsPerPallet).Any(IsInSameUnit) ? IsInSameUnit : null);
        if (claims.Best(Field.UnitsPerCase).Count == 1)
        {
            reading.Take(Field.UnitsPerCase);
        }
    }

    // Beside "Boxes per level", "Levels" counts the layers on a pallet and not the pallets in a stack.
    private static void ChooseLayers(Interpretation reading)
    {
        var claims = reading.Claims;
        if (claims.Best(Field.UnitsPerLayer) is not [_])
        {
            return;
        }

        foreach (
            var column in claims
                .All(Field.StackHeight)
                .Where(column => column.Heading.Mentions("layer") && !claims.WasAsked(Field.StackHeight))
                .ToList())
        {
            claims.Drop(Field.StackHeight, other => other == column);
            claims.Add(Field.Layers, column, 30);
        }

        if (claims.Best(Field.Layers) is [_])
        {
            reading.Take(Field.UnitsPerLayer);
            reading.Take(Field.Layers);
        }
    }

    private static void TakeStackHeight(Interpretation reading)
    {
        var column = reading.Take(Field.StackHeight);
        var isVague = column is not null && reading.Claims.Distance(Field.StackHeight, column) >= Claim.Vague;
        if (column is not null && isVague && column.Heading.Mentions("layer"))
        {
            reading.Log.Warn(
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
                reading.Log.Warn(
                    Topic.StackHeight,
                    mentioned.Spot,
                    Advice.StackHeightUsedForAll(mentioned.Shown),
                    Advice.NameStackHeight(reading.Instead(Field.StackHeight, mentioned)),
                    reading.Confirm(Field.StackHeight),
                    reading.Instead(Field.StackHeight, mentioned));
            }
        }
    }

    private static void TakePalletHeight(Interpretation reading)
    {
        var column = reading.Take(Field.PalletHeight);
        var isVague = column is not null && reading.Claims.Distance(Field.PalletHeight, column) >= Claim.Vague;
        if (column is not null && isVague && reading.Table.Columns.Any(other => other.Heading.Mentions("size")))
        {
            reading.Log.Warn(
                Topic.PalletHeight,
                column.Spot,
                $"Column {column.Shown} was read as the height of a loaded pallet.",
                Advice.NameNoPalletHeight,
                reading.Confirm(Field.PalletHeight),
                reading.Instead(Field.PalletHeight, null));
        }
    }
}
