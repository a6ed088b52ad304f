using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Looks for a few huge figures that decide a plan. Shops give services a stock of 9999, and accounts are kept as SKUs.</summary>
internal static class PlaceholderAudit
{
    private const int LeastSkus = 20;

    // Times the stock that nine SKUs in ten stay within.
    private const double Huge = 100;

    public static void Check(Pass pass, Contents contents)
    {
        if (contents is not { Kind: InventoryKind.Counts, History: { } history } || pass.Packs.IsOpen)
        {
            return;
        }

        var stocks = history.Loads.Zip(history.OpeningStock, (load, pallets) => (load.Name, Pallets: pallets))
            .Where(stock => stock.Pallets > 0)
            .OrderByDescending(stock => stock.Pallets)
            .ToList();
        if (stocks.Count < LeastSkus)
        {
            return;
        }

        var usual = stocks[stocks.Count / 10].Pallets;
        var huge = stocks.FindAll(stock => stock.Pallets >= Huge * usual);
        var share = huge.Sum(stock => (double)stock.Pallets) / stocks.Sum(stock => (double)stock.Pallets);
        if (share > 0.5)
        {
            var items = huge.Join(pass.Catalog.Items, stock => stock.Name, item => item.Name, (_, item) => item).ToList();
            pass.Log.Warn(
                Topic.Placeholders,
                pass.SpotOf(items[0].Row, Field.Stock),
                Invariant($"{share:0%} of the stock is in {Wording.Count(huge.Count, "SKU")} with figures far above the rest: ")
                + $"{Wording.Quoted(huge.Select(stock => stock.Name), 5)}.",
                Advice.LeaveOutPlaceholders(TotalSkus.Without(pass, items[..1])),
                TotalSkus.Without(pass, items));
        }
    }
}
