using BlockStacking.Layout;
using BlockStacking.Planning;
using CsCheck;

namespace BlockStacking.Tests.Layout;

public class TravelTests
{
    [Fact]
    public void One_pallet_in_front_of_the_docks()
    {
        // The aisle lies on the docks at x = 4. The first row's middle is 2.5 from the wall, and the back stack's middle
        // 1 + 2.5 from the aisle's centre line. Each is driven four times.
        var figures =
            Halls.Judge(Halls.History(1, 2, (0, "A", 1), (1, "A", -1)), new FloorPlan(new Building(8, 5, 2), [3, 3])).Best.Figures;

        Assert.Equal((10, 14, 24), (figures.TravelAlongAisles, figures.TravelIntoLanes, figures.TravelPerPallet));
    }

    [Fact]
    public void Lanes_fill_from_the_back_a_stack_at_a_time()
    {
        // Of 16 pallets stacked 2 high, 12 fill both lanes of row 1, at 2.5, and 4 go to the back of row 2, at 3.5.
        // From the centre line the stacks are 3.5, 2.5 and 1.5 away: (2·2·7.5 + 2·3.5 + 2·2.5)/16 = 42/16.
        var figures = Halls.Judge(Halls.History(2, 1, (0, "A", 16)), new FloorPlan(new Building(8, 5, 2), [3, 3])).Best.Figures;

        Assert.Equal(4 * ((12 * 2.5) + (4 * 3.5)) / 16, figures.TravelAlongAisles, 1e-12);
        Assert.Equal(4 * 42 / 16.0, figures.TravelIntoLanes, 1e-12);
    }

    [Fact]
    public void Docks_in_opposite_walls_in_metres()
    {
        // The aisle's centre line is at 2·1.2 + 1.5 = 3.9. In: 3.9 across. Out: 7 − 3.9 across. Together they cover the
        // width of 8. Into the lane: 1.5 + 1.5·1.2.
        var building = new Building(7.8, 8, 3)
        {
            Footprint = new(Length.Metres(1), Length.Metres(1.2)),
            Inbound = [new(Wall.Front, 0)],
            Outbound = [new(Wall.Back, 7)],
        };
        var figures = Halls.Judge(Halls.History(1, 1, (0, "A", 1)), new FloorPlan(building, [2, 2])).Best.Figures;

        Assert.Equal(2 * (3.9 + 3.1 + 8), figures.TravelAlongAisles, 1e-12);
        Assert.Equal(4 * 3.3, figures.TravelIntoLanes, 1e-12);
    }

    [Fact]
    public void A_paired_trip_saves_the_way_to_the_docks_and_back()
    {
        // Aisles at x = 2 and 6, docks at 4, one row at 2.5: each lane is 4.5 from the docks, so single trips take 18.
        // Two lanes share an aisle half the time, and are else 1.5 + 4 + 1.5 apart: a paired trip takes 4.5 + 3.5 + 4.5.
        var (stock, plan) = (Halls.History(1, 1, (0, "A", 4)), new FloorPlan(new Building(8, 3, 2), [1, 1, 1, 1]));
        double Along(double paired) => Halls.Judge(stock, plan, new() { PairedTrips = paired }).Best.Figures.TravelAlongAisles;

        Assert.Equal([18, 15.25, 12.5], [Along(0), Along(0.5), Along(1)]);
    }

    [Fact]
    public void Paired_trips_match_a_sum_over_all_pairs_of_lanes() => Gen.Select(Halls.Histories, Halls.Plans).Check(test =>
    {
        var (history, plan) = test;
        var plain = new PalletByPallet(history, plan, separate: false);
        history.Changes.Select(change => change.Time).Distinct().ToList().ForEach(plain.Play);
        var visits = plain.Journeys.CountBy(journey => journey.Lane)
            .Select(lane => (Mouth: Mouth(plan, lane.Key), Share: (double)lane.Value / plain.Journeys.Count)).ToList();

        var (inbound, outbound) = (Doors(plan.Building, plan.Building.Inbound), Doors(plan.Building, plan.Building.Outbound));
        var loaded = visits.Sum(lane =>
            lane.Share * (inbound.Average(door => Grid(door, lane.Mouth)) + outbound.Average(door => Grid(door, lane.Mouth))));
        var betweenLanes = visits.Sum(from => visits.Sum(to => from.Share * to.Share * (from.Mouth.X == to.Mouth.X
            ? Grid(from.Mouth, to.Mouth)
            : plan.CrossAisles.Min(
                cross => Grid(from.Mouth, (from.Mouth.X, cross.Middle)) + Grid((from.Mouth.X, cross.Middle), to.Mouth)))));
        var betweenDocks = outbound.Average(from => inbound.Average(to => from.Y == to.Y
            ? Grid(from, to)
            : plan.Aisles.Min(aisle => Grid(from, (aisle.Middle, from.Y)) + Grid((aisle.Middle, from.Y), to))));

        var figures = Halls.Judge(new Inventory(history), plan, new() { PairedTrips = 1 }).Best.Figures;
        var drives = (plain.Journeys.Count * (loaded + Math.Min(loaded, betweenLanes + betweenDocks)))
            + (plain.TurnedAway * 2 * PalletByPallet.ToFarthestCorner(plan.Building));
        Assert.Equal(drives / Math.Max(1, plain.Arrivals), figures.TravelAlongAisles, 1e-9);
    });

    [Fact]
    public void Lanes_without_a_floor_plan_have_only_travel_into_them()
    {
        var figures = Halls.Judge(Halls.History(1, 1, (0, "A", 3)), Halls.Lanes((2, 3))).Best.Figures;

        Assert.Equal((0, 4 * 2.5), (figures.TravelAlongAisles, figures.TravelIntoLanes));
    }

    private static (double X, double Y) Mouth(FloorPlan plan, int lane) =>
        (plan.Aisles[lane / plan.Rows.Count / 2].Middle, plan.Rows[lane % plan.Rows.Count].Middle);

    private static (double X, double Y)[] Doors(Building building, IEnumerable<Dock> docks) =>
        [.. docks.Select(dock => (dock.At.Value, dock.Wall == Wall.Front ? 0 : building.Width))];

    private static double Grid((double X, double Y) from, (double X, double Y) to) => Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y);
}
