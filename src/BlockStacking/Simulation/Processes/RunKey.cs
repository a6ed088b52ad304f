namespace BlockStacking.Simulation;

/// <summary>What tells one run of a SKU from another.</summary>
/// <param name="Seed">With the SKU's name and the replication, this selects the random numbers.</param>
/// <param name="Replication">Counted from 0.</param>
/// <param name="Start">When the run starts, on the calendar that seasons and reviews follow.</param>
internal readonly record struct RunKey(long Seed, int Replication, double Start = 0)
{
    /// <summary>
    /// A run that is in steady state at time 0, and out of step with other SKUs' runs. It starts two to three cycles earlier, at
    /// random, and earlier still by the time that its policy takes to settle.
    /// </summary>
    public static RunKey Settled(Sku sku, Variability own, long seed, int replication)
    {
        var cycles = sku.CycleTime * new RandomStream(seed, $"phase of\0{sku.Name}", replication).NextUniform(2, 3);
        var settling = own.TimeToSettle(sku);
        if (own.Season is not { } season)
        {
            return new(seed, replication, -cycles - settling);
        }

        // A line that falls behind in the high season may take the rest of the period to catch up.
        var backlog = sku.Policy is not null && sku.Regime != Regime.Instant ? season.Period : 0;

        // Cycles are counted in demand, or a low season would leave all SKUs at one point of theirs. Slow production sets its own pace.
        var production = sku.Regime == Regime.Slower ? cycles : 0;
        return new(seed, replication, season.After(-settling - backlog - production, -cycles));
    }

    /// <summary>
    /// The random numbers for one purpose. Each has its own, so that changing one distribution leaves the others' draws alone.
    /// </summary>
    public RandomStream Stream(string purpose, Sku sku) => new(Seed, $"{purpose} of\0{sku.Name}", Replication);
}
