namespace BlockStacking.Simulation;

/// <summary>Adds simulated SKUs into one warehouse, replication by replication.</summary>
internal sealed class ReplicationTotals(Warehouse settled, DepthRange depths, int replications)
{
    private readonly SpaceUse[][] totals = [.. Enumerable.Range(0, replications).Select(_ => new SpaceUse[depths.Count])];

    /// <summary>The space that all SKUs so far take in each replication.</summary>
    public IReadOnlyList<DepthCurve> Curves => [.. totals.Select(total => new DepthCurve(depths, total))];

    /// <summary>The service of all SKUs so far that have a reorder policy, in each replication.</summary>
    public ServiceMeasures?[] Services { get; } = new ServiceMeasures?[replications];

    /// <summary>Returns each SKU's own mean curve. Every sum runs in the order given, so the thread count cannot change it.</summary>
    public DepthCurve[] Add(SkuRuns[] skus, int? threads, CancellationToken cancellation)
    {
        var curves = new DepthCurve[skus.Length];
        Workers.For(totals.Length + skus.Length, threads, Job, cancellation);
        return curves;

        // One job for each replication's total, then one for each SKU's curve.
        void Job(int number)
        {
            if (number < totals.Length)
            {
                AddTo(totals[number], skus, number);
                Services[number] = ServiceMeasures.Total(skus.Select(sku => sku.Services[number]).Prepend(Services[number]));
            }
            else
            {
                curves[number - totals.Length] = skus[number - totals.Length].Curve(settled);
            }
        }
    }

    private void AddTo(SpaceUse[] total, SkuRuns[] skus, int replication)
    {
        foreach (var sku in skus)
        {
            for (var i = 0; i < total.Length; i++)
            {
                total[i] = total[i].Plus(sku.Space(settled, replication, depths.Min + i));
            }
        }
    }
}
