using CsCheck;

namespace BlockStacking.Tests;

/// <summary>SKUs for property tests, and the comparisons that they share.</summary>
internal static class Cases
{
    /// <summary>Example 1: ten pallets, made every 5 hours, demanded every 18 and stacked two high.</summary>
    public static Sku Example1 { get; } = new("example 1", batch: 10, demandRate: 1 / 18d, stackHeight: 2, productionRate: 1 / 5d);

    public static Gen<Regime> Regimes { get; } = Gen.Enum<Regime>();

    /// <summary>SKUs whose rates are ratios of small whole numbers, so that arrivals and demands often tie.</summary>
    public static Gen<Sku> Skus(Regime regime, int smallestBatch = 1, int largestBatch = 300) =>
        Gen.Select(Gen.Int[smallestBatch, largestBatch], Gen.Int[1, 12], Gen.Int[1, 30], Gen.Int[1, 5], Gen.Double[2, 5])
            .Select((batch, slow, extra, stack, height) =>
            {
                var (slower, faster) = (slow / 7d, (slow + extra) / 7d);
                var (production, demand) = regime switch
                {
                    Regime.Instant => (double.PositiveInfinity, slower),
                    Regime.Faster => (faster, slower),
                    _ => (slower, faster),
                };
                return new Sku("sku", batch, demand, stack, production, height);
            });

    public static Gen<Sku> AnySku(int smallestBatch = 1, int largestBatch = 300) =>
        Regimes.SelectMany(regime => Skus(regime, smallestBatch, largestBatch));

    public static Gen<Sku> WithSafetyStock(this Gen<Sku> skus) =>
        Gen.Select(skus, Gen.OneOf(Gen.Const(0), Gen.Int[1, 40])).Select((sku, reserve) => sku.With(safetyStock: reserve));

    public static Gen<Sku[]> Several(this Gen<Sku> skus) =>
        skus.Array[1, 5].Select(all => all.Select((sku, i) => sku.With(name: $"sku {i}")).ToArray());

    /// <summary>Equal to within a share of the expected value, or of 1 where that is smaller.</summary>
    public static void Close(double expected, double actual, double share = 1e-10) =>
        Assert.Equal(expected, actual, share * Math.Max(1, Math.Abs(expected)));

    public static void Close(SpaceUse expected, SpaceUse actual, double share = 1e-10)
    {
        Assert.Equal(expected.Depth, actual.Depth);
        Close(expected.MeanLanes, actual.MeanLanes, share);
        Close(expected.Floor, actual.Floor, share);
        Close(expected.Occupied, actual.Occupied, share);
        Close(expected.Honeycombing, actual.Honeycombing, share);
        Close(expected.AboveStack, actual.AboveStack, share);
        Close(expected.Aisle, actual.Aisle, share);
    }
}
