namespace BlockStacking.Planning;

/// <summary>Every SKU's mean stock, and its mean lanes at every depth: all that is kept of the stock profiles.</summary>
internal sealed class LaneTable(IReadOnlyList<UnitLoad> loads, Warehouse settled, DepthRange depths)
{
    private readonly double[] stock = new double[loads.Count];
    private readonly double[][] lanes = [.. depths.Select(_ => new double[loads.Count])];
    private readonly SpaceUse?[] totals = new SpaceUse?[depths.Count];

    public IReadOnlyList<UnitLoad> Loads => loads;

    public Warehouse Warehouse => settled;

    /// <summary>The depths counted, which take in those allowed, today's, and some beyond the cap.</summary>
    public DepthRange Depths => depths;

    /// <summary>The whole warehouse in each replication; empty unless simulated.</summary>
    public IReadOnlyList<DepthCurve> Replications { get; set; } = [];

    /// <summary>Each SKU's service, where it has a reorder policy that the method follows; else null.</summary>
    public ServiceMeasures?[] Services { get; } = new ServiceMeasures?[loads.Count];

    /// <summary>The service of all those SKUs together in each replication; empty unless simulated.</summary>
    public ServiceMeasures?[] ServiceByRun { get; set; } = [];

    /// <summary>The shape of each SKU's cycle, kept for the peaks where its profile was worked out; else null.</summary>
    public CycleShape?[] Shapes { get; } = new CycleShape?[loads.Count];

    /// <summary>Threads may record different SKUs at once.</summary>
    public void Record(int sku, double meanStock, Func<int, double> meanLanesAtDepth)
    {
        stock[sku] = meanStock;
        for (var i = 0; i < lanes.Length; i++)
        {
            lanes[i][sku] = meanLanesAtDepth(depths.Min + i);
        }
    }

    public void Record(int sku, SkuStock mixed) => Record(sku, mixed.MeanStock, mixed.MeanLanes);

    public void Record(int sku, LotProfile lots) =>
        Record(sku, lots.MeanStock, depth => lots.MeanLanes(loads[sku].StackHeight * depth));

    public double MeanStock(int sku) => stock[sku];

    /// <summary>Each SKU's mean lanes at one depth.</summary>
    public double[] Lanes(int depth) => lanes[depth - depths.Min];

    /// <summary>The floor positions that one lane is charged.</summary>
    public double FloorPerLane(int depth) => depth + (settled.Aisle * settled.AisleShare);

    public SpaceUse Space(int sku, int depth) => settled.Space(loads[sku], depth, stock[sku], Lanes(depth)[sku]);

    public SpaceUse Total(int depth) => totals[depth - depths.Min] ??= Total(_ => depth);

    /// <summary>All SKUs together, each at its own depth.</summary>
    public SpaceUse Total(Func<int, int> depthOfSku)
    {
        var total = default(SpaceUse);
        for (var sku = 0; sku < stock.Length; sku++)
        {
            total = total.Plus(Space(sku, depthOfSku(sku)));
        }

        return total;
    }

    public DepthCurve Curve(DepthRange range) => new(range, [.. range.Select(Total)]);

    /// <summary>The allowed depth that suits the SKU best; null if it never holds a lane.</summary>
    public int? OwnDepth(int sku, DepthRange allowed)
    {
        var holdsLanes = Lanes(allowed.Min)[sku] > 0 || stock[sku] > 0;
        return holdsLanes ? Cheapest(sku, allowed) : null;
    }

    /// <summary>Of these depths, in rising order, the one at which the SKU takes the least floor; the shallower in a tie.</summary>
    public int Cheapest(int sku, IEnumerable<int> choices)
    {
        var best = 0;
        var least = double.MaxValue;
        foreach (var depth in choices)
        {
            var floor = Lanes(depth)[sku] * FloorPerLane(depth);
            if (DepthCurve.IsClearlyLess(floor, least))
            {
                best = depth;
                least = floor;
            }
        }

        return best;
    }
}
