using BlockStacking.Simulation;
using MathNet.Numerics.Distributions;

namespace BlockStacking.Tests.Simulation;

public sealed class SeasonTests
{
    private static readonly Season Quarters = new(period: 40, [1, 0, 5, 2]);

    [Fact]
    public void Factors_average_1_and_a_wave_swings_by_its_amplitude()
    {
        var wave = Season.Wave(365, 0.4);

        Assert.Equal([0.5, 0, 2.5, 1], Quarters.Factors);
        Assert.Equal(0.6, wave.Factors[0], 0.001);
        Assert.Equal(1.4, wave.Factors[wave.Factors.Count / 2], 0.001);
        Assert.Equal(wave, Season.Wave(365, 0.4));
    }

    // The quarters hold 5, 0, 25 and 10 of mean-rate time.
    [Theory]
    [InlineData(0, 2, 4)]
    [InlineData(8, 6, 22)]
    [InlineData(15, 0, 20)]
    [InlineData(35, 87, 124)]
    [InlineData(22, -6, 8)]
    [InlineData(0, -15, -12)]
    public void The_demand_clock_runs_at_the_factor_of_each_step(double from, double length, double until) =>
        Assert.Equal(until, Quarters.After(from, length), 1e-9);

    [Fact]
    public void Demand_on_a_timeline_follows_the_season()
    {
        const int Years = 500;
        var sku = new Sku("a", batch: 25, demandRate: 3, stackHeight: 2);
        var history = Timeline.Simulate([sku], Years * 40, Variability.Poisson with { Season = Quarters });
        var shipped = history.Changes.Where(change => change.Pallets < 0).ToLookup(change => (int)(change.Time % 40 / 10));

        Assert.All(Quarters.Factors.Index(), quarter =>
        {
            var expected = Years * 30 * quarter.Item;
            Assert.Equal(expected, shipped[quarter.Index].Count(), 4 * Math.Sqrt(expected));
        });
    }

    // The position stays uniform, and the demand in the lead time before t is Poisson with the mean of that stretch.
    [Fact]
    public void Seasonal_Poisson_demand_with_a_reorder_point_matches_its_exact_answer()
    {
        const int Point = 14, Batch = 10, Steps = 4_000, LeadSteps = 600;
        var sku = new Sku("a", Batch, demandRate: 2, stackHeight: 2) { Policy = ReorderPolicy.Continuous(Point, leadTime: 6) };
        double FactorAt(int step) => Quarters.Factors[(step + Steps) % Steps / (Steps / 4)];
        var (stock, filled) = (0d, 0d);
        for (var step = 0; step < Steps; step++)
        {
            var before = Enumerable.Range(step - LeadSteps, LeadSteps).Sum(earlier => (FactorAt(earlier) + FactorAt(earlier + 1)) / 2);
            var demand = new Poisson(Math.Max(1e-12, 2 * 0.01 * before));
            foreach (var position in Enumerable.Range(Point + 1, Batch))
            {
                stock += Enumerable.Range(0, position).Sum(taken => (position - taken) * demand.Probability(taken)) / Batch / Steps;
                filled += FactorAt(step) * demand.CumulativeDistribution(position - 1) / Batch / Steps;
            }
        }

        var runs = Runs.Of(sku, Variability.Poisson with { Season = Quarters }, horizon: 40_000);
        runs.Agree(stock, run => run.MeanStock);
        runs.Agree(filled, run => run.Service.FillRate);
    }

    [Fact]
    public void SKUs_are_out_of_step_even_when_the_year_opens_in_a_closed_season()
    {
        Sku[] skus = [.. Enumerable.Range(0, 2_000).Select(i => new Sku($"{i}", batch: 9, demandRate: 1, stackHeight: 2))];
        var history = Timeline.Simulate(skus, duration: 1, new Variability { Season = new Season(400, [0, 1, 0]) });

        Assert.Equal(5, history.OpeningStock.Average(), 0.25);
        Assert.Equal(9, history.OpeningStock.Distinct().Count());
    }

    [Theory]
    [InlineData(365, 3650)]
    [InlineData(7, 129 * 7 / 0.9)]
    public void By_default_whole_seasons_are_measured_after_at_least_one(double period, double horizon)
    {
        var settings = new SimulationSettings { Variability = new() { Season = Season.Wave(period, 0.5) }, Replications = 1 };

        Assert.Equal(horizon, Simulator.Run(new Warehouse(3), [new Sku("a", 10, 1, 2)], settings: settings).Horizon, 1e-6);
    }

    [Fact]
    public void A_bad_season_is_refused()
    {
        Func<Season>[] bad =
        [
            () => new Season(0, [1]), () => new Season(double.NaN, [1]), () => new Season(7, []), () => new Season(7, [0, 0]),
            () => new Season(7, [1, -1]), () => new Season(7, [1, double.NaN]), () => Season.Wave(7, 40),
        ];

        Assert.All(bad, make => Assert.StartsWith("season", Assert.Throws<InvalidInputException>(make).Message, StringComparison.Ordinal));
    }
}
