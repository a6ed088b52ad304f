using BlockStacking.Formulas;
using BlockStacking.Simulation;
using CsCheck;

namespace BlockStacking.Tests.Formulas;

public class ExpectedCycleTests
{
    private static readonly Gen<Sku> EqualRates = Gen.Int[1, 40].Select(batch => new Sku("sku", batch, 2, 3, productionRate: 2));

    [Fact]
    public void With_no_spread_it_is_the_exact_cycle() => Cases.AnySku().WithSafetyStock().Check(sku =>
    {
        AssertSame(ExactCycle.Stock(sku), ExpectedCycle.Stock(sku, Variability.None), 0);
        AssertSame(ExactCycle.Stock(sku, 0.3), ExpectedCycle.Stock(sku, new Variability(0.3)), 0);
    });

    [Fact]
    public void As_the_spreads_vanish_it_tends_to_the_exact_cycle() => Cases.AnySku().Check(sku =>
        AssertSame(ExactCycle.Stock(sku), ExpectedCycle.Stock(sku, new Variability(0, 1e-8, 1e-8)), 1e-6));

    // One pallet arrives at time 1 and is demanded at 1 + sT, with T triangular on ±1. It waits E[(sT)⁺] = s/6.
    [Fact]
    public void One_pallet_at_equal_rates_waits_a_sixth_of_the_spread()
    {
        var stock = ExpectedCycle.Stock(new Sku("A", 1, 1, 1, productionRate: 1), new Variability(demandSpread: 0.6));

        Assert.Equal(0.1 / 1.1, stock.MeanStock, tolerance: 0.0002);
    }

    [Fact]
    public void It_is_the_whole_sum_though_it_skips_most_terms() =>
        Gen.Select(Gen.OneOf(Cases.AnySku(1, 70), EqualRates).WithSafetyStock(), Gen.Int[0, 10].Array[3]).Check(test =>
        {
            var (sku, tenths) = test;
            var variability = new Variability(tenths[0] / 10d, tenths[1] / 10d, tenths[2] / 10d);

            var profile = ExpectedCycle.Stock(sku, variability).Profile;

            var shares = SharesByEveryTerm(sku, variability);
            for (var level = 1; level < shares.Length; level++)
            {
                Assert.Equal(shares[level], profile.ShareAtLeast(sku.SafetyStock + level), tolerance: 1e-4);
            }
        });

    [Theory]
    [InlineData(12, 0.7)]
    [InlineData(10, 1)]
    [InlineData(60, 0.98)]
    [InlineData(60, 1)]
    [InlineData(60, 1.05)]
    public void It_matches_a_long_simulation_where_the_exact_cycle_does_not(int batch, double productionRate)
    {
        var sku = new Sku("A", batch, 1, 2, productionRate);
        var warehouse = new Warehouse(3);
        var simulated = Simulator.Run(warehouse, [sku], new(5, 5), new() { Horizon = 10_000 * sku.CycleTime })
            .Estimate(curve => curve.Best.Utilization);

        double Miss(SkuStock stock) => Math.Abs(warehouse.Price(stock).At(5).Utilization - simulated.Mean);

        Assert.InRange(Miss(ExpectedCycle.Stock(sku)), 0, 2 * simulated.Margin);
        Assert.InRange(Miss(ExactCycle.Stock(sku, 0.3)), 10 * simulated.Margin, 1);
    }

    [Theory]
    [InlineData(1e-9, 1e12)]
    [InlineData(1e12, 1e-9)]
    [InlineData(1, 1e6)]
    public void Rates_far_apart_give_the_exact_cycle(double demandRate, double productionRate)
    {
        var sku = new Sku("A", 500, demandRate, 3, productionRate);

        AssertSame(ExactCycle.Stock(sku, 0.3), ExpectedCycle.Stock(sku), 1e-7);
    }

    [Fact]
    public void A_batch_over_the_limit_is_refused_unless_it_arrives_at_once()
    {
        var sku = new Sku("Tea", 100_001, 1, 3, productionRate: 2);

        var problem = Assert.Single(Assert.Throws<InvalidInputException>(() => ExpectedCycle.Stock(sku)).Problems);

        Assert.Equal(("Tea", "batch"), (problem.Sku, problem.Field));
        Assert.Equal(50_001, ExpectedCycle.Stock(sku.With(productionRate: double.PositiveInfinity), new(0, 0.5)).MeanStock, 6);
    }

    private static void AssertSame(SkuStock expected, SkuStock actual, double tolerance)
    {
        for (var level = 0; level <= Math.Max(expected.Profile.PeakStock, actual.Profile.PeakStock); level++)
        {
            Assert.Equal(expected.Profile.ShareAtLeast(level), actual.Profile.ShareAtLeast(level), tolerance);
        }
    }

    /// <summary>The share of time at each level or above, from the identity as it is written.</summary>
    private static double[] SharesByEveryTerm(Sku sku, Variability variability)
    {
        var sizes = new BatchSizes(sku, variability.Batch);
        var above = new double[sizes.Largest + 2];
        var length = 0d;
        for (var q = sizes.Smallest; q <= sizes.Largest; q++)
        {
            var headStart = sku.Regime == Regime.Faster ? 0 : sku.HeadStart(q);
            length += sizes.ChanceOf(q) * ((q / sku.ProductionRate) + MeanWait(sku, variability, q, q - headStart));
            for (var n = 1; n <= q; n++)
            {
                var waits = Enumerable.Range(1, q - n + 1).Sum(j => MeanWait(sku, variability, j, j + n - 1 - headStart));
                above[n] += sizes.ChanceOf(q) * waits;
            }
        }

        return [.. above.Zip(above.Skip(1), (here, next) => (here - next) / length)];
    }

    /// <summary>E[X⁺] for a lead of so many demand gaps over so many arrival gaps.</summary>
    private static double MeanWait(Sku sku, Variability variability, int demands, int arrivals)
    {
        var mean = (demands / sku.DemandRate) - (arrivals / sku.ProductionRate);
        var ofDemand = Math.Pow(variability.DemandSpread / sku.DemandRate, 2) / 6;
        var ofArrival = Math.Pow(variability.ProductionSpread / sku.ProductionRate, 2) / 6;
        var variance = (demands * ofDemand) + (arrivals * ofArrival);
        var k = Math.Abs(mean) / Math.Sqrt(variance);
        if (arrivals <= 0 || !(k < 6))
        {
            return Math.Max(mean, 0);
        }

        // Φ(k) = ½ + φ(k)·(k + k³/3 + k⁵/15 + …)
        var density = Math.Exp(-k * k / 2) / Math.Sqrt(Math.Tau);
        var below = 0.5;
        var term = density * k;
        for (var odd = 3; term > 1e-17; odd += 2)
        {
            below += term;
            term *= k * k / odd;
        }

        var kurtosis = -0.6 * ((demands * ofDemand * ofDemand) + (arrivals * ofArrival * ofArrival)) / (variance * variance);
        var loss = density - (k * (1 - below)) + (kurtosis / 24 * ((k * k) - 1) * density);
        return Math.Max(mean, 0) + (Math.Sqrt(variance) * Math.Max(loss, 0));
    }
}
