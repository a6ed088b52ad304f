using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The columns that qualify a row: its unit, its place, its lot, and whether it stands.</summary>
internal static class LabelColumns
{
    public static void Choose(Interpretation reading)
    {
        TakeUnit(reading);
        TakeVariants(reading);
        FindSitesAmongLocations(reading);
        var sites = reading.Claims.All(Field.Site).ToList();
        reading.Take(Field.Site, among: sites.Exists(column => column.Values.Distinct > 1) ? column => column.Values.Distinct > 1 : null);
        if (reading.Kind == InventoryKind.Skus)
        {
            SkuColumns.WarnOfDefaults(reading);
            return;
        }

        reading.Take(Field.Lot);
        if (reading.Kind == InventoryKind.Counts || reading.Has(Field.Balance))
        {
            reading.Take(Field.Location);
        }

        if (reading.Has(Field.Time))
        {
            TakeStatus(reading);
            TakeCancelled(reading);
        }

        if (reading.Kind == InventoryKind.Movements)
        {
            WarnOfFlags(reading);
        }
    }

    public static void TakeVariants(Interpretation reading)
    {
        foreach (var variant in reading.Claims.WasAsked(Field.Variant) ? reading.Claims.All(Field.Variant) : [])
        {
            reading.Assign(Field.Variant, variant, "you named it");
        }
    }

    // Bins have numbers. A few locations with names, such as North and South, may be whole warehouses.
    private static void FindSitesAmongLocations(Interpretation reading)
    {
        static bool IsName(string text) => text.Length > 2 && !text.Any(char.IsDigit) && text.Count(letter => letter == '/') < 2;
        var isNamed = reading.Claims.Has(Field.Site) || reading.Claims.WasAsked(Field.Location) || DirectionColumns.HasLocations(reading);
        var column = reading.Claims.All(Field.Location).FirstOrDefault(column =>
            column.Values.Distinct is >= 2 and <= 12 && !column.Heading.Mentions("variant") && column.Values.Texts.All(IsName));
        if (!isNamed && column is not null)
        {
            reading.Claims.Add(Field.Site, column, Claim.Unlikely);
        }
    }

    // "Posted" or "Reversed", in any language: some of the rows may not count.
    private static void WarnOfFlags(Interpretation reading)
    {
        var selected = reading.Options.Where.SelectMany(text => reading.Table.Called(Condition.Parse(text)!.Header));
        var flags = reading.Table.Columns
            .Except(selected)
            .Where(column => column is { Reason: null, Values.IsFlags: true } && MarksSomeRowsOfSku(reading, column))
            .ToList();
        if (flags is [var first, ..])
        {
            ReadingChoice WithoutRarer(Column column) =>
                reading.Without(column, column.Values.Texts.MinBy(text => column.Values.Share(cell => cell.Text == text))!);
            reading.Log.Warn(
                Topic.MarkedRows,
                first.Spot,
                $"Some rows are marked in {Wording.List(flags.Select(column => column.Shown), 5)}, and all were counted.",
                Advice.LeaveOutMarked(WithoutRarer(first)),
                flags.Take(5).Select(WithoutRarer));
        }
    }

    private static bool MarksSomeRowsOfSku(Interpretation reading, Column column) => reading.Records()
        .GroupBy(record => record.Sku, record => record.Row.Text(column.Index))
        .Any(marks => marks.Distinct().Count() > 1);

    // SAP gives each quantity its own unit, in the column to its right.
    private static void TakeUnit(Interpretation reading)
    {
        if (reading.Claims.WasAsked(Field.Unit) || reading.Claims.WasRefused(Field.Unit))
        {
            reading.Take(Field.Unit);
            return;
        }

        var amount = reading.Amounts.FirstOrDefault()?.Index ?? 0;
        var named = reading.Claims.All(Field.Unit).Where(column => column.Values.Count > 0).ToList();
        var nearest = reading.Table.Columns
            .Where(column => column.Field is null && (named.Contains(column) || (column.Values.IsUnits && IsFreeToBeUnit(column))))
            .OrderBy(column => column.Index != amount + 1)
            .ThenBy(column => !named.Contains(column))
            .ThenBy(column => Math.Abs(column.Index - amount))
            .FirstOrDefault();
        if (nearest is not null)
        {
            reading.Assign(Field.Unit, nearest, named.Contains(nearest) ? "its header says so" : "its values are units");
        }
    }

    // A column "Packaging" of bottles and cans, or "Size" of M and L, describes the product and not the quantity.
    private static bool IsFreeToBeUnit(Column column) =>
        column.Heading.Words.Any(word => Field.Unit.Tier(word) is not null)
        || (!column.Heading.Meaning.IsKnown && column.Values.Share(cell => Vocabulary.Word("unit").Has(Words.Key(cell.Text))) >= 0.5);

    private static void TakeStatus(Interpretation reading)
    {
        // An invoice may be pending long after its pallets have left.
        reading.Claims.Drop(Field.Status, IsOfPayment);
        if (reading.Take(Field.Status) is not null || reading.Claims.WasRefused(Field.Status))
        {
            return;
        }

        if (WithCancelledRows(reading) is { } column && !IsOfPayment(column))
        {
            reading.Assign(Field.Status, column, "it marks rows as cancelled");
        }
    }

    private static bool IsOfPayment(Column column) => column.Values.Texts.Any(text => Vocabulary.Word("paid").Has(Words.Key(text)));

    // A document may be approved in one column, and void in another.
    private static void TakeCancelled(Interpretation reading)
    {
        var isRefused = reading.Claims.WasRefused(Field.Cancelled) || reading.Claims.WasRefused(Field.Status);
        if (reading.Take(Field.Cancelled) is null && !isRefused && WithCancelledRows(reading) is { } column)
        {
            reading.Assign(Field.Cancelled, column, "it marks rows as cancelled");
        }
    }

    private static Column? WithCancelledRows(Interpretation reading) => reading.Table.Columns
        .Where(column => column is { Field: null, Values: { IsText: true, Distinct: <= 12 } })
        .FirstOrDefault(column => column.Values.Texts.Any(text => Vocabulary.Word("cancelled").Has(Words.Key(text))));
}
