using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Simulation;
using BlockStacking.Tests.Simulation;

namespace BlockStacking.Tests.Planning;

/// <summary>Plans and layouts for SKUs with other distributions, seasons and reorder policies.</summary>
public sealed class StockModelTests
{
    private static readonly Sku Made = new("made", batch: 60, demandRate: 1, stackHeight: 2, productionRate: 1.5);
    private static readonly Sku Bought =
        new("bought", batch: 12, demandRate: 1, stackHeight: 2) { Policy = ReorderPolicy.Continuous(24, 20) };
    private static readonly Variability Seasonal = Variability.Poisson with { Season = Season.Wave(200, 0.8) };

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Expected)]
    public void Poisson_demand_with_a_reorder_point_is_not_simulated(PlanMethod method)
    {
        var plan = Plan([ReorderPolicyTests.Example], method, Variability.Poisson);

        Assert.Equal(1.343344, plan.Curve.At(3).MeanLanes, 5e-7);
        Assert.Equal(0.866633, plan.FillRate.Value, 5e-7);
        Assert.Null(plan.FillRateMargin);
        Assert.Empty(plan.Warnings);
    }

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Simulate)]
    public void The_fill_rate_is_weighted_by_demand_over_the_SKUs_that_have_a_policy(PlanMethod method)
    {
        // With no stock in reserve, steady demand for 3 of every 6 pallets falls in the lead time.
        var slow = new Sku("slow", batch: 6, demandRate: 1, stackHeight: 2) { Policy = ReorderPolicy.Continuous(0, 3.5) };
        var fast = new Sku("fast", batch: 6, demandRate: 3, stackHeight: 2) { Policy = ReorderPolicy.Continuous(9, 1) };
        var plan = Plan([slow, fast, Made], method, Variability.None);

        Assert.Equal((0.5 + 3) / 4, plan.FillRate.Value, 1e-3);
        Assert.Null(plan.BySku[2].Service);
        Assert.Contains("over the 2 SKUs with a reorder point", new PlanText(plan).FillRate, StringComparison.Ordinal);
        Assert.Contains("lowest for 'slow', at 50.00%", new PlanText(plan).FillRate, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Expected)]
    [InlineData(PlanMethod.Formula)]
    public void A_season_is_refused_unless_it_is_simulated(PlanMethod method) => Assert.Contains(
        "a season, as in SKU 'made'. Use --method simulate.",
        Assert.Throws<InvalidInputException>(() => Plan([Made], method, Seasonal)).Message,
        StringComparison.Ordinal);

    [Fact]
    public void Nothing_is_left_out_in_silence()
    {
        var lumpy = new Variability { Demand = Distribution.Gamma(3) };
        (string Words, LanePlan Plan)[] cases =
        [
            ("were left out for SKU 'made'", Plan([Made, Bought], PlanMethod.Exact, Variability.Poisson)),
            ("were left out for SKU 'made'", Plan([Made with { Variability = Variability.Table2 }], PlanMethod.Exact, Variability.None)),
            ("were left out for SKU 'bought'", Plan([Bought], PlanMethod.Exact, new() { Demand = Distribution.Lognormal(1) })),
            ("The formulas know only means", Plan([Made], PlanMethod.Formula, new() { Batch = Distribution.Exponential })),
            ("give no fill rate", Plan([Bought], PlanMethod.Formula, Variability.None)),
            ("flatters a reorder point", Plan([Bought], PlanMethod.Exact, Variability.Table2)),
            ("do not vary at random", Plan([Bought], PlanMethod.Simulate, Variability.Poisson with { Batch = Distribution.Exponential })),
            ("do not vary at random", Plan([Bought], PlanMethod.Expected, new(batchSpread: 0.2))),
            ("is rough for SKU 'made'", Plan([Made.With(batch: 20)], PlanMethod.Expected, lumpy)),
            ("whole number of seasons", Plan([Made], PlanMethod.Simulate, Seasonal, horizon: 500)),
            ("demand outruns production for SKU 'made'", Plan([Made], PlanMethod.Simulate, Seasonal)),
            ("warm-up ends before", Plan([Bought], PlanMethod.Simulate, Variability.Poisson, horizon: 150)),
            ("barely keeps up", Plan([Bought.With(productionRate: 1.01)], PlanMethod.Simulate, Variability.Poisson, horizon: 500)),
            ("replayed as it was", Plans.Of(Plans.History([[3], [9]], 2), settings: new() { Simulation = new() { Variability = lumpy } })),
        ];

        Assert.All(cases, each => Assert.Contains(each.Plan.Warnings, warning => warning.Contains(each.Words, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_plan_says_what_it_assumed_of_each_SKU()
    {
        var plan = Plan([Made with { Variability = Seasonal }, Bought], PlanMethod.Simulate, new() { Demand = Distribution.Gamma(2) });
        var text = string.Join(' ', new PlanText(plan).Assumptions);

        Assert.Contains("exponential (Poisson demand) for SKU 'made'; gamma (CV 2) for SKU 'bought'.", text, StringComparison.Ordinal);
        Assert.Contains("between 0.2 and 1.8 times its mean every 200 time units for SKU 'made'", text, StringComparison.Ordinal);
        Assert.Contains("unmet demand backordered for SKU 'bought'", text, StringComparison.Ordinal);
        Assert.Empty(new PlanText(Plan([Made], PlanMethod.Simulate, Variability.Table2)).StockModel);
    }

    // A long timeline is planned as any history is, by another account of lots and another count of peaks.
    [Theory]
    [InlineData("reorder point", PlanMethod.Exact, false)]
    [InlineData("reorder point", PlanMethod.Exact, true)]
    [InlineData("reorder point", PlanMethod.Simulate, true)]
    [InlineData("season", PlanMethod.Simulate, false)]
    [InlineData("season", PlanMethod.Simulate, true)]
    [InlineData("reviews", PlanMethod.Simulate, false)]
    [InlineData("safety stock", PlanMethod.Expected, true)]
    [InlineData("safety stock", PlanMethod.Simulate, true)]
    public void Means_and_peaks_are_those_of_a_long_timeline(string model, PlanMethod method, bool apart)
    {
        var (sku, variability) = model switch
        {
            "reorder point" => (Bought, Variability.Poisson),
            "season" => (Bought, Seasonal),
            "reviews" => (Bought with { Policy = ReorderPolicy.Periodic(30, 31, 20, 2) }, Variability.Poisson),
            _ => (Made.With(batch: 20, safetyStock: 25), Runs.Exponential with { Batch = Distribution.Gamma(0.5) }),
        };
        Sku[] skus = [.. Enumerable.Range(0, 20).Select(i => sku.With(name: $"{i}"))];
        var settings = new PlanSettings { Depths = new(2, 2), SeparateBatches = apart, Percentile = 90 };
        var history = Plans.Of(new Inventory(Timeline.Simulate(skus, 8_000, variability)), settings: settings).Need;
        var table = Plans.Of(
            new Inventory(skus),
                settings: settings with { Method = method, Simulation = new() { Variability = variability, Replications = 5 } }).Need;

        Assert.Equal(history.Average.Lanes, table.Average.Lanes, 0.015 * history.Average.Lanes);
        Assert.Equal(history.Percentile.Lanes, table.Percentile.Lanes, 1 + (0.015 * history.Percentile.Lanes));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_layout_meets_the_same_stock_as_a_plan(bool apart)
    {
        Sku[] skus = [.. Enumerable.Range(0, 10).Select(i => Bought.With(name: $"{i}")), Made.With(productionRate: 2)];
        var simulation = new SimulationSettings { Variability = Seasonal, Replications = 20 };
        var layout = new FloorPlan(new Building(length: 30, width: 60, aisle: 3), [4, 4, 4, 4]);
        var answer = LayoutPlanner.Judge(new Inventory(skus), layout, new() { Simulation = simulation, SeparateBatches = apart });
        var stock = Plan(skus, PlanMethod.Simulate, Seasonal).Best.Occupied;

        Assert.Equal(stock, answer.Best.Figures.MeanStock, 0.02 * stock);
        Assert.Empty(answer.Warnings);
        Assert.Contains(new LayoutText(answer).Assumptions(), sentence => sentence.Contains("Poisson", StringComparison.Ordinal));
    }

    private static LanePlan Plan(Sku[] skus, PlanMethod method, Variability variability, double? horizon = null) => Plans.Of(
        new Inventory(skus), settings: new() { Method = method, Simulation = new() { Variability = variability, Horizon = horizon } });
}
