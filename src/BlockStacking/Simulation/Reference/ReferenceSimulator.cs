namespace BlockStacking.Simulation;

/// <summary>
/// The paper's Algorithm 1: one depth, one replication, real lanes, event by event. It is for reading and for
/// checking. It sees the same pallets as <see cref="Simulator"/>, which is the one to use for results.
/// </summary>
public static class ReferenceSimulator
{
    /// <summary>The mean space use after the warm-up, which holds W_c and U_c.</summary>
    /// <param name="warehouse">The aisle and ceiling.</param>
    /// <param name="skus">The SKUs, each with its own name.</param>
    /// <param name="depth">x, floor positions in a lane.</param>
    /// <param name="settings">Variability, horizon, warm-up and seed.</param>
    /// <param name="replication">Which run to make, counted from 0.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">A name repeats, a stack does not fit, or the work is over the limit.</exception>
    public static SpaceUse Run(
        Warehouse warehouse,
        IReadOnlyList<Sku> skus,
        int depth,
        SimulationSettings? settings = null,
        int replication = 0,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        Guard.NoNulls(skus);
        settings ??= new SimulationSettings();
        var floor = new OpenFloor(warehouse, skus, depth);
        var horizon = settings.HorizonFor(skus);
        var warmUp = settings.WarmUp * horizon;
        var mean = new SpaceUse { Depth = depth };
        var counted = warmUp;
        foreach (var movement in Events(skus, settings, replication))
        {
            cancellation.ThrowIfCancellationRequested();
            CountUntil(movement.Time);
            floor.Apply(movement);
        }

        CountUntil(horizon);
        return mean;

        void CountUntil(double time)
        {
            if (time > counted)
            {
                mean = mean.Plus(floor.Space, (time - counted) / (horizon - warmUp));
                counted = time;
            }
        }
    }

    /// <summary>Every event of that same run up to the horizon, warm-up included, made as it is asked for.</summary>
    /// <inheritdoc cref="Run"/>
    public static IEnumerable<LaneEvent> Trace(
        Warehouse warehouse, IReadOnlyList<Sku> skus, int depth, SimulationSettings? settings = null, int replication = 0) =>
        LaneEvents(Guard.NotNull(warehouse), Guard.Copy(skus), depth, settings ?? new SimulationSettings(), replication);

    private static IEnumerable<LaneEvent> LaneEvents(
        Warehouse warehouse, IReadOnlyList<Sku> skus, int depth, SimulationSettings settings, int replication)
    {
        var floor = new OpenFloor(warehouse, skus, depth);
        foreach (var movement in Events(skus, settings, replication))
        {
            floor.Apply(movement);
            yield return new LaneEvent(
                movement.Time, skus[movement.Sku], movement.Pallets, [.. floor.LanesOf(movement.Sku)], floor.Space);
        }
    }

    private static IEnumerable<StockChange> Events(IReadOnlyList<Sku> skus, SimulationSettings settings, int replication)
    {
        var horizon = settings.HorizonFor(skus);
        SimulationSettings.CheckWork(skus, horizon, replications: 1, Limits.SimulatedMovements);

        // The margin keeps an event that falls on the horizon itself, whichever way its time was rounded.
        return Timeline.Merge(skus, settings.Variability, _ => new RunKey(settings.Seed, replication))
            .TakeWhile(movement => movement.Time <= horizon * (1 + 1e-14));
    }
}
