namespace BlockStacking.Planning;

/// <summary>Says where the account of a history's lots had to guess. Plans and layouts that keep lots apart share these.</summary>
internal static class LotWarnings
{
    public static IEnumerable<string> Of(Inventory inventory, LotLedger ledger, double batchGap)
    {
        if (inventory.History is not { } history)
        {
            yield break;
        }

        var arrivals = history.Changes.Where(change => change.Pallets > 0);
        var unnamed = arrivals.Where(change => change.Batch == 0).Sum(change => (long)change.Pallets);
        if (unnamed > 0 && inventory.Kind == InventoryKind.Counts)
        {
            yield return "Counts show no batches, so each rise in a SKU's stock is taken as a new lot. "
                + "Batches that came and went between counts are not seen. Movements would give the true lots.";
        }
        else if (unnamed > 0 && batchGap == 0)
        {
            var cause = arrivals.Any(change => change.Batch != 0)
                ? $"No batch is named for {Phrases.Count(unnamed, "arriving pallet")}"
                : "The file names no batches";
            yield return $"{cause}, so each moment's arrivals count as one. If a batch comes in over time, "
                + Wording.Of("give --batch-gap.", "give a batch gap.");
        }

        if (Phrases.Skus(OpeningAsOneLot(history)) is { } merged)
        {
            yield return $"No batches are named in the opening stock of {merged}, so each SKU opens with one lot. "
                + "If it had several, they needed more lanes until they had left.";
        }

        if (ledger.Misnamed > 0)
        {
            yield return $"For {Phrases.Count(ledger.Misnamed, "departing pallet")}, the batch named was not on hand, "
                + "so the oldest was shipped instead. Check the batch names, and that the opening stock has them too.";
        }
    }

    private static IEnumerable<string> OpeningAsOneLot(StockHistory history)
    {
        var listed = history.OpeningLots.Select(lot => lot.Sku).ToHashSet();
        return history.Loads.Where((_, sku) => history.OpeningStock[sku] > 1 && !listed.Contains(sku)).Select(load => load.Name);
    }
}
