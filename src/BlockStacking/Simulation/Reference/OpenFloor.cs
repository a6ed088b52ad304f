namespace BlockStacking.Simulation;

/// <summary>The floor of Algorithm 1: as many lanes of one depth as are needed, each with one SKU.</summary>
internal sealed class OpenFloor
{
    private readonly Warehouse warehouse;
    private readonly IReadOnlyList<Sku> skus;
    private readonly int depth;

    // The pallets in each SKU's lanes. Only the last lane can be part-filled, since that lane is always used first.
    private readonly List<int>[] lanes;

    /// <summary>A floor with only safety stock on it.</summary>
    public OpenFloor(Warehouse warehouse, IReadOnlyList<Sku> skus, int depth)
    {
        this.warehouse = warehouse.Holding(skus.Select(sku => sku.Load));
        this.skus = skus;

        // The range refuses a depth that is out of bounds.
        this.depth = new DepthRange(depth, depth).Min;
        lanes = [.. skus.Select(_ => new List<int>())];
        Space = new SpaceUse { Depth = depth };
        foreach (var (index, sku) in skus.Index())
        {
            for (var pallet = 0; pallet < sku.SafetyStock; pallet++)
            {
                Store(index);
            }
        }
    }

    /// <summary>The space taken at this moment.</summary>
    public SpaceUse Space { get; private set; }

    public IReadOnlyList<int> LanesOf(int sku) => lanes[sku];

    public void Apply(StockChange movement)
    {
        if (movement.Pallets > 0)
        {
            Store(movement.Sku);
        }
        else
        {
            Ship(movement.Sku);
        }
    }

    private void Store(int sku)
    {
        var hasRoom = lanes[sku].Count > 0 && lanes[sku][^1] < skus[sku].StackHeight * depth;
        if (!hasRoom)
        {
            lanes[sku].Add(0);
            Space = Space.Plus(EmptyLane(skus[sku]));
        }

        lanes[sku][^1]++;
        Space = Space.Plus(Pallet(skus[sku]));
    }

    private void Ship(int sku)
    {
        Space = Space.Plus(Pallet(skus[sku]), -1);
        lanes[sku][^1]--;
        if (lanes[sku][^1] == 0)
        {
            lanes[sku].RemoveAt(lanes[sku].Count - 1);
            Space = Space.Plus(EmptyLane(skus[sku]), -1);
        }
    }

    private SpaceUse EmptyLane(Sku sku) => warehouse.Space(sku.Load, depth, meanStock: 0, meanLanes: 1);

    private SpaceUse Pallet(Sku sku) => new() { Depth = depth, Occupied = sku.PalletHeight, Honeycombing = -sku.PalletHeight };
}
