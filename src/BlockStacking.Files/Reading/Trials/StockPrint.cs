namespace BlockStacking.Files.Reading;

/// <summary>
/// As much of a reading's stock as it takes to compare it with another's. Names do not count, since no plan depends on them.
/// </summary>
/// <param name="Hash">Equal for readings that give the same plan.</param>
/// <param name="Stocks">Each SKU's mean stock, the largest first.</param>
internal sealed record StockPrint(int Hash, double[] Stocks)
{
    public static StockPrint? Of(RowsRead? rows)
    {
        if (rows is not { Figures: { } figures, Contents: { } contents })
        {
            return null;
        }

        var hash = new HashCode();
        foreach (var sku in contents.Skus ?? [])
        {
            hash.Add((sku.Batch, sku.DemandRate, sku.ProductionRate, sku.SafetyStock, sku.StackHeight, sku.PalletHeight, sku.Policy));
        }

        if (contents.History is { } history)
        {
            void AddAll<T>(IEnumerable<T> values) => hash.Add(values.Aggregate(0, (sum, value) => HashCode.Combine(sum, value)));
            AddAll(history.Loads.Select(load => (load.StackHeight, load.PalletHeight)));
            AddAll(history.OpeningStock);
            AddAll(history.OpeningLots.Concat(history.Changes));
            AddAll(contents.Throughput ?? []);
            hash.Add(history.End - history.Start);
        }

        return new StockPrint(hash.ToHashCode(), [.. figures.MeanOfEach.OrderDescending()]);
    }

    /// <summary>The share of the pallets by which two readings differ, SKU by SKU: 0 if by none, and 2 at most.</summary>
    public double DistanceTo(StockPrint other)
    {
        var apart = Enumerable.Range(0, Math.Max(Stocks.Length, other.Stocks.Length))
            .Sum(place => Math.Abs(Stocks.ElementAtOrDefault(place) - other.Stocks.ElementAtOrDefault(place)));
        return apart == 0 ? 0 : apart / Math.Max(Stocks.Sum(), other.Stocks.Sum());
    }
}
