namespace BlockStacking.Simulation;

/// <summary>The paper's cycle with any distributions and any season. The head start goes by the mean rates, whatever the season.</summary>
internal sealed class DrawnCycle : DrawnProcess
{
    private readonly Sampler batches;
    private int arrivalsLeft;
    private int demandsLeft;

    // Arrivals still to come before the demand clock starts.
    private int headStartLeft;

    public DrawnCycle(Sku sku, Variability own, RunKey key)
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
    protected override void Hurry(long end, LevelTicks ticks)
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
    private (int Count, long Next) RunAlone(GapStream stream, long next, int most, int step, long end, LevelTicks ticks)
    {
        var gaps = stream.Ahead;
        gaps = gaps[..Math.Min(gaps.Length, most)];
        var table = ticks.Reaching(Level + gaps.Length);
        var level = Level;
        var now = Now;
        var count = 0;
        for (; count < gaps.Length && next < end; count++)
        {
            table[level] += next - now;
            level += step;
            now = next;
            next += gaps[count];
        }

        stream.Use(count);
        Level = level;
        Now = now;
        return (count, next);
    }

    // Which stream comes next cannot be predicted, so masks choose in place of branches.
    private void Merge(long end, LevelTicks ticks)
    {
        var arrivalGaps = Arrivals.Ahead;
        var demandGaps = Demands.Ahead;
        arrivalGaps = arrivalGaps[..Math.Min(arrivalGaps.Length, arrivalsLeft - 1)];
        demandGaps = demandGaps[..Math.Min(demandGaps.Length, demandsLeft - 1)];
        var table = ticks.Reaching(Level + arrivalGaps.Length);
        var opening = Level;
        var now = Now;
        var nextArrival = NextArrival;
        var nextDemand = NextDemand;
        var arrived = 0;
        var demanded = 0;
        while ((uint)arrived < (uint)arrivalGaps.Length && (uint)demanded < (uint)demandGaps.Length)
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
            nextArrival += arrivalGaps[arrived] & ~isDemand;
            nextDemand += demandGaps[demanded] & isDemand;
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
