namespace BlockStacking.Simulation;

/// <summary>
/// One simulated run of a SKU with its lots kept apart. It meets the same random numbers as the simulator's run of that
/// replication, so the two differ only in how pallets share lanes.
/// </summary>
internal sealed class SimulatedLots
{
    private const int MovesPerReport = 1 << 20;

    private readonly IStockProcess process;
    private readonly LotAccount account;
    private readonly double start;
    private readonly double tickLength;
    private long ticks;

    /// <summary>Starts with the safety stock on hand, and tells <paramref name="record"/> of every change to a lot.</summary>
    public SimulatedLots(Sku sku, Variability own, RunKey key, Action<LotChange> record)
    {
        process = StockProcess.Start(sku, own, key);
        account = new LotAccount(0, record);
        start = key.Start;
        tickLength = 1 / process.Timing.TicksPerUnit;
        foreach (var (place, pallets) in Opening(sku, own, key).Index())
        {
            // The run's own batches count from 1.
            account.Receive(start, -place, pallets);
        }
    }

    /// <summary>The time of the next movement.</summary>
    public double Next => start + ((ticks + process.Wait) * tickLength);

    /// <summary>The time of the last movement.</summary>
    private double Now => start + (ticks * tickLength);

    /// <summary>The lots of one replication, measured from the end of its warm-up to its horizon.</summary>
    public static LotProfile Profile(
        Sku sku, SimulationSettings settings, int replication, IProgress<double>? progress, CancellationToken cancellation)
    {
        var horizon = settings.HorizonFor([sku]);
        var tally = new LotTally(settings.WarmUp * horizon, horizon);
        var run = new SimulatedLots(sku, settings.Variability.For(sku), new RunKey(settings.Seed, replication), tally.Record);
        for (var moves = 1L; run.Now < horizon; moves++)
        {
            if (moves % MovesPerReport == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(run.Now / horizon);
            }

            run.Move();
        }

        progress?.Report(1);
        return tally.Profile();
    }

    /// <summary>The share of so many whole cycles that the SKU spends holding each number of lanes of this capacity.</summary>
    public static StockProfile LaneProfile(Sku sku, int capacity, Variability own, long seed, int cycles, CancellationToken cancellation)
    {
        var timeAtLanes = new List<double> { 0 };
        var lanes = 0;
        var since = 0d;

        // The paper's cycles all start alike. Those of a policy overlap, so they are counted by the clock once it has settled.
        var hasPolicy = sku.Policy is not null;
        var end = hasPolicy ? cycles * sku.CycleTime : double.PositiveInfinity;
        var run = new SimulatedLots(sku, own, hasPolicy ? RunKey.Settled(sku, own, seed, 0) : new RunKey(seed, 0), Record);
        while (hasPolicy ? since < end : run.process.Batch <= cycles)
        {
            cancellation.ThrowIfCancellationRequested();
            HoldUntil(run.Next);
            run.Move();
        }

        return StockProfile.FromDurations([.. timeAtLanes]);

        void HoldUntil(double time)
        {
            var until = Math.Clamp(time, 0, end);
            timeAtLanes[lanes] += until - since;
            since = until;
        }

        void Record(LotChange change)
        {
            lanes += StockProfile.LanesFor(change.Level, capacity) - StockProfile.LanesFor(change.LevelBefore, capacity);
            while (timeAtLanes.Count <= lanes)
            {
                timeAtLanes.Add(0);
            }
        }
    }

    /// <summary>The lots that make up the safety stock when a cycle starts, oldest first: the last pallets of earlier batches.</summary>
    public static IReadOnlyList<int> Opening(Sku sku, Variability own, RunKey key)
    {
        var sizes = new Sampler(own.Batch, key.Stream("earlier batches", sku));
        var lots = new List<int>();
        for (var left = sku.SafetyStock; left > 0; left -= lots[^1])
        {
            lots.Add(Math.Min(left, BatchSizes.Scaled(sku, sizes.Next())));
        }

        lots.Reverse();
        return lots;
    }

    public void Move()
    {
        ticks += process.Wait;
        if (process.ArrivalIsNext)
        {
            account.Receive(Now, process.Batch, 1);
        }

        if (process.ShipsNext())
        {
            account.ShipFifo(Now, 1);
        }

        process.Move();
    }
}
