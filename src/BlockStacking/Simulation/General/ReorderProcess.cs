namespace BlockStacking.Simulation;

/// <summary>
/// A SKU under a <see cref="ReorderPolicy"/>. Demand never pauses. After its lead time an order arrives at once or, with a
/// production rate, a pallet at a time once the earlier orders are in. Reviews fall on the multiples of their period.
/// </summary>
internal sealed class ReorderProcess : GeneralProcess
{
    private readonly ReorderPolicy policy;
    private readonly double start;
    private readonly long leadTime;
    private readonly Queue<Order> awaited = [];

    // What is left of the order that is arriving, or next to arrive.
    private Order arriving;
    private int position;
    private long demands;
    private long filled;
    private long orders;

    /// <summary>Starts with nothing on order, and a random one of the positions between two orders on hand.</summary>
    public ReorderProcess(Sku sku, ReorderPolicy policy, Variability own, RunKey key)
        : base(sku, own, key)
    {
        this.policy = policy;
        start = key.Start;
        leadTime = (long)Math.Round(policy.LeadTime * Timing.TicksPerUnit);
        position = key.Stream("position", sku).NextWhole(policy.ReorderPoint + 1, policy.OrderUpTo ?? (policy.ReorderPoint + sku.Batch));
        Level = Math.Min(position, 0);

        // The opening stock comes in at the start, as the lots that earlier orders would have left: the oldest is part used.
        var lot = (int)Math.Ceiling(sku.TypicalBatch);
        for (var left = position; left > 0; left -= ((left - 1) % lot) + 1)
        {
            awaited.Enqueue(new Order(Due: 0, ((left - 1) % lot) + 1, IsOpeningStock: true));
        }

        AwaitNextOrder();
        NextDemand = DrawDemand();
    }

    /// <summary>The service since the last call, over so many ticks, in which demands waited for so many in all.</summary>
    public ServiceMeasures TakeService(long ticks, double backordered)
    {
        var service = new ServiceMeasures(ticks / Timing.TicksPerUnit, demands, filled, orders, backordered / Timing.TicksPerUnit);
        demands = filled = orders = 0;
        return service;
    }

    protected override void Arrive()
    {
        Level++;
        arriving = arriving with { Pallets = arriving.Pallets - 1 };
        if (arriving.Pallets > 0)
        {
            NextArrival = Now + DrawProductionTime();
        }
        else
        {
            AwaitNextOrder();
        }
    }

    protected override void Demand()
    {
        demands++;
        filled += Level > 0 ? 1 : 0;
        if (Level > 0 || !policy.LostSales)
        {
            Level--;
            position--;
        }

        NextDemand = DrawDemand();
        if (position <= policy.ReorderPoint)
        {
            Review();
        }
    }

    // An order that arrives at once spends no time at the levels on its way.
    protected override void FastForward(long end, LevelTicks ticks)
    {
        if (NextArrival == Now && Now < end && Timing.Arrival.Mean == 0)
        {
            Level += arriving.Pallets - 1;
            arriving = arriving with { Pallets = 1 };
        }
    }

    private void Review()
    {
        if (policy is not { OrderUpTo: { } top, ReviewPeriod: { } period })
        {
            Place(Now, Timing.Sku.Batch);
            return;
        }

        // A review sees a demand of its own moment. If none comes before the next review, its order is already known.
        var reviews = Math.Ceiling((start + ((Now - 0.5) / Timing.TicksPerUnit)) / period);
        var review = Math.Max(Now, (long)Math.Round(((reviews * period) - start) * Timing.TicksPerUnit));
        if (review < NextDemand)
        {
            Place(review, top - position);
        }
    }

    private void Place(long time, int pallets)
    {
        orders++;
        position += pallets;
        awaited.Enqueue(new Order(time + leadTime, pallets, IsOpeningStock: false));
        if (NextArrival == Never)
        {
            AwaitNextOrder();
        }
    }

    private void AwaitNextOrder()
    {
        NextArrival = Never;
        if (awaited.TryDequeue(out arriving))
        {
            Batch++;
            NextArrival = Math.Max(Now, arriving.Due) + DrawProductionTime();
        }
    }

    private long DrawProductionTime() => arriving.IsOpeningStock ? 0 : Arrivals.Next();

    private readonly record struct Order(long Due, int Pallets, bool IsOpeningStock);
}
