using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Tests.Layout;

public class FloorPlanTests
{
    [Fact]
    public void Bays_pair_up_around_aisles_and_stand_back_to_back()
    {
        var plan = new FloorPlan(new Building(length: 48, width: 23, aisle: 3), [9, 9, 12, 12]);

        Assert.Equal([new(0, 9), new(12, 21), new(21, 33), new(36, 48)], plan.Bays);
        Assert.Equal([new(9, 12), new(33, 36)], plan.Aisles);
        Assert.Equal([new(0, 3)], plan.CrossAisles);
        Assert.Equal((80, 840, (3 * 48) + (2 * 3 * 20)), (plan.Lanes.Count, plan.Positions, plan.AisleFloor));
        Assert.Equal("2 aisles, 1 cross aisle, bays 9,9,12,12", plan.ToString());
    }

    [Fact]
    public void An_odd_last_bay_has_its_own_aisle_and_unused_length_lies_away_from_the_docks()
    {
        var building =
            new Building(length: 30, width: 10, aisle: 2) { Inbound = [new(Wall.Front, 30)], Outbound = [new(Wall.Front, 28)] };
        var plan = new FloorPlan(building, [4, 4, 5]);

        Assert.Equal([new(13, 17), new(19, 23), new(23, 28)], plan.Bays);
        Assert.Equal([new(17, 19), new(28, 30)], plan.Aisles);
    }

    [Fact]
    public void Further_cross_aisles_cut_the_rows_into_equal_blocks()
    {
        var building = new Building(length: 10, width: 16.5, aisle: 2) { Outbound = [new(Wall.Back)] };
        var plan = new FloorPlan(building, [4, 4], crossAisles: 3);

        Assert.Equal([new(0, 2), new(7, 9), new(14.5, 16.5)], plan.CrossAisles);
        Assert.Equal([2, 3, 4, 5, 6, 9, 10, 11, 12, 13], plan.Rows.Select(row => row.From));
    }

    [Fact]
    public void Real_sizes_lose_no_position_to_rounding()
    {
        var building = new Building(length: 9.9, width: 6.6, aisle: 3.3) { Footprint = new(Length.Metres(1.1), Length.Metres(1.1)) };

        Assert.Equal(6, new FloorPlan(building, [3, 3]).Lanes.Count);
    }

    [Fact]
    public void Every_plan_fits_its_building() => Halls.Plans.Check(AssertFits, 300);

    [Theory]
    [InlineData(47, 20, 1, "bays", "1 more than the length of 47")]
    [InlineData(48, 3.5, 1, "width", "at least 4")]
    [InlineData(48, 20, 6, "cross_aisles", "from 1 to 5")]
    [InlineData(48, 20, 0, "cross_aisles", "from 1 to 5")]
    [InlineData(1e5, 1e5, 1, "length", "the limit is 250,000")]
    [InlineData(double.NaN, 20, 1, "length", "NaN")]
    public void A_plan_that_cannot_be_built_says_why(double length, double width, int crossAisles, string field, string words)
    {
        var refusal =
            Assert.Throws<InvalidInputException>(() => new FloorPlan(new Building(length, width, 3), [9, 9, 12, 12], crossAisles));

        Assert.Equal(field, Assert.Single(refusal.Problems).Field);
        Assert.Contains(words, refusal.Message);
    }

    [Fact]
    public void A_dock_must_be_in_its_wall()
    {
        var building = new Building(10, 10, 2) { Outbound = [new(Wall.Back, 11)] };

        Assert.Equal("outbound", Assert.Throws<InvalidInputException>(() => new FloorPlan(building, [4, 4])).Problems[0].Field);
    }

    [Fact]
    public void Buildings_with_equal_docks_are_equal() => Assert.Equal(
        new Building(10, 10, 2) { Inbound = [new(Wall.Back, 1)] }, new Building(10, 10, 2) { Inbound = [new(Wall.Back, 1)] });

    internal static void AssertFits(FloorPlan plan)
    {
        var building = plan.Building;
        AssertApart([.. plan.Bays, .. plan.Aisles], building.Length);
        AssertApart([.. plan.Rows, .. plan.CrossAisles], building.Width);
        Assert.All(plan.Aisles, aisle => Assert.Equal(building.Aisle, aisle.Size, 1e-9));
        Assert.All(plan.CrossAisles, cross => Assert.Equal(building.CrossAisle, cross.Size, 1e-9));
        Assert.All(plan.Rows, row => Assert.Equal(building.Footprint?.Width ?? 1, row.Size, 1e-9));
        foreach (var (bay, depth) in plan.Bays.Zip(plan.BayDepths))
        {
            Assert.Equal(depth * (building.Footprint?.Depth ?? 1), bay.Size, 1e-9);
            Assert.Contains(plan.Aisles, aisle => aisle.From == bay.To || aisle.To == bay.From);
        }

        foreach (var dock in building.Inbound.Concat(building.Outbound))
        {
            Assert.Contains(plan.CrossAisles, cross => dock.Wall == Wall.Front ? cross.From == 0 : cross.To == building.Width);
        }
    }

    private static void AssertApart(Strip[] strips, double size)
    {
        var edge = 0d;
        foreach (var strip in strips.OrderBy(strip => strip.From))
        {
            Assert.InRange(strip.From, edge - 1e-9, size);
            edge = strip.To;
        }

        Assert.InRange(edge, 0, size + 1e-9);
    }
}
