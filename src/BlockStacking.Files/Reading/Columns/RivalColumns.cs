using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Once every field has its column, points out the unused ones that would give another answer.</summary>
internal static class RivalColumns
{
    public static void Tell(Interpretation reading)
    {
        if (reading.Kind == InventoryKind.Counts && reading[Field.Stock] is { } stock && IsOurChoice(reading, Field.Stock))
        {
            TellOfOtherStock(reading, stock);
        }

        if (reading.Kind != InventoryKind.Skus && reading[Field.Sku] is { } sku)
        {
            WarnOfFinerCode(reading, sku);
            WarnOfVariants(reading, sku);
        }
    }

    private static bool IsOurChoice(Interpretation reading, Field field) =>
        !reading.Claims.WasAsked(field) && !reading.Log.Questions.Any(question => question.Problem.Field == field.Name);

    private static void TellOfOtherStock(Interpretation reading, Column stock)
    {
        var settled = reading.Options.Inbound.Concat(reading.Options.Neutral).SelectMany(reading.Table.Called);
        var others = reading.Table.Columns
            .Except(settled)
            .Where(column => column.Reason is null && CouldBeStock(reading, column, stock))
            .Where(column => reading.Table.Sample.Any(row => row.Text(column.Index) != row.Text(stock.Index)))
            .ToList();
        var named = others.FindAll(column => column.Heading.Meaning.IsKnown);
        if (named.Count > 0 && IsVague(stock) && !reading.Has(Field.Time))
        {
            reading.AskWhich(Field.Stock, [.. named, stock], $"Column {stock.Label} may not be the stock on hand.");
        }
        else if (others.Count > 0)
        {
            reading.Log.Warnings.Add(
                $"Only column {stock.Label} was counted as stock, and not {Wording.List(others.Select(column => column.Shown), 5)}. "
                + "--inbound HEADER adds a column of further stock, and --column stock=HEADER chooses another or confirms this one.");
        }
    }

    // "Level" may be a shelf's, and "Count" a yarn's or a pack's.
    private static bool IsVague(Column stock) => Vocabulary.Cue("vague stock").Has(stock.Heading.Keys[0]);

    private static bool CouldBeStock(Interpretation reading, Column column, Column stock)
    {
        // Beside free stock, any figure may be pallets that are blocked or reserved, and stand on the floor all the same.
        if (stock.Heading.Mentions("free stock"))
        {
            return column is { Values: { IsNumbers: true, IsAllZero: false }, Aside: not HeaderMeaning.Money }
                && !column.Heading.Mentions("code");
        }

        var meaning = column.Heading.Meaning;
        if (!column.IsUnexplained || meaning.Names(Field.Stock))
        {
            return column.IsUnexplained;
        }

        if (stock.Heading.Measure.Unit?.Kind == UnitKind.Pallet || reading.Table.Fixed.Count > 0)
        {
            return false;
        }

        var isPlainlyStock = reading.Claims.Distance(Field.Stock, stock) < Claim.Loose && !IsVague(stock);
        var isQuantity = meaning.Claims.Any(claim => claim.Field == Field.Quantity && !claim.IsLoose);
        var hasLostHeader = column.Text.Length == 0 && column.Values.Count > reading.Table.Sample.Count / 2;
        return isPlainlyStock
            ? hasLostHeader || (isQuantity && !reading.Has(Field.Time))
            : meaning.Names(Field.Quantity) || meaning.Names(Field.Amount) || !meaning.IsKnown;
    }

    // Two products may share a name, above all where the system cuts it short.
    private static void WarnOfFinerCode(Interpretation reading, Column sku)
    {
        if (!IsOurChoice(reading, Field.Sku) || reading.Claims.Distance(Field.Sku, sku) < Claim.Vague)
        {
            return;
        }

        var code = reading.Table.Columns
            .Where(column => column.Reason is null && (column.Heading.Mentions("code") || column.Heading.Meaning.Names(Field.Sku)))
            .Where(column => column.Heading.Meaning.Claims.All(claim => claim.Field == Field.Sku))
            .Where(column => !column.Values.IsRowNumber && column.Values.Count >= 0.9 * sku.Values.Count)
            .FirstOrDefault(column => IsFiner(reading, column, sku));
        if (code is not null)
        {
            reading.Log.Warnings.Add(
                $"Rows with the same text in column {sku.Label} were taken for one SKU, though they differ in column {code.Shown}. "
                + $"If that holds the SKU, give {Shell.Line(reading.ColumnFlag(Field.Sku, code))}.");
        }
    }

    /// <summary>Whether each code has one name, and there are a few more codes than names. With many more, they number rows or lots.</summary>
    private static bool IsFiner(Interpretation reading, Column code, Column name)
    {
        var pairs = reading.Table.Sample
            .Select(row => (Code: row.Text(code.Index), Name: row.Text(name.Index)))
            .Where(pair => pair.Code.Length > 0 && pair.Name.Length > 0)
            .ToList();
        var codes = pairs.DistinctBy(pair => pair.Code).Count();
        var names = pairs.DistinctBy(pair => pair.Name).Count();
        var isOnEachRow = codes == pairs.Count;
        return pairs.Distinct().Count() == codes && codes > names && codes <= (isOnEachRow ? 1.5 : 3) * names;
    }

    private static void WarnOfVariants(Interpretation reading, Column sku)
    {
        if (reading.Has(Field.Variant) || reading.Claims.WasRefused(Field.Variant))
        {
            return;
        }

        var variant = reading.Table.Columns.FirstOrDefault(column =>
            column.Reason is null && Vocabulary.Cue("variant").Has(column.Heading.Keys[1]) && reading.ChangesWithinSku(column));
        if (variant is not null)
        {
            reading.Log.Warnings.Add(
                $"Rows with the same text in column {sku.Label} were taken for one SKU, though they differ in column {variant.Shown}. "
                + $"{Shell.Line(reading.ColumnFlag(Field.Variant, variant))} gives each its own lanes, and --column variant= pools them.");
        }
    }
}
