using BlockStacking.Planning;
using BlockStacking.Simulation;
using CsCheck;

namespace BlockStacking.Tests.Planning;

public class PeakTests
{
    private static readonly Sku[] Dozen =
        [.. Enumerable.Range(0, 12)
            .Select(i => new Sku($"S{i}", 30 + (7 * i), 1 + (0.13 * i), 2, i % 3 == 0 ? double.PositiveInfinity : 0.4 * i, 1, i))];

    [Fact]
    public void A_historys_levels_are_those_counted_date_by_date() => Gen.Select(Plans.Counts(6, 20), Gen.Int[50, 100]).Check(test =>
    {
        var (counts, percentile) = test;

        var plan = Plans.Of(Plans.History(counts, 2), settings: new() { Percentile = percentile, CurrentDepth = 3, MixSize = 2 });

        foreach (var need in new[] { plan.Need, plan.CurrentNeed }.Concat(plan.MixNeeds))
        {
            bool Shares(int sku) => !plan.MixNeeds.Contains(need) || plan.BySku[sku].MixDepth == need.Depth;
            var lanes = counts.Select(
                date => date.Select((level, sku) => Shares(sku) ? Plans.Lanes(level, 2 * need.Depth) : 0).ToArray()).ToList();
            var totals = lanes.Select(date => date.Sum()).ToList();
            Assert.Equal(totals.Average(), need.Average.Lanes, 9);
            Assert.Equal(totals.Order().ElementAt((((percentile * totals.Count) + 99) / 100) - 1), need.Percentile.Lanes);
            Assert.Equal(totals.Max() * (need.Depth + 1.5), need.Peak.Floor);
            Assert.Equal(totals.IndexOf(totals.Max()), need.PeakTime);
            Assert.Equal(lanes[0].Select((_, sku) => lanes.Max(date => date[sku])).Sum(), need.SumOfPeaks.Lanes);
        }
    });

    [Fact]
    public void Stock_that_comes_and_goes_in_one_moment_is_no_peak()
    {
        var history = new StockHistory([new UnitLoad("A", 1)], [1], [new(1, 0, 50), new(1, 0, -50)], 0, 2);

        var need = Plans.Of(new Inventory(history)).Need;

        Assert.Equal((1, 1), (need.Peak.Lanes, need.SumOfPeaks.Lanes));
    }

    // Five pallets stand for the whole window, and 5,000 more come with its last movement: 1,001 lanes of five.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_closing_stock_counts_for_the_peak_but_not_for_the_mean(bool apart)
    {
        var history = new StockHistory([new UnitLoad("A", 1)], [0], [new(0, 0, 5), new(2, 0, 5_000)], 0, 2);

        var plan = Plans.Of(new Inventory(history), settings: new() { Depths = new(5, 5), SeparateBatches = apart });

        var need = plan.Need;
        Assert.Equal((1, 1, 1_001, 1_001), (need.Average.Lanes, need.Percentile.Lanes, need.Peak.Lanes, need.SumOfPeaks.Lanes));
        Assert.Equal((2, 1_001), need.OverTime[^1]);
        Assert.Equal(2, need.PeakTime);
        Assert.Contains(plan.Warnings, warning => warning.Contains("leave stock for 1,001 lanes, where 1 had been the most"));
    }

    [Fact]
    public void A_long_historys_chart_is_short_and_keeps_the_peak()
    {
        var history = Timeline.Simulate(Dozen, 10_000, cancellation: TestContext.Current.CancellationToken);

        var need = Plans.Of(new Inventory(history)).Need;

        Assert.InRange(need.OverTime.Count, 400, 2_001);
        Assert.Equal(need.Peak.Lanes, need.OverTime.Max(point => point.Lanes));
    }

    // 47 pallets in lanes of 12 take 4 lanes for 11/47 of the time, and 3 or more for 23/47.
    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Formula)]
    public void One_SKUs_percentile_and_peak_follow_from_its_cycle(PlanMethod method)
    {
        var need = Plans.Of(new Inventory(new Sku("A", 47, 1, 4)),
            settings: new() { Method = method, Depths = new(3, 3), Percentile = 65 }).Need;

        Assert.Equal((3, 4), (need.Percentile.Lanes, need.Peak.Lanes));
    }

    // Each SKU's lanes are uniform on 1…10, so 400 out of step total 2,200 with a standard deviation of √(400 · 8.25) = 57.4.
    [Fact]
    public void Many_SKUs_out_of_step_need_the_normal_percentile_and_far_less_than_the_sum_of_peaks()
    {
        var skus = Enumerable.Range(0, 400).Select(i => new Sku($"S{i}", 100, 1 + (i / 397d), 2));

        var need = Plans.Of(new Inventory(skus), settings: new() { Depths = new(5, 5) }).Need;

        Assert.Equal(2_200 + (1.645 * 57.4), need.Percentile.Lanes, tolerance: 4);
        Assert.Equal(2_200 + (3.24 * 57.4), need.Peak.Lanes, tolerance: 15);
        Assert.Equal(4_000, need.SumOfPeaks.Lanes);
    }

    [Theory]
    [InlineData(PlanMethod.Exact)]
    [InlineData(PlanMethod.Simulate)]
    public void Sampled_moments_agree_with_timelines_of_single_movements(PlanMethod method)
    {
        var settings = new PlanSettings { Depths = new(4, 4), Simulation = new() { Horizon = 5_000 } };
        var variability = method == PlanMethod.Simulate ? Variability.Table2 : Variability.None;
        var replayed = Enumerable.Range(0, 10)
            .Select(
                run =>
                    Timeline.Simulate(Dozen, 5_000, variability, replication: run, cancellation: TestContext.Current.CancellationToken))
            .Select(history => Plans.Of(new Inventory(history), settings: settings).Need)
            .ToList();

        var sampled = Plans.Of(new Inventory(Dozen), settings: settings with { Method = method }).Need;

        // A thousand moments miss the briefest spikes, so the sampled peak may fall a little short.
        Assert.Equal(replayed.Average(need => need.Percentile.Lanes), sampled.Percentile.Lanes, tolerance: 1);
        Assert.InRange(sampled.Peak.Lanes / replayed.Average(need => need.Peak.Lanes), 0.95, 1.02);
    }

    [Fact]
    public void Peaks_depend_on_the_seed_but_not_on_threads_or_row_order()
    {
        LaneNeed Need(IEnumerable<Sku> skus, int threads, long seed) =>
            Plans.Of(
                new Inventory(skus), settings: new() { BatchSpread = 0.3, Simulation = new() { Threads = threads, Seed = seed } }).Need;

        Assert.Equal(Need(Dozen, 1, 5).OverTime, Need(Dozen.Reverse(), 4, 5).OverTime);
        Assert.NotEqual(Need(Dozen, 1, 5).OverTime, Need(Dozen, 1, 6).OverTime);
    }
}
