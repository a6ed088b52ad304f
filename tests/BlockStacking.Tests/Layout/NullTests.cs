using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

public class NullTests
{
    private static readonly FloorPlan Plan = new(new Building(20, 10, 2), [3, 3]);
    private static readonly Hall Marked = Plan.ToHallPlan().Hall;

    [Fact]
    public void A_null_argument_or_item_is_refused_as_such()
    {
        var stock = Halls.History(1, 1, (0, "A", 2));
        var answer = Halls.Judge(stock, Plan);
        Func<object>[] calls =
        [
            () => new Hall(null, Marked.Doors, 2), () => new Hall(Marked.Outline, [null], 2), () => Marked with { Blocked = null },
            () => Marked with { Lanes = [null] }, () => new MarkedLane(null, Side.Left, 1), () => Marked.Lanes[0] with { Area = null },
            () => Plan.Building with { Inbound = [null] }, () => Hall.FromGrid([null], 2), () => Hall.FromGrid([[null]], 2),
            () => LaneSet.FromCounts(Plan.Warehouse, null), () => LayoutNotation.Explanation([null]), () => Halls.Judge(stock, null),
            () => LayoutPlanner.Compare(stock, [null]), () => new LayoutText(null), () => new LayoutComparison(null),
            () => answer.ResultOf(null), () => answer.Best.Estimate(null),
        ];

        Assert.All(calls, call => Assert.Throws<ArgumentNullException>(call));
    }

    [Fact]
    public void A_hall_shares_no_list_with_its_maker()
    {
        List<Door> doors = [.. Marked.Doors];
        var hall = Marked with { Doors = doors };
        doors.Clear();

        Assert.Equal(Marked, hall);
        Assert.Throws<NotSupportedException>(() => ((IList<Door>)hall.Doors)[0] = null);
    }
}
