using BlockStacking.Formulas;
using CsCheck;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Formulas;

public class ClosedFormTests
{
    [Fact]
    public void The_best_depth_is_the_one_that_brute_force_finds_for_any_mix_of_regimes() =>
        Gen.Select(AnySku(1, 3000).WithSafetyStock().Several(), Gen.Double[0, 6], Gen.Double[0, 1], Gen.Int[1, 20], Gen.Int[0, 40])
            .Check(
            given =>
            {
                var (skus, aisle, share, min, more) = given;
                var (warehouse, depths) = (new Warehouse(aisle, 25, share), new DepthRange(min, min + more));
                var curve = warehouse.Price(skus.Select(ClosedForm.Stock), depths);

                Close(curve.Min(use => use.Waste), curve.At(ClosedForm.BestDepth(warehouse, skus, depths)).Waste);
            },
            count: 500);

    [Fact]
    public void A_finite_rate_tends_to_the_infinite_one_as_it_grows() => Skus(Regime.Instant, 10).Check(sku =>
    {
        var warehouse = new Warehouse(3);
        var classical = Math.Sqrt(sku.Batch * 3 / (2d * sku.StackHeight));
        double[] ratios = [10, 1e3, 1e5, 1e9];
        var faster = ratios.Select(ratio => sku.With(productionRate: ratio * sku.DemandRate)).ToList();
        var gaps = faster.Select(finite => classical - ClosedForm.OptimalDepth(warehouse, finite)).ToList();

        Assert.Equal(gaps.OrderDescending(), gaps);
        Assert.InRange(gaps[^1], 0, 1e-6);
        Close(warehouse.Price(ExactCycle.Stock(sku)).At(4), warehouse.Price(ExactCycle.Stock(faster[^1])).At(4), 1e-6);
    });

    [Theory]
    [InlineData(1, 2.0)]
    [InlineData(1, 0.5)]
    [InlineData(500, 1.0)]
    [InlineData(500, 1.0001)]
    public void Where_the_radicand_is_not_positive_the_shallowest_lane_is_best(int batch, double productionRate)
    {
        var (sku, warehouse) = (new Sku("sku", batch, 1, 3, productionRate), new Warehouse(3));

        Assert.Equal(0, ClosedForm.OptimalDepth(warehouse, sku));
        Assert.Equal(2, ClosedForm.BestDepth(warehouse, [sku], new DepthRange(2, 9)));
        Assert.All(warehouse.Price(ClosedForm.Stock(sku)), use => Assert.InRange(use.Utilization, 0, 1));
    }

    [Fact]
    public void Safety_stock_adds_to_the_mean() =>
        Assert.Equal(50.5 + 20, ClosedForm.MeanStock(new Sku("sku", 100, 1, 3, safetyStock: 20)));
}
