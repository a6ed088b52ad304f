using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Checks that the stock is of a size that a warehouse could hold. If not, its numbers are probably no pallets.</summary>
internal static class SizeAudit
{
    // Our own judgement, set well above any block-stacked store that we know of.
    private const double MostPallets = 300_000;
    private const double MostOfOneSku = 50_000;

    // A table made for this tool may be a study's, and as large as it likes; it is only pointed out.
    private const double MostInOurFormat = 1_000_000;

    public static IEnumerable<Remark> Check(Scan scan, StockFigures? figures) => UnknownUnits(scan).Concat(Size(scan, figures));

    private static IEnumerable<Remark> Size(Scan scan, StockFigures? figures)
    {
        var isOurFormat = scan.Tables.All(table => table.Reading.IsOurFormat);
        var isAssumed = scan.AssumedPallets.Count > 0 && !scan.LacksPackSizes;
        var stock = figures?.Balance is null ? figures?.Mean : figures.Peak;
        var isTooLarge = stock > MostPallets || figures?.LargestSku > MostOfOneSku;
        var isHuge = stock > MostInOurFormat || figures?.LargestSku > MostOfOneSku;
        var size = figures?.LargestSku >= (figures?.Balance is null ? Limits.Batch : Limits.Stock)
            ? Invariant($"one SKU alone would have {figures?.LargestSku:N0} pallets or more")
            : Invariant($"the stock would be {stock:N0} pallets, with up to {figures?.LargestSku:N0} of one SKU");
        if (isAssumed && isTooLarge && !isOurFormat)
        {
            var column = scan.AssumedPallets.OrderBy(column => !scan.Reading.Amounts.Contains(column)).First();
            var cause = $"Nothing names its unit, and as pallets {size}. That is more than a warehouse holds.";
            yield return Remark.Question(
                Topic.TooLarge,
                new Spot(column.Label, Field.UnitsPerPallet.Name),
                cause,
                [PackSizes.PerPalletChoice, .. scan.Packs.ColumnChoices(), PackSizes.DetailsChoice]);
        }
        else if (isAssumed && !(isOurFormat && isHuge) && !scan.Tables.All(table => table.Reading.IsOnlyOurFormat))
        {
            var columns = Wording.Quoted(scan.AssumedPallets.Select(column => column.Name).Distinct(), 4);
            yield return Remark.Doubt(
                Topic.UnitAssumed,
                scan.AssumedPallets[0].Spot,
                $"Nothing names the unit of {columns}, so the numbers were read as pallets.",
                "They may be cases or pieces.",
                [PackSizes.PalletsChoice, PackSizes.PerPalletChoice, .. scan.Packs.ColumnChoices()]);
        }
        else if (!scan.LacksPackSizes && scan.Options.UnitsPerPallet != 1 && (isOurFormat ? isHuge : isTooLarge))
        {
            const string Remedy = "If these are cases or pieces, check the units on a pallet.";
            yield return Remark.Doubt(Topic.TooLarge, default, $"As it was read, {size}.", Remedy) with { Flag = Flags.UnitsPerPallet };
        }
    }

    // "Safety stock [AT]" is in working days, whatever the other columns are in.
    private static IEnumerable<Remark> UnknownUnits(Scan scan)
    {
        Field[] amounts =
            [Field.Batch, Field.SafetyStock, Field.DemandRate, Field.ProductionRate, Field.Stock, Field.Quantity, .. Field.OfPolicy];
        foreach (var column in amounts.Select(scan.Column).OfType<Column>())
        {
            // "Batch (Q)" only repeats its name.
            if (column.Heading.Measure is { Unit: null, UnknownBracket: { } bracket } && column.Field?.Tier(Words.Key(bracket)) is null)
            {
                yield return Remark.Doubt(
                    Topic.UnknownUnit,
                    column.Spot,
                    $"In column {column.Label}, {Wording.Quoted(bracket)} is no unit that is known, and was ignored.",
                    "If it is one, write it in full in the header, such as (cases) or (days).");
            }
        }
    }
}
