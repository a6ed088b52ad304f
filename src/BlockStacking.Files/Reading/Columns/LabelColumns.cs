using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The columns that qualify a row: its unit, its place, its lot, and whether it stands.</summary>
internal static class LabelColumns
{
    public static TableReading Choose(TableReading reading)
    {
        reading = TakeUnit(reading);
        reading = TakeVariants(reading);
        reading = FindSitesAmongLocations(reading);
        var hasSeveralSites = reading.Claims.All(Field.Site).Any(column => column.Values.Distinct > 1);
        reading = reading.Take(Field.Site, among: column => !hasSeveralSites || column.Values.Distinct > 1);
        if (reading.Kind == InventoryKind.Skus)
        {
            return SkuColumns.WarnOfDefaults(reading);
        }

        reading = reading.Take(Field.Lot);
        if (reading.Kind == InventoryKind.Counts || reading.Has(Field.Balance))
        {
            reading = reading.Take(Field.Location);
        }

        if (reading.Has(Field.Time))
        {
            reading = TakeStatus(reading);
            reading = TakeCancelled(reading);
        }

        if (reading.Kind == InventoryKind.Movements)
        {
            reading = WarnOfFlags(reading);
        }

        return reading;
    }

    public static TableReading TakeVariants(TableReading reading)
    {
        foreach (var variant in reading.Claims.WasAsked(Field.Variant) ? reading.Claims.All(Field.Variant) : [])
        {
            reading = reading.Assign(Field.Variant, variant, "you named it");
        }

        return reading;
    }

    // Bins have numbers. A few locations with names, such as North and South, may be whole warehouses.
    private static TableReading FindSitesAmongLocations(TableReading reading)
    {
        static bool IsName(string text) => text.Length > 2 && !text.Any(char.IsDigit) && text.Count(letter => letter == '/') < 2;
        var isNamed = reading.Claims.Has(Field.Site) || reading.Claims.WasAsked(Field.Location) || DirectionColumns.HasLocations(reading);
        var column = reading.Claims.All(Field.Location).FirstOrDefault(column =>
            column.Values.Distinct is >= 2 and <= 12 && !column.Heading.Mentions("variant") && column.Values.Texts.All(IsName));
        if (!isNamed && column is not null)
        {
            reading = reading.AddClaim(Field.Site, column, Claim.Unlikely);
        }

        return reading;
    }

    // "Posted" or "Reversed", in any language: some of the rows may not count.
    private static TableReading WarnOfFlags(TableReading reading)
    {
        var selected = reading.Options.Where.SelectMany(text => reading.Table.Called(Condition.Parse(text)!.Header));
        var flags = reading.Table.Columns
            .Except(selected)
            .Where(column => column is { Reason: null, Values.IsFlags: true } && reading.ChangesWithinSku(column, isEmptyAValue: true))
            .ToList();
        if (flags is [var first, ..])
        {
            ReadingChoice WithoutRarer(Column column) =>
                reading.Without(column, column.Values.Texts.MinBy(text => column.Values.Share(cell => cell.Text == text))!);
            var cause = $"Some rows are marked in {Wording.List(flags.Select(column => column.Shown), 5)}, and all were counted.";
            reading = reading.Tell(Remark.Doubt(Topic.MarkedRows, first.Spot, cause, flags.Take(5).Select(WithoutRarer)));
        }

        return reading;
    }

    // SAP gives each quantity its own unit, in the column to its right.
    private static TableReading TakeUnit(TableReading reading)
    {
        if (reading.Claims.WasAsked(Field.Unit) || reading.Claims.WasRefused(Field.Unit))
        {
            return reading.Take(Field.Unit);
        }

        var amount = reading.Amounts.FirstOrDefault()?.Index ?? 0;
        var named = reading.Claims.All(Field.Unit).Where(column => column.Values.Count > 0).ToList();
        var nearest = reading.Table.Columns
            .Where(column => column.Field is null && (named.Contains(column) || (column.Values.IsUnits && IsFreeToBeUnit(column))))
            .OrderBy(column => column.Index != amount + 1)
            .ThenBy(column => !named.Contains(column))
            .ThenBy(column => Math.Abs(column.Index - amount))
            .FirstOrDefault();
        return nearest switch
        {
            null => reading,
            _ when named.Contains(nearest) => reading.Assign(Field.Unit, nearest, "its header says so"),
            _ => reading.Infer(Field.Unit, nearest, "its values are units"),
        };
    }

    // A column "Packaging" of bottles and cans, or "Size" of M and L, describes the product and not the quantity.
    private static bool IsFreeToBeUnit(Column column) =>
        column.Heading.Words.Any(word => Field.Unit.Tier(word) is not null)
        || (!column.Heading.Meaning.IsKnown && column.Values.Share(cell => Vocabulary.Word("unit").Has(Words.Key(cell.Text))) >= 0.5);

    private static TableReading TakeStatus(TableReading reading)
    {
        // An invoice may be pending long after its pallets have left.
        reading = reading.DropClaims(Field.Status, IsOfPayment).Take(Field.Status);
        if (reading.Has(Field.Status) || reading.Claims.WasRefused(Field.Status))
        {
            return reading;
        }

        if (WithCancelledRows(reading) is { } column && !IsOfPayment(column))
        {
            reading = reading.Infer(Field.Status, column, "it marks rows as cancelled");
        }

        return reading;
    }

    private static bool IsOfPayment(Column column) => column.Values.Texts.Any(text => Vocabulary.Word("paid").Has(Words.Key(text)));

    // A document may be approved in one column, and void in another.
    private static TableReading TakeCancelled(TableReading reading)
    {
        var isRefused = reading.Claims.WasRefused(Field.Cancelled) || reading.Claims.WasRefused(Field.Status);
        reading = reading.Take(Field.Cancelled);
        if (!reading.Has(Field.Cancelled) && !isRefused && WithCancelledRows(reading) is { } column)
        {
            reading = reading.Infer(Field.Cancelled, column, "it marks rows as cancelled");
        }

        return reading;
    }

    private static Column? WithCancelledRows(TableReading reading) => reading.Table.Columns
        .Where(column => column is { Field: null, Values: { IsText: true, Distinct: <= 12 } })
        .FirstOrDefault(column => column.Values.Texts.Any(text => Vocabulary.Word("cancelled").Has(Words.Key(text))));
}
