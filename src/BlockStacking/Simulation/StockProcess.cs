namespace BlockStacking.Simulation;

/// <summary>Chooses the process that runs a SKU, and reads stock from any of them.</summary>
internal static class StockProcess
{
    /// <summary>Whether this is the paper's triangular cycle, which <see cref="SkuProcess"/> defines and the kernels run.</summary>
    public static bool SuitsKernels(Sku sku, Variability own) => sku.Policy is null && own.IsTriangular;

    /// <summary>Whether the SKU's stock depends on the date, and so rises and falls together with that of others.</summary>
    public static bool FollowsCalendar(Sku sku, Variability own) => own.Season is not null || sku.Policy?.ReviewPeriod is not null;

    /// <param name="sku">The SKU.</param>
    /// <param name="own">Its variability, from <see cref="Variability.For"/>.</param>
    /// <param name="key">Which run, and when it starts.</param>
    public static IStockProcess Start(Sku sku, Variability own, RunKey key) => SuitsKernels(sku, own)
        ? new SkuProcess(new SkuTiming(sku, own), key.Seed, key.Replication)
        : GeneralProcess.Start(sku, own, key);

    /// <summary>Whether a pallet leaves at the next movement. A backorder leaves with the next pallet to arrive.</summary>
    public static bool ShipsNext(this IStockProcess process) => process.ArrivalIsNext ? process.Level < 0 : process.Level > 0;

    /// <summary>The pallets stored and shipped, without end, under the SKU's place in a list.</summary>
    public static IEnumerable<StockChange> Changes(Sku sku, int place, Variability own, RunKey key)
    {
        var process = Start(sku, own, key);
        var ticksPerUnit = process.Timing.TicksPerUnit;
        for (long ticks = 0; ; process.Move())
        {
            ticks += process.Wait;
            var time = key.Start + (ticks / ticksPerUnit);
            if (process.ArrivalIsNext)
            {
                yield return new StockChange(time, place, +1) { Batch = process.Batch };
            }

            if (process.ShipsNext())
            {
                yield return new StockChange(time, place, -1);
            }
        }
    }
}
