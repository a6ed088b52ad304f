using BlockStacking.Formulas;
using BlockStacking.Planning;
using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// An inventory's movements, so that every layout is run on common random numbers. The first replications are kept in
/// memory, and the rest are made again from their seeds when they are needed.
/// </summary>
internal sealed class Trials
{
    private const int DefaultCycles = 10;
    private const double DefaultMovements = 600_000;
    private const double KeptMovements = 5e6;
    private const int ScreeningRuns = 5;

    private readonly Schedule[] kept;
    private readonly int runs = 1;
    private readonly StagedProgress progress;
    private readonly CancellationToken cancellation;

    public Trials(Inventory inventory, LayoutSettings settings, StagedProgress progress, CancellationToken cancellation)
    {
        (Inventory, Settings, this.progress, this.cancellation) = (inventory, settings, progress, cancellation);
        if (inventory.History is { } history)
        {
            kept = [new Schedule(history, history.Start, settings, cancellation)];
            return;
        }

        var (skus, horizon) = (inventory.Skus!, settings.Simulation.Horizon ?? DefaultHorizon(inventory.Skus!));
        (Settings, runs) =
            (settings with { Simulation = settings.Simulation with { Horizon = horizon } }, settings.Simulation.Replications);
        SimulationSettings.CheckWork(skus, horizon, replications: 1, LayoutLimits.MovementsInOneRun);
        SimulationSettings.CheckWork(skus, horizon, runs, LayoutLimits.SimulatedMovements);

        kept = new Schedule[(int)Math.Clamp(KeptMovements / skus.Sum(sku => SimulationSettings.Movements(sku, horizon)), 1, runs)];
        var done = 0;
        Workers.For(kept.Length, Threads, Keep, cancellation);

        void Keep(int run)
        {
            kept[run] = Simulate(run);
            progress.Report((double)Interlocked.Increment(ref done) / kept.Length);
        }
    }

    public Inventory Inventory { get; }

    public LayoutSettings Settings { get; }

    /// <summary>Whether <see cref="Screen"/> already uses every replication.</summary>
    public bool ScreensInFull => Screening == runs;

    private int Screening => Math.Min(ScreeningRuns, kept.Length);

    private int? Threads => Settings.Simulation.Threads;

    /// <summary>Runs layouts on every replication.</summary>
    public LayoutResult[] Run(IReadOnlyList<LaneSet> layouts) => Run(layouts, runs);

    /// <summary>Runs layouts on the first few replications, which is enough to tell the poor ones.</summary>
    public LayoutResult[] Screen(IReadOnlyList<LaneSet> layouts) => Run(layouts, Screening);

    /// <summary>Repeats a layout's tightest run with a recorder.</summary>
    public Occupancy Watch(LayoutResult result)
    {
        var (run, figures) = result.Replications.Index().MinBy(run => (-run.Item.PeakOverflow, run.Item.SpareFloor));
        var schedule = ScheduleOf(run);
        var recorder = new OccupancyRecorder(result.Layout, schedule, figures.PeakTime);
        new LaneRun(result.Layout, schedule, Settings, recorder).Play(Ceiling(result.Layout), cancellation);
        return recorder.Finish();
    }

    // The slowest SKU would set far too long a run. Each replication catches it at another point of its cycle instead.
    private static double DefaultHorizon(IReadOnlyList<Sku> skus)
    {
        var (half, passed) = (skus.Sum(Stock) / 2, 0d);
        var median = skus.OrderBy(sku => sku.CycleTime).First(sku => (passed += Stock(sku)) >= half);
        var horizon = Math.Min(DefaultCycles * median.CycleTime, DefaultMovements / skus.Sum(sku => 2 * sku.SlowerRate));

        // Two figures read well, and keep the order of the SKUs out of the last digits.
        var step = Math.Pow(10, Math.Floor(Math.Log10(horizon)) - 1);
        return Math.Round(horizon / step) * step;

        static double Stock(Sku sku) => Math.Max(1, ClosedForm.MeanStock(sku));
    }

    private double Ceiling(LaneSet layout) => layout.Warehouse.Holding(Inventory.Loads).ClearHeight!.Value;

    private Schedule ScheduleOf(int run) => run < kept.Length ? kept[run] : Simulate(run);

    private Schedule Simulate(int run)
    {
        var simulation = Settings.Simulation;
        var history =
            Timeline.Simulate(Inventory.Skus!, simulation.Horizon!.Value, simulation.Variability, simulation.Seed, run, cancellation);
        return new Schedule(history, simulation.WarmUp * history.End, Settings, cancellation);
    }

    private LayoutResult[] Run(IReadOnlyList<LaneSet> layouts, int count)
    {
        var ceilings = layouts.Select(Ceiling).ToArray();
        var figures = layouts.Select(_ => new LayoutFigures[count]).ToArray();

        // A replication that must be made again serves all layouts in one job. Those long jobs go first.
        var jobs = (
            from run in Enumerable.Range(0, count).Reverse()
            from some in Enumerable.Range(0, layouts.Count).Chunk(run < kept.Length ? 1 : layouts.Count)
            select (Run: run, Layouts: some)).ToList();
        var done = 0;
        Workers.For(jobs.Count, Threads, job => Play(jobs[job].Run, jobs[job].Layouts), cancellation);
        return [.. layouts.Select((layout, i) => new LayoutResult(layout, figures[i], Settings.MaxOverflow))];

        void Play(int run, int[] some)
        {
            var schedule = ScheduleOf(run);
            foreach (var layout in some)
            {
                figures[layout][run] = new LaneRun(layouts[layout], schedule, Settings).Play(ceilings[layout], cancellation);
                progress.Report((double)Interlocked.Increment(ref done) / layouts.Count / count);
            }
        }
    }
}
