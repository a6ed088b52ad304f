using BlockStacking.Formulas;
using BlockStacking.Simulation;
using CsCheck;
using MathNet.Numerics.Distributions;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Simulation;

public class SimulatorTests
{
    private static readonly Warehouse Hall = new(aisle: 3, clearHeight: 25);

    public static TheoryData<double> ExtremeRatios => [1e6, 7e5, 1e9, 1.001, 1, 1 / 1.001, 1e-3, 1e-9];

    [Fact]
    public void With_no_variability_it_equals_the_exact_cycle() => AnySku().WithSafetyStock().Check(
        sku =>
        {
            var settings = new SimulationSettings
            {
                Variability = Variability.None,
                Replications = 5,
                Horizon = 10 * CycleLength(sku),
                WarmUp = 0.1,
            };
            var exact = Hall.Price(ExactCycle.Stock(sku));

            Assert.All(Simulator.Run(Hall, [sku], settings: settings).Curve, use => Close(exact.At(use.Depth), use));
        },
        count: 200);

    [Fact]
    public void It_agrees_with_Algorithm_1_in_every_replication() =>
        Gen.Select(AnySku().WithSafetyStock().Several(), Gen.Int[1, 50], Gen.Int[1, 20], Gen.Double[0, 1].Array[3], Gen.Long)
            .Check(given =>
        {
            var (skus, depth, replications, spreads, seed) = given;
            var settings = new SimulationSettings
            {
                Variability = new Variability(spreads[0], spreads[1], spreads[2]),
                Replications = replications,
                Horizon = 1000,
                WarmUp = depth % 3 * 0.25,
                Seed = seed,
            };

            // The simulator ends on a whole tick, about a millionth of a gap from the horizon.
            Assert.All(
                Simulator.Run(Hall, skus, settings: settings).Replications.Index(),
                run => Close(ReferenceSimulator.Run(Hall, skus, depth, settings, run.Index), run.Item.At(depth), 1e-6));
        });

    [Theory]
    [MemberData(nameof(ExtremeRatios))]
    public void It_agrees_with_Algorithm_1_at_extreme_rates_and_long_after_32_bit_ticks_run_out(double ratio)
    {
        Sku[] skus = [Extreme(ratio, batch: 3000)];
        var settings = new SimulationSettings { Replications = 17, Horizon = 200_000.5 };

        var result = Simulator.Run(Hall, skus, settings: settings);

        Close(ReferenceSimulator.Run(Hall, skus, 7, settings, 3), result.Replications[3].At(7), 1e-7);
        Close(ReferenceSimulator.Run(Hall, skus, 7, settings, 16), result.Replications[16].At(7), 1e-7);
    }

    [Theory]
    [MemberData(nameof(ExtremeRatios))]
    public void Whole_ticks_keep_the_exact_cycle_at_extreme_rates_over_ten_thousand_cycles(double ratio)
    {
        var sku = Extreme(ratio, batch: 3000);
        var settings = new SimulationSettings { Variability = Variability.None, Replications = 1, Horizon = 1e4 * CycleLength(sku) };

        Close(ExactCycle.Stock(sku).MeanStock, Simulator.Stock(sku, settings).MeanStock, 1e-6);
    }

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(1e6)]
    [InlineData(3)]
    [InlineData(1.001)]
    [InlineData(0.9)]
    [InlineData(1e-3)]
    public void It_agrees_with_a_simulation_that_shares_neither_its_code_nor_its_random_numbers(double ratio)
    {
        var (sku, random) = (Extreme(ratio, batch: 40), new Random(1));
        var plain = Estimate.Of(Enumerable.Range(0, 40).Select(_ =>
        {
            var time = new double[60];
            for (var cycle = 0; cycle < 500; cycle++)
            {
                var batch = (int)Math.Round(Triangular.Sample(random, 28, 52, 40));
                PlainCycle.Add(
                    time,
                    sku,
                    batch,
                    1,
                    () => Triangular.Sample(random, 0.7, 1.3, 1),
                    () => Triangular.Sample(random, 0.5, 1.5, 1));
            }

            return PlainCycle.MeanLanes(time, capacity: 6);
        }));

        var ours = Simulator.Run(Hall, [sku], settings: new SimulationSettings { Horizon = 1e5 })
            .Estimate(curve => curve.At(2).MeanLanes);

        // Two half-widths of the difference are four standard errors, and the second check keeps that a narrow test.
        Assert.Equal(plain.Mean, ours.Mean, 2 * double.Hypot(plain.Margin, ours.Margin));
        Assert.InRange(plain.Margin / plain.Mean, 0, 0.02);
    }

    [Fact]
    public void The_pooled_profile_and_the_SKUs_own_curves_add_up_to_the_whole() => AnySku().WithSafetyStock().Several().Check(
        skus =>
        {
            var settings = new SimulationSettings { Replications = 18, Horizon = 900 };
            var result = Simulator.Run(Hall, skus, settings: settings);

            Close(Hall.Price(skus.Select(sku => Simulator.Stock(sku, settings))).At(5), result.Curve.At(5));
            Close(result.Curve.At(5).Waste, result.BySku.Sum(curve => curve.At(5).Waste));
        },
        count: 30);

    [Fact]
    public void The_horizon_defaults_to_100_cycles_of_the_slowest_SKU() =>
        Close(100 * 180, Simulator.Run(Hall, [new Sku("quick", 10, 1, 2), Example1]).Horizon);

    [Fact]
    public void Too_much_work_is_refused_at_once_with_the_limit()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => Simulator.Run(Hall, [Example1], settings: new() { Horizon = 1e15 }));

        Assert.Contains("the limit is 1e12", refusal.Message);
    }

    [Fact]
    public void SKUs_that_would_share_random_numbers_are_refused() =>
        Assert.Contains(
            "'example 1' is used twice",
            Assert.Throws<InvalidInputException>(() => Simulator.Run(Hall, [Example1, Example1])).Message);

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(2)]
    public void Cancelling_stops_a_run_that_would_take_minutes(double ratio)
    {
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));

        Assert.Throws<OperationCanceledException>(() =>
            Simulator.Run(Hall, [Extreme(ratio, 500)], settings: new() { Horizon = 1e10, Threads = 1 }, cancellation: soon.Token));
    }

    // The slower of the two rates is 1.
    private static Sku Extreme(double ratio, int batch) => new("sku", batch, Math.Max(1, 1 / ratio), 3, Math.Max(1, ratio));

    private static double CycleLength(Sku sku)
    {
        var time = new double[sku.SafetyStock + sku.Batch + 1];
        PlainCycle.Add(time, sku, sku.Batch, 1, () => 1, () => 1);
        return time.Sum();
    }
}
