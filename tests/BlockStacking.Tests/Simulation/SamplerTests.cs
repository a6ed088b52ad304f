using BlockStacking.Simulation;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BlockStacking.Tests.Simulation;

public sealed class SamplerTests
{
    private const int Count = 200_000;

    private static readonly Weibull Wear = new(shape: 2, scale: 5);

    /// <summary>Ours beside Math.NET's account of the same distribution, on any scale.</summary>
    private static readonly Dictionary<string, (Distribution Ours, IContinuousDistribution Theirs)> Pairs = new()
    {
        ["triangular"] = (Distribution.Triangular(0.4), new Triangular(0.6, 1.4, 1)),
        ["exponential"] = (Distribution.Exponential, new Exponential(1)),
        ["smooth gamma"] = (Distribution.Gamma(0.25), new Gamma(16, 1)),
        ["gamma"] = (Distribution.Gamma(0.8), new Gamma(1 / 0.64, 1)),
        ["lumpy gamma"] = (Distribution.Gamma(2), new Gamma(0.25, 1)),
        ["lognormal"] = (Distribution.Lognormal(0.6), LogNormal.WithMeanVariance(1, 0.36)),
        ["custom"] = (Distribution.Custom(random => Weibull.Sample(random, Wear.Shape, Wear.Scale), Wear.Mean), Wear),
    };

    public static TheoryData<string> Names => [.. Pairs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Draws_and_gaps_have_the_moments_and_the_shape_of_their_distribution(string name)
    {
        const int Ticks = 1 << 21;
        var (ours, theirs) = Pairs[name];
        var sampler = new Sampler(ours, new RandomStream(1, "draws"));
        var gaps = new InterArrivalStream(ours, Ticks, new RandomStream(1, "gaps"));
        foreach (var draw in new Func<double>[] { sampler.Next, () => (double)gaps.Next() / Ticks })
        {
            double[] values = [.. Enumerable.Range(0, Count).Select(_ => draw() * theirs.Mean)];
            double[] scores = [.. values.Select(value => (value - theirs.Mean) / theirs.StdDev)];
            AssertMean(0, scores);
            AssertMean(1, scores.Select(score => score * score));
            AssertMean(theirs.Skewness, scores.Select(score => score * score * score));
            AssertMean(0, scores.Zip(scores.Skip(1), (one, next) => one * next));
            foreach (var multiple in new[] { 0.2, 0.8, 1, 1.3, 3 })
            {
                var chance = theirs.CumulativeDistribution(multiple * theirs.Mean);
                var share = values.Count(value => value < multiple * theirs.Mean) / (double)Count;
                Assert.Equal(chance, share, (4 * Math.Sqrt(chance * (1 - chance) / Count)) + 1e-12);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_distribution_knows_its_moments_and_its_tail(string name)
    {
        var (ours, theirs) = Pairs[name];
        var tolerance = name == "custom" ? 0.04 : 1e-9;
        var sampler = new Sampler(ours, new RandomStream(1, "draws"));

        Assert.Equal(theirs.StdDev / theirs.Mean, ours.Cv, tolerance / 4);
        Assert.Equal(theirs.Skewness, ours.Skewness, tolerance);
        AssertMean(ours.Kurtosis + 3, Enumerable.Range(0, Count).Select(_ => Math.Pow((sampler.Next() - 1) / ours.Cv, 4)), tolerance);
        Assert.All(new[] { 0.1, 0.9, 1.2, 4 }, multiple =>
            Assert.Equal(1 - theirs.CumulativeDistribution(multiple * theirs.Mean), ours.ChanceOfAtLeast(multiple), tolerance / 4));
    }

    [Fact]
    public void A_sample_is_drawn_value_by_value_and_scaled_to_a_mean_of_1()
    {
        var shape = Distribution.Empirical([6, 2, 0, 2, 0]);
        var sampler = new Sampler(shape, new RandomStream(1, "draws"));
        var shares = Enumerable.Range(0, Count).CountBy(_ => sampler.Next())
            .ToDictionary(pair => pair.Key, pair => (double)pair.Value / Count);

        Assert.Equal([0, 1, 3], shares.Keys.Order());
        Assert.Equal(0.4, shares[0], 0.005);
        Assert.Equal(0.2, shares[3], 0.004);
        Assert.Equal((Math.Sqrt(1.2), 0.6, 0.2), (shape.Cv, shape.ChanceOfAtLeast(1), shape.ChanceOfAtLeast(1.01)));
    }

    [Fact]
    public void Every_way_to_draw_from_the_given_generator_follows_the_seed()
    {
        Func<Random, double>[] ways =
        [
            random => random.Next(), random => random.Next(1000), random => random.Next(int.MinValue, int.MaxValue),
            random => random.NextInt64(), random => random.NextSingle(), random => random.NextDouble(),
            random => random.GetItems([1, 2, 3, 4], 20).Aggregate(0d, (sum, digit) => (4 * sum) + digit),
        ];
        double Draw(Func<Random, double> way, int seed) => way(new StreamAsRandom(new RandomStream(seed, "function")));

        Assert.All(ways, way => Assert.Equal(Draw(way, 1), Draw(way, 1)));
        Assert.All(ways, way => Assert.NotEqual(Draw(way, 1), Draw(way, 2)));
    }

    [Theory]
    [InlineData(0.01, 0.001)]
    [InlineData(0.5, 3)]
    [InlineData(4, 3)]
    [InlineData(4, 5)]
    [InlineData(250, 240)]
    [InlineData(1e5, 1.003e5)]
    [InlineData(2e6, 1.999e6)]
    public void The_incomplete_gamma_function_is_that_of_Math_NET(double shape, double x) =>
        Assert.Equal(SpecialFunctions.GammaLowerRegularized(shape, x), IncompleteGamma.Lower(shape, x), 1e-8);

    [Theory]
    [InlineData("constant")]
    [InlineData("triangular:0.3")]
    [InlineData("exponential")]
    [InlineData("gamma:2.5")]
    [InlineData("lognormal:0.5")]
    public void A_distribution_is_written_as_it_is_read(string text) =>
        Assert.Equal(text, Distribution.Parse($" {text.ToUpperInvariant()} ").ToString());

    [Theory]
    [InlineData("poisson", "exponential (for Poisson demand)")]
    [InlineData("gamma", "gamma:1.5")]
    [InlineData("gamma:1,5", "gamma:1.5")]
    [InlineData("gamma:-1", "from 0 to 10")]
    [InlineData("lognormal:NaN", "from 0 to 10")]
    [InlineData("gamma:x", "'x' is not a number")]
    [InlineData("exponential:2", "is not a distribution")]
    [InlineData("triangular:2", "from 0 to 1")]
    [InlineData("sample:0,0", "no value above 0")]
    [InlineData("sample:1,-2", "The sample holds -2")]
    public void A_bad_distribution_gets_a_remedy(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Distribution.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_function_is_refused_for_a_negative_time_or_a_wrong_mean()
    {
        static string Refusal(Func<Random, double> draw) => Assert.Throws<InvalidInputException>(() => Distribution.Custom(draw)).Message;

        Assert.Contains("Your function gave -", Refusal(random => Normal.Sample(random, 1, 0.5)), StringComparison.Ordinal);
        Assert.Contains("Your function gave NaN", Refusal(_ => double.NaN), StringComparison.Ordinal);
        Assert.Contains("its mean was given as 1", Refusal(random => random.NextDouble()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_negative_time_that_the_trial_missed_stops_the_simulation()
    {
        var isTried = false;
        var settings = new SimulationSettings { Variability = new() { Demand = Distribution.Custom(_ => isTried ? -3 : 1) } };
        isTried = true;

        var refusal = Assert.Throws<InvalidInputException>(() => Simulator.Stock(new Sku("a", 10, 1, 2), settings));
        Assert.Contains("Your function gave -3", refusal.Message, StringComparison.Ordinal);
    }

    private static void AssertMean(double expected, IEnumerable<double> values, double slack = 0)
    {
        var (mean, deviation) = values.MeanStandardDeviation();
        Assert.Equal(expected, mean, (4 * deviation / Math.Sqrt(Count)) + slack);
    }
}
