namespace BlockStacking.Simulation;

/// <summary>One replication of a SKU that the kernels cannot run, in memory that depends on its stock and not on the horizon.</summary>
internal sealed class GeneralReplication(Sku sku, Variability own, SimulationSettings settings, double horizon, int number) : IReplications
{
    public int Count => 1;

    public void Run(ReplicationSink sink, IProgress<double>? progress, CancellationToken cancellation)
    {
        var process = GeneralProcess.Start(sku, own, new RunKey(settings.Seed, number));
        var (warmUp, end) = process.Timing.Window(settings.WarmUp, horizon);
        var ticks = new LevelTicks();
        Measure(until: warmUp);
        var service = Measure(until: end);
        sink(number, ticks.AtLevel, service);

        ServiceMeasures? Measure(long until)
        {
            var from = process.Now;
            ticks.Clear();
            while (until - process.Now > SkuTiming.TicksBetweenReports)
            {
                process.RunUntil(process.Now + SkuTiming.TicksBetweenReports, ticks);
                cancellation.ThrowIfCancellationRequested();
                progress?.Report((double)process.Now / end);
            }

            process.RunUntil(until, ticks);
            return (process as ReorderProcess)?.TakeService(until - from, ticks.Backordered);
        }
    }
}
