using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>What a plan rests on and what it leaves out, for a reader who did not make it.</summary>
internal sealed class PlanAssumptions(LanePlan plan)
{
    private readonly Inventory inventory = plan.Inventory;
    private readonly PlanSettings settings = plan.Settings;
    private readonly StockModelText model = new(plan.Inventory, plan.Settings.VariabilityOf);

    private string Duration => PlanText.Time(plan.Duration, inventory.TimeUnit);

    /// <summary>Whether the stock was counted once, or was the same at every count.</summary>
    public static bool IsSingleCount(Inventory inventory) => inventory is { Kind: InventoryKind.Counts, History.Changes.Count: 0 };

    /// <summary>Whether a table gives batches alone, so that every SKU has a rate of 1 in no unit of time.</summary>
    public static bool HasNoRates(Inventory inventory) =>
        inventory is { TimeUnit: null, Skus: { } skus }
        && skus.All(sku => sku is { DemandRate: 1, Regime: Regime.Instant, Policy: null });

    public IEnumerable<string> All()
    {
        yield return Data();
        yield return $"{Method()} Depths {settings.Depths} were allowed.";
        foreach (var sentence in model.Sentences())
        {
            yield return sentence;
        }

        yield return Building();
        yield return settings.Footprint is { } size
            ? Invariant($"A floor position is {size.Width:0.###} {size.Unit.Symbol()} wide and ")
                + Invariant($"{size.Depth:0.###} {size.Unit.Symbol()} deep, gaps included.")
            : "A floor position is the footprint of one stack.";
        yield return $"A lane holds one {(settings.SeparateBatches ? "batch of one " : "")}SKU. "
            + "A part-filled lane is filled and emptied first, and an empty lane is free for any SKU at once.";
        if (settings.SeparateBatches)
        {
            yield return Rotation();
        }

        if (inventory.Skus is not null)
        {
            yield return Invariant($"Random numbers come from seed {settings.Simulation.Seed}. ")
                + "A figure after ± is half of a 95% confidence interval.";
        }
    }

    public IEnumerable<string> Limits()
    {
        yield return "Only space is weighed. Depth also affects travel and handling, and lanes of 2 to 10 are usual in practice.";
        yield return "An aisle is charged only while its lane is in use. Walls, columns, cross aisles and docks are left out, "
            + "so a building must be larger than the floor given here. 'blockstack layout' plans a given building.";
        if (!settings.SeparateBatches)
        {
            yield return "Batches of a SKU may share a lane. Keeping them apart, so that the oldest leaves first, "
                + "takes more lanes and favours shallower ones. "
                + Wording.Of("--separate-batches says by how much.", "Plan with separate batches to see by how much.");
        }

        yield return inventory.Kind switch
        {
            InventoryKind.Skus when model.HasSeason =>
                "Each season repeats exactly, and only demand follows it. Building stock ahead of the high season would raise the peak.",
            InventoryKind.Skus =>
                "Mean rates are steady and the SKUs are independent. A season or a promotion that lifts many at once raises the peak.",
            InventoryKind.Counts when IsSingleCount(inventory) =>
                "One count shows one moment. The depth fits the stock of that day, and another day's may favour a neighbouring depth.",
            InventoryKind.Counts =>
                "Stock between two counts is not seen, so the true peak may be higher. The future may differ from this period.",
            _ => "The plan fits this period. Growth, or a season that the period leaves out, changes the floor needed.",
        };
    }

    private string Data()
    {
        var skus = Phrases.Count(inventory.Loads.Count, "SKU");
        if (HasNoRates(inventory))
        {
            return $"The data are batches for {skus}. "
                + "Each arrives at once and is used up at a steady rate, which does not affect the depth.";
        }

        if (inventory.History is not { } history)
        {
            var atOnce = inventory.Skus?.Count(sku => sku.Regime == Regime.Instant);
            return Invariant($"The data are batches and rates for {skus}. For {atOnce:N0} of them, a whole batch arrives at once.");
        }

        if (IsSingleCount(inventory))
        {
            return $"The data are one count of the stock of {skus}.";
        }

        var period = $"{skus} over {Duration}, from {inventory.Moment(history.Start)}";
        return inventory.Kind == InventoryKind.Counts
            ? $"The data are stock counts of {period}. A count stands until the next, and the last for as long as the one before it."
            : $"The data are movements of {period}. The stock that the last of them leave counts for the peak, but not for the means.";
    }

    private string Method()
    {
        const string Cycle = "each SKU's cycle, as modelled by Derhami, Smith and Gue (2017)";
        var spreads = settings.Variability;
        var triangular = Invariant($" Batches vary by up to {spreads.BatchSpread:0.#%}, ")
            + Invariant($"gaps between demands by {spreads.DemandSpread:0.#%} and production times by {spreads.ProductionSpread:0.#%}.");
        var allSpreads = model.IsThePapers ? triangular : "";
        var batches = spreads.BatchSpread > 0 ? Invariant($"batches that vary by up to {spreads.BatchSpread:0.#%}") : "constant batches";
        return settings.Method switch
        {
            PlanMethod.Formula => "Lanes were estimated from mean stocks by the formulas of Derhami, Smith and Gue (2017).",
            PlanMethod.Simulate =>
                $"Lanes were counted in {Phrases.Count(settings.Simulation.Replications, "simulated run")} of {Duration}, "
                + Invariant($"less {settings.Simulation.WarmUp:0.#%} of warm-up.{allSpreads}"),
            PlanMethod.Expected when !model.IsThePapers =>
                "Lanes are long-run means, worked out from the moments of the distributions instead of simulated.",
            PlanMethod.Expected =>
                $"Lanes are the long-run means of {Cycle}, worked out with a normal approximation instead of simulated.{allSpreads}",
            _ when inventory.History is not null => "Lanes were counted exactly, through the whole history.",
            _ when !model.IsThePapers => "Lanes were counted from each SKU's exact long-run stock profile.",
            _ => $"Lanes were counted exactly through {Cycle}, with steady rates and {batches}.",
        };
    }

    private string Rotation()
    {
        if (inventory.History is null)
        {
            return "The oldest batch leaves first, so safety stock is what remains of earlier batches, in lanes of its own.";
        }

        var gap = PlanText.Time(settings.BatchGap, inventory.TimeUnit);
        var together = settings.BatchGap > 0 ? $"within {gap} of one another" : "at one moment";
        return "A departure leaves the batch that it names, or else the oldest. "
            + $"A SKU's arrivals that name no batch are one batch if they come {together}.";
    }

    private string Building()
    {
        var warehouse = plan.Warehouse;
        var real = settings.Footprint is { } size ? Invariant($" ({warehouse.Aisle * size.Depth:0.##} {size.Unit.Symbol()})") : "";
        return Invariant($"The aisle is {warehouse.Aisle:0.##} positions wide{real}, ")
            + Invariant($"and a lane is charged {warehouse.AisleShare:0.#%} of it. ")
            + Invariant($"Space is counted up to a height of {warehouse.ClearHeight:0.###}{HeightUnit()}.");
    }

    private string HeightUnit()
    {
        var isUnnamed = inventory.HeightUnit == LengthUnit.Pallets && inventory.Loads.Any(load => load.PalletHeight != 1);
        return isUnnamed ? ", in the unit of the pallet heights" : $" {inventory.HeightUnit.Symbol()}";
    }
}
