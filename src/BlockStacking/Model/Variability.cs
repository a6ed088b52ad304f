using System.Text.Json.Serialization;

namespace BlockStacking;

/// <summary>
/// How batch sizes and the times between pallets vary, and whether demand has a season. The constructor gives the paper's
/// symmetric triangular distributions: a spread of 0.3 draws between 0.7 and 1.3 times the mean, with a standard deviation
/// of 0.3/√6 times the mean. Set <see cref="Demand"/>, <see cref="Production"/> or <see cref="Batch"/> for any other.
/// </summary>
/// <example>
/// <code>
/// var lumpy = Variability.Table2 with { Demand = Distribution.Gamma(cv: 2) };
/// var seasonal = Variability.Poisson with { Season = Season.Wave(period: 365, amplitude: 0.4) };
/// </code>
/// </example>
public sealed record Variability
{
    private const double MostDemandsToSettle = 100_000;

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
        Batch = Distribution.Triangular(batchSpread);
        Demand = Distribution.Triangular(demandSpread);
        Production = Distribution.Triangular(productionSpread);
    }

    /// <summary>Deterministic: constant batches and inter-arrival times.</summary>
    public static Variability None { get; } = new();

    /// <summary>The paper's Table 2: batches ±30%, times between demands ±50%, production times ±30%.</summary>
    public static Variability Table2 { get; } = new(batchSpread: 0.3, demandSpread: 0.5, productionSpread: 0.3);

    /// <summary>Poisson demand, with constant batches and production times.</summary>
    public static Variability Poisson { get; } = new() { Demand = Distribution.Exponential };

    /// <summary>The spread of the batch size; 0 if it is not triangular.</summary>
    public double BatchSpread => Batch.Spread ?? 0;

    /// <summary>The spread of the time between demands; 0 if it is not triangular.</summary>
    public double DemandSpread => Demand.Spread ?? 0;

    /// <summary>The spread of the time between arrivals; 0 if it is not triangular.</summary>
    public double ProductionSpread => Production.Spread ?? 0;

    /// <summary>
    /// The batch size, which is then rounded and at least 1. A <see cref="ReorderPolicy"/> sets its own order sizes instead.
    /// </summary>
    [JsonIgnore]
    public Distribution Batch { get; init => field = Guard.NotNull(value); }

    /// <summary>The inter-arrival time of demands, which are for one pallet each.</summary>
    [JsonIgnore]
    public Distribution Demand { get; init => field = Guard.NotNull(value); }

    /// <summary>The time to make one pallet, for a SKU that has a production rate.</summary>
    [JsonIgnore]
    public Distribution Production { get; init => field = Guard.NotNull(value); }

    /// <summary>The season that demand follows; null for a steady mean rate.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Season? Season { get; init; }

    /// <summary>Whether the three spreads say all that there is to say.</summary>
    internal bool IsTriangular => Season is null && Batch.Spread is not null && Demand.Spread is not null && Production.Spread is not null;

    /// <summary>
    /// What the spreads do not say, for the study's record and the key of its cache. The paper's own are left as they were.
    /// </summary>
    [JsonInclude]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    internal string[]? Distributions => IsTriangular ? null : [Batch.Identity(), Demand.Identity(), Production.Identity()];

    /// <summary>The three distributions and any season, in a line.</summary>
    public override string ToString() =>
        $"batch {Batch}, demand {Demand}, production {Production}{(Season is null ? "" : $", season {Season}")}";

    /// <summary>
    /// How long a policy's queue for production takes to forget that it started empty; 0 if orders arrive at once. This is the
    /// relaxation time of reflected Brownian motion, 2λ(c_d² + c_p²)/(P − λ)², where each c is a coefficient of variation.
    /// </summary>
    internal double QueueRelaxationTime(Sku sku)
    {
        if (sku.Policy is null || sku.Regime == Regime.Instant)
        {
            return 0;
        }

        var variance = sku.DemandRate * ((Demand.Cv * Demand.Cv) + (Production.Cv * Production.Cv));
        return 2 * variance / Math.Pow(sku.ProductionRate - sku.DemandRate, 2);
    }

    /// <summary>The warm-up that the SKU's policy gets unasked: its first order, and within reason the relaxation of its queue.</summary>
    internal double TimeToSettle(Sku sku) =>
        (sku.Policy?.TimeToSettle ?? 0) + Math.Min(QueueRelaxationTime(sku), MostDemandsToSettle / sku.DemandRate);

    /// <summary>What applies to one SKU: its own variability if it has one, less the parts that can have no effect on it.</summary>
    internal Variability For(Sku sku)
    {
        var given = sku.Variability ?? this;
        if (sku.Policy is not null)
        {
            given = given with { Batch = Distribution.Constant };
        }

        return sku.Regime == Regime.Instant && given.Production.Spread is null ? given with { Production = Distribution.Constant } : given;
    }
}
