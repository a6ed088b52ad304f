using BlockStacking.Layout;
using BlockStacking.Planning;
using CsCheck;

namespace BlockStacking.Tests.Layout;

public class SearchTests
{
    [Fact]
    public void A_search_for_stock_that_is_never_there_is_refused()
    {
        var empty = new Inventory(new StockHistory([new UnitLoad("A", 2)], [0], [], start: 0, end: 1));

        Assert.Contains("No SKU ever holds stock", Assert.Throws<InvalidInputException>(() => Halls.Search(empty, new(30, 20, 3))).Message);
    }

    [Fact]
    public void A_size_that_is_advised_comes_with_its_unit()
    {
        var narrow = new Building(30, 3, 3.6) { Footprint = new(Length.Metres(0.8), Length.Metres(1.2)) };

        Assert.Contains("at least 4.4m", Assert.Throws<InvalidInputException>(() => Halls.Search(Halls.Skus(1), narrow)).Message);
    }

    [Fact]
    public void Every_layout_fits_its_building_and_the_best_follows_the_rule() =>
        Gen.Select(Halls.Histories, Halls.Buildings, Gen.Int[1, 3], Gen.Int[0, 12]).Check(
            test =>
            {
                var (history, building, least, more) = test;
                var answer = Halls.Search(new Inventory(history), building, new() { Depths = new(least, least + more), Effort = 0.02 });
                foreach (var result in answer.Layouts)
                {
                    FloorPlanTests.AssertFits(result.Plan);
                    Assert.All(result.Plan.BayDepths, depth => Assert.InRange(depth, least, least + more));
                }

                AssertFollowsTheRule(answer);
                Assert.Equal(answer.Layouts.Count, answer.Layouts.DistinctBy(result => result.Plan.ToString()).Count());
                Assert.Contains(answer.PaperDepth.Result, answer.Layouts);
                Assert.Contains(answer.AisleFormula.Result, answer.Layouts);
            },
            40);

    [Fact]
    public void The_trade_off_is_just_the_layouts_that_no_other_beats()
    {
        var answer = Halls.Search(Halls.Skus(12), new Building(50, 20, 3), Halls.Brief with { Simulation = new() { Replications = 5 } });
        var unbeaten = answer.Layouts.Select(Point).Distinct().Where(point =>
            !answer.Layouts.Select(Point).Any(other => other != point && other.Spare >= point.Spare && other.Travel <= point.Travel));

        Assert.True(answer.TradeOff.Count > 1);
        Assert.Equal(unbeaten.OrderDescending(), answer.TradeOff.Select(Point));

        static (double Spare, double Travel) Point(LayoutResult result) =>
            (result.Figures.SpareFloor, Math.Round(result.Figures.TravelPerPallet, 8));
    }

    [Fact]
    public void The_baselines_follow_their_formulas()
    {
        // I = 100.5, so x* = √(3·200/(2·3)) = 10. And n* = √(72·20/(4·30·3)) = 2, with bays of (72 − 2·3)/4 = 16.5.
        var skus = new Inventory(Enumerable.Range(0, 20).Select(i => new Sku($"S{i}", 200, 1, 3)));
        var answer =
            Halls.Search(skus, new Building(72, 30, 3), Halls.Brief with { Simulation = new() { Replications = 2, Horizon = 300 } });

        Assert.Equal(10, answer.PaperDepth.Value);
        Assert.Equal([10, 10, 10, 10, 10, 10], answer.PaperDepth.Result.Plan.BayDepths);
        Assert.Equal(2, answer.AisleFormula.Value, 1e-12);
        Assert.Equal([16, 17, 17, 16], answer.AisleFormula.Result.Plan.BayDepths);
    }

    [Fact]
    public void A_further_cross_aisle_pays_only_when_trips_are_paired()
    {
        var stock = Halls.History(1, 1, (0, "A", 4000));
        int CrossAisles(double paired) =>
            Halls.Search(stock, new Building(40, 200, 2), new() { PairedTrips = paired, Depths = new(1, 3), Effort = 0.02 })
                .Best.Plan.CrossAisles.Count;

        Assert.Equal(1, CrossAisles(0));
        Assert.True(CrossAisles(1) > 1);
    }

    [Fact]
    public void A_fixed_number_of_cross_aisles_holds_for_every_layout() => Assert.All(
        Halls.Search(Halls.History(1, 1, (0, "A", 90)), new Building(30, 20, 2), Halls.Brief with { CrossAisles = 3 }).Layouts,
        result => Assert.Equal(3, result.Plan.CrossAisles.Count));

    [Fact]
    public void Where_nothing_fits_the_least_overflow_is_best_and_the_width_short_is_exact()
    {
        // One aisle leaves 18 positions in each of 8 rows, 144 in all. 200 pallets need 12 rows.
        var answer = Halls.Search(Halls.History(1, 1, (0, "A", 200)), new Building(20, 10, 2));

        Assert.DoesNotContain(answer.Layouts, result => result.Fits);
        Assert.Equal((56, 4), (answer.Best.Figures.PeakOverflow, answer.WidthShort));
    }

    [Fact]
    public void Where_nothing_fits_a_sliver_of_overflow_is_not_bought_with_much_travel()
    {
        // 100 pallets come and go every day. For a moment there are 700 more, and the floor has only 600 positions.
        var daily = Enumerable.Range(1, 99).SelectMany(day => new[] { (day + 0.0, "A", 100), (day + 0.9, "A", -100) });
        var stock = Halls.History(1, 100, [.. daily.Append((50.5, "B", 700)).Append((50.501, "B", -700)).OrderBy(move => move.Item1)]);
        var answer = Halls.Search(stock, new Building(30, 20, 2), Halls.Unpaired with { Effort = 0.05 });

        Assert.True(answer.Freer.Figures.OverflowShare < answer.Best.Figures.OverflowShare);
        AssertFollowsTheRule(answer);
    }

    [Fact]
    public void An_allowance_for_overflow_lets_a_layout_fit()
    {
        var answer = Halls.Search(Halls.History(1, 1, (0, "A", 200)), new Building(20, 10, 2), Halls.Brief with { MaxOverflow = 0.3 });

        Assert.True(answer.Best.Fits);
        Assert.Equal(0.28, answer.Best.Figures.OverflowShare, 1e-12);
    }

    [Fact]
    public void The_present_layout_meets_the_same_random_numbers_in_a_search_as_alone()
    {
        var present = new FloorPlan(new Building(50, 20, 3), [7, 3, 11, 2, 5]);
        var answer = Halls.Search(Halls.Skus(8), present.Building, Halls.Unpaired with { Effort = 0.01 }, present);

        Assert.Same(present, answer.Present.Plan);
        Assert.Equal(Halls.Judge(Halls.Skus(8), present).Best.Replications, answer.Present.Replications);
    }

    [Fact]
    public void One_seed_gives_one_answer_on_any_number_of_threads()
    {
        IEnumerable<(string, LayoutFigures)> On(int threads, long seed) =>
            Halls.Search(
                Halls.Skus(8),
                new Building(40, 16, 3),
                Halls.Brief with { Simulation = new() { Replications = 3, Threads = threads, Seed = seed } })
                .Layouts.Select(result => (result.Plan.ToString(), result.Figures));

        Assert.Equal(On(1, 5), On(3, 5));
        Assert.NotEqual(On(1, 5), On(1, 6));
    }

    [Fact]
    public void Progress_rises_to_one_and_a_search_can_be_stopped()
    {
        var (shares, building) = (new List<double>(), new Building(40, 16, 3));
        using var stop = new CancellationTokenSource();
        LayoutPlanner.Search(Halls.Skus(4), building, Halls.Brief, progress: new Listener(shares.Add), cancellation: stop.Token);

        Assert.Equal(shares.Order(), shares);
        Assert.True(shares.Count > 100);
        Assert.Equal(1, shares[^1]);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            LayoutPlanner.Search(Halls.Skus(4), building, progress: new Listener(_ => stop.Cancel()), cancellation: stop.Token));
    }

    [Fact]
    public void A_building_with_no_room_for_a_bay_is_refused() => Assert.Contains(
        "Give at least 8",
        Assert.Throws<InvalidInputException>(() => Halls.Search(Halls.Skus(1), new Building(7, 20, 3), new() { Depths = new(5, 9) }))
            .Message);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_advice_keeps_to_the_number_of_depths_and_shows_what_more_would_gain(int depths)
    {
        var answer =
            Halls.Search(Examples.History(seed: 1), new Building(44, 24, 3), Halls.Brief with { MostDepths = depths, Effort = 0.15 });

        Assert.InRange(answer.Best.Plan.BayDepths.Distinct().Count(), 1, depths);
        Assert.True(answer.Freer.Figures.TravelPerPallet < answer.Best.Figures.TravelPerPallet);
        AssertFollowsTheRule(answer);
    }

    [Fact]
    public void The_advice_keeps_a_reserve_where_a_tighter_layout_would_travel_less()
    {
        // Ten stacks fill all five shallow lanes. They take three of the deep ones, which leaves a third as much floor again.
        var stock = Halls.History(stackHeight: 2, end: 1, (0, "A", 20));
        var shallow = Halls.Lanes((5, 2));
        var deep = Halls.Lanes((4, 4));
        LaneSet Advice(double reserve) => LayoutPlanner.Compare(stock, [shallow, deep], new() { Reserve = reserve }).Best.Layout;

        Assert.Same(shallow, Advice(reserve: 0));
        Assert.Same(deep, Advice(reserve: 0.25));

        var found = Halls.Search(Examples.History(seed: 2), new Building(40, 22, 3), Halls.Brief with { Reserve = 0.35 }).Best;
        Assert.InRange(found.Figures.SpareFloor / (found.Layout.Positions - found.Figures.SpareFloor), 0.35, double.MaxValue);
    }

    [Fact]
    public void A_longer_building_does_no_worse() => Gen.Select(Gen.Int[1, 1000], Gen.Int[30, 44], Gen.Int[2, 5]).Check(
        test =>
        {
            var (seed, length, times) = test;
            var stock = Examples.History(seed);
            var small = Halls.Search(stock, new Building(length, 26, 3), new() { Effort = 0.2 });
            var large = Halls.Search(stock, new Building(times * length, 26, 3), new() { Effort = 0.2 });

            // The 1% that simplicity may cost, and half as much again for the search.
            Assert.True(large.Best.Fits);
            Assert.InRange(large.Best.Figures.TravelPerPallet / small.Best.Figures.TravelPerPallet, 0, 1.015);
        },
        5);

    [Fact]
    public void Caps_on_a_block_bring_in_cross_aisles()
    {
        // Blocks of at most 10 lanes, and 2 of aisle before each: 46 of width takes four.
        var settings = Halls.Brief with { PairedTrips = 0, BlockLimits = new() { Length = 10 } };
        var plan = Halls.Search(Halls.History(1, 1, (0, "A", 200)), new Building(20, 46, 2), settings).Best.Plan;

        Assert.InRange(plan.Blocks.Max(), 1, 10);
        Assert.Equal(4, plan.CrossAisles.Count);
    }

    /// <summary>No allowed layout fits better, or fits as well with over 1% less travel, or is as good, as roomy and simpler.</summary>
    internal static void AssertFollowsTheRule(LayoutAnswer answer)
    {
        static int Depths(LayoutResult result) => result.Plan.BayDepths.Distinct().Count();
        bool IsSound(LayoutResult result) => result.Fits && (answer.Inventory.History is null || !result.IsTight);

        var best = answer.Best;
        var allowed = answer.Layouts.Where(result => Depths(result) <= answer.Settings.MostDepths).ToList();
        Assert.Contains(best, allowed);
        Assert.Equal(allowed.Exists(result => result.Fits), best.Fits);
        Assert.Equal(allowed.Exists(IsSound), IsSound(best));
        if (IsSound(best))
        {
            var limit = 1.01 * allowed.Where(IsSound).Min(result => result.Figures.TravelPerPallet);
            Assert.InRange(best.Figures.TravelPerPallet, 0, limit + 1e-7);

            // A simulated layout must be within the 1% with confidence, which its mean does not show.
            var close = allowed.Where(result => IsSound(result) && result.Figures.TravelPerPallet <= limit);
            bool GivesWay(LayoutResult result, LayoutResult other) =>
                Math.Max(other.Layout.Positions - result.Layout.Positions, other.Figures.SpareFloor - result.Figures.SpareFloor) + 1e-6
                    >= 0.05 * result.Layout.Positions
                && (2 * result.Figures.SpareFloor < result.Layout.Positions
                    || other.Figures.TravelPerPallet <= result.Figures.TravelPerPallet + 1e-8);
            var roomy = close.Where(result => !close.Any(other => GivesWay(result, other))).ToList();
            Assert.True(answer.Inventory.History is null || (roomy.Contains(best) && Depths(best) == roomy.Min(Depths)));
        }
        else if (!best.Fits)
        {
            // Each 1% of overflow counts as 10% more travel.
            double Weighed(LayoutResult result) => result.Figures.TravelPerPallet * (1 + (10 * OverflowShare(answer, result)));
            Assert.Equal(allowed.Min(Weighed), Weighed(best), 1e-6);
        }
    }

    // A history's is counted afresh, one pallet at a time. None here has a movement at its very end.
    private static double OverflowShare(LayoutAnswer answer, LayoutResult result)
    {
        if (answer.Inventory.History is not { } history)
        {
            return result.Figures.OverflowShare;
        }

        var floor = new PalletByPallet(history, result.Layout, separate: false);
        double[] times = [history.Start, .. history.Changes.Select(change => change.Time).Distinct().Order(), history.End];
        double outside = 0, stored = 0;
        foreach (var (from, to) in times.Zip(times.Skip(1)))
        {
            floor.Play(from);
            outside += (to - from) * Enumerable.Range(0, history.Loads.Count).Sum(floor.Outside);
            stored += (to - from) * floor.Lanes.Sum(lane => lane.Count);
        }

        return outside / (outside + stored);
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
