using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>A few lane depths, with each SKU kept to the one that suits it best. Space is averaged over time.</summary>
public sealed class DepthMix
{
    private readonly SpaceUse total;

    internal DepthMix(LaneTable table, int[] depths, double? floorBound)
    {
        DepthOfSku = [.. Enumerable.Range(0, table.Loads.Count).Select(sku => table.Cheapest(sku, depths))];
        total = table.Total(sku => DepthOfSku[sku]);
        Depths = [.. DepthOfSku.Distinct().Order()];
        IsProven = floorBound is null;
        FloorBound = Math.Min(floorBound ?? Floor, Floor);
    }

    /// <summary>The depths, shallowest first.</summary>
    public IReadOnlyList<int> Depths { get; }

    /// <summary>The mean lanes held, of all depths.</summary>
    public double MeanLanes => total.MeanLanes;

    /// <summary>The mean floor positions under the lanes and their share of the aisle.</summary>
    public double Floor => total.Floor;

    /// <summary>The wasted volume, as in <see cref="SpaceUse.Waste"/>.</summary>
    public double Waste => total.Waste;

    /// <summary>Occupied over occupied plus waste.</summary>
    public double Utilization => total.Utilization;

    /// <summary>Whether the search proved that no other mix of so many allowed depths takes less floor.</summary>
    public bool IsProven { get; }

    /// <summary>The floor that no mix of so many allowed depths can go below; <see cref="Floor"/> itself once proven.</summary>
    public double FloorBound { get; }

    internal int[] DepthOfSku { get; }

    /// <summary>The share of <see cref="Floor"/> that a better mix could save at most.</summary>
    internal double Gap => 1 - (FloorBound / Floor);

    /// <summary>The whole mix in each replication; empty unless simulated.</summary>
    internal SpaceUse[] Replications { get; set; } = [];

    /// <summary>For each depth, its mean lanes in each replication; empty unless simulated.</summary>
    internal Dictionary<int, double[]> LanesByRun { get; set; } = [];

    /// <summary>
    /// Half the 95% confidence interval of a figure, such as <c>space => space.Utilization</c>; null unless simulated more than once.
    /// </summary>
    public double? Margin(Func<SpaceUse, double> figure)
    {
        ArgumentNullException.ThrowIfNull(figure);
        return Estimate.MarginOf(Replications.Select(figure));
    }
}
