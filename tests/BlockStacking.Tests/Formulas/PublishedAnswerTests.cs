using BlockStacking.Formulas;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Formulas;

public class PublishedAnswerTests
{
    private const double CycleHours = 180;

    [Fact]
    public void Example_1_wastes_7_48_positions_over_its_175_hours_with_stock()
    {
        var stock = ExactCycle.Stock(Example1);
        var curve = new Warehouse(aisle: 2, aisleShare: 1).Price(stock);

        Close(175, stock.Profile.ShareAtLeast(1) * CycleHours);
        Close(7.48, curve.At(2).Waste * CycleHours / 175);
    }

    [Theory]
    [InlineData(1.0, 3, new[] { 1727, 1309, 1305, 1385 })]
    [InlineData(0.5, 2, new[] { 913, 803, 901, 1035 })]
    public void Figure_2_has_its_best_depth_at_3_with_a_whole_aisle_and_at_2_with_half(double share, int best, int[] wasteTimes)
    {
        var curve = new Warehouse(aisle: 2, aisleShare: share).Price(ExactCycle.Stock(Example1), new DepthRange(1, 4));

        Assert.Equal(wasteTimes.Select(time => (double)time), curve.Select(use => Math.Round(use.Waste * CycleHours, 8)));
        Assert.Equal(best, curve.Best.Depth);
    }

    // Georgia Tech ISyE 6202, Fall 2003.
    [Fact]
    public void A_batch_of_47_stacked_4_high_holds_116_47ths_lanes_of_depth_3() =>
        Close(116 / 47d, ExactCycle.Stock(new Sku("sku", 47, 1, 4)).MeanLanes(3));

    // M. G. Kay, Warehousing, NC State, 2015.
    [Theory]
    [InlineData(4, 4, 12, 4, 20, 500, 4, 41, 3_608)]
    [InlineData(10 / 3d, 3, 8, 6, 5_000, 500_000, 7, 14_346, 1_195_500)]
    [InlineData(3, 3, 8, 6, 3_000, 50_000, 3, 4_195, 163_605)]
    public void Kays_sizing_examples_come_out(
        double loadWidth, double loadDepth, double aisle, int stack, int skus, int pallets, int depth, int lanes, int squareFeet)
    {
        var stocks = Enumerable.Repeat(new SkuStock(new UnitLoad("sku", stack), (double)pallets / skus), skus);

        var best = new Warehouse(aisle / loadDepth).Price(stocks).Best;

        Assert.Equal(depth, best.Depth);
        Assert.Equal(lanes, Math.Ceiling(best.MeanLanes - 1e-6));
        Close(squareFeet, lanes * best.Floor / best.MeanLanes * loadWidth * loadDepth);
    }

    [Fact]
    public void Equation_14_is_Bartholdi_and_Hackmans_floor_space_depth() =>
        Skus(Regime.Instant).Several().Check(skus => Close(
            Math.Sqrt(3 / 2d * skus.Average(sku => (double)sku.Batch / sku.StackHeight)),
            InstantArrival.CommonOptimalDepth(skus, aisle: 3, clearHeight: 25)));

    [Fact]
    public void Kind_and_Matson_give_8_and_7_07_for_a_batch_of_100()
    {
        var sku = new Sku("sku", batch: 100, demandRate: 1, stackHeight: 4);

        Close(8, InstantArrival.KindDepth(sku, aisle: 4));
        Close(Math.Sqrt(50), InstantArrival.OptimalDepth(sku, aisle: 4));
    }
}
