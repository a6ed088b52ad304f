using BlockStacking.Formulas;

namespace BlockStacking.Planning;

/// <summary>How much of a SKU's distributions, season and policy each method can honour. The rest is refused, or warned of.</summary>
internal static class MethodScope
{
    /// <summary>The variability that the method takes into account for this SKU.</summary>
    public static Variability Used(Sku sku, PlanSettings settings)
    {
        var asked = settings.Simulation.Variability.For(sku);
        return settings.Method switch
        {
            PlanMethod.Formula => Variability.None,
            PlanMethod.Exact => new Variability
            {
                Batch = sku.Policy is not null || IsChosen(sku, asked.Batch) ? asked.Batch : Distribution.Triangular(settings.BatchSpread),
                Demand = IsExact(sku, asked.Demand) ? asked.Demand : Distribution.Constant,
            },
            _ => asked,
        };
    }

    /// <summary>Whether the method leaves out a distribution that was chosen for this SKU, and that would change its stock.</summary>
    public static bool DropsADistribution(Sku sku, PlanSettings settings)
    {
        var asked = settings.Simulation.Variability.For(sku);
        var used = Used(sku, settings);
        bool Drops(Func<Variability, Distribution> part) => IsChosen(sku, part(asked)) && part(asked) != part(used);
        var isMade = sku.Regime != Regime.Instant;
        return Drops(each => each.Batch)
            || (isMade && Drops(each => each.Production))
            || ((isMade || sku.Policy is not null) && Drops(each => each.Demand));
    }

    /// <summary>One problem for each thing that the method cannot do at all, with the SKUs that need it.</summary>
    public static IEnumerable<InputProblem> Refusals(IReadOnlyList<Sku> skus, PlanSettings settings) =>
        from sku in skus
        let obstacle = Obstacle(sku, settings)
        where obstacle is not null
        group sku.Name by obstacle into names
        let method = settings.Method.ToString().ToLowerInvariant()
        let remedy = Wording.Of("Use --method simulate.", "Simulate instead.")
        select new InputProblem($"The {method} method cannot work with {names.Key}, as in {Phrases.Skus(names)}.", remedy)
        {
            Field = "method",
        };

    private static string? Obstacle(Sku sku, PlanSettings settings) => settings.Method switch
    {
        PlanMethod.Simulate => null,
        _ when settings.Simulation.SeasonOf(sku) is not null => "a season",
        PlanMethod.Formula => null,
        _ => ExpectedScope.Obstacle(sku, Used(sku, settings)),
    };

    // The settings' triangular spreads are there by default, for the methods that have random times.
    private static bool IsChosen(Sku sku, Distribution shape) => sku.Variability is not null || shape.Spread is null;

    // A batch that arrives at once spends one mean inter-arrival time at each level, whatever their distribution.
    private static bool IsExact(Sku sku, Distribution demand) => sku.Policy is null
        ? sku.Regime == Regime.Instant && IsChosen(sku, demand)
        : demand.Kind is DistributionKind.Exponential or DistributionKind.Gamma;
}
