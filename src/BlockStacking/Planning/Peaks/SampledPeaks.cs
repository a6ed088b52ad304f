using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>
/// Puts all SKUs on common timelines, each at a random point of its cycle, and counts their lanes at sampled moments.
/// The work is the same for every SKU however fast it moves, and whole-number sums make it the same on any thread count.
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
    private readonly Variability spreads;
    private readonly double horizon;

    // For each timeline, its moments as shares of the horizon in 32 bits.
    private readonly uint[][] moments;

    public SampledPeaks(IReadOnlyList<Sku> skus, LaneTable table, IReadOnlyList<LaneGroup> groups, PlanSettings settings)
    {
        this.skus = skus;
        this.table = table;
        this.groups = groups;
        this.settings = settings;
        spreads = settings.Variability;
        horizon = settings.Simulation.HorizonFor(skus);

        // The more SKUs, the less their total varies, and the fewer timelines it takes to pin it down.
        moments = new uint[Math.Clamp(100_000 / skus.Count, 5, 40)][];
        for (var timeline = 0; timeline < moments.Length; timeline++)
        {
            // Evenly spaced moments could keep meeting a cycle at the same point.
            var random = new RandomStream(settings.Simulation.Seed, "moments", timeline);
            moments[timeline] =
                [.. Enumerable.Range(0, Moments).Select(moment => (uint)((moment + random.NextUniform()) / Moments * One))];
        }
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

    private void Add(int sku, Tally[] tallies, CancellationToken cancellation)
    {
        Span<int> steps = stackalloc int[Moments];
        var lanes = new CycleLanes(table, sku, skus[sku], settings, cancellation);
        var own = groups.Zip(tallies).Where(pair => pair.First.Holds(sku)).ToList();
        foreach (var (group, tally) in own)
        {
            tally.Begin(lanes, group.Capacity(sku));
        }

        for (var timeline = 0; timeline < moments.Length; timeline++)
        {
            Walk(skus[sku], timeline, steps);
            foreach (var (_, tally) in own)
            {
                tally.Count(timeline, steps);
            }
        }
    }

    /// <summary>The step of its cycle at which the SKU is at each moment. Cycles of varying length slip, as a random walk.</summary>
    private void Walk(Sku sku, int timeline, Span<int> steps)
    {
        var random = new RandomStream(settings.Simulation.Seed, $"phase of\0{sku.Name}", timeline);

        // Beyond a billion cycles the moments are as good as independent.
        var cycles = Math.Min(horizon / sku.CycleTime, 1e9);
        var squaredSpread = (spreads.BatchSpread * spreads.BatchSpread) + (spreads.DemandSpread * spreads.DemandSpread / sku.Batch);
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
            OverTime = [.. moments[0].Zip(tally.Lanes[0], (share, lanes) => (share / One * horizon, lanes))],
        };
    }

    /// <summary>One group's lanes at every moment of every timeline, over the SKUs counted so far.</summary>
    private sealed class Tally(int timelines)
    {
        private readonly int[] lanesAtStep = new int[CycleShape.Steps];

        public long[][] Lanes { get; } = [.. Enumerable.Range(0, timelines).Select(_ => new long[Moments])];

        public long SumOfPeaks { get; private set; }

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
