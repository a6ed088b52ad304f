namespace BlockStacking.Simulation;

/// <summary>The paper's cycle with any distributions and any season. The head start goes by the mean rates, whatever the season.</summary>
internal sealed class GeneralCycle : GeneralProcess
{
    private readonly Sampler batches;
    private int arrivalsLeft;
    private int demandsLeft;

    // Arrivals still to come before the demand clock starts.
    private int headStartLeft;

    public GeneralCycle(Sku sku, Variability own, RunKey key)
        : base(sku, own, key)
    {
        batches = new Sampler(own.Batch, key.Stream("batches", sku));
        StartCycle();
    }

    protected override void Arrive()
    {
        Level++;
        arrivalsLeft--;
        NextArrival = arrivalsLeft > 0 ? Now + Arrivals.Next() : Never;
        if (headStartLeft > 0 && --headStartLeft == 0)
        {
            NextDemand = DrawDemand();
        }

        StartCycleIfDone();
    }

    protected override void Demand()
    {
        Level--;
        demandsLeft--;
        NextDemand = demandsLeft > 0 ? DrawDemand() : Never;
        StartCycleIfDone();
    }

    // The movement that ends a head start or a stream changes what happens next, so it is always left to a plain step.
    protected override void FastForward(long end, LevelTicks ticks)
    {
        if (headStartLeft > 1 && Timing.Arrival.Mean == 0)
        {
            // A batch that arrives at once spends no time at the levels on its way.
            Level += headStartLeft - 1;
            arrivalsLeft -= headStartLeft - 1;
            headStartLeft = 1;
        }
        else if (headStartLeft > 1)
        {
            var (count, next) = RunAlone(Arrivals, NextArrival, headStartLeft - 1, step: 1, end, ticks);
            NextArrival = next;
            arrivalsLeft -= count;
            headStartLeft -= count;
        }
        else if (headStartLeft > 0 || demandsLeft <= 1 || HasSeason)
        {
            return;
        }
        else if (arrivalsLeft == 0)
        {
            var (count, next) = RunAlone(Demands, NextDemand, demandsLeft - 1, step: -1, end, ticks);
            NextDemand = next;
            demandsLeft -= count;
        }
        else if (arrivalsLeft > 1)
        {
            Merge(end, ticks);
        }
    }

    /// <summary>Makes up to so many movements of a stream that runs alone. Returns how many, and the time of the next.</summary>
    private (int Count, long Next) RunAlone(InterArrivalStream stream, long next, int most, int step, long end, LevelTicks ticks)
    {
        var intervals = stream.Ahead;
        intervals = intervals[..Math.Min(intervals.Length, most)];
        var table = ticks.Reaching(Level + intervals.Length);
        var level = Level;
        var now = Now;
        var count = 0;
        for (; count < intervals.Length && next < end; count++)
        {
            table[level] += next - now;
            level += step;
            now = next;
            next += intervals[count];
        }

        stream.Use(count);
        Level = level;
        Now = now;
        return (count, next);
    }

    // Which stream comes next cannot be predicted, so masks choose in place of branches.
    private void Merge(long end, LevelTicks ticks)
    {
        var arrivalIntervals = Arrivals.Ahead;
        var demandIntervals = Demands.Ahead;
        arrivalIntervals = arrivalIntervals[..Math.Min(arrivalIntervals.Length, arrivalsLeft - 1)];
        demandIntervals = demandIntervals[..Math.Min(demandIntervals.Length, demandsLeft - 1)];
        var table = ticks.Reaching(Level + arrivalIntervals.Length);
        var opening = Level;
        var now = Now;
        var nextArrival = NextArrival;
        var nextDemand = NextDemand;
        var arrived = 0;
        var demanded = 0;
        while ((uint)arrived < (uint)arrivalIntervals.Length && (uint)demanded < (uint)demandIntervals.Length)
        {
            // All ones if the demand comes first.
            var lead = nextDemand - nextArrival;
            var isDemand = lead >> 63;
            var next = nextArrival + (lead & isDemand);
            if (next >= end)
            {
                break;
            }

            var level = opening + arrived - demanded;
            table[level & ~(level >> 31)] += next - now;
            now = next;
            nextArrival += arrivalIntervals[arrived] & ~isDemand;
            nextDemand += demandIntervals[demanded] & isDemand;
            arrived += 1 + (int)isDemand;
            demanded -= (int)isDemand;
        }

        Arrivals.Use(arrived);
        Demands.Use(demanded);
        arrivalsLeft -= arrived;
        demandsLeft -= demanded;
        Level = opening + arrived - demanded;
        Now = now;
        NextArrival = nextArrival;
        NextDemand = nextDemand;
    }

    private void StartCycleIfDone()
    {
        if (arrivalsLeft == 0 && demandsLeft == 0)
        {
            StartCycle();
        }
    }

    private void StartCycle()
    {
        arrivalsLeft = demandsLeft = BatchSizes.Scaled(Timing.Sku, batches.Next());
        headStartLeft = Timing.Sku.HeadStart(arrivalsLeft);
        Batch++;
        NextArrival = Now + Arrivals.Next();
        NextDemand = headStartLeft == 0 ? DrawDemand() : Never;
    }
}
