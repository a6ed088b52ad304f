using BlockStacking.Study;

namespace BlockStacking.Tests.Study;

public class StudyDesignTests
{
    [Theory]
    [InlineData(Regime.Faster, 0.1, 2, 100)]
    [InlineData(Regime.Slower, 0.5, 10, 15)]
    public void A_repository_fills_the_ranges_of_Table_3(Regime regime, double least, double most, double fastest)
    {
        var drawn = StudyDesign.Repository(regime);
        var rates = drawn.Select(one => (Slow: one.Sku.SlowerRate, Fast: Math.Max(one.Sku.ProductionRate, one.Sku.DemandRate)))
            .ToList();

        Assert.Equal(1000, drawn.Count);
        Assert.All(drawn, one => Assert.Equal(regime, one.Sku.Regime));
        AssertUniform(rates.Select(rate => (rate.Slow - least) / (most - least)));
        AssertUniform(rates.Select(rate => (rate.Fast - rate.Slow) / (fastest - rate.Slow)));
        AssertUniform(drawn.Select(one => (one.Sku.PalletHeight - 2) / 3));
        AssertUniform(drawn.Select(one => (one.PalletCost - 50) / 450));
        Assert.Equal([2, 3, 4, 5], drawn.Select(one => one.Sku.StackHeight).Distinct().Order());
        Assert.Equal([2, 3, 4], drawn.Select(one => one.Aisle).Distinct().Order());
    }

    // 2·setup·730/holding is 2·5·730/(0.3/12) = 292,000, whatever the pallet costs.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Batches_are_the_EOQ(bool finiteRate) => Assert.All(
        StudyDesign.Repository(Regime.Slower, new() { Readings = new() { FiniteRateEoq = finiteRate } }).Select(one => one.Sku),
        sku => Assert.Equal(
            Math.Sqrt(292_000 * sku.DemandRate / (finiteRate ? 1 - (sku.ProductionRate / sku.DemandRate) : 1)), sku.Batch, 0.5));

    [Fact]
    public void The_instant_repository_is_the_faster_one_without_its_production_rates() => Assert.Equal(
        StudyDesign.Repository(Regime.Faster).Select(one => one.Sku.With(productionRate: double.PositiveInfinity)),
        StudyDesign.Repository(Regime.Instant).Select(one => one.Sku));

    [Theory]
    [InlineData(1, 0.01, 0.10)]
    [InlineData(2, 0.11, 0.20)]
    [InlineData(10, 0.91, 0.99)]
    public void A_band_fills_its_range_of_ratios(int band, double least, double most)
    {
        var skus = StudyDesign.Band(band).Select(one => one.Sku).ToList();

        AssertUniform(skus.Select(sku => ((sku.DemandRate / sku.ProductionRate) - least) / (most - least)));
        Assert.InRange(skus.Max(sku => sku.ProductionRate), 21, 22);
    }

    [Fact]
    public void Each_other_reading_changes_what_it_names()
    {
        var readings = new StudyReadings
        {
            WholeAisles = false,
            WholeHeightsAndCosts = true,
            InstantKeepsBatch = false,
            RatioSetsDemand = false,
        };
        var settings = new StudySettings { Readings = readings with { HoursPerMonth = 176 } };
        var instant = StudyDesign.Repository(Regime.Instant, settings);

        AssertUniform(instant.Select(one => (one.Aisle - 2) / 2));
        Assert.Equal([2, 3, 4, 5], instant.Select(one => one.Sku.PalletHeight).Distinct().Order());
        Assert.All(instant, one => Assert.Equal(Math.Sqrt(400 * 176 * one.Sku.DemandRate), one.Sku.Batch, 0.5));
        AssertUniform(StudyDesign.Band(5, settings).Select(one => (one.Sku.DemandRate - 0.1) / 1.9));
    }

    [Fact]
    public void Table_4s_problems_take_seven_SKUs_in_ten_from_the_low_ratios_and_none_twice()
    {
        var set = TestSet.All(StudySettings.Full).Single(set => set.Name == "fitted");

        Assert.Equal(
            [(10, 30), (50, 30), (100, 30)],
            set.Problems.CountBy(problem => problem.Members.Distinct().Count()).Select(size => (size.Key, size.Value)));
        Assert.All(set.Problems, problem =>
        {
            var ratios = problem.Members.Select(place => set.Skus[place].DemandRate / set.Skus[place].ProductionRate).ToList();
            Assert.Equal(ratios.Count * 7 / 10, ratios.Count(ratio => ratio is >= 0.05 and <= 0.30));
            Assert.Equal(ratios.Count * 3 / 10, ratios.Count(ratio => ratio is >= 0.70 and <= 0.95));
            Assert.Equal((3, 25), (problem.Warehouse.Aisle, problem.Warehouse.ClearHeight));
        });
    }

    // Kolmogorov and Smirnov's test at the 0.1% level.
    private static void AssertUniform(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();

        Assert.All(sorted, value => Assert.InRange(value, 0, 1));
        Assert.InRange(
            sorted.Select((value, i) => Math.Abs(value - ((i + 0.5) / sorted.Count))).Max(), 0, 1.95 / Math.Sqrt(sorted.Count));
    }
}
