namespace BlockStacking.Simulation;

/// <summary>Adds simulated SKUs into one warehouse, replication by replication.</summary>
internal sealed class ReplicationTotals(Warehouse settled, DepthRange depths, int replications)
{
    private readonly SpaceUse[][] totals = [.. Enumerable.Range(0, replications).Select(_ => new SpaceUse[depths.Count])];
    private readonly List<DepthCurve> bySku = [];

    public void Add(SkuRuns runs)
    {
        bySku.Add(runs.Curve(settled));
        for (var replication = 0; replication < totals.Length; replication++)
        {
            var total = totals[replication];
            for (var i = 0; i < total.Length; i++)
            {
                total[i] = total[i].Plus(runs.Space(settled, replication, depths.Min + i));
            }
        }
    }

    public SimulationResult Result(double horizon) =>
        new([.. totals.Select(total => new DepthCurve(depths, total))], bySku.AsReadOnly(), horizon);
}
