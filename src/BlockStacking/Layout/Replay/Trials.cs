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
    private const double KeptMovements = 6e6;

    private readonly Schedule[] kept;

    public Trials(Inventory inventory, LayoutSettings settings, IProgress<double>? progress, CancellationToken cancellation)
    {
        Inventory = inventory;
        Cancellation = cancellation;
        Costing.Check(inventory, settings);
        Runs = inventory.History is null ? settings.Simulation.Replications : 1;
        if (inventory.History is { } history)
        {
            Settings = settings;
            var ledger = LotLedger.Of(history, settings.BatchGap, cancellation);
            var usesBatches = settings.SeparateBatches || settings.LaneRule == LaneRule.BestFit;
            LotDoubts = usesBatches ? [.. LotWarnings.Of(inventory, ledger, settings.BatchGap)] : [];
            kept = [Prepare(SkuMoves.Of(history, ledger), history.Start, history.Start, history.End)];
            Rule = new FitRule(settings, isSimulated: false, new Costing(inventory, settings, kept[0]));
            return;
        }

        var skus = inventory.Skus!;
        var horizon = settings.Simulation.Horizon ?? settings.Simulation.InWholeSeasons(DefaultHorizon(skus), skus);
        Settings = settings with { Simulation = settings.Simulation with { Horizon = horizon } };
        SimulationSettings.CheckWork(skus, horizon, replications: 1, LayoutLimits.MovementsInOneRun);
        SimulationSettings.CheckWork(skus, horizon, Runs, LayoutLimits.SimulatedMovements);

        kept = new Schedule[(int)Math.Clamp(KeptMovements / skus.Sum(sku => SimulationSettings.Movements(sku, horizon)), 1, Runs)];
        var meter = new WorkMeter(progress, kept.Length);
        InParallel(kept.Length, run =>
        {
            kept[run] = Simulate(run);
            meter.Add(1);
        });
        Rule = new FitRule(settings, isSimulated: true, new Costing(inventory, settings, kept[0]));
    }

    public Inventory Inventory { get; }

    public LayoutSettings Settings { get; }

    public FitRule Rule { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>What is uncertain about a history's lots, if the settings make lots matter.</summary>
    public IReadOnlyList<string> LotDoubts { get; } = [];

    public int Runs { get; }

    /// <summary>The first replications, which cost nothing to meet again.</summary>
    public IReadOnlyList<Schedule> Kept => kept;

    public void InParallel(int count, Action<int> job) => Workers.For(count, Settings.Simulation.Threads, job, Cancellation);

    /// <summary>Starts a run by the fast engine, or pallet by pallet if the lane rule is the user's own.</summary>
    public ILaneRun Start(LaneSet layout, Schedule schedule) => Settings.LaneRule.IsBuiltIn
        ? new EventRun(layout, schedule, Settings.LaneRule)
        : new LaneRun(layout, schedule, Settings.LaneRule);

    /// <summary>Plays a whole run and measures it.</summary>
    public LayoutFigures Play(LaneSet layout, Schedule schedule) =>
        Start(layout, schedule).Play(double.PositiveInfinity, Cancellation)!.Figures(Ceiling(layout), Settings.PairedTrips);

    /// <summary>Runs layouts on every replication, or on the first few.</summary>
    public LayoutResult[] Run(IReadOnlyList<LaneSet> layouts, IProgress<double>? progress = null, int? runs = null)
    {
        var count = runs ?? Runs;
        var figures = layouts.Select(_ => new LayoutFigures[count]).ToArray();

        // A replication that must be made again serves all layouts in one job. Those long jobs go first.
        var jobs = (
            from run in Enumerable.Range(0, count).Reverse()
            from some in Enumerable.Range(0, layouts.Count).Chunk(run < kept.Length ? 1 : layouts.Count)
            select (Run: run, Layouts: some)).ToList();
        var meter = new WorkMeter(progress, layouts.Count * count);
        InParallel(jobs.Count, job =>
        {
            var (run, some) = jobs[job];
            var schedule = ScheduleOf(run);
            foreach (var layout in some)
            {
                figures[layout][run] = Play(layouts[layout], schedule);
                meter.Add(1);
            }
        });
        return [.. layouts.Select((layout, i) => new LayoutResult(layout, figures[i], Rule))];
    }

    /// <summary>Repeats a layout's tightest run pallet by pallet, with a recorder.</summary>
    public Occupancy Watch(LayoutResult result)
    {
        var (run, figures) = result.Replications.Index().MinBy(run => (-run.Item.PeakOverflow, run.Item.SpareFloor));
        var schedule = ScheduleOf(run);
        var recorder = new OccupancyRecorder(result.Layout, schedule, figures.PeakTime);
        var tally = new LaneRun(result.Layout, schedule, Settings.LaneRule, recorder).Play(double.PositiveInfinity, Cancellation)!;
        return recorder.Finish(tally.Travel.Visits);
    }

    // The slowest SKU would set far too long a run. Each replication catches it at another point of its cycle instead.
    private static double DefaultHorizon(IReadOnlyList<Sku> skus)
    {
        var half = skus.Sum(Stock) / 2;
        var passed = 0d;
        var median = skus.OrderBy(sku => sku.CycleTime).First(sku => (passed += Stock(sku)) >= half);
        var horizon = Math.Min(DefaultCycles * median.CycleTime, DefaultMovements / skus.Sum(sku => 2 * sku.SlowerRate));

        // Two figures read well, and keep the order of the SKUs out of the last digits.
        var step = Math.Pow(10, Math.Floor(Math.Log10(horizon)) - 1);
        return Math.Round(horizon / step) * step;

        static double Stock(Sku sku) => Math.Max(1, ClosedForm.MeanStock(sku));
    }

    private double Ceiling(LaneSet layout) => layout.Warehouse.ClearHeight ?? Inventory.Loads.Max(load => load.FullHeight);

    private Schedule ScheduleOf(int run) => run < kept.Length ? kept[run] : Simulate(run);

    private Schedule Simulate(int run)
    {
        var horizon = Settings.Simulation.Horizon!.Value;
        SkuMoves[] skus = [.. Inventory.Skus!.Select((sku, index) => SimulatedMoves.Of(sku, index, Settings, run, Cancellation))];
        return Prepare(skus, opens: 0, Settings.Simulation.WarmUp * horizon, horizon);
    }

    private Schedule Prepare(SkuMoves[] skus, double opens, double start, double end)
    {
        foreach (var sku in skus)
        {
            sku.Total(start, end, Inventory.Throughput?.ElementAtOrDefault(sku.Sku));
        }

        return ScheduleBuilder.Build(skus, Settings, opens, start, end);
    }
}
