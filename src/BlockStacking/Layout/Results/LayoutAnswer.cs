using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>Layouts run on the same stock, and the one to choose.</summary>
public sealed class LayoutAnswer
{
    internal LayoutAnswer(Inventory inventory, LayoutSettings settings, IReadOnlyList<LayoutResult> ranked, Occupancy occupancy) =>
        (Inventory, Settings, Layouts, Occupancy, TradeOff) = (inventory, settings, ranked, occupancy, Ranking.TradeOff(ranked));

    /// <summary>The stock.</summary>
    public Inventory Inventory { get; }

    /// <summary>The settings, with the horizon that a table of SKUs was simulated for.</summary>
    public LayoutSettings Settings { get; }

    /// <summary>The layout that the rule of <see cref="LayoutPlanner"/> puts first.</summary>
    public LayoutResult Best => Layouts[0];

    /// <summary>Every layout that was run, best first.</summary>
    public IReadOnlyList<LayoutResult> Layouts { get; }

    /// <summary>The layouts that no other beats in both spare floor and travel, from the most spare floor to the least travel.</summary>
    public IReadOnlyList<LayoutResult> TradeOff { get; }

    /// <summary>The best layout over time.</summary>
    public Occupancy Occupancy { get; }

    /// <summary>
    /// Where the best layout does not fit, the further width at which the same bays would, in the building's unit.
    /// Null if it fits, has no floor plan, or would pass <see cref="LayoutLimits.Floor"/> first.
    /// </summary>
    public double? WidthShort { get; internal init; }

    /// <summary>The layout that was given to be judged, alone or beside a search; else null.</summary>
    public LayoutResult? Present { get; internal init; }

    /// <summary>After a search, the layout whose bays have the depth that the paper's model finds best; else null.</summary>
    public Baseline? PaperDepth { get; internal init; }

    /// <summary>After a search, the layout with the number of aisles of the authors' later formula; else null.</summary>
    public Baseline? AisleFormula { get; internal init; }

    /// <summary>The result of one of the layouts that were given.</summary>
    /// <exception cref="ArgumentException">That layout was not run.</exception>
    public LayoutResult ResultOf(LaneSet layout) =>
        Layouts.FirstOrDefault(result => result.Layout == layout) ?? throw new ArgumentException("That layout was not run.", nameof(layout));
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
