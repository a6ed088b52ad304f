using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>The few numbers from which a layout is marked out. A search varies them, and knows nothing of their meaning.</summary>
internal interface IDesign
{
    /// <summary>The same for designs that give the same layout, so that none is run twice.</summary>
    string Key { get; }

    /// <summary>Designs of one family, such as those with five aisles, compete with one another first.</summary>
    int Family { get; }

    /// <summary>Whether most of its lanes run from front to back. No small step leads from one direction to the other.</summary>
    bool IsTurned { get; }

    /// <summary>A design a step away, which may turn out to be unbuildable.</summary>
    IDesign Vary(RandomStream random);

    /// <summary>The designs that differ from this one by a small change in its depths.</summary>
    IEnumerable<IDesign> Neighbours();

    /// <summary>The lanes and their distances; null if the design cannot be built, or breaks a cap.</summary>
    LaneSet? Draft();

    /// <summary>The layout as the user gets it, for a design whose draft exists.</summary>
    LaneSet Finish();
}
