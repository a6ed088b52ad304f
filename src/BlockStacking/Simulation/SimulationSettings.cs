using System.Globalization;

namespace BlockStacking.Simulation;

/// <summary>How to simulate. The defaults are those of section 4.1, but for the horizon.</summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record SimulationSettings
{
    internal const long DefaultSeed = 2017;
    internal const int DefaultCycles = 100;

    /// <summary>The distributions and season of every SKU that has none of its own; Table 2's by default.</summary>
    public Variability Variability { get; init => field = Guard.NotNull(value); } = Variability.Table2;

    /// <summary>Independent runs of each SKU, from 1 to 10,000; 40 by default.</summary>
    public int Replications { get; init => field = Checks.Within("replications", value, 1, 10_000, "a number of runs"); } = 40;

    /// <summary>
    /// The length of a run, warm-up included, in the rates' unit of time. Null gives 100 cycles of the slowest SKU, but at least
    /// ten times any lead time or season, and so that whole seasons are measured. It is longer where production barely keeps up
    /// with a reorder policy.
    /// </summary>
    public double? Horizon
    {
        get;
        init
        {
            new Checks().Value(value is null or (> 0 and < 1e30), "horizon", value ?? 0, "Give a length of time above 0.").ThrowIfAny();
            field = value;
        }
    }

    /// <summary>The share of each run that is left out of the averages, from 0 to 0.99; 0.1 by default.</summary>
    public double WarmUp
    {
        get;
        init => field = Checks.Within("warm_up", value, 0, 0.99, "a share of the horizon, such as 0.1,");
    } = 0.1;

    /// <summary>With a SKU's name and the replication, this selects the random numbers; 2017 by default.</summary>
    public long Seed { get; init; } = DefaultSeed;

    /// <summary>The most threads to use; null for one on each core. Results do not depend on it.</summary>
    public int? Threads { get; init => field = Workers.Checked(value); }

    /// <summary>The slots in the kernels' vectors; 1 for plain steps. Results do not depend on it, which tests check.</summary>
    internal int VectorSlots { get => field > 0 ? field : Simd.Slots; init; }

    /// <summary>The horizon that these SKUs get.</summary>
    internal double HorizonFor(IReadOnlyList<Sku> skus) => Horizon ?? InWholeSeasons(skus.Max(EnoughFor), skus);

    /// <summary>The longest period of any of these SKUs' seasons; null if none has one.</summary>
    internal double? LongestSeason(IEnumerable<Sku> skus) => skus.Max(sku => SeasonOf(sku)?.Period);

    internal Season? SeasonOf(Sku sku) => (sku.Variability ?? Variability).Season;

    /// <summary>A horizon, lengthened until what follows its warm-up is a whole number of the longest season.</summary>
    internal double InWholeSeasons(double horizon, IEnumerable<Sku> skus) => LongestSeason(skus) is { } period
        ? Math.Ceiling(horizon * (1 - WarmUp) / period * (1 - 1e-9)) * period / (1 - WarmUp)
        : horizon;

    /// <summary>Arrivals and demands in one run, roughly; even the shortest run may take in a whole batch.</summary>
    internal static double Movements(Sku sku, double horizon) => (2 * sku.SlowerRate * horizon) + sku.Batch;

    /// <summary>Refuses SKUs that would share random numbers, and more work than the limit.</summary>
    internal static void CheckWork(IReadOnlyList<Sku> skus, double horizon, int replications, double limit)
    {
        var checks = new Checks().That(skus.Count > 0, "sku", "There are no SKUs.", "Give at least one.");
        foreach (var (name, _) in skus.CountBy(sku => sku.Name).Where(name => name.Value > 1))
        {
            checks.That(
                false,
                "sku",
                $"The name '{name}' is used twice.",
                "Name each SKU apart, since the name selects its random numbers.");
        }

        var movements = replications * skus.Sum(sku => Movements(sku, horizon));
        var cause = string.Create(
            CultureInfo.InvariantCulture, $"This would simulate {movements:0.#e0} pallet movements, and the limit is {limit:0.#e0}.");
        checks.That(movements <= limit, "horizon", cause, "Shorten the horizon, or use fewer replications or SKUs.").ThrowIfAny();
    }

    // The usual warm-up of a tenth then outlasts the settling of a policy, and the first season.
    private double EnoughFor(Sku sku) =>
        Math.Max(DefaultCycles * sku.CycleTime, 10 * Math.Max(Variability.For(sku).TimeToSettle(sku), SeasonOf(sku)?.Period ?? 0));
}
