using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Spots the cases in which a plan is sound arithmetic but may be poor advice.</summary>
internal static class PlanWarnings
{
    private const int FewCycles = 10;

    public static IEnumerable<string> Of(LanePlan plan) => new[]
    {
        NeverStocked(plan),
        Relaxation(plan),
        EqualRates(plan),
        IgnoredSpread(plan),
        ShortHorizon(plan),
        Undecided(plan),
        plan is { Settings: { Method: PlanMethod.Simulate, Simulation.Replications: 1 } }
            ? "One replication gives no confidence intervals."
            : null,
        plan.Mix is { IsProven: false } mix
            ? Invariant($"The search for {mix.Depths.Count} depths stopped short of proof. ")
                + Invariant($"No mix saves more than a further {mix.Gap:0.####%} of the floor.")
            : null,
    }.OfType<string>();

    private static string? NeverStocked(LanePlan plan) => Naming(
        plan.BySku.Where(sku => sku.Space.MeanLanes == 0).Select(sku => sku.Load.Name),
        names => $"No lanes are counted for {names}, whose stock is always 0.");

    // The relaxation gives every SKU half an empty lane, which is fair only if its stock fills lanes and empties them.
    private static string? Relaxation(LanePlan plan) => plan.Settings.Method != PlanMethod.Formula ? null : Naming(
        plan.BySku.Where(sku => sku.Space.MeanLanes > 0 && 2 * sku.MeanStock < sku.Load.StackHeight * plan.Best.Depth)
            .Select(sku => sku.Load.Name),
        names => $"The formulas are rough for {names}, whose stock is under half a lane on average. The exact method is not.");

    private static string? EqualRates(LanePlan plan) => plan.Settings.Method == PlanMethod.Simulate ? null : Naming(
        (plan.Inventory.Skus ?? []).Where(sku => sku.ProductionRate == sku.DemandRate).Select(sku => sku.Name),
        names =>
            $"Production equals demand for {names}. At steady rates no cycle stock builds up; simulation shows what varying rates add.");

    private static string? IgnoredSpread(LanePlan plan) =>
        plan.Settings.BatchSpread > 0 && (plan.Inventory.History is not null || plan.Settings.Method == PlanMethod.Formula)
            ? "The batch spread was not used: it applies to a table of SKUs, by the exact method or by simulation."
            : null;

    private static string? ShortHorizon(LanePlan plan)
    {
        if (plan.Settings.Method != PlanMethod.Simulate)
        {
            return null;
        }

        var measured = plan.Duration * (1 - plan.Settings.Simulation.WarmUp);
        return Naming(
            (plan.Inventory.Skus ?? []).Where(sku => measured < FewCycles * sku.CycleTime).Select(sku => sku.Name),
            names =>
                Invariant($"The runs measure fewer than {FewCycles} cycles of {names}, ")
                + "a bias that the intervals do not show. Lengthen the horizon.");
    }

    private static string? Undecided(LanePlan plan)
    {
        var rival = plan.Curve.Where(point => point.Depth != plan.Best.Depth)
            .OrderBy(point => point.Floor)
            .Take(1)
            .Select(point => plan.Against(point.Depth));
        return rival.FirstOrDefault(other => other.FloorSaved < other.Margin) is { } close
            ? Invariant($"The simulation cannot tell depth {plan.Best.Depth} from depth {close.Other.Depth}; either will do.")
            : null;
    }

    private static string? Naming(IEnumerable<string> skus, Func<string, string> sentence) => skus.ToList() switch
    {
        [] => null,
        [var only] => sentence($"SKU '{only}'"),
        var many => sentence(Invariant($"{many.Count:N0} SKUs ('{many[0]}', '{many[1]}'{(many.Count > 2 ? ", …" : "")})")),
    };
}
