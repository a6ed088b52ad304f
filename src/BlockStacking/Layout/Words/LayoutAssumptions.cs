using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>What a layout answer takes for granted, and what it leaves out.</summary>
internal static class LayoutAssumptions
{
    public static StockModelText Model(LayoutAnswer answer) => new(answer.Inventory, answer.Settings.Simulation.Variability.For);

    public static IEnumerable<string> Of(LayoutAnswer answer)
    {
        var inventory = answer.Inventory;
        var settings = answer.Settings;
        var ceiling = answer.Best.Layout.Warehouse.Holding(inventory.Loads).ClearHeight;
        var bareUnit = inventory.Loads.All(load => load.PalletHeight == 1) ? "pallets" : "in the unit of the pallet heights";
        var heightUnit = inventory.HeightUnit == LengthUnit.Pallets ? bareUnit : inventory.HeightUnit.Symbol();
        yield return Invariant($"SKUs: {inventory.Loads.Count:N0}. Mean stock: {answer.Best.Figures.MeanStock:N0} pallets. ")
            + Invariant($"Clear height: {ceiling:0.##} {heightUnit}.");
        yield return "A lane holds one SKU at a time, and a part-filled lane is filled and emptied first. When several SKUs need a lane "
            + "at one moment, as the opening stock does, the fastest-moving gets the nearest.";
        yield return "A pallet that finds no lane waits outside until it is demanded or a lane comes free. "
            + "It is charged a drive to the far end of the building, and a second drive if it moves in.";
        if (answer.Best.Layout.Routes is not null)
        {
            yield return "Travel is the drive to store one pallet and to fetch it, loaded and empty, along centre lines. "
                + Invariant($"On {100 * settings.PairedTrips:0.#}% of put-aways the truck fetches a pallet on its way back, ")
                + "where that is shorter. Lifting, turning and queueing are not counted.";
            var shape = answer.Best.Plan is null ? "" : "The building is a plain rectangle with no columns, offices or staging area. ";
            yield return $"{shape}No fire, escape or stacking rule is checked, beyond any caps, gaps and exits that were given.";
        }

        if (settings.Trucks is { } trucks)
        {
            var unit = new LayoutComparison(answer).LengthUnit;
            yield return Invariant($"Trucks drive {trucks.Speed:0.##} {unit} a second. ")
                + Invariant($"Each pallet is picked up twice and set down twice, in {trucks.HandlingTime:0.#} s each time. ")
                + "A year has 365 days like those of the stock. Trucks never wait.";
        }

        if (settings.Prices.FloorYear is not null)
        {
            yield return "Floor is charged on the whole building, less the lanes that are empty even at the peak.";
        }

        var model = Model(answer);
        yield return inventory.Kind switch
        {
            InventoryKind.Skus when !model.IsThePapers => string.Join(' ', model.Sentences()),
            InventoryKind.Skus => Invariant($"Batches vary by ±{100 * settings.Simulation.Variability.BatchSpread:0.#}%. ")
                + "SKUs run independently, with no seasons.",
            InventoryKind.Counts when inventory.Throughput is not null =>
                "Peaks between two counts are missed. For travel, each SKU's put-aways are weighted up to its throughput.",
            InventoryKind.Counts => "Counts show only net changes, so peaks and movements between two counts are missed.",
            _ => "One history is one sample: another period may peak higher.",
        };
        if (inventory.Skus?.Any(sku => sku.Policy is not null) == true)
        {
            yield return "A pallet outside can still be shipped, so no layout changes the fill rate. A plan of lane depths gives it.";
        }

        if (answer.IsSearch)
        {
            yield return $"The search is a heuristic over bays {settings.Depths} deep. A layout that it did not try may be better.";
        }
    }
}
