namespace BlockStacking.Simulation;

/// <summary>
/// A run with any distributions, season or policy. Like <see cref="SkuProcess"/>, it counts whole ticks and lets an arrival
/// go first in a tie. A subclass says when the next arrival is, and what each movement does.
/// </summary>
internal abstract class GeneralProcess : IStockProcess
{
    /// <summary>The time of a movement that nothing has set going yet.</summary>
    protected const long Never = long.MaxValue;

    private readonly SeasonClock? season;

    protected GeneralProcess(Sku sku, Variability own, RunKey key)
    {
        Timing = new SkuTiming(sku, Variability.None);
        Arrivals = new InterArrivalStream(own.Production, Timing.Arrival.Mean, key.Stream("arrivals", sku));
        Demands = new InterArrivalStream(own.Demand, Timing.Demand.Mean, key.Stream("demands", sku));
        season = own.Season is null ? null : new SeasonClock(own.Season, key.Start, Timing.TicksPerUnit);
    }

    public SkuTiming Timing { get; }

    public int Batch { get; protected set; }

    public int Level { get; protected set; }

    public bool ArrivalIsNext => NextArrival <= NextDemand;

    public long Wait => Math.Min(NextArrival, NextDemand) - Now;

    /// <summary>Ticks since the run started.</summary>
    public long Now { get; protected set; }

    protected long NextArrival { get; set; } = Never;

    protected long NextDemand { get; set; } = Never;

    protected InterArrivalStream Arrivals { get; }

    protected InterArrivalStream Demands { get; }

    protected bool HasSeason => season is not null;

    public static GeneralProcess Start(Sku sku, Variability own, RunKey key) =>
        sku.Policy is { } policy ? new ReorderProcess(sku, policy, own, key) : new GeneralCycle(sku, own, key);

    public void Move()
    {
        if (ArrivalIsNext)
        {
            Now = NextArrival;
            Arrive();
        }
        else
        {
            Now = NextDemand;
            Demand();
        }
    }

    /// <summary>Makes every movement before a time, and adds up the ticks at each level until then.</summary>
    public void RunUntil(long end, LevelTicks ticks)
    {
        for (FastForward(end, ticks); Now + Wait < end; FastForward(end, ticks))
        {
            ticks.Add(Level, Wait);
            Move();
        }

        ticks.Add(Level, end - Now);
        Now = end;
    }

    protected abstract void Arrive();

    protected abstract void Demand();

    /// <summary>
    /// Makes and counts any movements before a time that can be made faster together than one by one, with the same result.
    /// </summary>
    protected abstract void FastForward(long end, LevelTicks ticks);

    /// <summary>Draws the time of the demand that follows one now.</summary>
    protected long DrawDemand() => season is null ? Now + Demands.Next() : season.After(Now, Demands.Next());
}
