using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>Runs stock through a building lane by lane. A history is replayed, and a table of SKUs is simulated.</summary>
/// <remarks>
/// The rule: of the layouts that fit, the one with the least travel per pallet; if none fits, the one with the least
/// overflow. With simulated stock, luck does not count. A layout must lead the best baseline or present layout by more than
/// chance, and one that <see cref="LayoutResult.IsTight"/> must have as wide a margin as that layout, or the widest of all.
/// </remarks>
public static class LayoutPlanner
{
    /// <summary>Judges one layout, which is the answer's <see cref="LayoutAnswer.Best"/>.</summary>
    /// <param name="inventory">The stock.</param>
    /// <param name="layout">A <see cref="FloorPlan"/>, or lanes given by their counts.</param>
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
        CancellationToken cancellation = default) => Compare(inventory, [layout], settings, progress, cancellation);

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
        var all = layouts.ToList();
        new Checks().That(all.Count > 0, "layouts", "There are no layouts.", "Give at least one.").ThrowIfAny();
        all.ForEach(layout => layout.Warehouse.Holding(inventory.Loads));

        var stages = new StagedProgress(progress).Until(0.2);
        var trials = new Trials(inventory, settings ?? new(), stages, cancellation);
        stages.Until(0.95);
        var ranked = Ranking.Rank(trials.Run(all), incumbents: []);
        return Answer(trials, new Findings(ranked, all.Count) { Present = all.Count == 1 ? ranked[0] : null }, stages);
    }

    /// <summary>Searches the number of aisles, the cross aisles and the bay depths, and recommends a layout by the rule.</summary>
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
        var search = new LayoutSearch(building, settings ??= new());
        building.Warehouse.Holding(inventory.Loads);

        var stages = new StagedProgress(progress).Until(0.05);
        var trials = new Trials(inventory, settings, stages, cancellation);
        var findings = search.Run(trials, present, stages);
        return findings.Ranked[0].Figures.MeanStock > 0
            ? Answer(trials, findings, stages)
            : throw new InvalidInputException(
                "No SKU ever holds stock, so no layout is better than another.", "Check the quantities, or the rates of the SKUs.");
    }

    private static LayoutAnswer Answer(Trials trials, Findings findings, StagedProgress stages)
    {
        stages.Until(0.98);
        var best = findings.Ranked[0];
        var answer = new LayoutAnswer(trials, findings, trials.Watch(best), Shortfall.Width(trials, best));
        stages.Until(1).Report(1);
        return answer;
    }
}
