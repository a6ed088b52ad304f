using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>Layouts run on the same stock, and the one to choose.</summary>
public sealed class LayoutAnswer
{
    private readonly Findings findings;

    internal LayoutAnswer(Trials trials, Findings findings, Occupancy occupancy, double? widthShort)
    {
        (Inventory, Settings, Occupancy, WidthShort, this.findings) =
            (trials.Inventory, trials.Settings, occupancy, widthShort, findings);
        (Layouts, TradeOff) = ([.. findings.Ranked], Ranking.TradeOff(findings.Ranked));
    }

    /// <summary>The stock.</summary>
    public Inventory Inventory { get; }

    /// <summary>The settings, with the horizon that a table of SKUs was simulated for.</summary>
    public LayoutSettings Settings { get; }

    /// <summary>The layout that the rule of <see cref="LayoutPlanner"/> puts first.</summary>
    public LayoutResult Best => Layouts[0];

    /// <summary>Every layout that was run in full, best first. For a search on simulated stock, these are its finalists.</summary>
    public IReadOnlyList<LayoutResult> Layouts { get; }

    /// <summary>How many layouts were tried, with those that a search dropped after a few replications.</summary>
    public int Tried => findings.Tried;

    /// <summary>
    /// The layouts that no other beats in both spare floor and travel, from the most spare floor to the least travel.
    /// </summary>
    public IReadOnlyList<LayoutResult> TradeOff { get; }

    /// <summary>The best layout over time.</summary>
    public Occupancy Occupancy { get; }

    /// <summary>
    /// Where the best layout does not fit, the further width at which the same bays would, in the building's unit.
    /// Null if it fits, has no floor plan, or would pass the limit on floor positions first.
    /// </summary>
    public double? WidthShort { get; }

    /// <summary>The layout that was given to be judged, alone or beside a search; else null.</summary>
    public LayoutResult? Present => findings.Present;

    /// <summary>After a search, the layout whose bays have the depth that the paper's model finds best; else null.</summary>
    public Baseline? PaperDepth => findings.PaperDepth;

    /// <summary>After a search, the layout with the number of aisles of the authors' later formula; else null.</summary>
    public Baseline? AisleFormula => findings.AisleFormula;

    /// <summary>The result of one of the layouts that were given.</summary>
    /// <exception cref="ArgumentException">That layout was not run.</exception>
    public LayoutResult ResultOf(LaneSet layout) =>
        Layouts.FirstOrDefault(result => result.Layout == layout)
            ?? throw new ArgumentException("That layout was not run.", nameof(layout));
}

/// <summary>A layout from a published formula, to measure the search against.</summary>
public sealed class Baseline
{
    internal Baseline(double value, LayoutResult result) => (Value, Result) = (value, result);

    /// <summary>What the formula gave: a depth, or a number of aisles before rounding.</summary>
    public double Value { get; }

    /// <summary>How its layout fared, with the number of cross aisles that suits it best.</summary>
    public LayoutResult Result { get; }
}
