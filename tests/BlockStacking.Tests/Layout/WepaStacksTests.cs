using System.Globalization;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Tests.Layout;

/// <summary>The weekly stock of a paper plant's store, from the SLAPStack project. Stacks are 3 high and aisles 3 wide.</summary>
public class WepaStacksTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_real_lanes_overflow_in_week_11(bool bestFit)
    {
        var lanes = LaneSet.FromCounts(new Warehouse(aisle: 3), (456, 9), (120, 12), (64, 15));
        var answer = Halls.Judge(Weeks(), lanes, new() { LaneRule = bestFit ? LaneRule.BestFit : LaneRule.NearestFree });
        var week11 = answer.Occupancy.Points.Single(point => point.Time == 11);

        Assert.Equal(19_512, 3 * lanes.Positions);
        Assert.Equal(19_271, week11.Stored + week11.Overflow);
        Assert.True(week11.Overflow > 0);
        Assert.Contains(answer.Occupancy.Overflows, spell => spell.Start <= 11 && spell.End >= 12);
    }

    [Theory]
    [InlineData(9, 661.714, 765)]
    [InlineData(13, 470.5, 539)]
    [InlineData(15, 416.214, 480)]
    public void One_depth_with_room_to_spare_holds_the_known_lanes(int depth, double mean, int peak)
    {
        var figures = Halls.Judge(Weeks(), new FloorPlan(new Building(70, 250, 3), [depth, depth, depth, depth])).Best.Figures;

        Assert.Equal(mean, figures.MeanLanes, 0.0005);
        Assert.Equal((peak, (4 * 247) - peak), (figures.PeakLanes, figures.SpareLanes));
    }

    [Fact]
    public void The_grid_is_read_as_the_plants_lanes_and_doors()
    {
        var hall = Grid("wepastacks");

        var byDepth = hall.Lanes.CountBy(lane => lane.Depth).Select(group => (group.Key, group.Value));
        Assert.Equal([(9, 456), (12, 120), (15, 64)], byDepth.Order());
        Assert.Equal((4, 10), (hall.Doors.Count(door => door.Use == DoorUse.In), hall.Doors.Count(door => door.Use == DoorUse.Out)));
        Assert.Equal(8_089, new HallPlan(hall).Floor, 1e-6);
        HallInspector.AssertSound(hall);
    }

    [Fact]
    public void The_cross_docks_blocks_of_three_are_lanes_of_two_and_one()
    {
        var hall = Grid("crossstacks");

        Assert.Equal([(1, 714), (2, 714)], hall.Lanes.CountBy(lane => lane.Depth).Select(group => (group.Key, group.Value)).Order());
        Assert.Equal((19, 21), (hall.Doors.Count(door => door.Use == DoorUse.In), hall.Doors.Count(door => door.Use == DoorUse.Out)));
        HallInspector.AssertSound(hall);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_design_of_the_real_hall_is_sound_and_beats_the_plants_plan_in_overflow_and_travel()
    {
        var answer = LayoutPlanner.Design(Weeks(), Grid("wepastacks"), cancellation: TestContext.Current.CancellationToken);

        Assert.True(answer.Best.Figures.OverflowShare < answer.Present.Figures.OverflowShare);
        Assert.True(answer.Best.Figures.TravelPerPallet < answer.Present.Figures.TravelPerPallet);
        HallInspector.AssertSound(answer.Best.Layout.ToHallPlan().Hall);
    }

    private static Hall Grid(string name) =>
        Hall.FromGrid([.. File.ReadLines(Datasets.Require(name, "layout_grid.csv")).Select(line => line.Split(','))], aisle: 3);

    private static Inventory Weeks()
    {
        var rows = File.ReadLines(Datasets.Require("wepastacks", "weekly_stock_by_sku.csv")).Skip(1)
            .Select(line => line.Split(',').Select(cell => int.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            .ToDictionary(row => (Week: row[0], Sku: row[1]), row => row[2]);
        var skus = rows.Keys.Select(key => key.Sku).Distinct().ToList();
        var changes =
            from week in Enumerable.Range(1, 14)
            from sku in skus
            select new StockChange(
                week, skus.IndexOf(sku), rows.GetValueOrDefault((week, sku)) - rows.GetValueOrDefault((week - 1, sku)));
        return new Inventory(new StockHistory(skus.Select(sku => new UnitLoad($"{sku}", 3)), skus.Select(_ => 0), changes, 1, 15));
    }
}
