using System.Text;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Checks that the SKUs' codes tell them apart, and that the second table fits them.</summary>
internal static class DetailAudit
{
    public static IEnumerable<Remark> Check(Scan scan) =>
        scan.Details is { } details ? [.. Gaps(scan, details), .. BorrowedStock(scan, details), .. SimilarCodes(scan)] : SimilarCodes(scan);

    private static IEnumerable<Remark> Gaps(Scan scan, Scan details)
    {
        foreach (var field in Field.Details.Where(field => scan.Column(field) is not null && details.Column(field) is not null))
        {
            yield return Remark.Note($"Both tables give {field}; the SKU details' column was not used.");
        }

        if (scan.Planned.Where(item => item.Source is null).Select(item => item.Code).ToList() is [_, ..] absent)
        {
            var cause = $"The SKU details have no row for {Wording.Count(absent.Count, "SKU")}: {Wording.Quoted(absent, 3)}.";
            yield return Remark.Doubt(Topic.MissingDetails, default, cause);
        }
    }

    private static IEnumerable<Remark> BorrowedStock(Scan scan, Scan details)
    {
        Field[] stocks = [Field.OpeningStock, Field.ClosingStock];
        var column = stocks.Where(field => scan.Column(field) is null).Select(details.Column).FirstOrDefault(found => found is not null);
        if (column is null || scan.Reading.Kind != InventoryKind.Movements)
        {
            yield break;
        }

        if (scan.Items.Select(item => item.Source).OfType<Item>().CountBy(source => source).Any(users => users.Value > 1))
        {
            const string Cause = "The SKU details give one stock for a SKU that has several sites or variants.";
            yield return Remark.Problem(default, Cause, "Plan one at a time.", Flags.Where);
        }

        var reading = details.Reading;
        if (!reading.Claims.WasAsked(column.Field!) && !column.Heading.Meaning.Names(Field.OpeningStock))
        {
            var cause = $"Column {column.Label} of the SKU details was read as the stock before the first movement.";
            var asClosing = reading.Choice(Field.ClosingStock, column, "it is the stock after the last");
            yield return Remark.Doubt(Topic.OpeningStock, column.Spot, cause, reading.Confirm(Field.OpeningStock), asClosing);
        }
    }

    private static IEnumerable<Remark> SimilarCodes(Scan scan) => scan.Items
        .GroupBy(item => Plain(item.Name), StringComparer.OrdinalIgnoreCase)
        .Where(alike => alike.Skip(1).Any())
        .Take(1)
        .Select(alike => Remark.Doubt(
            Topic.SimilarCodes,
            scan.SpotOf(alike.First().Row, Field.Sku),
            "Codes that differ only in case, width, leading zeros or a last dot were taken for separate SKUs: "
            + $"{Wording.Quoted(alike.Select(item => item.Name), 3)}."));

    private static string Plain(string code) =>
        (Ascii.IsValid(code) ? code : string.Concat(code.Select(Words.Narrow))).TrimStart('0').TrimEnd('.');
}
