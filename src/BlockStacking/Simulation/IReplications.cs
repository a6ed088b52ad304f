namespace BlockStacking.Simulation;

/// <summary>
/// Takes the ticks that one replication spent at 0, 1, 2, … pallets beyond safety stock, which it may overwrite, and the
/// service of the SKU's reorder policy if it has one.
/// </summary>
internal delegate void ReplicationSink(int replication, Span<long> ticksAtLevel, ServiceMeasures? service);

/// <summary>Some replications of one SKU, as one job for one thread.</summary>
internal interface IReplications
{
    int Count { get; }

    /// <summary>Runs each replication to its end. Only long runs report progress, and they stop short of 1.</summary>
    void Run(ReplicationSink sink, IProgress<double>? progress, CancellationToken cancellation);
}
