using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Holds each stock of one replay to the limit, and keeps the first row at which each SKU passes it.</summary>
internal sealed class StockLimit(Scan scan)
{
    public const string Remedy = "If these are cases, say how many make a pallet.";

    private readonly Dictionary<int, Remark> problems = [];

    // Where the unit is in doubt, the audit asks about that instead.
    private readonly bool isUnitSure = !scan.LacksPackSizes && (scan.AssumedPallets.Count == 0 || scan.Reading.IsOurFormat);

    public IEnumerable<Remark> Problems => problems.Values;

    /// <summary>The positions that a stock takes: never fewer than none, nor more than the limit.</summary>
    public int WholePallets(double pallets, int sku, int row, Field field)
    {
        var whole = Item.WholePallets(pallets);
        if (whole <= Limits.Stock)
        {
            return (int)Math.Max(whole, 0);
        }

        if (isUnitSure && !scan.Items[sku].IsFaulty && !problems.ContainsKey(sku))
        {
            var cause = Invariant($"Stock reaches {whole:N0} pallets, above the limit of {Limits.Stock:N0}.");
            problems[sku] = Remark.Problem(scan.SpotOf(row, field, scan.Items[sku]), cause, Remedy, Flags.UnitsPerPallet);
        }

        return Limits.Stock;
    }
}
