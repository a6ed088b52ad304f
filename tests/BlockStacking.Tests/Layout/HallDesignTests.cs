using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

public class HallDesignTests
{
    private static readonly LayoutSettings Hasty = new() { Effort = 0.01, Simulation = new() { Threads = 1 } };

    [Fact]
    [Trait("Speed", "Slow")]
    public void Every_design_of_a_hundred_random_halls_passes_inspection_and_is_judged_the_same_again()
    {
        var stock = Examples.History(seed: 1, skus: 10, days: 30);
        Assert.All(Enumerable.Range(0, 100), seed =>
        {
            var answer = LayoutPlanner.Design(stock, RandomHalls.Of(seed), Hasty);
            var plan = (HallPlan)answer.Best.Layout;

            HallInspector.AssertSound(plan.Hall);
            HallInspector.AssertSound(answer.Layouts[^1].Layout.ToHallPlan().Hall);
            Assert.InRange(plan.BayDepths.Distinct().Count(), 1, 3);
            Assert.Equal(answer.Best.Figures, Halls.Judge(stock, new HallPlan(plan.Hall), Hasty).Best.Figures);
        });
    }

    [Fact]
    public void A_mirrored_or_turned_hall_gets_the_same_travel()
    {
        var stock = Examples.History(seed: 2, skus: 10, days: 30);
        double Travel(Hall hall) => LayoutPlanner.Design(stock, hall, Hasty).Best.Figures.TravelPerPallet;

        // A door in the very corner is taken to be in the front or the back wall, so a turn would move it to the other.
        var halls = Enumerable.Range(200, 20).Select(RandomHalls.Of).Where(hall => !hall.Doors.Any(door => hall.Outline.Contains(door.At)));
        Assert.All(halls.Take(10), hall =>
        {
            var travel = Travel(hall);
            Assert.Equal(1, Travel(RandomHalls.Moved(hall, turns: false)) / travel, 0.001);
            Assert.Equal(1, Travel(RandomHalls.Moved(hall, turns: true)) / travel, 0.001);
        });
    }

    [Fact]
    public void A_plain_rectangle_does_as_well_as_a_hall_as_it_does_as_a_building()
    {
        var stock = Examples.History(seed: 3);
        var asBuilding = Halls.Search(stock, new Building(40, 26, 3), Halls.Brief).Best;
        var asHall = LayoutPlanner.Design(stock, asBuilding.Plan.ToHallPlan().Hall with { Aisles = [], Lanes = [] }, Halls.Brief);

        var least = asHall.Layouts.Where(result => result.Fits).Min(result => result.Figures.TravelPerPallet);
        Assert.InRange(least, 0, asBuilding.Figures.TravelPerPallet + 1e-6);
        Assert.InRange(asHall.Best.Figures.TravelPerPallet / asBuilding.Figures.TravelPerPallet, 0, 1.01);
    }

    [Fact]
    public void Lanes_in_a_pocket_or_of_odd_depths_change_no_count()
    {
        // Two aisles with a bay of 4 each. Three lanes of one run on to 6, and two lanes of 2 open on the cross aisle.
        MarkedLane[] lanes =
        [
            .. Enumerable.Range(3, 12).Select(y => new MarkedLane(new(3, y, y < 6 ? 6 : 4, 1), Side.Left, y < 6 ? 6 : 4)),
            .. Enumerable.Range(3, 12).Select(y => new MarkedLane(new(13, y, 4, 1), Side.Right, 4)),
            .. Enumerable.Range(10, 2).Select(x => new MarkedLane(new(x, 3, 1, 2), Side.Front, 2)),
        ];
        var hall = new Hall([new(0, 0), new(20, 0), new(20, 15), new(0, 15)], [new(new(10, 0), DoorUse.Both)], aisle: 3)
        {
            Aisles = [new(0, 0, 20, 3), new(0, 0, 3, 15), new(17, 0, 3, 15)],
            Lanes = lanes,
        };

        Assert.Equal("2 aisles, 1 cross aisle, 26 lanes in bays 4 deep", new HallPlan(hall).ToString());
    }

    [Fact]
    public void Columns_are_hidden_where_bays_meet_and_then_cost_nothing()
    {
        // Between walls and lines of columns 0.5 thick, 12 is left: an aisle of 2 and two bays of 5. The stock needs nearly all of it.
        var hall = new Hall([new(0, 0), new(37, 0), new(37, 32), new(0, 32)], [new(new(18.5, 0), DoorUse.Both)], aisle: 2)
        {
            Columns = new(new(12.25, 4), 12.5, 3, 0.5, 0.5),
        };
        var answer = LayoutPlanner.Design(Halls.History(1, 1, (0, "A", 900)), hall, Halls.Brief with { Depths = new(1, 5), Effort = 0.2 });

        Assert.True(answer.Best.Fits);
        Assert.Equal((20, 0), (answer.Columns.Count, answer.Columns.Positions));
    }

    [Fact]
    public void A_narrow_wing_gets_lanes_that_run_its_own_way()
    {
        // Each arm is just wide enough for an aisle and two bays of 5, and the stock needs both arms.
        FloorPoint[] outline = [new(0, 0), new(60, 0), new(60, 13), new(13, 13), new(13, 60), new(0, 60)];
        var hall = new Hall(outline, [new(new(6.5, 0), DoorUse.Both)], aisle: 3);
        var answer = LayoutPlanner.Design(Halls.History(1, 1, (0, "A", 960)), hall, Halls.Brief with { Depths = new(1, 5), Effort = 0.2 });
        var lanes = ((HallPlan)answer.Best.Layout).Hall.Lanes;

        Assert.True(answer.Best.Fits);
        Assert.All(lanes.Where(lane => lane.Area.X > 20), lane => Assert.True(lane.Opens is Side.Front or Side.Back));
        Assert.All(lanes.Where(lane => lane.Area.Y > 20), lane => Assert.True(lane.Opens is Side.Left or Side.Right));
    }

    [Fact]
    public void A_design_keeps_to_caps_on_its_blocks()
    {
        FloorPoint[] outline = [new(0, 0), new(50, 0), new(50, 30), new(30, 30), new(30, 50), new(0, 50)];
        var hall = new Hall(outline, [new(new(0, 9), DoorUse.Both)], aisle: 3);
        var caps = new BlockLimits { Length = 14, Area = 120, ToCrossAisle = 12 };
        var answer = LayoutPlanner.Design(Examples.History(seed: 4), hall, Halls.Brief with { BlockLimits = caps });
        var marked = answer.Best.Layout.ToHallPlan().Hall;

        // Lanes that touch are in one block.
        var left = marked.Lanes.Select(lane => lane.Area).ToList();
        while (left.Count > 0)
        {
            List<FloorArea> block = [left[0]];
            for (var i = 0; i < block.Count; i++)
            {
                var one = block[i];
                left.Remove(one);
                block.AddRange(left.Except(block).Where(other => other.X <= one.X + one.SizeX && one.X <= other.X + other.SizeX
                    && other.Y <= one.Y + one.SizeY && one.Y <= other.Y + other.SizeY).ToList());
            }

            Assert.InRange(block.Sum(area => area.SizeX * area.SizeY), 1, 120);
            Assert.InRange(block.Max(area => area.X + area.SizeX) - block.Min(area => area.X), 1, 14);
            Assert.InRange(block.Max(area => area.Y + area.SizeY) - block.Min(area => area.Y), 1, 14);
        }
    }
}
