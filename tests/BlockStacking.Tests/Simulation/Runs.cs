using BlockStacking.Simulation;

namespace BlockStacking.Tests.Simulation;

/// <summary>Holds simulated figures to known ones, by the runs' own standard errors.</summary>
internal static class Runs
{
    public static Variability Exponential { get; } = new() { Demand = Distribution.Exponential, Production = Distribution.Exponential };

    /// <summary>Twenty independent runs.</summary>
    public static List<SkuStock> Of(Sku sku, Variability variability, double horizon) =>
    [
        .. Enumerable.Range(1, 20).Select(seed =>
            Simulator.Stock(sku, new() { Variability = variability, Horizon = horizon, Replications = 1, Seed = seed })),
    ];

    /// <summary>Within four standard errors, which must themselves be small enough for that to mean something.</summary>
    public static void Agree(double expected, Estimate found, double mostError = 0.01)
    {
        Assert.InRange(found.StandardError, 0, mostError * Math.Abs(expected));
        Assert.Equal(expected, found.Mean, (4 * found.StandardError) + 1e-9);
    }

    public static void Agree(this List<SkuStock> runs, double expected, Func<SkuStock, double> figure, double mostError = 0.01) =>
        Agree(expected, Estimate.Of(runs.Select(figure)), mostError);
}
