namespace BlockStacking.Planning;

/// <summary>Every SKU's mean stock, and its mean lanes at every depth: all that is kept of the stock profiles.</summary>
internal sealed class Prices(IReadOnlyList<UnitLoad> loads, Warehouse settled, DepthRange depths)
{
    private readonly double[] stock = new double[loads.Count];
    private readonly double[][] lanes = [.. depths.Select(_ => new double[loads.Count])];
    private readonly SpaceUse?[] totals = new SpaceUse?[depths.Count];

    public IReadOnlyList<UnitLoad> Loads => loads;

    public Warehouse Warehouse => settled;

    /// <summary>The depths priced, which take in those allowed, today's, and some beyond the cap.</summary>
    public DepthRange Depths => depths;

    /// <summary>The whole warehouse in each replication; empty unless simulated.</summary>
    public IReadOnlyList<DepthCurve> Replications { get; set; } = [];

    /// <summary>Threads may record different SKUs at once.</summary>
    public void Record(int sku, double meanStock, Func<int, double> meanLanes)
    {
        stock[sku] = meanStock;
        for (var i = 0; i < lanes.Length; i++)
        {
            lanes[i][sku] = meanLanes(depths.Min + i);
        }
    }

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

    public int? OwnDepth(int sku, DepthRange allowed) => Lanes(allowed.Min)[sku] > 0 || stock[sku] > 0 ? Cheapest(sku, allowed) : null;

    /// <summary>Of these depths, in rising order, the one at which the SKU takes the least floor; the shallower in a tie.</summary>
    public int Cheapest(int sku, IEnumerable<int> choices)
    {
        var (best, least) = (0, double.MaxValue);
        foreach (var depth in choices)
        {
            var floor = Lanes(depth)[sku] * FloorPerLane(depth);
            (best, least) = DepthCurve.IsClearlyLess(floor, least) ? (depth, floor) : (best, least);
        }

        return best;
    }
}
