using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Looks for a few huge figures that decide a plan. Shops give services a stock of 9999, and accounts are kept as SKUs.</summary>
internal static class PlaceholderAudit
{
    private const int LeastSkus = 20;

    // Times the stock that nine SKUs in ten stay within.
    private const double Huge = 100;

    public static Remark[] Check(Scan scan, Contents contents)
    {
        if (contents is not { Kind: InventoryKind.Counts, History: { } history } || scan.LacksPackSizes)
        {
            return [];
        }

        var stocks = history.Loads.Zip(history.OpeningStock, (load, pallets) => (load.Name, Pallets: pallets))
            .Where(stock => stock.Pallets > 0)
            .OrderByDescending(stock => stock.Pallets)
            .ToList();
        if (stocks.Count < LeastSkus)
        {
            return [];
        }

        var usual = stocks[stocks.Count / 10].Pallets;
        var huge = stocks.FindAll(stock => stock.Pallets >= Huge * usual);
        var share = huge.Sum(stock => (double)stock.Pallets) / stocks.Sum(stock => (double)stock.Pallets);
        var items = huge.Join(scan.Items, stock => stock.Name, item => item.Name, (_, item) => item).ToList();
        var cause = Invariant($"{share:0%} of the stock is in {Wording.Count(huge.Count, "SKU")} with figures far above the rest: ")
            + $"{Wording.Quoted(huge.Select(stock => stock.Name), 5)}. They may be placeholders, or in another unit.";
        return share > 0.5 ? [TotalSkus.Doubt(scan, Topic.Placeholders, items, cause)] : [];
    }
}
