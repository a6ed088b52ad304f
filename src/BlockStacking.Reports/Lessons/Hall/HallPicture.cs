using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>Pictures of a block-stacked hall in three dimensions. Pallets take their SKU's colour, and honeycombing is orange.</summary>
public static class HallPicture
{
    /// <summary>A hall of three SKUs, with labels on its parts, on x, z, a and C, and on the three wastes.</summary>
    public static Picture Labelled()
    {
        var warehouse = new Warehouse(aisle: 3, clearHeight: 4.2);
        var scene = Scene(warehouse, depth: 4,
        [
            (new Sku("Juice", batch: 60, demandRate: 1, stackHeight: 3), 36),
            (new Sku("Cans", batch: 60, demandRate: 1, stackHeight: 3), 33),
            (new Sku("Water", batch: 60, demandRate: 1, stackHeight: 3), 31),
        ]);
        return new Picture(
            new LabelledHall(scene, warehouse.ClearHeight.GetValueOrDefault()).Svg(),
            "A hall in which pallets stand three high, in lanes four deep, beside an aisle with a forklift. " +
            "The nearest lane shows the three wastes: its empty places, the air above it, and its share of the aisle.");
    }

    /// <summary>The lanes that some SKUs hold at one moment.</summary>
    /// <param name="warehouse">The aisle.</param>
    /// <param name="depth">x, the stacks in a full lane.</param>
    /// <param name="stock">Each SKU, and its pallets on hand.</param>
    /// <exception cref="InvalidInputException">The depth is below 1, a stock is negative, or there is too much to draw.</exception>
    public static Picture Of(Warehouse warehouse, int depth, params IReadOnlyList<(Sku Sku, int Pallets)> stock)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(stock);
        Guard.NoNulls(stock.Select(held => held.Sku), nameof(stock));
        var scene = Scene(warehouse, depth, stock);
        var contents = string.Join(", ", stock.Select(held => Invariant($"{held.Pallets} pallets of {held.Sku.Name}")));
        return new Picture(
            HallDrawing.Svg(scene, HallRoom.Around(scene)), Invariant($"{contents} in {scene.Lanes.Count} lanes {depth} deep."));
    }

    private static HallScene Scene(Warehouse warehouse, int depth, IReadOnlyList<(Sku Sku, int Pallets)> stock)
    {
        if (depth < 1 || stock.Any(held => held.Pallets < 0))
        {
            throw new InvalidInputException("These lanes cannot be drawn.", "Give a depth of 1 or more, and no stock below 0.");
        }

        HallDrawing.CheckSize(stock.Sum(held => Math.Max(held.Pallets, (double)depth * held.Sku.StackHeight)));
        var skus = stock.Select(held => held.Sku).ToList();
        var lanes = stock.SelectMany((held, index) => HeldLane.For(skus, index).Holding(held.Pallets, depth));
        return new HallScene(warehouse, depth, [.. lanes]);
    }
}
