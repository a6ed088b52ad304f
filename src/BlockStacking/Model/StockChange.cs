namespace BlockStacking;

/// <summary>Pallets of one SKU arriving or leaving at one moment.</summary>
/// <param name="Time">When, in the history's unit of time.</param>
/// <param name="Sku">The SKU's place in <see cref="StockHistory.Loads"/>.</param>
/// <param name="Pallets">Positive for arrivals and negative for departures.</param>
public readonly record struct StockChange(double Time, int Sku, int Pallets)
{
    /// <summary>The batch that the pallets belong to, counted from 1 for each SKU; 0 where it is not known.</summary>
    public int Batch { get; init; }
}
