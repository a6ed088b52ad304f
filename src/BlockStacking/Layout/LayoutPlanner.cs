using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>Runs stock through a building lane by lane. A history is replayed, and a table of SKUs is simulated.</summary>
/// <remarks>
/// The rule: of the layouts that fit, the one with the least travel per pallet, or with prices the least cost. If none fits with
/// its reserve, the one with the most room; if none fits at all, the one with the least overflow. A search keeps to
/// <see cref="LayoutSettings.MostDepths"/>. Of the layouts whose travel is within 1% of the best, it recommends the simplest,
/// unless another has 5% more room. If none fits, it weighs each 1% of overflow as 10% of travel.
/// </remarks>
public static class LayoutPlanner
{
    /// <summary>Judges one layout, which is the answer's <see cref="LayoutAnswer.Best"/>.</summary>
    /// <param name="inventory">The stock.</param>
    /// <param name="layout">A <see cref="FloorPlan"/>, a <see cref="HallPlan"/>, or lanes given by their counts.</param>
    /// <param name="settings">How the warehouse is worked.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">
    /// A stack is above the ceiling, or the work is over a limit.
    /// </exception>
    public static LayoutAnswer Judge(
        Inventory inventory,
        LaneSet layout,
        LayoutSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) => Compare(inventory, [Guard.NotNull(layout)], settings, progress, cancellation);

    /// <summary>Runs several layouts on the same movements, and ranks them by the rule.</summary>
    /// <param name="inventory">The stock.</param>
    /// <param name="layouts">The layouts, of one building or of several.</param>
    /// <param name="settings">How the warehouse is worked.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">
    /// A stack is above the ceiling, or the work is over a limit.
    /// </exception>
    public static LayoutAnswer Compare(
        Inventory inventory,
        IEnumerable<LaneSet> layouts,
        LayoutSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        var all = Guard.Copy(layouts).ToList();
        new Checks()
            .That(all.Count > 0, "layouts", "There are no layouts.", "Give at least one.")
            .That(
                (settings?.Trucks is null && settings?.Prices.FloorYear is null) || all.TrueForAll(layout => layout.Routes is not null),
                "lanes",
                "Lanes given by their counts have no drives to time and no floor to price.",
                "Give a building and its bays.")
            .ThrowIfAny();
        all.ForEach(layout => layout.Warehouse.Holding(inventory.Loads));

        var meter = new WorkMeter(progress, total: 1);
        var trials = new Trials(inventory, settings ?? new(), meter.Part(0.25), cancellation);
        var ranked = Ranking.BestFirst(trials.Run(all, meter.Part(0.65)));
        return Answer(trials, new SearchOutcome(ranked, all.Count) { Present = all.Count == 1 ? ranked[0] : null }, meter);
    }

    /// <summary>Searches a rectangle's bays, aisles and cross aisles, and recommends a layout by the rule.</summary>
    /// <remarks>With a <see cref="SiteRules.WallGap"/> it is designed as a hall, and gets <see cref="HallPlan"/>s.</remarks>
    /// <param name="inventory">The stock.</param>
    /// <param name="building">The walls and docks.</param>
    /// <param name="settings">How the warehouse is worked, and what the search may try.</param>
    /// <param name="present">Today's layout of that building, to be run beside the others and kept if none is better.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">
    /// No bay fits the building, a stack is above the ceiling, or the work is over a limit.
    /// </exception>
    public static LayoutAnswer Search(
        Inventory inventory,
        Building building,
        LayoutSettings? settings = null,
        FloorPlan? present = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        ArgumentNullException.ThrowIfNull(building);
        new Checks()
            .That(
                present is null || present.Building == building,
                "present",
                "It is a plan of another building.",
                "Give a plan of this one.")
            .ThrowIfAny();
        RectangleSearch.Check(building, settings ??= new());
        if (settings.SiteRules.WallGap > 0)
        {
            var hall = present is null ? RectangleHall.Of(building) : RectangleHall.Of(present);
            return Design(inventory, hall, settings, progress, cancellation);
        }

        building.Warehouse.Holding(inventory.Loads);

        var meter = new WorkMeter(progress, total: 1);
        var trials = TrialsWithStock(inventory, settings, meter, cancellation);
        return Answer(trials, RectangleSearch.Run(trials, building, present, meter.Part(0.85)), meter);
    }

    /// <summary>
    /// Searches a hall of any shape for the direction of its lanes, its aisles, cross aisles and depths, wing by wing. If the
    /// hall has lanes already, they are run beside the others and kept if none is better.
    /// </summary>
    /// <param name="inventory">The stock.</param>
    /// <param name="hall">The walls, obstacles and doors.</param>
    /// <param name="settings">How the warehouse is worked, and what the search may try.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">
    /// The hall has a mistake or no room for a lane, a stack is above the ceiling, or the work is over a limit.
    /// </exception>
    public static LayoutAnswer Design(
        Inventory inventory,
        Hall hall,
        LayoutSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        ArgumentNullException.ThrowIfNull(hall);
        var search = new HallSearch(hall, settings ??= new());
        hall.Warehouse.Holding(inventory.Loads);

        var meter = new WorkMeter(progress, total: 1);
        var trials = TrialsWithStock(inventory, settings, meter, cancellation);
        return Answer(trials, search.Run(trials, meter.Part(0.85)), meter);
    }

    private static Trials TrialsWithStock(Inventory inventory, LayoutSettings settings, WorkMeter meter, CancellationToken cancellation)
    {
        var trials = new Trials(inventory, settings, meter.Part(0.08), cancellation);
        return trials.Kept.Any(run => run.PalletTime > 0 || run.ClosingStock > 0)
            ? trials
            : throw new InvalidInputException(
                "No SKU ever holds stock, so no layout is better than another.", "Check the quantities, or the rates of the SKUs.");
    }

    private static LayoutAnswer Answer(Trials trials, SearchOutcome outcome, WorkMeter meter)
    {
        var answer = new LayoutAnswer(trials, outcome, LayoutWarnings.Of);
        meter.Finish();
        return answer;
    }
}
