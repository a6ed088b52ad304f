using BlockStacking.Formulas;
using CsCheck;
using MathNet.Numerics.Distributions;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Formulas;

public class ExactCycleTests
{
    [Fact]
    public void The_profile_is_that_of_the_cycles_listed_event_by_event() =>
        Gen.Select(AnySku(1, 60).WithSafetyStock(), OneOf(0, 0.3, 0.55, 1), OneOf(1, 1.0137)).Check(
            given =>
            {
                var (sku, spread) = (given.Item1.With(demandRate: given.Item1.DemandRate * given.Item3), given.Item2);
                var time = new double[sku.SafetyStock + (2 * sku.Batch) + 2];
                for (var batch = 1; batch <= 2 * sku.Batch; batch++)
                {
                    PlainCycle.Add(time, sku, batch, Chance(batch, sku.Batch, spread), () => 1, () => 1);
                }

                var profile = ExactCycle.Stock(sku, spread).Profile;

                Assert.All(time.Index(), level => Close(level.Item / time.Sum(), profile.ShareAt(level.Index)));
                Assert.Equal(Array.FindLastIndex(time, share => share > 1e-11), profile.PeakStock);
            },
            count: 400);

    [Fact]
    public void Instant_arrival_meets_the_formula_when_the_batch_fills_whole_lanes()
    {
        var (sku, warehouse) = (new Sku("sku", batch: 120, demandRate: 2, stackHeight: 3), new Warehouse(3));

        Close(InstantArrival.Waste(sku, depth: 8, aisle: 3), warehouse.Price(ExactCycle.Stock(sku)).At(8).Waste);
    }

    [Fact]
    public void Equal_rates_hold_no_stock_and_waste_nothing()
    {
        var best = new Warehouse(3).Price(ExactCycle.Stock(new Sku("sku", 100, 0.7, 3, productionRate: 0.7), 0.3)).Best;

        Assert.Equal((1, 0, 0, 0), (best.Depth, best.MeanLanes, best.Waste, best.Utilization));
    }

    [Fact]
    public void The_largest_batch_is_worked_out_and_its_mean_is_near_the_formulas()
    {
        var sku = new Sku("sku", Limits.Batch, 1, 3, productionRate: 4);

        // Weighting by time raises the mean batch by its variance over its mean.
        Close(0.75 * Limits.Batch / 2 * (1 + (0.3 * 0.3 / 6)), ExactCycle.Stock(sku, 0.3).MeanStock, 1e-5);
    }

    [Fact]
    public void Too_many_cycles_to_average_are_refused_with_the_limit()
    {
        var sku = new Sku("vast", Limits.Batch, 4, 3, productionRate: 1);

        Assert.Contains("limit of 1e10", Assert.Throws<InvalidInputException>(() => ExactCycle.Stock(sku, 0.3)).Message);
    }

    private static Gen<double> OneOf(params double[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private static double Chance(int batch, int mode, double spread)
    {
        if (spread == 0)
        {
            return batch == mode ? 1 : 0;
        }

        var sizes = new Triangular(mode * (1 - spread), mode * (1 + spread), mode);
        return sizes.CumulativeDistribution(batch + 0.5) - (batch == 1 ? 0 : sizes.CumulativeDistribution(batch - 0.5));
    }
}
