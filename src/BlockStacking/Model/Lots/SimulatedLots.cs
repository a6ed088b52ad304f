using BlockStacking.Simulation;

namespace BlockStacking;

/// <summary>
/// One simulated run of a SKU with its lots kept apart. It meets the same random numbers as the simulator's run of that
/// replication, so the two differ only in how pallets share lanes.
/// </summary>
internal sealed class SimulatedLots
{
    private const int MovesPerReport = 1 << 20;

    private readonly SkuProcess process;
    private readonly LotAccount account;
    private readonly double tickLength;
    private long ticks;

    /// <summary>Starts at time 0 with the safety stock on hand, and tells <paramref name="record"/> of every change to a lot.</summary>
    private SimulatedLots(Sku sku, Variability variability, long seed, int replication, Action<LotChange> record)
    {
        process = new SkuProcess(new SkuTiming(sku, variability), seed, replication);
        account = new LotAccount(0, record);
        tickLength = 1 / process.Timing.TicksPerUnit;
        foreach (var (place, pallets) in Opening(sku, variability, seed, replication).Index())
        {
            // The run's own batches count from 1.
            account.Receive(0, -place, pallets);
        }
    }

    /// <summary>The time of the last movement.</summary>
    private double Now => ticks * tickLength;

    /// <summary>The lots of one replication, measured from the end of its warm-up to its horizon.</summary>
    public static LotProfile Profile(
        Sku sku, SimulationSettings settings, int replication, IProgress<double>? progress, CancellationToken cancellation)
    {
        var horizon = settings.HorizonFor([sku]);
        var tally = new LotTally(settings.WarmUp * horizon, horizon);
        var run = new SimulatedLots(sku, settings.Variability, settings.Seed, replication, tally.Record);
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
    public static StockProfile LaneProfile(
        Sku sku, int capacity, Variability variability, long seed, int cycles, CancellationToken cancellation)
    {
        var timeAtLanes = new List<double> { 0 };
        var lanes = 0;
        var since = 0d;
        var run = new SimulatedLots(sku, variability, seed, replication: 0, Record);
        while (run.process.Batch <= cycles)
        {
            cancellation.ThrowIfCancellationRequested();
            run.Move();
        }

        return StockProfile.FromDurations([.. timeAtLanes]);

        void Record(LotChange change)
        {
            timeAtLanes[lanes] += change.Time - since;
            since = change.Time;
            lanes += LanesOf(change.Level) - LanesOf(change.LevelBefore);
            while (timeAtLanes.Count <= lanes)
            {
                timeAtLanes.Add(0);
            }
        }

        int LanesOf(int pallets) => (pallets + capacity - 1) / capacity;
    }

    /// <summary>The lots that make up the safety stock when a cycle starts, oldest first: the last pallets of earlier batches.</summary>
    public static IReadOnlyList<int> Opening(Sku sku, Variability variability, long seed, int replication)
    {
        var sizes = new BatchSizes(sku.Batch, variability.BatchSpread);
        var random = new RandomStream(seed, $"earlier batches of\0{sku.Name}", replication);
        var lots = new List<int>();
        for (var left = sku.SafetyStock; left > 0; left -= lots[^1])
        {
            lots.Add(Math.Min(left, sizes.At(random.NextTriangular())));
        }

        lots.Reverse();
        return lots;
    }

    /// <summary>Makes the next movement. A demand that finds no cycle stock leaves when the next pallet arrives.</summary>
    private void Move()
    {
        ticks += process.Wait;
        var arrives = process.ArrivalIsNext;
        var ships = arrives ? process.Level < 0 : process.Level > 0;
        if (arrives)
        {
            account.Receive(Now, process.Batch, 1);
        }

        if (ships)
        {
            account.ShipOldest(Now, 1);
        }

        process.Move();
    }
}
