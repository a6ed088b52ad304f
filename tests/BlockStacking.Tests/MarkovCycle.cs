namespace BlockStacking.Tests;

/// <summary>
/// The exact profile of a cycle with exponential gaps. The state is (arrived, demanded), and the time in a state is its
/// chance of a visit over its rate of leaving.
/// </summary>
internal static class MarkovCycle
{
    public static SkuStock Stock(Sku sku, double batchSpread = 0)
    {
        var sizes = new BatchSizes(sku, Distribution.Triangular(batchSpread));
        var timeAtLevel = new double[sizes.Largest + 1];
        for (var size = sizes.Smallest; size <= sizes.Largest; size++)
        {
            AddCycle(timeAtLevel, sku, size, sizes.ChanceOf(size));
        }

        return new SkuStock(sku.Load, StockProfile.FromDurations(timeAtLevel));
    }

    private static void AddCycle(double[] timeAtLevel, Sku sku, int size, double chance)
    {
        var headStart = sku.HeadStart(size);
        var visits = new double[size + 2, size + 2];
        visits[sku.Regime == Regime.Instant ? size : 0, 0] = chance;
        for (var arrived = 0; arrived <= size; arrived++)
        {
            for (var demanded = 0; demanded <= size && arrived + demanded < 2 * size; demanded++)
            {
                var arriving = arrived < size ? sku.ProductionRate : 0;
                var demanding = arrived >= headStart && demanded < size ? sku.DemandRate : 0;
                if (visits[arrived, demanded] > 0)
                {
                    var time = visits[arrived, demanded] / (arriving + demanding);
                    timeAtLevel[Math.Max(0, arrived - demanded)] += time;
                    visits[arrived + 1, demanded] += time * arriving;
                    visits[arrived, demanded + 1] += time * demanding;
                }
            }
        }
    }
}
