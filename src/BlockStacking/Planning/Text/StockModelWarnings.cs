using BlockStacking.Formulas;
using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>Says where a distribution, a season or a policy was left out, or followed only roughly.</summary>
internal static class StockModelWarnings
{
    private const int ManySeasons = 20;

    public static IEnumerable<string?> Of(LanePlan plan)
    {
        var settings = plan.Settings;
        yield return UnusedOnHistory(plan.Inventory, settings.Simulation);
        if (plan.Inventory.Skus is not { } skus)
        {
            yield break;
        }

        yield return Dropped(skus, settings);
        yield return FixedOrders(skus, settings.Simulation, settings.BatchSpread);
        yield return settings.Method == PlanMethod.Formula ? PolicyByFormula(skus) : SteadyDemand(skus, settings.VariabilityOf);
        if (settings.Method == PlanMethod.Expected)
        {
            yield return Rough(skus, settings);
        }

        if (settings.Method == PlanMethod.Simulate)
        {
            yield return ShortWarmUp(skus, settings.Simulation.WarmUp * plan.Duration);
            yield return BusyLine(skus, settings, settings.Simulation.WarmUp * plan.Duration);
            yield return PartOfASeason(skus, settings.Simulation);
            yield return Outrun(skus, settings.Simulation);
        }
    }

    /// <summary>Those that concern a layout, which simulates everything and starts each run already settled.</summary>
    public static IEnumerable<string?> OfLayout(Inventory inventory, SimulationSettings settings)
    {
        yield return UnusedOnHistory(inventory, settings);
        if (inventory.Skus is { } skus)
        {
            yield return FixedOrders(skus, settings, batchSpread: 0);
            yield return SteadyDemand(skus, settings.Variability.For);
            yield return PartOfASeason(skus, settings);
            yield return Outrun(skus, settings);
        }
    }

    private static string? UnusedOnHistory(Inventory inventory, SimulationSettings settings) =>
        inventory.History is not null && !settings.Variability.IsTriangular
            ? "A history is replayed as it was, so no distribution or season was used. Those are for a table of SKUs."
            : null;

    private static string? Dropped(IReadOnlyList<Sku> skus, PlanSettings settings)
    {
        var limit = settings.Method == PlanMethod.Formula
            ? "The formulas know only means"
            : "The exact method takes these gaps as constant";
        return Naming(skus, sku => MethodScope.DropsADistribution(sku, settings)) is { } names
            ? $"{limit}, so the distributions given were left out for {names}. "
                + Wording.Of("Use --method expected or --method simulate.", "Use the expected method, or simulate.")
            : null;
    }

    private static string? FixedOrders(IReadOnlyList<Sku> skus, SimulationSettings settings, double batchSpread)
    {
        // Table 2's spread is there by default, so it is no sign that anyone wanted orders to vary.
        var common = settings.Variability.Batch;
        var isAskedOfAll = batchSpread > 0 || (common.Cv > 0 && common != Variability.Table2.Batch);
        bool Varies(Sku sku) => sku.Variability is { } own ? own.Batch.Cv > 0 : isAskedOfAll;
        return Naming(skus, sku => sku.Policy is not null && Varies(sku)) is { } names
            ? $"A reorder policy sets the size of each order, so batches do not vary at random for {names}."
            : null;
    }

    private static string? PolicyByFormula(IReadOnlyList<Sku> skus) => Naming(skus, sku => sku.Policy is not null) is { } names
        ? $"For {names}, the formulas take the reorder point less the mean demand in a lead time as safety stock. "
            + "They leave out stock-outs, and give no fill rate. The other methods do."
        : null;

    private static string? SteadyDemand(IReadOnlyList<Sku> skus, Func<Sku, Variability> used) =>
        Naming(skus, sku => sku is { Policy: not null, Variability: null } && used(sku).Demand.Spread is not null) is { } names
            ? $"Demand for {names} was taken to be steady, or nearly so, which flatters a reorder point. "
                + "If pallets are ordered at random, "
                + Wording.Of("give --demand-distribution exponential.", "choose random demand.")
            : null;

    private static string? Rough(IReadOnlyList<Sku> skus, PlanSettings settings) =>
        Naming(skus, sku => ExpectedScope.IsRough(sku, settings.VariabilityOf(sku))) is { } names
            ? $"The expected method is rough for {names}: with gaps so skewed, in so few pallets, a SKU's figures may be out by 1% to 10%. "
                + Wording.Of("Use --method simulate.", "Simulate instead.")
            : null;

    private static string? ShortWarmUp(IReadOnlyList<Sku> skus, double warmUp) =>
        Naming(skus, sku => sku.Policy?.TimeToSettle > warmUp * (1 + 1e-9)) is { } names
            ? $"The warm-up ends before the first order of {names} can arrive, so stock and fill rate come out too high. "
                + "Lengthen the horizon or the warm-up."
            : null;

    private static string? BusyLine(IReadOnlyList<Sku> skus, PlanSettings settings, double warmUp) =>
        Naming(skus, sku => settings.VariabilityOf(sku).QueueRelaxationTime(sku) > warmUp * (1 + 1e-9)) is { } names
            ? $"Production barely keeps up with demand for {names}. The queue of orders is still growing when the warm-up ends, "
                + "so stock and fill rate come out too high. Check the production rate, or lengthen the horizon."
            : null;

    private static string? PartOfASeason(IReadOnlyList<Sku> skus, SimulationSettings settings)
    {
        var measured = settings.HorizonFor(skus) * (1 - settings.WarmUp);
        bool IsUneven(double seasons) => seasons < ManySeasons && Math.Abs(seasons - Math.Round(seasons)) > 0.01 * seasons;
        return Naming(skus, sku => settings.SeasonOf(sku) is { } season && IsUneven(measured / season.Period)) is { } names
            ? $"After the warm-up, the runs do not cover a whole number of seasons of {names}, so part of the season counts for too much. "
                + "Leave the horizon out, or change it."
            : null;
    }

    // Under a policy, the fill rate shows the same shortage.
    private static string? Outrun(IReadOnlyList<Sku> skus, SimulationSettings settings)
    {
        bool IsOutrun(Sku sku) => settings.SeasonOf(sku)?.Factors.Max() * sku.DemandRate > sku.ProductionRate;
        return Naming(skus, sku => sku is { Policy: null, Regime: Regime.Faster } && IsOutrun(sku)) is { } names
            ? $"In the high season, demand outruns production for {names}. Their cycles then last longer, and less is shipped than "
                + "the season asks for. If you build stock ahead instead, that stock is not counted here: plan a history that has it."
            : null;
    }

    private static string? Naming(IReadOnlyList<Sku> skus, Func<Sku, bool> isMeant) =>
        Phrases.Skus(skus.Where(isMeant).Select(sku => sku.Name));
}
