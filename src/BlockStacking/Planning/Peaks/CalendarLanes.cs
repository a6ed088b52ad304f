using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>
/// One SKU's lanes on one timeline, by simulating it. A season or a day of review lifts many SKUs together, which a random
/// point of each one's cycle would miss.
/// </summary>
internal sealed class CalendarLanes
{
    private const int MovesBetweenChecks = 1 << 20;

    private readonly Sku sku;
    private readonly double start;
    private readonly GeneralProcess? mixed;
    private readonly LevelTicks unused = new();
    private readonly SimulatedLots? apart;
    private readonly Dictionary<int, int> lots = [];

    public CalendarLanes(Sku sku, PlanSettings settings, int timeline)
    {
        var own = settings.VariabilityOf(sku);
        var key = RunKey.Settled(sku, own, settings.Simulation.Seed, timeline);
        this.sku = sku;
        start = key.Start;
        if (settings.HasLotsApart(sku))
        {
            apart = new SimulatedLots(sku, own, key, Record);
        }
        else
        {
            mixed = GeneralProcess.Start(sku, own, key);
        }
    }

    /// <summary>The lanes of this capacity that the SKU holds now.</summary>
    public int Lanes(int capacity) => mixed is null
        ? lots.Values.Sum(pallets => StockProfile.LanesFor(pallets, capacity))
        : StockProfile.LanesFor(sku.SafetyStock + Math.Max(0, mixed.Level), capacity);

    /// <summary>Goes on to a later time.</summary>
    public void RunUntil(double time, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        mixed?.RunUntil((long)((time - start) * mixed.Timing.TicksPerUnit), unused);
        for (var moves = 1L; apart?.Next < time; moves++)
        {
            if (moves % MovesBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            apart.Move();
        }
    }

    private void Record(LotChange change)
    {
        if (change.Level == 0)
        {
            lots.Remove(change.Lot);
        }
        else
        {
            lots[change.Lot] = change.Level;
        }
    }
}
