using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Once every field has its column, points out the unused ones by which the rows of one SKU would be several.</summary>
internal static class RivalSkus
{
    public static TableReading Tell(TableReading reading)
    {
        if (reading.Kind == InventoryKind.Skus || reading[Field.Sku] is not { } sku)
        {
            return reading;
        }

        var start = $"Rows with the same text in column {sku.Label} were taken for one SKU, though they differ in";
        if (reading.IsOurChoice(Field.Sku) && reading.Table.Columns.FirstOrDefault(column => IsRival(reading, column, sku)) is { } code)
        {
            var rival = reading.Instead(Field.Sku, code) with { IsAsLikely = NumbersLines(reading, sku) };
            reading = reading.Doubt(Topic.RivalSku, Field.Sku, sku, $"{start} column {code.Shown}.", rival);
        }

        if (NumbersDocuments(reading, sku))
        {
            var oneSku = reading.Choice(Field.Sku, null, "the whole table is about one SKU") with { IsAsLikely = true };
            var cause = $"Column {sku.Shown} was read as the SKU, but few of its values come twice. It may number the documents.";
            reading = reading.Doubt(Topic.GuessedColumn, Field.Sku, sku, cause, oneSku);
        }

        var variants = reading.Table.Columns.Where(column => IsVariant(reading, column)).ToList();
        if (variants.Count > 0 && !reading.Claims.WasRefused(Field.Variant))
        {
            var apart = new ReadingChoice("each needs lanes of its own", reading.VariantFlag(variants));
            var together = reading.Choice(Field.Variant, null, "they share their lanes") with { Confirms = true };
            var cause = $"{start} {Wording.List(variants.Select(column => column.Shown), 3)}.";
            reading = reading.Tell(Remark.Doubt(Topic.Variants, variants[0].Spot, cause, together, apart));
        }

        return reading;
    }

    /// <summary>Whether its header is that of a product's code or name, or of a code of nothing that we know.</summary>
    public static bool CouldBeSku(Column column)
    {
        var meaning = column.Heading.Meaning;
        var isOtherCode = meaning.Claims.Count > 0 || column.Heading.Mentions("variant") || column.Heading.Mentions("document");
        return meaning.Names(Field.Sku) || (column.Heading.Mentions("code") && !isOtherCode);
    }

    /// <summary>Whether a log's SKUs hardly ever move twice, under a header that names no product.</summary>
    public static bool NumbersDocuments(TableReading reading, Column sku) =>
        reading.Kind == InventoryKind.Movements && reading.IsOurChoice(Field.Sku) && !reading.Has(Field.TimeOut)
        && reading.Claims.Distance(Field.Sku, sku) >= HeaderMeaning.BareCode
        && sku.Values.Count >= 20 && sku.Values.Distinct > 0.8 * sku.Values.Count;

    // Lines are numbered 1, 2, 3 or 10, 20, 30, under a header as vague as "Item".
    private static bool NumbersLines(TableReading reading, Column sku)
    {
        var numbers = sku.Values.Texts.Select(text => NumberText.TryWhole(text, out var number) ? number : double.NaN).Order().ToList();
        var isVague = reading.Claims.Distance(Field.Sku, sku) >= Claim.Vague;
        return isVague && numbers is [(1 or 10) and var step, _, ..]
            && numbers.Zip(numbers.Skip(1)).Count(pair => pair.Second - pair.First == step) >= 0.8 * (numbers.Count - 1);
    }

    // A colour counts as a location where a balance runs within it.
    private static bool IsVariant(TableReading reading, Column column) =>
        (column.Reason is null || column.Field == Field.Location) && reading.HasVariantsIn(column)
        && !column.Heading.Meaning.Claims.Any(claim => claim.Field.IsNumber);

    private static bool IsRival(TableReading reading, Column column, Column sku)
    {
        if (column.Reason is not null || !CouldBeSku(column) || column.Values.IsRowNumber || column.Values.Count < 0.9 * sku.Values.Count)
        {
            return false;
        }

        var pairs = reading.Records()
            .Select(record => (Code: record.Row.Text(column.Index), record.Sku))
            .Where(pair => pair.Code.Length > 0)
            .ToList();
        var codes = pairs.DistinctBy(pair => pair.Code).Count();
        var skus = pairs.DistinctBy(pair => pair.Sku).Count();
        var combinations = pairs.Distinct().Count();
        var distance = reading.Claims.Distance(Field.Sku, sku);

        // Two products may share a name, above all where the system cuts it short. Many more codes than names number rows or lots.
        var mostCodes = (codes == pairs.Count ? 1.5 : 3) * skus;
        var isFiner = distance >= Claim.Vague && combinations == codes && codes > skus && codes <= mostCodes;

        // "Item no." may number the lines of each order, and then it says nothing of the product's own code.
        var isUnrelated = reading.Claims.Distance(Field.Sku, column) < Claim.Unlikely
            && (combinations > 1.2 * skus || (combinations > codes && NumbersLines(reading, sku)));
        var isCountedUp = sku.Values.IsRowNumber && codes <= 0.8 * skus && reading.Claims.Distance(Field.Sku, column) < Claim.Named;
        return isFiner || isCountedUp || (isUnrelated && column.Heading.Mentions("sku") && !column.Heading.Mentions("variant"));
    }
}
