namespace BlockStacking.Reports.Lessons;

/// <summary>A lane that is held: how its SKU stacks, the SKU's colour, and the pallets in it.</summary>
/// <param name="StackHeight">z.</param>
/// <param name="PalletHeight">The height of a pallet as drawn, where 1 is as high as it is wide.</param>
/// <param name="Colour">The colour of its pallets.</param>
/// <param name="Pallets">The pallets in the lane.</param>
internal sealed record HeldLane(int StackHeight, double PalletHeight, Colour Colour, int Pallets)
{
    // Orange, grey and sky blue stand for the three wastes.
    private static readonly Colour[] SkuColours = [Colour.Blue, Colour.Green, Colour.Purple, Colour.Red];

    /// <summary>An empty lane for one of several SKUs. The tallest of their pallets is drawn as a cube.</summary>
    public static HeldLane For(IReadOnlyList<Sku> skus, int index) => new(
        skus[index].StackHeight,
        skus[index].PalletHeight / skus.Max(sku => sku.PalletHeight),
        SkuColours[index % SkuColours.Length],
        Pallets: 0);

    /// <summary>The ⌈n/(zx)⌉ lanes like this one that n pallets hold, with the part-filled one last.</summary>
    public IEnumerable<HeldLane> Holding(int pallets, int depth)
    {
        var capacity = StackHeight * depth;
        for (var left = pallets; left > 0; left -= capacity)
        {
            yield return this with { Pallets = Math.Min(left, capacity) };
        }
    }
}

/// <summary>The lanes on one side of an aisle at one moment. A null lane is free.</summary>
internal sealed record HallScene(Warehouse Warehouse, int Depth, IReadOnlyList<HeldLane?> Lanes)
{
    public IEnumerable<HeldLane> Held => Lanes.OfType<HeldLane>();

    /// <summary>The part of the aisle's width that a lane pays for.</summary>
    public double AisleCharged => Warehouse.Aisle * Warehouse.AisleShare;

    /// <summary>The floor positions under the lanes held and their share of the aisle.</summary>
    public double FloorHeld => Held.Count() * (Depth + AisleCharged);

    /// <summary>One SKU's pallets in lanes of one depth.</summary>
    public static HallScene Of(Warehouse warehouse, Sku sku, int depth, int pallets) =>
        new(warehouse, depth, [.. HeldLane.For([sku], 0).Holding(pallets, depth)]);
}

/// <summary>The floor that is drawn. The frames of a slider share one, so that the picture keeps its scale.</summary>
internal sealed record HallRoom(int Lanes, int Depth, double Aisle, double Height)
{
    /// <summary>The least room that holds each of the scenes.</summary>
    public static HallRoom Around(params IReadOnlyList<HallScene> scenes) => new(
        Math.Max(1, scenes.Max(scene => scene.Lanes.Count)),
        scenes.Max(scene => scene.Depth),
        scenes.Max(scene => scene.Warehouse.Aisle),
        scenes.SelectMany(scene => scene.Held).Select(lane => lane.StackHeight * lane.PalletHeight).DefaultIfEmpty(1).Max());
}
