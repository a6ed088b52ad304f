namespace BlockStacking.Simulation;

/// <summary>All that is kept of a SKU's replications: the mean stock of each, and its mean lanes at every depth.</summary>
internal sealed class SkuRuns(Sku sku, DepthRange depths, int replications)
{
    private readonly double[] meanStock = new double[replications];
    private readonly double[] meanLanes = new double[replications * depths.Count];

    public Sku Sku { get; } = sku;

    /// <summary>The service in each replication, if the SKU has a reorder policy.</summary>
    public ServiceMeasures?[] Services { get; } = new ServiceMeasures?[replications];

    /// <summary>Prices every depth from one run, as <see cref="StockProfile"/> does, but in place and in whole ticks.</summary>
    public void Record(int replication, Span<long> ticksAtLevel, ServiceMeasures? service)
    {
        Services[replication] = service;

        // Summed from the top down, the ticks at each level become the ticks at that level or above.
        var atLeast = ticksAtLevel[..(ticksAtLevel.LastIndexOfAnyExcept(0L) + 1)];
        var total = 0L;
        for (var level = atLeast.Length - 1; level >= 0; level--)
        {
            total += atLeast[level];
            atLeast[level] = total;
        }

        meanStock[replication] = MeanLanes(atLeast, capacity: 1);
        for (var i = 0; i < depths.Count; i++)
        {
            meanLanes[(replication * depths.Count) + i] = MeanLanes(atLeast, Sku.StackHeight * (depths.Min + i));
        }
    }

    /// <summary>The SKU's space use in one replication, under a ceiling that is already settled.</summary>
    public SpaceUse Space(Warehouse warehouse, int replication, int depth) =>
        warehouse.Space(Sku.Load, depth, meanStock[replication], meanLanes[(replication * depths.Count) + depth - depths.Min]);

    /// <summary>The mean over replications.</summary>
    public DepthCurve Curve(Warehouse warehouse)
    {
        var stock = meanStock.Average();
        var lanes = new double[depths.Count];
        for (var i = 0; i < meanLanes.Length; i += lanes.Length)
        {
            for (var j = 0; j < lanes.Length; j++)
            {
                lanes[j] += meanLanes[i + j];
            }
        }

        return new DepthCurve(
            depths, [.. depths.Select((depth, j) => warehouse.Space(Sku.Load, depth, stock, lanes[j] / replications))]);
    }

    // Safety stock holds some lanes all the time. Each further lane is held while cycle stock exceeds the room left in those before.
    private double MeanLanes(ReadOnlySpan<long> ticksAtLeast, int capacity)
    {
        var always = StockProfile.LanesFor(Sku.SafetyStock, capacity);
        var ticks = 0d;
        for (var level = (always * capacity) - Sku.SafetyStock + 1; level < ticksAtLeast.Length; level += capacity)
        {
            ticks += ticksAtLeast[level];
        }

        return always + (ticks / ticksAtLeast[0]);
    }
}
