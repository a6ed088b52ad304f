using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>Layouts run on the same stock, and the one to choose.</summary>
public sealed class LayoutAnswer
{
    private readonly Trials trials;
    private readonly SearchOutcome outcome;
    private readonly Func<LayoutAnswer, IEnumerable<string>> doubts;
    private readonly Lazy<double?> roomToGrow;

    internal LayoutAnswer(Trials trials, SearchOutcome outcome, Func<LayoutAnswer, IEnumerable<string>> doubts)
    {
        this.trials = trials;
        this.outcome = outcome;
        this.doubts = doubts;
        Inventory = trials.Inventory;
        Settings = trials.Settings;
        Layouts = [.. outcome.Ranked];
        TradeOff = [.. Ranking.TradeOff(Layouts, result => result.Fitness)];
        PriceRanges = outcome.IsChosen ? [] : [.. PriceRange.Of(trials, Best, outcome.Allowed)];
        Occupancy = trials.Watch(Best);
        WidthShort = Freer is { Fits: true } ? null : Margins.WidthShort(trials, Best);
        Warnings = [.. Inventory.Warnings, .. trials.LotDoubts, .. doubts(this)];

        // A rule of the user's own meets grown stock only if they ask for this figure.
        roomToGrow = Settings.LaneRule.IsBuiltIn ? new(Margins.RoomToGrow(trials, Best)) : new(() => Margins.RoomToGrow(trials, Best));
    }

    /// <summary>The stock.</summary>
    public Inventory Inventory { get; }

    /// <summary>The settings, with the horizon that a table of SKUs was simulated for.</summary>
    public LayoutSettings Settings { get; }

    /// <summary>The layout that the rule of <see cref="LayoutPlanner"/> puts first.</summary>
    public LayoutResult Best => Layouts[0];

    /// <summary>The layouts that were run in full, best first. For a search, these are its finalists.</summary>
    public IReadOnlyList<LayoutResult> Layouts { get; }

    /// <summary>How many layouts were tried, with those that a search gave up early.</summary>
    public int Tried => outcome.Tried;

    /// <summary>
    /// The layouts that no other beats in both spare floor and travel, from the most spare floor to the least travel.
    /// </summary>
    public IReadOnlyList<LayoutResult> TradeOff { get; }

    /// <summary>The best layout over time.</summary>
    public Occupancy Occupancy { get; }

    /// <summary>
    /// Where the best layout does not fit, the further width at which the same bays would, in the building's unit.
    /// Null if it or <see cref="Freer"/> fits, if it is no rectangle, or if it would pass the limit on floor positions first.
    /// </summary>
    public double? WidthShort { get; }

    /// <summary>
    /// The share by which every SKU's stock could grow, beyond <see cref="LayoutSettings.Growth"/>, before the best layout no
    /// longer fits. It is found in steps of 0.01, up to 1. Null if the layout does not fit.
    /// </summary>
    public double? RoomToGrow => roomToGrow.Value;

    /// <summary>Whether the layouts come from a search.</summary>
    public bool IsSearch => outcome.IsSearch;

    /// <summary>After a search, the best layout found with no regard for simplicity, if that is better; else null.</summary>
    public LayoutResult? Freer => outcome.Freer;

    /// <summary>
    /// After a search beside today's layout, the one with the least travel that has no less spare floor, no more overflow and no
    /// more travel than today's. Null if there is none.
    /// </summary>
    public LayoutResult? NoWorse => outcome.NoWorse;

    /// <summary>After a search beside today's layout, the best single change to it; null if none improves it.</summary>
    public LayoutChange? OneChange => outcome.OneChange;

    /// <summary>For each price that was given, how far it can move before the advice changes; empty if there was no choice.</summary>
    public IReadOnlyList<PriceRange> PriceRanges { get; }

    internal bool IsChosen => outcome.IsChosen;

    /// <summary>What the columns cost the best layout, if it was designed for a hall that has some; else null.</summary>
    public ColumnCost? Columns => outcome.Columns;

    /// <summary>Doubts that could change the answer, those of the reading first, each with what to do about it.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The loaded trips along the best layout's aisles, in the run of <see cref="Occupancy"/>.</summary>
    public IReadOnlyList<TrafficLeg> Traffic => field ??= Best.Layout.ToHallPlan()?.Marking.Traffic(Occupancy.Visits).AsReadOnly() ?? [];

    /// <summary>The layout that was given to be judged, alone or beside a search; else null.</summary>
    public LayoutResult? Present => outcome.Present;

    /// <summary>After a search of a rectangle, the layout whose bays have the depth that the paper's model finds best; else null.</summary>
    public Baseline? PaperDepth => outcome.PaperDepth;

    /// <summary>After a search of a rectangle, the layout with the number of aisles of the authors' later formula; else null.</summary>
    public Baseline? AisleFormula => outcome.AisleFormula;

    /// <summary>This answer with another of its <see cref="Layouts"/> as <see cref="Best"/>, to draw, save or export that one.</summary>
    /// <exception cref="ArgumentException">That layout is not one of this answer's.</exception>
    public LayoutAnswer Choose(LayoutResult layout)
    {
        ArgumentNullException.ThrowIfNull(layout);
        var chosen = ResultOf(layout.Layout);
        var reordered = outcome with { Ranked = [chosen, .. Layouts.Except([chosen])], IsChosen = true, Freer = null, Columns = null };
        return chosen == Best ? this : new LayoutAnswer(trials, reordered, doubts);
    }

    /// <summary>The result of one of the layouts that were given.</summary>
    /// <exception cref="ArgumentException">That layout was not run.</exception>
    public LayoutResult ResultOf(LaneSet layout)
    {
        ArgumentNullException.ThrowIfNull(layout);
        return Layouts.FirstOrDefault(result => result.Layout == layout)
            ?? throw new ArgumentException("That layout was not run.", nameof(layout));
    }
}
