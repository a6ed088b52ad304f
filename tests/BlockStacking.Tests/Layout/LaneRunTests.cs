using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Tests.Layout;

public class LaneRunTests
{
    [Fact]
    public void Overflow_is_counted_and_moves_in_when_a_lane_comes_free()
    {
        // Two lanes of 4. B's 6 pallets find one lane, so 2 wait from time 1 until A leaves at 3.
        // Pallet-time is 3·3 + 6·4 = 33, of which 2·2 had no lane.
        var answer = Halls.Judge(Halls.History(2, 5, (0, "A", 3), (1, "B", 6), (3, "A", -3)), Halls.Lanes((2, 2)));
        var figures = answer.Best.Figures;

        Assert.False(answer.Best.Fits);
        Assert.Equal(
            (4 / 33.0, 0.4, 2, 0, -1),
            (figures.OverflowShare, figures.OverflowTime, figures.PeakOverflow, figures.SpareLanes, figures.SpareFloor));
        Assert.Equal([(1, 3, 2)], answer.Occupancy.Overflows.Select(spell => (spell.Start, spell.End, spell.Pallets)));
        Assert.Equal(
            [(0, 3, 0), (1, 7, 2), (3, 6, 0)], answer.Occupancy.Points.Select(point => (point.Time, point.Stored, point.Overflow)));
        Assert.Equal([0, 2], answer.Occupancy.Peak.Overflow);
    }

    [Fact]
    public void Waste_by_kind_in_a_small_building()
    {
        // 9 by 5 under a ceiling of 3. Five pallets stacked 2 high take one of the six lanes, which are 3 deep.
        var plan = new FloorPlan(new Building(9, 5, 2) { ClearHeight = 3 }, [3, 3]);
        var figures = Halls.Judge(Halls.History(2, 1, (0, "A", 5)), plan).Best.Figures;

        Assert.Equal((5, 1, 3), (figures.Occupied, figures.Honeycombing, figures.AboveStack));
        Assert.Equal((3 * (18 + 6), 3 * 15, 3 * 3), (figures.Aisle, figures.EmptyLanes, figures.Unused));
        Assert.Equal((5, 15, 5 / 135.0), (figures.SpareLanes, figures.SpareFloor, figures.Utilization));
    }

    [Fact]
    public void One_moment_frees_its_lanes_before_it_fills_them()
    {
        var stock = Halls.History(1, 2, (0, "B", 2), (1, "A", 2), (1, "B", -2));

        Assert.True(Halls.Judge(stock, Halls.Lanes((1, 2))).Best.Fits);
    }

    [Fact]
    public void Pallets_that_leave_as_they_arrive_take_no_lane()
    {
        var figures = Halls.Judge(Halls.History(1, 2, (1, "A", -5), (1, "A", 6)), Halls.Lanes((1, 1))).Best.Figures;

        Assert.Equal((0, 0.5), (figures.OverflowShare, figures.MeanStock));
    }

    [Theory]
    [InlineData(false, 0, new[] { 3, 0, 0 })]
    [InlineData(true, 0, new[] { 0, 1, 2 })]
    [InlineData(true, 1, new[] { 1, 2, 0 })]
    [InlineData(true, 2, new[] { 3, 0, 0 })]
    public void Separate_batches_keep_to_their_own_lanes_and_the_oldest_leaves_first(bool separate, double gap, int[] pallets)
    {
        var stock = Halls.History(1, 5, (0, "A", 2), (1, "A", 2), (3, "A", 2), (4, "A", -3));
        var answer = Halls.Judge(stock, Halls.Lanes((3, 6)), new() { SeparateBatches = separate, BatchGap = gap });

        Assert.Equal(pallets, answer.Occupancy.Snapshots[^1].Lanes.Select(lane => lane.Pallets));
    }

    [Theory]
    [InlineData(3, new[] { 9 })]
    [InlineData(10, new[] { 12 })]
    [InlineData(14, new[] { 15 })]
    [InlineData(23, new[] { 9, 15 })]
    [InlineData(42, new[] { 12, 15, 15 })]
    public void Best_fit_takes_the_depths_that_leave_the_least_room(int stacks, int[] depths)
    {
        var lanes = Halls.Lanes((3, 9), (3, 12), (3, 15));
        var floor = Halls.Judge(Halls.History(3, 1, (0, "A", 3 * stacks)), lanes, new() { LaneRule = LaneRule.BestFit }).Occupancy.Peak;

        Assert.Equal(depths, lanes.Lanes.Where(lane => floor.Lanes[lane.Number].Pallets > 0).Select(lane => lane.Depth));
    }

    [Fact]
    public void A_rule_sees_how_far_the_batch_will_raise_the_stock()
    {
        // One batch takes the stock through 1, 2, 1, 2 and 3, in lanes that hold one pallet.
        var seen = new List<(double, int)>();
        var spy = new LaneRule("spy", (request, free) =>
        {
            seen.Add((request.Time, request.Incoming));
            return free.All().Last();
        });
        var stock = Halls.History(1, 5, (0, "A", 1), (1, "A", 1), (2, "A", -1), (3, "A", 1), (4, "A", 1));
        var answer = Halls.Judge(stock, Halls.Lanes((4, 1)), new() { LaneRule = spy, BatchGap = 2 });

        Assert.Equal([(0, 3), (1, 2), (3, 2), (4, 1)], seen.Distinct());
        Assert.Equal([0, 1, 1, 1], answer.Occupancy.Peak.Lanes.Select(lane => lane.Pallets));
    }

    [Fact]
    public void A_rule_cannot_put_a_second_SKU_in_a_lane()
    {
        var lanes = Halls.Lanes((2, 5));
        var settings = new LayoutSettings { LaneRule = new LaneRule("first", (_, _) => lanes.Lanes[0]) };

        var refusal =
            Assert.Throws<InvalidInputException>(() => Halls.Judge(Halls.History(1, 1, (0, "A", 1), (0, "B", 1)), lanes, settings));
        Assert.Contains("'first' chose a lane that is not free", refusal.Message);
    }

    [Fact]
    public void A_building_that_is_too_small_says_by_how_much()
    {
        // 31 pallets need 11 lanes of 3, so 6 rows of two, and there are 3.
        var answer = Halls.Judge(Halls.History(1, 1, (0, "A", 31)), new FloorPlan(new Building(8, 5, 2), [3, 3]));

        Assert.Equal((13, 3), (answer.Best.Figures.PeakOverflow, answer.WidthShort));
    }

    [Fact]
    public void A_shortfall_past_the_limit_has_no_width() =>
        Assert.Null(Halls.Judge(Halls.History(1, 1, (0, "A", 1_000_000)), new FloorPlan(new Building(8, 5, 2), [3, 3])).WidthShort);

    [Fact]
    public void A_simulated_cycle_holds_the_published_mean_of_lanes()
    {
        // Georgia Tech ISyE 6202: Q = 47, z = 4, x = 3 holds 116/47 lanes. The measured part is nine whole cycles.
        var settings = new LayoutSettings { Simulation = new() { Variability = Variability.None, Horizon = 470, Replications = 3 } };
        var result = Halls.Judge(new Inventory(new Sku("A", 47, 1, 4)), Halls.Lanes((9, 3)), settings).Best;

        Assert.Equal(116 / 47.0, result.Figures.MeanLanes, 1e-6);
        Assert.Equal(0, result.Estimate(run => run.MeanLanes).Margin, 1e-6);
        Assert.Equal((4, 5), (result.Figures.PeakLanes, result.Figures.SpareLanes));
    }

    [Fact]
    public void A_long_run_keeps_few_points_and_its_peak()
    {
        var answer = Halls.Judge(Halls.Skus(20), Halls.Lanes((400, 3)));

        Assert.InRange(answer.Occupancy.Points.Count, 400, 800);
        Assert.InRange(answer.Occupancy.Snapshots.Count, 40, 41);
        Assert.Equal(answer.Best.Replications.Max(run => run.PeakLanes), answer.Occupancy.Points.Max(point => point.Lanes));
    }

    [Fact]
    public void Too_long_a_simulation_is_refused_with_the_limit()
    {
        var settings = new LayoutSettings { Simulation = new() { Horizon = 1e9 } };

        Assert.Contains(
            "the limit is 1e7",
            Assert.Throws<InvalidInputException>(() => Halls.Judge(Halls.Skus(3), Halls.Lanes((9, 3)), settings)).Message);
    }
}
