namespace BlockStacking;

/// <summary>
/// The mean number of a SKU's lots on hand, by their size. Where lots never share a lane, a lot of n pallets holds
/// ⌈n/(zx)⌉ lanes, so this does for lots kept apart what a <see cref="StockProfile"/> does for mixed stock.
/// </summary>
/// <param name="lotsAtLeast">At place n, from 1, the mean number of lots that hold n pallets or more.</param>
internal sealed class LotProfile(double[] lotsAtLeast)
{
    /// <summary>I, the mean pallets on hand.</summary>
    public double MeanStock => MeanLanes(laneCapacity: 1);

    /// <summary>L, the mean lanes held. A lot holds lane j + 1 whenever it exceeds j full lanes.</summary>
    /// <param name="laneCapacity">zx, pallets in a full lane.</param>
    public double MeanLanes(int laneCapacity) => StockProfile.MeanLanes(lotsAtLeast, laneCapacity);
}
