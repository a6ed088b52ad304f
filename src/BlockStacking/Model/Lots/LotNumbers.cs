namespace BlockStacking;

/// <summary>Tells which lot an arrival belongs to, and numbers the lots of all SKUs from 0.</summary>
/// <param name="skus">How many SKUs there are.</param>
/// <param name="batchGap">Arrivals that name no batch are one lot while they follow one another within this time.</param>
internal sealed class LotNumbers(int skus, double batchGap)
{
    private readonly Dictionary<(int Sku, int Batch), int> named = [];
    private readonly (int Lot, double Time)?[] lastUnnamed = new (int, double)?[skus];

    public int Count { get; private set; }

    /// <summary>A lot that no other arrival will join.</summary>
    public int New() => Count++;

    /// <summary>The lot of a named batch; null if none of it has arrived yet.</summary>
    public int? Find(int sku, int batch) => named.TryGetValue((sku, batch), out var lot) ? lot : null;

    public int Of(StockChange arrival) => arrival.Batch == 0 ? OfUnnamed(arrival) : OfNamed(arrival);

    private int OfNamed(StockChange arrival)
    {
        var lot = Find(arrival.Sku, arrival.Batch) ?? New();
        named[(arrival.Sku, arrival.Batch)] = lot;
        return lot;
    }

    private int OfUnnamed(StockChange arrival)
    {
        // Times are fractions of a day, so a gap of exactly an hour may come out a hair longer.
        var longestGap = batchGap * (1 + 1e-9);
        var lot = lastUnnamed[arrival.Sku] is { } last && arrival.Time - last.Time <= longestGap ? last.Lot : New();
        lastUnnamed[arrival.Sku] = (lot, arrival.Time);
        return lot;
    }
}
