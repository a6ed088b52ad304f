using BlockStacking.Formulas;
using BlockStacking.Simulation;

namespace BlockStacking.Benchmarks.Planning;

/// <summary>The expected method's error with skewed gaps, by whether it answers, warns or refuses.</summary>
internal sealed class SkewedSurvey : IBenchmarkCommand
{
    private const double Cycles = 50_000;

    private static readonly int[] Batches = [5, 12, 30, 100, 300];
    private static readonly double[] Ratios = [0.3, 0.7, 0.9, 1, 1.1, 1.5, 3];

    private static readonly (string Demand, string Production)[] Gaps =
    [
        ("exponential", "exponential"), ("exponential", "constant"), ("constant", "exponential"), ("gamma:0.5", "gamma:0.5"),
        ("gamma:2", "gamma:2"), ("gamma:3", "constant"), ("lognormal:1", "lognormal:1"), ("lognormal:2", "constant"),
        ("constant", "lognormal:2"), ("sample:0,0,0,0,5", "constant"),
    ];

    public string Name => "expected-skewed";

    public string Summary => "The expected method's error with other distributions, against long runs.";

    public void Run(string[] args)
    {
        var skus =
            from gaps in Gaps
            from batch in Batches
            from ratio in Ratios
            let own = Variability.Table2 with { Demand = Distribution.Parse(gaps.Demand), Production = Distribution.Parse(gaps.Production) }
            select new Sku("sku", batch, demandRate: 1, stackHeight: 3, productionRate: ratio) { Variability = own };
        foreach (var errors in skus.GroupBy(Verdict, Error))
        {
            Console.WriteLine(
                $"{errors.Key}: {errors.Count()} SKUs, median error {Timing.Median(errors):0.00%}, worst {errors.Max():0.00%}");
        }
    }

    private static string Verdict(Sku sku)
    {
        if (ExpectedScope.Obstacle(sku, sku.Variability) is not null)
        {
            return "Refuses";
        }

        return ExpectedScope.IsRough(sku, sku.Variability) ? "Warns" : "Answers";
    }

    /// <summary>The mean absolute error in utilization over the depths 5 to 50.</summary>
    private static double Error(Sku sku)
    {
        var warehouse = new Warehouse(aisle: 3);
        var depths = new DepthRange(5, 50);
        var runs = new SimulationSettings { Replications = 2, Horizon = Cycles / 2 * sku.CycleTime, WarmUp = 0 };
        var simulated = warehouse.Price(Simulator.Stock(sku, runs), depths);
        var expected = warehouse.Price(ExpectedCycle.Calculate(sku, sku.Variability), depths);
        return simulated.Zip(expected).Average(pair => Math.Abs((pair.Second.Utilization / pair.First.Utilization) - 1));
    }
}
