using BlockStacking.Formulas;
using BlockStacking.Simulation;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Simulation;

public class TimelineTests
{
    [Fact]
    public void Whole_cycles_from_any_starting_point_have_the_exact_profile()
    {
        Sku[] skus = [Example1.With(safetyStock: 3), new("at once", 30, 1, 2), new("slower", 20, 1, 2, productionRate: 1 / 3d)];
        var steady = skus[..2];

        var stocks = Simulate(steady, 180).Stocks();

        Assert.All(steady.Zip(stocks), pair => Close(ExactCycle.Stock(pair.First).MeanLanes(2), pair.Second.MeanLanes(2)));

        // The head start of 14 pallets takes 42 hours, and demand 20 more.
        Close(ExactCycle.Stock(skus[2]).MeanStock, Simulate([skus[2]], 3 * 62).Stocks().Single().MeanStock);
    }

    [Fact]
    public void Like_SKUs_start_spread_evenly_over_their_cycle()
    {
        var skus = Enumerable.Range(0, 2000).Select(i => new Sku($"sku {i}", 10, 1, 2)).ToList();

        var levels = Simulate(skus, 1).OpeningStock.CountBy(level => level).ToList();

        // Each count is binomial with mean 200 and standard deviation 13.4.
        Assert.Equal(Enumerable.Range(1, 10), levels.Select(level => level.Key).Order());
        Assert.All(levels, level => Assert.InRange(level.Value, 146, 254));
    }

    [Fact]
    public void A_batch_that_arrives_at_once_is_one_numbered_change()
    {
        var arrivals = Simulate([new Sku("sku", 30, 1, 2)], 90).Changes.Where(change => change.Pallets > 0);

        Assert.Equal([(30, 4), (30, 5), (30, 6)], arrivals.Select(change => (change.Pallets, change.Batch)));
    }

    [Fact]
    public void A_history_too_long_to_hold_is_refused_with_the_limit() =>
        Assert.Contains("the limit is 2e7", Assert.Throws<InvalidInputException>(() => Simulate([Example1], 1e12)).Message);

    private static StockHistory Simulate(IReadOnlyList<Sku> skus, double duration) =>
        Timeline.Simulate(skus, duration, Variability.None);
}
