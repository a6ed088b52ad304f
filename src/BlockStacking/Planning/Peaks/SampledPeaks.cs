using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>
/// Puts all SKUs on common timelines, each at a random point of its cycle, and counts their lanes at sampled moments.
/// The work is the same for every SKU however fast it moves, and whole-number sums make it the same on any thread count.
/// Only a SKU that follows the calendar is simulated instead, by <see cref="CalendarLanes"/>.
/// </summary>
internal sealed class SampledPeaks
{
    public const int Moments = 1_000;

    private const int MomentsPerSlip = 10;
    private const int SkusPerJob = 128;
    private const double One = 1L << 32;

    private readonly IReadOnlyList<Sku> skus;
    private readonly LaneTable table;
    private readonly IReadOnlyList<LaneGroup> groups;
    private readonly PlanSettings settings;
    private readonly double start;
    private readonly double span;

    // For each timeline, its moments as shares of the span in 32 bits.
    private readonly uint[][] moments;

    public SampledPeaks(IReadOnlyList<Sku> skus, LaneTable table, IReadOnlyList<LaneGroup> groups, PlanSettings settings)
    {
        this.skus = skus;
        this.table = table;
        this.groups = groups;
        this.settings = settings;
        (start, span) = Window(skus, settings.Simulation);

        // The more SKUs, the less their total varies, and the fewer timelines it takes to pin it down.
        var most = skus.Any(FollowsCalendar) ? Math.Clamp(settings.Simulation.Replications, 5, 40) : 40;
        moments = new uint[Math.Clamp(100_000 / skus.Count, 5, most)][];
        for (var timeline = 0; timeline < moments.Length; timeline++)
        {
            // Evenly spaced moments could keep meeting a cycle at the same point.
            var random = new RandomStream(settings.Simulation.Seed, "moments", timeline);
            moments[timeline] =
                [.. Enumerable.Range(0, Moments).Select(moment => (uint)((moment + random.NextUniform()) / Moments * One))];
        }
    }

    /// <summary>
    /// The time that the moments are spread over: the horizon or, since that part holds whole seasons, what follows its warm-up.
    /// </summary>
    public static (double Start, double Length) Window(IReadOnlyList<Sku> skus, SimulationSettings settings)
    {
        var horizon = settings.HorizonFor(skus);
        var start = settings.LongestSeason(skus) is null ? 0 : settings.WarmUp * horizon;
        return (start, horizon - start);
    }

    public IReadOnlyList<LaneNeed> Run(IProgress<double> progress, CancellationToken cancellation)
    {
        var totals = NewTallies();
        var jobs = Enumerable.Range(0, skus.Count).Chunk(Math.Clamp(skus.Count / 16, 1, SkusPerJob)).ToList();
        var meter = new WorkMeter(progress, jobs.Count);
        using var perThread = new ThreadLocal<Tally[]>(NewTallies, trackAllValues: true);
        Workers.For(jobs.Count, settings.Simulation.Threads, Count, cancellation);
        foreach (var (total, part) in perThread.Values.SelectMany(totals.Zip))
        {
            total.Add(part);
        }

        return [.. groups.Zip(totals, Need)];

        void Count(int job)
        {
            foreach (var sku in jobs[job])
            {
                cancellation.ThrowIfCancellationRequested();
                Add(sku, perThread.Value!, cancellation);
            }

            meter.Add(1);
        }
    }

    private Tally[] NewTallies() => [.. groups.Select(_ => new Tally(moments.Length))];

    private bool FollowsCalendar(Sku sku) =>
        settings.Method == PlanMethod.Simulate && StockProcess.FollowsCalendar(sku, settings.VariabilityOf(sku));

    private double TimeOf(uint moment) => start + (moment / One * span);

    private void Add(int sku, Tally[] tallies, CancellationToken cancellation)
    {
        var own = groups.Zip(tallies).Where(pair => pair.First.Holds(sku)).ToList();
        if (FollowsCalendar(skus[sku]))
        {
            AddSimulated(sku, own, cancellation);
        }
        else
        {
            AddByShape(sku, own, cancellation);
        }
    }

    private void AddSimulated(int sku, List<(LaneGroup Group, Tally Tally)> own, CancellationToken cancellation)
    {
        var most = new int[own.Count];
        for (var timeline = 0; timeline < moments.Length; timeline++)
        {
            var run = new CalendarLanes(skus[sku], settings, timeline);
            for (var moment = 0; moment < Moments; moment++)
            {
                run.RunUntil(TimeOf(moments[timeline][moment]), cancellation);
                for (var i = 0; i < own.Count; i++)
                {
                    var lanes = run.Lanes(own[i].Group.Capacity(sku));
                    own[i].Tally.Lanes[timeline][moment] += lanes;
                    most[i] = Math.Max(most[i], lanes);
                }
            }
        }

        foreach (var (pair, lanes) in own.Zip(most))
        {
            pair.Tally.SumOfPeaks += lanes;
        }
    }

    private void AddByShape(int sku, List<(LaneGroup Group, Tally Tally)> own, CancellationToken cancellation)
    {
        Span<int> steps = stackalloc int[Moments];
        var lanes = new CycleLanes(table, sku, skus[sku], settings, cancellation);
        var variability = settings.VariabilityOf(skus[sku]);
        foreach (var (group, tally) in own)
        {
            tally.Begin(lanes, group.Capacity(sku));
        }

        for (var timeline = 0; timeline < moments.Length; timeline++)
        {
            Walk(skus[sku], variability, timeline, steps);
            foreach (var (_, tally) in own)
            {
                tally.Count(timeline, steps);
            }
        }
    }

    /// <summary>The step of its cycle at which the SKU is at each moment. Cycles of varying length slip, as a random walk.</summary>
    private void Walk(Sku sku, Variability variability, int timeline, Span<int> steps)
    {
        var random = new RandomStream(settings.Simulation.Seed, $"phase of\0{sku.Name}", timeline);

        // Beyond a billion cycles the moments are as good as independent.
        var cycles = Math.Min(span / sku.CycleTime, 1e9);
        var batchSpread = variability.Batch.EquivalentSpread;
        var demandSpread = variability.Demand.EquivalentSpread;
        var squaredSpread = (batchSpread * batchSpread) + (demandSpread * demandSpread / sku.Batch);
        var slip = Math.Sqrt(squaredSpread * cycles * MomentsPerSlip / Moments);

        // A phase is a share of the cycle in 64 bits, so that whole cycles drop out by overflow.
        var phase = random.NextBits();
        var pace = (ulong)(cycles * One);
        var times = moments[timeline];
        for (var first = 0; first < Moments; first += MomentsPerSlip)
        {
            for (var moment = first; moment < first + MomentsPerSlip; moment++)
            {
                steps[moment] = (int)((phase + (times[moment] * pace)) >> (64 - CycleShape.StepBits));
            }

            if (slip > 0)
            {
                phase += (ulong)(long)(slip * random.NextTriangular() * One) << 32;
            }
        }
    }

    private LaneNeed Need(LaneGroup group, Tally tally)
    {
        var sorted = tally.Lanes.Select(timeline => timeline.Order().ToArray()).ToList();
        LaneLevel AtRank(int rank)
        {
            var lanes = Estimate.Of(sorted.Select(timeline => (double)timeline[rank - 1]));
            return group.Level(lanes.Mean, lanes.Margin);
        }

        return new LaneNeed(group)
        {
            Percentile = AtRank((int)Math.Ceiling((settings.Percentile * Moments / 100) - 1e-9)),
            Peak = AtRank(Moments),
            SumOfPeaks = group.Level(tally.SumOfPeaks),
            Timelines = moments.Length,
            OverTime = [.. moments[0].Zip(tally.Lanes[0], (share, lanes) => (TimeOf(share), lanes))],
        };
    }

    /// <summary>One group's lanes at every moment of every timeline, over the SKUs counted so far.</summary>
    private sealed class Tally(int timelines)
    {
        private readonly int[] lanesAtStep = new int[CycleShape.Steps];

        public long[][] Lanes { get; } = [.. Enumerable.Range(0, timelines).Select(_ => new long[Moments])];

        public long SumOfPeaks { get; set; }

        /// <summary>Makes this the SKU that <see cref="Count"/> counts.</summary>
        public void Begin(CycleLanes sku, int capacity) => SumOfPeaks += sku.Fill(lanesAtStep, capacity);

        public void Count(int timeline, ReadOnlySpan<int> steps)
        {
            var lanes = Lanes[timeline];
            for (var moment = 0; moment < steps.Length; moment++)
            {
                lanes[moment] += lanesAtStep[steps[moment]];
            }
        }

        public void Add(Tally other)
        {
            SumOfPeaks += other.SumOfPeaks;
            foreach (var (mine, theirs) in Lanes.Zip(other.Lanes))
            {
                for (var moment = 0; moment < Moments; moment++)
                {
                    mine[moment] += theirs[moment];
                }
            }
        }
    }
}
