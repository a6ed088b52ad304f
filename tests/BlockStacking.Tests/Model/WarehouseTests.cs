using BlockStacking.Formulas;
using CsCheck;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Model;

public class WarehouseTests
{
    [Fact]
    public void The_four_volumes_fill_the_floor_up_to_the_ceiling() =>
        Gen.Select(AnySku().WithSafetyStock().Several(), Gen.Double[0, 5], Gen.Bool).Check(given =>
        {
            var (skus, aisle, exact) = given;
            var stocks = skus.Select(sku => exact ? ExactCycle.Stock(sku) : ClosedForm.Stock(sku));

            Assert.All(new Warehouse(aisle, clearHeight: 26).Price(stocks), use =>
            {
                Close(use.MeanLanes * (use.Depth + (aisle / 2)), use.Floor);
                Close(use.Floor * 26, use.Occupied + use.Honeycombing + use.AboveStack + use.Aisle);
            });
        });

    [Fact]
    public void Seven_pallets_in_lanes_of_six_match_a_hand_calculation()
    {
        var stock = new SkuStock(
            new UnitLoad("sku", stackHeight: 2, palletHeight: 4), StockProfile.FromDurations([0, 0, 0, 0, 0, 0, 0, 1]));

        var use = new Warehouse(aisle: 3, clearHeight: 10).Price(stock).At(3);

        Assert.Equal((2, 28, 20, 12, 30), (use.MeanLanes, use.Occupied, use.Honeycombing, use.AboveStack, use.Aisle));
        Close(28 / 90d, use.Utilization);
    }

    [Fact]
    public void With_no_clear_height_the_tallest_stack_sets_the_ceiling() =>
        Assert.Equal(12, new Warehouse(3).Holding([new UnitLoad("low", 5, 2), new UnitLoad("tall", 3, 4)]).ClearHeight);

    [Fact]
    public void Every_stack_that_is_too_tall_is_named_and_one_that_just_fits_is_not()
    {
        UnitLoad[] loads = [new("a", 4, 1.1), new("fits", 3, 1.1), new("b", 2, 2)];

        var refusal = Assert.Throws<InvalidInputException>(() => new Warehouse(3, clearHeight: 3.3).Holding(loads));

        Assert.Equal(["a", "b"], refusal.Problems.Select(problem => problem.Sku));
    }

    [Fact]
    public void A_tie_goes_to_the_shallower_lane()
    {
        // Always two pallets, one high: 2·(1 + 0) positions at depth 1 and 1·(2 + 0) at depth 2.
        var stock = new SkuStock(new UnitLoad("sku", 1), StockProfile.FromDurations([0, 0, 1]));

        Assert.Equal(1, new Warehouse(aisle: 0).Price(stock).Best.Depth);
    }
}
