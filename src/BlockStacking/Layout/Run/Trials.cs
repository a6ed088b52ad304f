using BlockStacking.Formulas;
using BlockStacking.Planning;
using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>An inventory's movements, made once, so that every layout is run on common random numbers.</summary>
internal sealed class Trials
{
    private const int DefaultCycles = 10;
    private const double DefaultMovements = 8e6;

    private readonly Schedule[] schedules;
    private readonly StagedProgress progress;
    private readonly CancellationToken cancellation;

    public Trials(Inventory inventory, LayoutSettings settings, StagedProgress progress, CancellationToken cancellation)
    {
        (Inventory, Settings, this.progress, this.cancellation) = (inventory, settings, progress, cancellation);
        if (inventory.History is { } history)
        {
            schedules = [new Schedule(history, history.Start, settings, cancellation)];
            return;
        }

        var (skus, simulation) = (inventory.Skus!, settings.Simulation);
        var horizon = simulation.Horizon ?? DefaultHorizon(skus, simulation.Replications);
        SimulationSettings.CheckWork(skus, horizon, simulation.Replications, LayoutLimits.SimulatedMovements);
        Settings = settings with { Simulation = simulation with { Horizon = horizon } };
        schedules = new Schedule[simulation.Replications];
        InParallel(schedules.Length, run =>
        {
            var simulated = Timeline.Simulate(skus, horizon, simulation.Variability, simulation.Seed, run, cancellation);
            schedules[run] = new Schedule(simulated, simulation.WarmUp * horizon, settings, cancellation);
        });
    }

    public Inventory Inventory { get; }

    public LayoutSettings Settings { get; }

    public LayoutResult[] Run(IReadOnlyList<LaneSet> layouts)
    {
        var ceilings = layouts.Select(Ceiling).ToArray();
        var figures = layouts.Select(_ => new LayoutFigures[schedules.Length]).ToArray();
        InParallel(layouts.Count * schedules.Length, job =>
        {
            var (layout, run) = Math.DivRem(job, schedules.Length);
            figures[layout][run] = new LaneRun(layouts[layout], schedules[run], Settings).Play(ceilings[layout], cancellation);
        });
        return [.. layouts.Select((layout, i) => new LayoutResult(layout, figures[i], Settings.MaxOverflow))];
    }

    /// <summary>Repeats a layout's tightest run with a recorder.</summary>
    public Occupancy Watch(LayoutResult result)
    {
        var (run, figures) = result.Runs.Index().MinBy(run => run.Item.SpareFloor);
        var recorder = new OccupancyRecorder(result.Layout, schedules[run], figures.PeakTime);
        new LaneRun(result.Layout, schedules[run], Settings, recorder).Play(Ceiling(result.Layout), cancellation);
        return recorder.Finish();
    }

    // The slowest SKU would set far too long a run. Each replication catches it at another point of its cycle instead.
    private static double DefaultHorizon(IReadOnlyList<Sku> skus, int replications)
    {
        var (half, passed) = (skus.Sum(Stock) / 2, 0d);
        var median = skus.OrderBy(sku => sku.CycleTime).First(sku => (passed += Stock(sku)) >= half);
        var horizon = Math.Min(DefaultCycles * median.CycleTime, DefaultMovements / replications / skus.Sum(sku => 2 * sku.SlowerRate));

        // Two figures read well, and keep the order of the SKUs out of the last digits.
        var step = Math.Pow(10, Math.Floor(Math.Log10(horizon)) - 1);
        return Math.Round(horizon / step) * step;

        static double Stock(Sku sku) => Math.Max(1, ClosedForm.MeanStock(sku));
    }

    private double Ceiling(LaneSet layout) => layout.Warehouse.Holding(Inventory.Loads).ClearHeight!.Value;

    private void InParallel(int jobs, Action<int> job)
    {
        var done = 0;
        Workers.For(
            jobs,
            Settings.Simulation.Threads,
            i =>
            {
                job(i);
                progress.Report((double)Interlocked.Increment(ref done) / jobs);
            },
            cancellation);
    }
}
