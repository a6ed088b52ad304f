using BlockStacking.Simulation;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BlockStacking.Tests.Simulation;

/// <summary>Each bound is four standard errors, or a chi-squared test's 0.01% tails.</summary>
public class RandomNumberTests
{
    private const int Count = 400_000;
    private static readonly Triangular Standard = new(-1, 1, 0);
    private static readonly Lazy<double[]> FirstRun = new(() => DemandIntervals(1, "sku 1", 0));

    [Theory]
    [InlineData(0u, 0u)]
    [InlineData(0x12345678u, 0xFFFFFFFFu)]
    public void Gap_draws_have_the_triangles_mean_variance_and_shape(uint counter, uint key) => AssertTriangular(Draws(counter, key));

    [Fact]
    public void Batch_draws_have_the_triangles_mean_variance_and_shape()
    {
        var random = new RandomStream(0, "");

        AssertTriangular([.. Enumerable.Range(0, Count).Select(_ => random.NextTriangular())]);
    }

    [Theory]
    [InlineData(3.7)]
    [InlineData(1.001)]
    [InlineData(1e-3)]
    public void Gaps_in_whole_ticks_keep_Table_2s_means_and_spreads(double productionRate)
    {
        var timing = new SkuTiming(new Sku("sku", 100, 1, 3, productionRate), Variability.Table2);
        var draws = Draws(1, 2).Select(draw => (float)(draw * 65_536)).ToList();

        AssertMoments([.. draws.Select(draw => ((timing.Arrival.At(draw) / timing.TicksPerUnit * productionRate) - 1) / 0.3)]);
        AssertMoments([.. draws.Select(draw => ((timing.Demand.At(draw) / timing.TicksPerUnit) - 1) / 0.5)]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(16)]
    [InlineData(233)]
    [InlineData(4096)]
    public void Draws_are_independent_of_later_ones(int lag) =>
        AssertIndependent(Draws(7, 9), Draws(7 + ((uint)lag * TriangularDraw.Step), 9));

    // Stock depends on long sums of gaps, which small correlations at many lags would distort.
    [Fact]
    public void Sums_of_500_draws_vary_as_those_of_independent_draws_do()
    {
        var random = new RandomStream(1, "sums");
        var sums = Enumerable.Range(0, 20_000).Select(_ => Draws((uint)random.NextBits(), (uint)random.NextBits(), 500).Sum()).ToList();

        Assert.Equal(1, sums.Variance() / (500 / 6d), 4 * Math.Sqrt(2d / sums.Count));
    }

    [Theory]
    [InlineData(2, "sku 1", 0)]
    [InlineData(1, "sku 2", 0)]
    [InlineData(1, "sku 1", 1)]
    [InlineData(0, "sku 1", 1)]
    public void Neighbouring_seeds_SKUs_and_replications_have_independent_streams(long seed, string name, int replication) =>
        AssertIndependent(FirstRun.Value, DemandIntervals(seed, name, replication));

    private static double[] Draws(uint counter, uint key, int count = Count) =>
        [.. Enumerable.Range(0, count).Select(i => TriangularDraw.At(counter + ((uint)i * TriangularDraw.Step), key) / 65_536d)];

    private static double[] DemandIntervals(long seed, string name, int replication)
    {
        var changes = StockProcess.Changes(new Sku(name, 50, 1, 3), place: 0, Variability.Table2, new RunKey(seed, replication));
        var times = changes.Where(change => change.Pallets < 0).Select(change => change.Time).Take(Count + 1).ToList();
        return [.. times.Zip(times.Skip(1), (before, after) => (after - before - 1) / 0.5)];
    }

    // The variance is 1/6 and the fourth moment 1/15.
    private static void AssertMoments(double[] draws)
    {
        Assert.Equal(0, draws.Mean(), 4 * Math.Sqrt(1 / 6d / Count));
        Assert.Equal(1 / 6d, draws.Variance(), 4 * Math.Sqrt(((1 / 15d) - (1 / 36d)) / Count));
    }

    private static void AssertTriangular(double[] draws)
    {
        AssertMoments(draws);
        AssertEvenlySpread(draws.Select(draw => Cell(draw, 100)), 100);
    }

    private static void AssertIndependent(double[] first, double[] second)
    {
        Assert.Equal(0, Correlation.Pearson(first, second), 4 / Math.Sqrt(Count));
        AssertEvenlySpread(first.Zip(second, (one, other) => (16 * Cell(one, 16)) + Cell(other, 16)), 256);
    }

    private static int Cell(double draw, int cells) => (int)(Standard.CumulativeDistribution(draw) * cells);

    private static void AssertEvenlySpread(IEnumerable<int> cells, int cellCount)
    {
        var (counts, expected) = (cells.CountBy(cell => cell).ToList(), (double)Count / cellCount);

        Assert.Equal(cellCount, counts.Count);
        Assert.InRange(
            ChiSquared.CDF(cellCount - 1, counts.Sum(count => Math.Pow(count.Value - expected, 2) / expected)), 1e-4, 1 - 1e-4);
    }
}
