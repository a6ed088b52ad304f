using BlockStacking.Files.Reading;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Plans;

/// <summary>What a plan rests on and what it leaves out, for a reader who did not make it.</summary>
internal static class PlanAssumptions
{
    public static IEnumerable<string> Of(LanePlan plan) => new[]
    {
        Data(plan),
        Method(plan),
        Building(plan),
        plan.Settings.Footprint is { } size
            ? Invariant($"A floor position is {size.Width:0.###} {size.Unit.Symbol()} wide and ")
                + Invariant($"{size.Depth:0.###} {size.Unit.Symbol()} deep, gaps included.")
            : "A floor position is the footprint of one stack.",
        "A lane holds one SKU. A part-filled lane is filled and emptied first, and an empty lane is free for any SKU at once.",
        plan.Inventory.Skus is null
            ? null
            : Invariant($"Random numbers come from seed {plan.Settings.Simulation.Seed}. ")
                + "A figure after ± is half of a 95% confidence interval.",
    }.OfType<string>();

    public static IEnumerable<string> Limits(LanePlan plan) =>
    [
        "Only space is weighed. Depth also affects travel and handling, and lanes of 2 to 10 are usual in practice.",
        "An aisle is charged only while its lane is in use. Walls, columns, cross aisles and docks are left out, so a building "
            + "must be larger than the floor given here. 'blockstack layout' plans a given building.",
        "Batches of a SKU may share a lane. Keeping them apart, so that the oldest leaves first, "
            + "takes more lanes and favours shallower ones.",
        plan.Inventory.Kind switch
        {
            InventoryKind.Skus =>
                "Mean rates are steady and the SKUs are independent. A season or a promotion that lifts many at once raises the peak.",
            InventoryKind.Counts =>
                "Stock between two counts is not seen, so the true peak may be higher. The future may differ from this period.",
            _ => "The plan fits this period. Growth, or a season that the period leaves out, changes the floor needed.",
        },
    ];

    private static string Data(LanePlan plan)
    {
        var (inventory, skus) = (plan.Inventory, Wording.Count(plan.Inventory.Loads.Count, "SKU"));
        var atOnce = inventory.Skus?.Count(sku => sku.Regime == Regime.Instant);
        return inventory.History is not { } history
            ? Invariant($"The data are batches and rates for {skus}. For {atOnce:N0} of them, a whole batch arrives at once.")
            : $"The data are {(inventory.Kind == InventoryKind.Counts ? "stock counts" : "movements")} of {skus} "
                + $"over {PlanText.Duration(plan)}, from {inventory.Moment(history.Start)}."
                + (inventory.Kind == InventoryKind.Counts
                    ? " A count stands until the next, and the last for as long as the one before it."
                    : "");
    }

    private static string Method(LanePlan plan)
    {
        var (settings, spreads) = (plan.Settings, plan.Settings.Variability);
        var depths = $" Depths {settings.Depths} were allowed.";
        return settings.Method switch
        {
            PlanMethod.Formula => "Lanes were estimated from mean stocks by the formulas of Derhami, Smith and Gue (2017).",
            PlanMethod.Simulate =>
                Invariant($"Lanes were counted in {Wording.Count(settings.Simulation.Replications, "simulated run")} ")
                + Invariant($"of {PlanText.Duration(plan)}, ")
                + Invariant($"less {settings.Simulation.WarmUp:0.#%} of warm-up. Batches vary by up to {spreads.BatchSpread:0.#%}, ")
                + Invariant($"gaps between demands by {spreads.DemandSpread:0.#%} ")
                + Invariant($"and production times by {spreads.ProductionSpread:0.#%}."),
            _ when plan.Inventory.History is not null => "Lanes were counted exactly, through the whole history.",
            _ => "Lanes were counted exactly through each SKU's cycle, as modelled by Derhami, Smith and Gue (2017), "
                + "with steady rates and "
                + (spreads.BatchSpread > 0 ? Invariant($"batches that vary by up to {spreads.BatchSpread:0.#%}.") : "constant batches."),
        } + depths;
    }

    private static string Building(LanePlan plan)
    {
        var (warehouse, unit) = (plan.Warehouse, plan.Inventory.HeightUnit);
        var real = plan.Settings.Footprint is { } size ? Invariant($" ({warehouse.Aisle * size.Depth:0.##} {size.Unit.Symbol()})") : "";
        var heights = unit != LengthUnit.Pallets ? $" {unit.Symbol()}"
            : plan.Inventory.Loads.All(load => load.PalletHeight == 1) ? " pallets"
            : ", in the unit of the pallet heights";
        return Invariant($"The aisle is {warehouse.Aisle:0.##} positions wide{real}, ")
            + Invariant($"and a lane is charged {warehouse.AisleShare:0.#%} of it. ")
            + Invariant($"Space is counted up to a height of {warehouse.ClearHeight:0.###}{heights}.");
    }
}
