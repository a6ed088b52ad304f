using BlockStacking.Layout;
using BlockStacking.Planning;
using CsCheck;

namespace BlockStacking.Tests.Layout;

/// <summary>Halls as they are described, and judged as they stand.</summary>
public class HallTests
{
    private static readonly Hall Plain = new([new(0, 0), new(30, 0), new(30, 20), new(0, 20)], [new(new(15, 0), DoorUse.Both)], aisle: 3);

    public static TheoryData<string, Func<Hall, Hall>> Mistakes => new()
    {
        { "doors[0]: The door at (15, 1) is not in a wall", hall => hall with { Doors = [new(new(15, 1), DoorUse.Both)] } },
        { "No door lets pallets out", hall => hall with { Doors = [new(new(15, 0), DoorUse.In)] } },
        { "from (30, 0) to (28, 20) is slanted", hall => hall with { Outline = [new(0, 0), new(30, 0), new(28, 20), new(0, 20)] } },
        { "itself at (20, 0)", hall => hall with { Outline = [new(0, 0), new(30, 0), new(30, 20), new(20, 20), new(20, -9), new(0, -9)] } },
        { "reach the floor around (15, 16)", hall => hall with { Blocked = [new(2, 10, 28, 2)] } },
        { "door at (15, 0) there is no room", hall => hall with { Columns = new(new(15, 1), 50, 50, 0.5, 0.5) } },
        { "'Office' at (40, 0) is outside", hall => hall with { Blocked = [new(40, 0, 5, 5) { Name = "Office" }] } },
        { "the limit is 250,000", hall => hall with { Outline = [new(0, 0), new(3e4, 0), new(3e4, 2e4), new(0, 2e4)] } },
        { "the limit is 5,000", hall => hall with { Columns = new(new(1, 1), 0.1, 0.1, 0.01, 0.01) } },
        { "(NaN, 0) is out of range", hall => hall with { Clear = [new(double.NaN, 0, 1, 1)] } },
        { "lane at (12, 5.5) runs into an aisle", hall => Marked(hall, new MarkedLane(new(10, 5, 4, 1), Side.Right, 4)) },
        { "lane at (11.5, 5.5) opens to the left on no aisle", hall => Marked(hall, new MarkedLane(new(9.5, 5, 4, 1), Side.Left, 4)) },
        { "cannot have 5 positions", hall => Marked(hall, new MarkedLane(new(9.5, 5, 4, 1), Side.Right, 5)) },
    };

    [Theory]
    [MemberData(nameof(Mistakes), DisableDiscoveryEnumeration = true)]
    public void A_mistake_is_named_with_its_place(string words, Func<Hall, Hall> spoil) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(spoil(Plain).Check).Message);

    [Fact]
    public void A_rectangle_has_the_same_distances_and_figures_as_a_hall() => Gen.Select(Halls.Histories, Halls.Plans).Check(
        test =>
        {
            var (history, plan) = test;
            var hall = plan.ToHallPlan();
            var expected = Halls.Judge(new Inventory(history), plan, new()).Best.Figures;
            var actual = Halls.Judge(new Inventory(history), hall, new()).Best.Figures;

            Assert.All(plan.Lanes, lane => Assert.Equal(lane.Distance, hall.Lanes[lane.Number].Distance, 1e-7));
            Assert.Equal(expected.TravelPerPallet, actual.TravelPerPallet, 1e-6);
            Assert.Equal(expected.Aisle, actual.Aisle, 1e-6);
            Assert.Equal(expected.Unused, actual.Unused, 1e-6);
        },
        200);

    [Fact]
    public void Trucks_drive_round_what_is_blocked_and_doors_count_by_their_shares()
    {
        // The lane's mouth is at (2.5, 4.5) on the upper track. From I at (1, 1.5): 4.5 right, 3 up and 3 back, 10.5 in all.
        // From the O at (5.5, 1): 3.5 up and 3 back. From the O at (1, 4.5): 1.5.
        var hall = Paint(1, "#######", "##v####", "##v####", "O.....#", "#####.#", "#####.#", "I.....#", "#####O#");
        hall = hall with { Doors = [.. hall.Doors.Select(door => door with { Share = door.At.Y == 1 ? 3 : 1 })] };
        var answer = Halls.Judge(Halls.History(1, 1, (0, "A", 2)), new HallPlan(hall));

        Assert.Equal(new MarkedLane(new(2, 5, 1, 2), Side.Front, 2), Assert.Single(hall.Lanes));
        Assert.Equal(10.5 + (0.75 * 6.5) + (0.25 * 1.5), answer.Best.Layout.Lanes[0].Distance, 1e-9);

        // Half of the loaded trips come in, and three in four of the others leave by the front.
        Assert.Equal(0.875, answer.Traffic.Single(leg => leg.From == new FloorPoint(5.5, 1.5) && leg.To.Y == 4.5).Share, 1e-9);
        var meanTrip = answer.Traffic.Sum(leg => leg.Share * (leg.To.X - leg.From.X + leg.To.Y - leg.From.Y));
        Assert.Equal(answer.Best.Layout.Lanes[0].Distance / 2, meanTrip, 1e-9);
    }

    [Fact]
    public void Trucks_cross_a_clear_area_that_no_aisle_joins_to_the_door()
    {
        // From (15, 0) to the aisle at x = 3.5 and up to the lane's middle, twice.
        var hall = Plain with { Clear = [new(0, 0, 30, 8)], Aisles = [new(2, 8, 3, 12)], Lanes = [new(new(5, 10, 4, 1), Side.Left, 4)] };

        Assert.Equal(2 * (11.5 + 10.5), new HallPlan(hall).Lanes[0].Distance, 1e-9);
    }

    [Fact]
    public void A_painting_needs_no_walls_and_its_doors_may_be_on_the_floor()
    {
        var hall = Paint(2, "......  ", "..#...  ", "........", "==......", "==.dd...");

        Assert.Equal([new(0, 0), new(8, 0), new(8, 3), new(6, 3), new(6, 5), new(0, 5)], hall.Outline);
        Assert.Equal([new(new(3.5, 0), DoorUse.Both), new(new(4.5, 0), DoorUse.Both)], hall.Doors);
        Assert.Equal((new FloorArea(2, 3, 1, 1), new FloorArea(0, 0, 2, 2)), (Assert.Single(hall.Blocked), Assert.Single(hall.Clear)));
    }

    [Theory]
    [InlineData("row 2, column C: 'x' is not a symbol", ".....", "..x..", "..D..")]
    [InlineData("row 2, column C: This door is not in a wall", ".....", "..D..", ".....")]
    [InlineData("row 2, column C: This cell inside the hall is empty", ".....", ".. ..", "..D..")]
    [InlineData("row 1, column E: No truck can reach this floor", "...#.", "...#.", ".D.#.")]
    [InlineData("lane at cell B1 opens to the left", "<<<..", ".....", "..D..")]
    public void A_mistake_in_a_painting_is_named_by_its_cell(string words, params string[] rows) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Paint(1, rows)).Message);

    [Fact]
    public void A_plan_that_breaks_a_cap_is_warned_of()
    {
        // Two bays of 4 stand back to back, 17 lanes long. The last lane's middle is 18 from the cross aisle's.
        var plan = new FloorPlan(new Building(22, 20, 3), [4, 4, 4, 4]);
        var settings = new LayoutSettings { BlockLimits = new() { Length = 17, Area = 100, ToCrossAisle = 10 } };

        Assert.Equal(
            [
                "Your layout has a block whose area is 136, above the cap of 100.",
                "Your layout has a lane whose way to a cross aisle is 18, above the cap of 10.",
            ],
            Halls.Judge(Halls.History(1, 1, (0, "A", 1)), plan, settings).Warnings);
    }

    private static Hall Marked(Hall hall, MarkedLane lane) => hall with { Aisles = [new(13.5, 0, 3, 20)], Lanes = [lane] };

    private static Hall Paint(double aisle, params string[] rows) => Hall.FromGrid([.. rows.Select(row => new[] { row })], aisle);
}
