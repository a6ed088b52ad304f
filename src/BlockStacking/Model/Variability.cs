namespace BlockStacking;

/// <summary>
/// The half-widths of symmetric triangular distributions, as shares of their means. A spread of 0.3 draws between
/// 0.7 and 1.3 times the mean, with a standard deviation of 0.3/√6 times the mean.
/// </summary>
public sealed record Variability
{
    /// <summary>Sets the three spreads, each from 0 to 1.</summary>
    /// <exception cref="InvalidInputException">A spread is out of range.</exception>
    public Variability(double batchSpread = 0, double demandSpread = 0, double productionSpread = 0)
    {
        const string What = "a share of the mean, such as 0.3 for ±30%,";
        new Checks()
            .Between("batch_spread", batchSpread, 0, 1, What)
            .Between("demand_spread", demandSpread, 0, 1, What)
            .Between("production_spread", productionSpread, 0, 1, What)
            .ThrowIfAny();
        BatchSpread = batchSpread;
        DemandSpread = demandSpread;
        ProductionSpread = productionSpread;
    }

    /// <summary>Constant batches and gaps.</summary>
    public static Variability None { get; } = new();

    /// <summary>The paper's Table 2: batches ±30%, demand gaps ±50%, production times ±30%.</summary>
    public static Variability Table2 { get; } = new(batchSpread: 0.3, demandSpread: 0.5, productionSpread: 0.3);

    /// <summary>The spread of the batch size, which is then rounded and at least 1.</summary>
    public double BatchSpread { get; }

    /// <summary>The spread of the gap between demands.</summary>
    public double DemandSpread { get; }

    /// <summary>The spread of the gap between arrivals.</summary>
    public double ProductionSpread { get; }
}
