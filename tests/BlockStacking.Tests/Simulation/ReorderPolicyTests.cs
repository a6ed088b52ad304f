using BlockStacking.Formulas;
using BlockStacking.Simulation;

namespace BlockStacking.Tests.Simulation;

public sealed class ReorderPolicyTests
{
    /// <summary>Snyder and Shen's example 5.8, stacked one high so that a lane holds its depth.</summary>
    public static Sku Example { get; } = new("5.8", batch: 5, demandRate: 1.5, stackHeight: 1) { Policy = ReorderPolicy.Continuous(3, 2) };

    [Fact]
    public void The_exact_profile_gives_the_published_cost()
    {
        var stock = ExpectedCycle.Stock(Example, Variability.Poisson);

        Assert.Equal(107.92358, ExampleCost(stock), 5e-6);
        Assert.Equal(3.105433, stock.MeanStock, 5e-7);
        Assert.Equal(1.780474, stock.MeanLanes(2), 5e-7);
        Assert.Equal(1.343344, stock.MeanLanes(3), 5e-7);
        Assert.Equal(1.130504, stock.MeanLanes(4), 5e-7);

        // Poisson arrivals see time averages.
        Assert.Equal(stock.Profile.ShareAtLeast(1), stock.Service.FillRate, 1e-12);
    }

    [Fact]
    public void The_simulation_gives_the_published_cost()
    {
        var runs = Runs.Of(Example, Variability.Poisson, horizon: 50_000);

        runs.Agree(107.92358, ExampleCost);
        runs.Agree(1.343344, run => run.MeanLanes(3));
    }

    [Theory]
    [InlineData("exponential", 3, 5, 2)]
    [InlineData("exponential", -2, 9, 1)]
    [InlineData("exponential", 60, 4, 40)]
    [InlineData("gamma:0.5", 4, 6, 3)]
    [InlineData("gamma:2", 8, 10, 5)]
    [InlineData("constant", 2, 6, 3)]
    [InlineData("constant", 2, 6, 4)]
    [InlineData("constant", 3, 5, 2)]
    public void The_simulation_matches_the_exact_profile(string demand, int point, int batch, double leadTime)
    {
        var sku = new Sku("a", batch, demandRate: 1.5, stackHeight: 2) { Policy = ReorderPolicy.Continuous(point, leadTime) };
        var variability = new Variability { Demand = Distribution.Parse(demand) };
        var exact = ExpectedCycle.Stock(sku, variability);
        var runs = Runs.Of(sku, variability, horizon: 60_000);

        runs.Agree(exact.MeanStock, run => run.MeanStock);
        runs.Agree(exact.MeanLanes(2), run => run.MeanLanes(2));
        runs.Agree(exact.Service.FillRate, run => run.Service.FillRate);
        runs.Agree(exact.Service.MeanBackorders, run => run.Service.MeanBackorders, mostError: 0.05);
    }

    // Snyder and Shen's example 4.7, and then Zheng and Federgruen's (1991) 24 cases, as stockpyl's tests list them.
    [Theory]
    [InlineData(6, 4, 10, 8.034112, 4, 5)]
    [InlineData(10, 6, 40, 35.022)]
    [InlineData(15, 10, 49, 42.698)]
    [InlineData(20, 14, 62, 49.173)]
    [InlineData(21, 15, 65, 50.406)]
    [InlineData(22, 16, 68, 51.632)]
    [InlineData(23, 17, 52, 52.757)]
    [InlineData(24, 18, 54, 53.518)]
    [InlineData(25, 19, 56, 54.262)]
    [InlineData(30, 23, 66, 57.819)]
    [InlineData(35, 28, 77, 61.215)]
    [InlineData(40, 33, 87, 64.512)]
    [InlineData(45, 37, 97, 67.776)]
    [InlineData(50, 42, 108, 70.975)]
    [InlineData(51, 43, 110, 71.611)]
    [InlineData(52, 44, 112, 72.246)]
    [InlineData(55, 47, 118, 74.149)]
    [InlineData(59, 51, 126, 76.679)]
    [InlineData(60, 52, 129, 77.306)]
    [InlineData(61, 52, 131, 77.929)]
    [InlineData(63, 54, 73, 78.287)]
    [InlineData(64, 55, 74, 78.402)]
    [InlineData(65, 56, 75, 78.518)]
    [InlineData(70, 62, 81, 79.037)]
    [InlineData(75, 67, 86, 79.554)]
    public void Periodic_review_gives_the_published_costs(
        double rate, int point, int top, double cost, double backorder = 9, double order = 64)
    {
        var sku = new Sku("a", 1, rate, 2) { Policy = ReorderPolicy.Periodic(point, top, reviewPeriod: 1, leadTime: 0) };

        // The costs fall at a period's end. By then net stock is half a period's demand below its mean, and all that was short waits.
        double Cost(SkuStock run)
        {
            var waiting = rate * (1 - run.Service.FillRate);
            var net = run.MeanStock - run.Service.MeanBackorders - (rate / 2);
            return net + waiting + (backorder * waiting) + (order * run.Service.OrderRate);
        }

        Runs.Of(sku, Variability.Poisson, horizon: 2_000).Agree(cost, Cost, mostError: 0.005);
    }

    // With s = S − 1 every review restores S, so net stock is S less the demand since the review before the last delivery.
    [Fact]
    public void Periodic_review_waits_for_its_lead_time()
    {
        var sku = new Sku("a", 1, demandRate: 2, 2) { Policy = ReorderPolicy.Periodic(19, 20, reviewPeriod: 4, leadTime: 6.5) };

        Runs.Of(sku, Variability.Poisson, horizon: 40_000).Agree(20 - (2 * (6.5 + 2)), run => run.MeanStock - run.Service.MeanBackorders);
    }

    // Reordering one for one with lost sales is Erlang's loss system: 4 servers and a load of 3 lose 27/131.
    [Fact]
    public void Lost_sales_match_Erlangs_loss_formula()
    {
        const double Served = 1 - (27 / 131d);
        var sku = new Sku("a", batch: 1, demandRate: 1.5, stackHeight: 2) { Policy = ReorderPolicy.Continuous(3, 2, lostSales: true) };
        var runs = Runs.Of(sku, Variability.Poisson, horizon: 30_000);

        runs.Agree(Served, run => run.Service.FillRate);
        runs.Agree(4 - (3 * Served), run => run.MeanStock);
        runs.Agree(1.5 * Served, run => run.Service.OrderRate);
        Assert.All(runs, run => Assert.Equal(0, run.Service.MeanBackorders));
    }

    // Reordering one for one from a line is an M/M/1 queue of orders. With a load of ½, n or more are open 2⁻ⁿ of the time.
    [Fact]
    public void Orders_queue_for_a_production_line()
    {
        var sku = new Sku("a", batch: 1, demandRate: 1, stackHeight: 2, productionRate: 2) { Policy = ReorderPolicy.Continuous(2, 0) };
        var runs = Runs.Of(sku, Runs.Exponential, horizon: 40_000);

        runs.Agree(7 / 8d, run => run.Service.FillRate);
        runs.Agree((1 / 2d) + (3 / 4d) + (7 / 8d), run => run.MeanStock);
    }

    // Orders form an M/M/1 queue, and a demand finds no stock when all 30 are in it, which has the chance 0.97³⁰.
    [Fact]
    public void The_default_horizon_lets_a_busy_production_line_settle()
    {
        var sku = new Sku("a", batch: 1, demandRate: 0.97, stackHeight: 2, productionRate: 1) { Policy = ReorderPolicy.Continuous(29, 0) };

        var result = Simulator.Run(new Warehouse(3), [sku], settings: new() { Variability = Runs.Exponential });

        Assert.Equal(1 - Math.Pow(0.97, 30), result.FillRate.Value.Mean, tolerance: 0.05);
    }

    [Fact]
    public void A_timeline_opens_settled_however_long_the_lead_time()
    {
        var sku = new Sku("a", batch: 4, demandRate: 1, stackHeight: 2) { Policy = ReorderPolicy.Continuous(60, leadTime: 55) };
        var history = Timeline.Simulate([.. Enumerable.Range(0, 1_000).Select(i => sku.With(name: $"{i}"))], 1, Variability.Poisson);

        Runs.Agree(ExpectedCycle.Stock(sku, Variability.Poisson).MeanStock, Estimate.Of(history.OpeningStock.Select(n => (double)n)), 0.05);
    }

    // Far from any stock-out, the mean stock is the mean position less the lead time's demand, whatever the variance.
    [Theory]
    [InlineData(0.001)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void The_exact_profile_keeps_its_digits_for_a_huge_lead_time(double cv)
    {
        var sku = new Sku("a", batch: 99, demandRate: 1, stackHeight: 2) { Policy = ReorderPolicy.Continuous(410_000, 400_000.5) };
        var stock = ExpectedCycle.Stock(sku, new Variability { Demand = Distribution.Gamma(cv) });

        Assert.Equal(10_049.5, stock.MeanStock, 1e-3);
        Assert.Equal(1, stock.Service.FillRate, 1e-9);
    }

    [Fact]
    public void The_formulas_take_the_textbook_safety_stock() =>
        Assert.Equal((41 / 2d) + 12 - 10, ClosedForm.MeanStock(new Sku("a", 40, 2, 3) { Policy = ReorderPolicy.Continuous(12, 5) }));

    [Fact]
    public void A_bad_policy_names_its_field()
    {
        var policy = ReorderPolicy.Continuous(3, 2);
        (string Field, Func<object> Make)[] bad =
        [
            ("lead_time", () => ReorderPolicy.Continuous(3, -1)),
            ("lead_time", () => ReorderPolicy.Continuous(3, double.NaN)),
            ("reorder_point", () => ReorderPolicy.Continuous(-1, 2) with { LostSales = true }),
            ("order_up_to", () => ReorderPolicy.Periodic(3, 3, 1, 0)),
            ("review_period", () => ReorderPolicy.Periodic(3, 9, 0, 0)),
            ("safety_stock", () => Example.With(safetyStock: 2)),
            ("production_rate", () => new Sku("a", 5, 2, 1, productionRate: 2) { Policy = policy }),
            ("lead_time", () => new Sku("a", 5, 1e7, 1) { Policy = policy }),
            ("policy", () => ExactCycle.Stock(Example)),
        ];

        Assert.All(bad, each => Assert.Equal(each.Field, Assert.Throws<InvalidInputException>(each.Make).Problems.Single().Field));
    }

    private static double ExampleCost(SkuStock stock) =>
        (20 * stock.MeanStock) + (150 * stock.Service.MeanBackorders) + (100 * stock.Service.OrderRate);
}
