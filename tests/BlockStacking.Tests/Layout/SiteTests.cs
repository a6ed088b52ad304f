using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Tests.Layout;

/// <summary>Exits, staging, given aisles, pick-up points, gaps and dead ends.</summary>
public class SiteTests
{
    private static readonly LayoutSettings Hasty = new() { Effort = 0.01, Simulation = new() { Threads = 1 } };
    private static readonly Hall Plain = new([new(0, 0), new(30, 0), new(30, 20), new(0, 20)], [new(new(15, 0), DoorUse.Both)], aisle: 3);
    private static readonly Inventory Few = Halls.History(1, 1, (0, "A", 2));

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_hundred_random_sites_are_kept_to_or_refused_by_name()
    {
        var stock = Examples.History(seed: 1, skus: 10, days: 30);
        var refusals = new List<string>();
        Assert.All(Enumerable.Range(0, 100), seed =>
        {
            var (hall, rules) = RandomHalls.WithSite(seed);
            var settings = Hasty with { SiteRules = rules };
            try
            {
                var answer = LayoutPlanner.Design(stock, hall, settings);
                var marked = answer.Best.Layout.ToHallPlan().Hall;
                HallInspector.AssertKeepsTo(marked, rules);
                HallInspector.AssertLeavesNoStrip(marked, rules.WallGap);
                Assert.DoesNotContain(answer.Warnings, warning => warning.StartsWith("Your layout", StringComparison.Ordinal));
                Assert.Equal(answer.Best.Figures, Halls.Judge(stock, new HallPlan(marked), settings).Best.Figures);
            }
            catch (InvalidInputException refusal)
            {
                refusals.Add($"{seed}: {refusal.Message}");
            }
        });

        Assert.All(refusals, refusal => Assert.Matches("lead to the exit at|dead ends of at most|no through road", refusal));
        Assert.True(refusals.Count <= 15, string.Join('\n', refusals));
    }

    [Fact]
    public void Trucks_go_round_staging_that_is_not_theirs()
    {
        // Two aisles stand on staging along the front, and a cross aisle joins them at the back. The lane is at y = 10.5 on the
        // right one, x = 26.5. The way out is in staging: 11.5 along and 10.5 up. The way in is at (0, 8), 3.5 from the left aisle.
        var hall = Plain with
        {
            Doors = [new(new(0, 8), DoorUse.In), new(new(15, 0), DoorUse.Out)],
            Aisles = [new(2, 5, 3, 15), new(25, 5, 3, 15), new(2, 17, 26, 3), new(0, 6.5, 2, 3)],
            Lanes = [new(new(21, 10, 4, 1), Side.Right, 4)],
        };
        double Distance(bool isThrough) =>
            new HallPlan(hall with { Clear = [new(0, 0, 30, 5) { IsThrough = isThrough }] }).Lanes[0].Distance;

        Assert.Equal(22 + (3.5 + 4.5 + 23 + 7), Distance(isThrough: true), 1e-9);
        Assert.Equal(22 + (3.5 + 10.5 + 23 + 8), Distance(isThrough: false), 1e-9);
    }

    [Theory]
    [InlineData(15, 12, 6.5)]
    [InlineData(14, 12, 7.5)]
    [InlineData(15, 17, 11.5)]
    public void A_pick_up_point_may_be_on_the_floor_or_at_a_machine(double x, double y, double drive)
    {
        var hall = Plain with
        {
            Doors = [new(new(x, y), DoorUse.In), new(new(15, 0), DoorUse.Out)],
            Blocked = [new(10, 17, 10, 3)],
            Aisles = [new(13.5, 0, 3, 17)],
            Lanes = [new(new(9.5, 5, 4, 1), Side.Right, 4)],
        };

        Assert.Equal(drive + 5.5, new HallPlan(hall).Lanes[0].Distance, 1e-9);
    }

    [Fact]
    public void A_design_keeps_a_given_aisle_and_reaches_every_clear_area()
    {
        var main = new FloorArea(0, 9, 30, 4.5) { Name = "Main" };
        var hall = Plain with { Aisles = [main], Clear = [new(0, 18, 2, 2)] };
        var marked = LayoutPlanner.Design(Examples.History(seed: 1, skus: 6), hall, Halls.Brief).Best.Layout.ToHallPlan().Hall;

        Assert.Contains(main, marked.Aisles);
        HallInspector.AssertKeepsTo(marked with { Doors = [.. marked.Doors, new(new(0, 19), DoorUse.Exit)] }, new());
    }

    [Fact]
    public void A_plan_is_warned_of_where_it_breaks_the_site()
    {
        // The last lane's middle is 19.5 up an aisle that is 10.5 to the side of the door, by a cross aisle 1.5 inside it.
        var marked = new FloorPlan(new Building(30, 20, 3), [3, 9, 9, 3]).ToHallPlan().Hall;
        var hall = marked with { Doors = [.. marked.Doors, new(new(0, 12), DoorUse.Exit) { Name = "West" }] };
        var rules = new SiteRules { WallGap = 0.5, TruckWidth = 1.2, MaxDeadEnd = 25 };
        var warnings = Halls.Judge(Few, new HallPlan(hall), new() { SiteRules = rules }).Warnings;

        Assert.Contains("Your layout leaves no walkway 1 wide to 'West' at (0, 12).", warnings);
        Assert.Contains("Your layout has lanes 1 wide, which a truck 1.2 wide cannot enter.", warnings);
        Assert.Contains("Your layout has a dead end 30 long, above the cap of 25.", warnings);
        Assert.Contains(warnings, warning => warning.Contains("less than 0.5 from a wall"));
        Assert.Contains(warnings, warning => warning.Contains("no room to stage a load at the dock at (15, 0)"));
    }

    [Fact]
    public void An_aisle_that_leads_only_to_a_loop_is_a_dead_end()
    {
        // The lane is 12.5 up the one aisle from the door. The loop beyond it gives no second way out.
        var hall = Plain with
        {
            Outline = [new(0, 0), new(30, 0), new(30, 30), new(0, 30)],
            Aisles = [new(13.5, 0, 3, 30), new(23, 18, 3, 12), new(13.5, 18, 12.5, 3), new(13.5, 27, 12.5, 3)],
            Lanes = [new(new(9.5, 12, 4, 1), Side.Right, 4), new(new(26, 24, 4, 1), Side.Left, 4)],
        };
        var throughRoad = hall with { Doors = [.. hall.Doors, new(new(15, 30), DoorUse.In)] };
        var rules = new SiteRules { MaxDeadEnd = 8 };
        IEnumerable<string> Warnings(Hall marked) => Halls.Judge(Few, new HallPlan(marked), new() { SiteRules = rules }).Warnings;

        Assert.Contains("Your layout has a dead end 12.5 long, above the cap of 8.", Warnings(hall));
        Assert.Contains("A dead end is", Assert.ThrowsAny<Exception>(() => HallInspector.AssertKeepsTo(hall, rules)).Message);
        Assert.DoesNotContain(Warnings(throughRoad), warning => warning.Contains("dead end"));
        HallInspector.AssertKeepsTo(throughRoad, rules);
    }

    [Fact]
    public void Lanes_with_no_side_gap_are_warned_of_unless_it_is_given_as_none()
    {
        var touching = new Footprint(Length.Metres(1), Length.Metres(1.2));
        var included = new Footprint(Length.Metres(1), Length.Metres(1.2), sideGap: Length.Metres(0));
        FloorPlan Plan(Footprint footprint) => new(new Building(30, 20, 3) { Footprint = footprint }, [3, 3]);
        bool IsWarned(LaneSet plan) => Halls.Judge(Few, plan).Warnings.Any(warning => warning.Contains("no side clearance"));

        Assert.True(IsWarned(Plan(touching)));
        Assert.True(IsWarned(Plan(touching).ToHallPlan()));
        Assert.False(IsWarned(Plan(included)));
        Assert.Equal(touching, included);
    }

    [Fact]
    public void A_site_that_cannot_be_satisfied_names_the_exit_or_the_cap()
    {
        string FieldOf(Hall hall, SiteRules rules) =>
            Assert.Throws<InvalidInputException>(() => LayoutPlanner.Design(Few, hall, Hasty with { SiteRules = rules })).Problems[0].Field;
        var corridor = Plain with { Doors = [.. Plain.Doors, new(new(0, 19.5), DoorUse.Exit)], Blocked = [new(0, 10, 8, 9)] };
        var narrow = new Hall([new(0, 0), new(6, 0), new(6, 40), new(0, 40)], [new(new(3, 0), DoorUse.Both)], aisle: 4);

        Assert.Equal("doors[1]", FieldOf(corridor, new() { Walkway = 2 }));
        Assert.Equal("max_dead_end", FieldOf(narrow, new() { MaxDeadEnd = 5 }));
        Assert.Equal("truck_width", FieldOf(Plain, new() { TruckWidth = 1.2 }));
    }

    [Fact]
    public void A_rectangle_keeps_a_gap_at_its_walls()
    {
        var rules = new SiteRules { WallGap = 0.4 };
        var answer = Halls.Search(Examples.History(seed: 1, skus: 6), new Building(30, 20, 3), Hasty with { SiteRules = rules });

        HallInspector.AssertKeepsTo(answer.Best.Layout.ToHallPlan().Hall, rules);
    }

    [Fact]
    public void Halls_compare_by_value_and_a_cross_aisle_follows_the_aisle_unless_it_was_set()
    {
        Assert.Equal(RandomHalls.Of(5), RandomHalls.Of(5));
        Assert.NotEqual(Plain, Plain with { Clear = [new(0, 0, 1, 1)] });
        Assert.Equal(4, (Plain with { Aisle = 4 }).CrossAisle);
        Assert.Equal(4, (new Building(30, 20, 3) with { Aisle = 4 }).CrossAisle);
        Assert.Equal(2, (new Building(30, 20, 3) { CrossAisle = 2 } with { Aisle = 4 }).CrossAisle);
    }
}
