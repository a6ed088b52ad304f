using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Spots the cases in which a plan is sound arithmetic but may be poor advice.</summary>
internal static class PlanWarnings
{
    private const int FewCycles = 10;

    private static string ExpectedMethod => Wording.Of("--method expected", "the expected method");

    /// <summary>The doubts about the reading first, since they bear on everything else.</summary>
    public static IEnumerable<string> Of(LanePlan plan, LotLedger? lots)
    {
        var aboutLots = lots is null ? [] : LotWarnings.Of(plan.Inventory, lots, plan.Settings.BatchGap);
        string?[] warnings =
        [
            .. plan.Inventory.Warnings,
            .. aboutLots,
            .. StockModelWarnings.Of(plan),
            NoOverlap(plan),
            IgnoredGap(plan),
            NeverStocked(plan),
            ClosingPeak(plan),
            Relaxation(plan),
            EqualRates(plan),
            CloseRates(plan),
            IgnoredSpread(plan),
            ShortHorizon(plan),
            Undecided(plan),
            OneReplication(plan),
            UnprovenMix(plan),
        ];
        return warnings.OfType<string>().Distinct();
    }

    private static string? NoOverlap(LanePlan plan)
    {
        var neverOverlap = plan.Inventory.Skus is { } skus && !skus.Any(PlanSettings.LotsOverlap);
        return plan.Settings.SeparateBatches && neverOverlap
            ? "No SKU has safety stock, so each batch is gone before the next arrives and keeping them apart costs nothing. "
                + "If batches do overlap, give the pallets left when a new one starts as safety_stock."
            : null;
    }

    private static string? IgnoredGap(LanePlan plan)
    {
        var isUsed = plan.Settings.SeparateBatches && plan.Inventory.History is not null;
        return plan.Settings.BatchGap > 0 && !isUsed
            ? "The batch gap was not used: it applies to a history whose batches are kept apart"
                + Wording.Of(" (--separate-batches).", ".")
            : null;
    }

    private static string? NeverStocked(LanePlan plan)
    {
        var names = Phrases.Skus(plan.BySku.Where(sku => sku.Space.MeanLanes == 0).Select(sku => sku.Load.Name));
        return names is null ? null : $"No lanes are counted on average for {names}, whose stock is never above 0 for any time.";
    }

    // A closing stock a little above the earlier peak is just a growing warehouse.
    private static string? ClosingPeak(LanePlan plan)
    {
        var peak = plan.Need.Peak.Lanes;
        var earlier = peak - plan.Need.ClosingExcess;
        return peak > (1.1 * earlier) + 1
            ? Invariant($"The last movements leave stock for {peak:N0} lanes, where {earlier:N0} had been the most. ")
                + "That stock is in the peak, but it lasts no time, so it has no say in the depth or the means."
            : null;
    }

    // The relaxation gives every SKU half an empty lane, which is fair only if its stock fills lanes and empties them.
    private static string? Relaxation(LanePlan plan)
    {
        bool IsUnderHalfALane(SkuPlan sku) => sku.Space.MeanLanes > 0 && 2 * sku.MeanStock < sku.Load.StackHeight * plan.Best.Depth;
        var names = Phrases.Skus(plan.BySku.Where(IsUnderHalfALane).Select(sku => sku.Load.Name));
        return plan.Settings.Method == PlanMethod.Formula && names is not null
            ? $"The formulas are rough for {names}, whose stock is under half a lane on average. The exact method is not."
            : null;
    }

    private static string? EqualRates(LanePlan plan) => WithSteadyRates(plan, sku => sku.ProductionRate == sku.DemandRate) is { } names
        ? $"Production equals demand for {names}. At steady rates no cycle stock builds up; "
            + $"{ExpectedMethod} shows what varying rates add."
        : null;

    private static string? CloseRates(LanePlan plan) => WithSteadyRates(plan, IsRuledByChance) is { } names
        ? $"Production is close to demand for {names}. Rates that vary then build stock that steady rates do not; "
            + $"{ExpectedMethod} counts it."
        : null;

    // With Table 2's spreads, chance moves the stock by about √Q/4. Steady rates must build five times that to outweigh it.
    private static bool IsRuledByChance(Sku sku)
    {
        var ratio = sku.SlowerRate / Math.Max(sku.ProductionRate, sku.DemandRate);
        var steadyPeak = sku.SafetyStock + (sku.Batch * (1 - ratio));
        return ratio is >= 0.8 and < 1 && steadyPeak < 1.25 * Math.Sqrt(sku.Batch);
    }

    private static string? WithSteadyRates(LanePlan plan, Func<Sku, bool> isDoubtful) =>
        plan.Settings.Method is PlanMethod.Exact or PlanMethod.Formula ? Naming(plan, isDoubtful) : null;

    private static string? IgnoredSpread(LanePlan plan)
    {
        var settings = plan.Settings;
        var isUsed = plan.Inventory.History is null && settings.Variability.BatchSpread == settings.BatchSpread;
        if (settings.BatchSpread == 0 || isUsed)
        {
            return null;
        }

        return settings.Method is PlanMethod.Simulate or PlanMethod.Expected
            ? "The batch spread was not used: this method takes its spreads from the simulation's settings."
            : "The batch spread was not used: it applies to a table of SKUs, by any method but the formulas.";
    }

    private static string? ShortHorizon(LanePlan plan)
    {
        var measured = plan.Duration * (1 - plan.Settings.Simulation.WarmUp);
        return plan.Settings.Method == PlanMethod.Simulate && Naming(plan, sku => measured < FewCycles * sku.CycleTime) is { } names
            ? Invariant($"The runs measure fewer than {FewCycles} cycles of {names}, ")
                + "a bias that the intervals do not show. Lengthen the horizon."
            : null;
    }

    private static string? Undecided(LanePlan plan)
    {
        var others = plan.Curve.Where(point => point.Depth != plan.Best.Depth).ToList();
        if (others.Count == 0)
        {
            return null;
        }

        var rival = plan.Against(others.MinBy(point => point.Floor).Depth);
        return rival.FloorSaved < rival.Margin
            ? Invariant($"The simulation cannot tell depth {plan.Best.Depth} from depth {rival.Other.Depth}; either will do.")
            : null;
    }

    private static string? OneReplication(LanePlan plan) =>
        plan.Settings is { Method: PlanMethod.Simulate, Simulation.Replications: 1 }
            ? "One replication gives no confidence intervals."
            : null;

    private static string? UnprovenMix(LanePlan plan) => plan.Mix is { IsProven: false } mix
        ? Invariant($"The search for {mix.Depths.Count} depths stopped short of proof. ")
            + Invariant($"No mix saves more than a further {mix.Gap:0.####%} of the floor.")
        : null;

    private static string? Naming(LanePlan plan, Func<Sku, bool> isMeant) =>
        Phrases.Skus((plan.Inventory.Skus ?? []).Where(isMeant).Select(sku => sku.Name));
}
