using BlockStacking.Formulas;
using BlockStacking.Tests.Simulation;

namespace BlockStacking.Tests.Formulas;

public sealed class ExpectedFromMomentsTests
{
    private static readonly Warehouse Hall = new(aisle: 3);

    [Theory]
    [InlineData(100, 0)]
    [InlineData(100, 0.3)]
    [InlineData(150, 0.3)]
    [InlineData(400, 0)]
    [InlineData(1_000, 0)]
    public void Exponential_gaps_are_within_three_tenths_of_a_percent_of_their_Markov_chain(int batch, double batchSpread)
    {
        var variability = Runs.Exponential with { Batch = Distribution.Triangular(batchSpread) };
        var worst = 0d;
        foreach (var ratio in new[] { 0.1, 0.5, 0.8, 0.9, 0.98, 1, 1.02, 1.1, 1.25, 2, 10, double.PositiveInfinity })
        {
            var sku = new Sku("a", batch, demandRate: 1, stackHeight: 3, productionRate: ratio);
            var curves = Hall.Price(MarkovCycle.Stock(sku, batchSpread)).Zip(Hall.Price(ExpectedCycle.Stock(sku, variability)));
            worst = Math.Max(worst, curves.Max(pair => Math.Abs((pair.Second.Utilization / pair.First.Utilization) - 1)));
        }

        TestContext.Current.TestOutputHelper.WriteLine($"The worst error at any depth is {worst:0.000%}.");
        Assert.InRange(worst, 0, 0.003);
    }

    [Theory]
    [InlineData("gamma:2", "constant", "constant", 1.2)]
    [InlineData("constant", "gamma:2", "constant", 0.8)]
    [InlineData("lognormal:0.7", "sample:0,1,1,4", "triangular:0.3", 1)]
    [InlineData("exponential", "constant", "gamma:0.5", 0.7)]
    [InlineData("exponential", "triangular:0.3", "lognormal:0.5", 1.5)]
    [InlineData("constant", "constant", "sample:1,2,2,7", 0.6)]
    public void Other_distributions_match_long_runs(string demand, string production, string batch, double productionRate)
    {
        var sku = new Sku("a", batch: 80, demandRate: 1, stackHeight: 3, productionRate);
        var variability = new Variability
        {
            Demand = Distribution.Parse(demand),
            Production = Distribution.Parse(production),
            Batch = Distribution.Parse(batch),
        };
        var expected = ExpectedCycle.Stock(sku, variability);
        var runs = Runs.Of(sku, variability, horizon: 200_000);

        runs.Agree(expected.MeanStock, run => run.MeanStock);
        runs.Agree(expected.MeanLanes(4), run => run.MeanLanes(4));
    }

    [Fact]
    public void What_only_a_simulation_can_do_is_refused()
    {
        var made = new Sku("a", batch: 30, demandRate: 1, stackHeight: 3, productionRate: 1.1);
        var bought = made.With(productionRate: double.PositiveInfinity);
        (string Words, Sku Sku)[] cases =
        [
            ("a season", made with { Variability = new() { Season = Season.Wave(365, 0.2) } }),
            ("so skewed", made with { Variability = new() { Demand = Distribution.Lognormal(2) } }),
            ("a production rate", made with { Policy = ReorderPolicy.Continuous(3, 2) }),
            ("lost sales", bought with { Policy = ReorderPolicy.Continuous(3, 2, lostSales: true) }),
            ("periodic review", bought with { Policy = ReorderPolicy.Periodic(3, 9, 1, 2) }),
        ];

        Assert.All(cases, each => Assert.Contains(
            each.Words, Assert.Throws<InvalidInputException>(() => ExpectedCycle.Stock(each.Sku)).Message, StringComparison.Ordinal));
    }
}
