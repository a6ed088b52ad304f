using BlockStacking.Planning;
using BlockStacking.Simulation;
using CsCheck;

namespace BlockStacking.Tests.Planning;

public class PlannerTests
{
    private static readonly Inventory Mixed = new(
        new Sku("bought in", 120, 2, 3), new Sku("line", 400, 6, 2, 10, 1.4, safetyStock: 15), new Sku("by hand", 90, 8, 3, 2));

    private static readonly PlanSettings Simulated = new() { Method = PlanMethod.Simulate, Simulation = new() { Replications = 12 } };

    // Levels 12…1 at z = 2, a = 2. Mean lanes are 3.5, 2, 1.5 and 4/3 at depths 1–4, so floors L(x + 1) are 7, 6, 6 and 6⅔.
    [Fact]
    public void A_hand_worked_batch_gives_its_floors_and_savings()
    {
        var plan = Plans.Of(new Inventory(new Sku("A", 12, 1, 2)), aisle: 2, new() { Depths = new(1, 4), CurrentDepth = 6 });

        Assert.Equal([7, 6, 6, 6.667], plan.Curve.Select(point => Math.Round(point.Floor, 3)));
        Assert.Equal(2, plan.Best.Depth);
        Assert.Equal(6.5 / 12, plan.Best.Utilization, 12);
        Assert.Equal([2, 3], plan.NearBest);
        Assert.Equal(1, plan.Current.FloorSaved, 12);
        Assert.Equal(1 / 7d, plan.Current.ShareSaved, 12);
        Assert.Null(plan.Current.Margin);
        Assert.Null(plan.Uncapped);
    }

    [Fact]
    public void The_cost_of_a_cap_is_measured_against_the_best_depth_beyond_it()
    {
        var plan = Plans.Of(new Inventory(new Sku("A", 12, 1, 2)), aisle: 2, new() { Depths = new(1, 1) });

        Assert.Equal(2, plan.Uncapped.Other.Depth);
        Assert.Equal(-1, plan.Uncapped.FloorSaved, 12);
    }

    [Fact]
    public void The_default_cap_of_50_is_reported_too() =>
        Assert.Equal(100, Plans.Of(new Inventory(new Sku("A", 20_000, 1, 3)),
            settings: new() { Method = PlanMethod.Formula }).Uncapped.Other.Depth);

    // √(aQ/2z) is 20 for the whole batch. With P = 4λ/3 only a quarter of it is ever on hand, which halves the depth.
    [Fact]
    public void The_classical_depth_ignores_the_production_rate()
    {
        var plan = Plans.Of(new Inventory(new Sku("A", 800, 3, 3, productionRate: 4)), settings: new() { Method = PlanMethod.Formula });

        Assert.Equal((10, 20), (plan.Best.Depth, plan.Classical.Other.Depth));
        Assert.Equal(plan.Curve.At(20).Floor - plan.Curve.At(10).Floor, plan.Classical.FloorSaved, 9);
    }

    // With 4 in reserve, levels 5…8 all take two lanes of 4.
    [Fact]
    public void Safety_stock_lies_beneath_the_cycle()
    {
        var plan = Plans.Of(new Inventory(new Sku("A", 4, 1, 2, safetyStock: 4)));

        Assert.Equal(6.5, plan.BySku[0].MeanStock, 12);
        Assert.Equal(2, plan.Curve.At(2).MeanLanes, 12);
    }

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Formula)]
    [InlineData(PlanMethod.Simulate)]
    public void The_SKUs_add_up_to_the_warehouse(PlanMethod method)
    {
        var plan = Plans.Of(Mixed, settings: Simulated with { Method = method });

        Assert.Equal(plan.Best.Waste, plan.BySku.Sum(sku => sku.Space.Honeycombing + sku.Space.Aisle + sku.Space.AboveStack), 9);
        Assert.Equal(plan.Best.Floor * 3, plan.Best.Occupied + plan.Best.Waste, 9);
        Assert.Equal(plan.Best.MeanLanes, plan.Need.Average.Lanes, 9);
    }

    [Fact]
    public void Simulated_figures_and_intervals_are_the_simulators()
    {
        var plan = Plans.Of(Mixed, settings: Simulated with { CurrentDepth = 3, MixSize = 1 });
        var run = Simulator.Run(
            new Warehouse(3), Mixed.Skus, settings: Simulated.Simulation, cancellation: TestContext.Current.CancellationToken);

        var depth = run.Curve.Best.Depth;
        Assert.Equal(run.Curve.Best.Utilization, plan.Best.Utilization, 12);
        Assert.Equal(run.Estimate(curve => curve.At(depth).Floor).Margin, plan.Margin(depth, space => space.Floor).Value, 9);
        Assert.Equal(run.Estimate(curve => curve.At(depth).Floor).Margin, plan.Mix.Margin(space => space.Floor).Value, 9);
        Assert.Equal(run.Estimate(curve => curve.At(depth).MeanLanes).Margin, plan.MixNeeds[0].Average.Margin.Value, 9);
        Assert.Equal(run.Estimate(curve => curve.At(3).Floor - curve.At(depth).Floor).Margin, plan.Current.Margin.Value, 9);
        Assert.Equal(100 * 400 / 6d, plan.Duration, 9);
    }

    [Fact]
    public void Averaging_over_batch_sizes_brings_the_exact_method_closer_to_simulation()
    {
        var simulated = Plans.Of(Mixed, settings: Simulated with { Simulation = new() }).Curve;
        double Error(double spread) => Plans.Of(Mixed, settings: new() { BatchSpread = spread }).Curve
            .Average(point => Math.Abs((point.Utilization / simulated.At(point.Depth).Utilization) - 1));

        Assert.InRange(Error(0.3), 0, Error(0) / 2);
    }

    [Fact]
    public void One_replication_has_no_intervals_and_says_so()
    {
        var plan = Plans.Of(Mixed, settings: Simulated with { Simulation = new() { Replications = 1, Horizon = 100 } });

        Assert.Null(plan.Margin(5, space => space.Floor));
        Assert.Contains(plan.Warnings, warning => warning.Contains("no confidence intervals"));
        Assert.Contains(plan.Warnings, warning => warning.Contains("fewer than 10 cycles"));
    }

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Formula)]
    public void Equal_rates_alone_are_refused_and_beside_others_are_pointed_out(PlanMethod method)
    {
        var balanced = new Sku("balanced", 50, 2, 3, productionRate: 2);

        var refusal =
            Assert.Throws<InvalidInputException>(() => Plans.Of(new Inventory(balanced), settings: new() { Method = method }));
        var plan = Plans.Of(new Inventory([.. Mixed.Skus, balanced]), settings: new() { Method = method });

        Assert.Contains("No SKU ever holds stock", refusal.Message);
        Assert.Contains(plan.Warnings, warning => warning.Contains("Production equals demand for SKU 'balanced'"));
    }

    [Theory]
    [InlineData(PlanMethod.Exact, 1.02, true)]
    [InlineData(PlanMethod.Formula, 0.95, true)]
    [InlineData(PlanMethod.Exact, 1.5, false)]
    [InlineData(PlanMethod.Expected, 1.02, false)]
    [InlineData(PlanMethod.Expected, 1, false)]
    public void Close_rates_point_to_the_expected_method(PlanMethod method, double productionRate, bool warns)
    {
        var plan = Plans.Of(new Inventory(new Sku("A", 120, 1, 3, productionRate)), settings: new() { Method = method });

        Assert.Equal(warns, plan.Warnings.Any(warning => warning.Contains("--method expected")));
    }

    [Fact]
    public void The_inventorys_warnings_come_first() => Assert.Equal(
        "A doubt.",
        Plans.Of(new Inventory(Mixed.Skus) { Warnings = ["A doubt."] }, settings: new() { BatchGap = 1 }).Warnings[0]);

    [Fact]
    public void Only_a_long_simulation_is_announced()
    {
        var unequal = new Inventory(new Sku("Fast", 2, 100, 2), new Sku("Slow", 50, 0.001, 2));

        Assert.Single(Planner.WarningsBefore(unequal, new() { Method = PlanMethod.Simulate }));
        Assert.Empty(Planner.WarningsBefore(unequal, new() { Method = PlanMethod.Expected }));
        Assert.Empty(Planner.WarningsBefore(Mixed, new() { Method = PlanMethod.Simulate }));
    }

    [Fact]
    public void A_single_count_and_a_table_with_no_rates_are_described_without_a_time()
    {
        var count = new Inventory(new StockHistory([new("A", 2)], [30], [], 0, 1)) { Kind = InventoryKind.Counts };

        foreach (var plan in new[] { Plans.Of(count), Plans.Of(new Inventory(new Sku("A", 30, 1, 2))) })
        {
            var text = new PlanText(plan);
            Assert.DoesNotMatch("time unit|time 0", string.Join(' ', [text.PeakMeaning(plan.Need), .. text.Assumptions]));
        }
    }

    [Theory]
    [InlineData(new[] { 4 }, "4")]
    [InlineData(new[] { 7, 9, 10, 11, 14 }, "7, 9–11 and 14")]
    public void Runs_of_depths_show_their_gaps(int[] depths, string text) => Assert.Equal(text, Phrases.Runs(depths));

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Formula)]
    public void A_SKU_that_a_history_never_stocks_changes_nothing(PlanMethod method)
    {
        var with = Plans.Of(Plans.History([[40, 0], [10, 0]], 2), settings: new() { Method = method });
        var without = Plans.Of(Plans.History([[40], [10]], 2), settings: new() { Method = method });

        Assert.Equal(without.Curve, with.Curve);
        Assert.Equal(without.Classical.Other, with.Classical.Other);
        Assert.Null(with.BySku[1].OwnDepth);
    }

    [Fact]
    public void Tiny_stocks_and_extreme_rates_give_finite_figures() =>
        Gen.Select(
            Gen.Int[1, 6],
            Gen.OneOf(1e-6, 0.5, 1, 1.001, 1.5, 1e6),
            Gen.Int[1, 4],
            Gen.Enum<PlanMethod>(),
            Gen.OneOf(0d, 3)).Check(
            test =>
            {
                var (batch, production, stack, method, aisle) = test;
                var inventory =
                    new Inventory(new Sku("odd", batch, 1, stack, production), new Sku("one", 1, Math.Min(1, production), 1));

                var plan = Plans.Of(inventory, aisle, Simulated with { Method = method, MixSize = 2, CurrentDepth = 2 });

                Assert.All(plan.Curve, point => Assert.InRange(point.Utilization, 1e-9, 1 + 1e-12));
                Assert.InRange(plan.Need.Peak.Lanes, 1, plan.Need.SumOfPeaks.Lanes + 1);
                Assert.InRange(plan.Current.ShareSaved, -1e-12, 1);
                Assert.InRange(plan.Mix.Floor, 1, plan.Best.Floor + 1e-12);
            },
            count: 60);

    [Fact]
    public void Work_over_a_limit_is_refused_at_once_with_the_limit_named()
    {
        Inventory Many(int count, int batch) => new(Enumerable.Range(0, count).Select(i => new Sku($"{i}", batch, 1, 3)));
        string Refusal(Inventory inventory, PlanSettings settings) =>
            Assert.Throws<InvalidInputException>(() => Plans.Of(inventory, 3, settings)).Message;

        Assert.Contains("limit is 2e10", Refusal(Many(21_000, 1_000_000), new()));
        Assert.Contains("limit of 60,000,000", Refusal(Many(61_000, 10), new() { Depths = new(1, 1_000) }));
        Assert.Contains("limit is 1e12", Refusal(Mixed, Simulated with { Simulation = new() { Horizon = 1e12 } }));
        Assert.Contains("no batches or rates", Refusal(Plans.History([[4]], 2), Simulated));
    }

    [Fact]
    public void Two_SKUs_may_not_share_a_name() =>
        Assert.Equal(
            "A",
            Assert.Throws<InvalidInputException>(() => new Inventory(new Sku("A", 1, 1, 1), new Sku("A", 2, 1, 1))).Problems[0].Sku);

    [Fact]
    public void Planning_can_be_cancelled() => Assert.ThrowsAny<OperationCanceledException>(
        () => Planner.Plan(Mixed, new Warehouse(3), cancellation: new CancellationToken(canceled: true)));
}
