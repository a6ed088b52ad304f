using BlockStacking.Formulas;
using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>The two published ways to choose bays, both of which weigh space alone.</summary>
internal static class Baselines
{
    /// <summary>
    /// The common depth with the least waste in the paper's model: by its formulas for SKUs, by counted lanes for a history.
    /// </summary>
    public static int PaperDepth(Inventory inventory, Building building, DepthRange allowed) => inventory.History is { } history
        ? building.Warehouse.Price(history.Stocks(), allowed).Best.Depth
        : ClosedForm.BestDepth(building.Warehouse, inventory.Skus!, allowed);

    /// <summary>As many bays of one depth as fit, with and without a shallower bay in the length that is left.</summary>
    public static int[][] BaysOfDepth(int depth, Building building, DepthRange allowed)
    {
        var (bays, used) = (new List<int>(), 0);
        while (Math.Min(depth, building.PositionsBeside(FloorGrid.AislesFor(bays.Count + 1)) - used) is var next && next >= allowed.Min)
        {
            bays.Add(next);
            used += next;
        }

        return bays is [_, .., var last] && last < depth ? [[.. bays[..^1]], [.. bays]] : [[.. bays]];
    }

    /// <summary>
    /// n* = √(S_l·N/(4·S_w·a)) aisles for N SKUs, with the length S_l, width S_w and aisle a in pallets
    /// (from the first author's summary of Derhami, Smith and Gue, IISE Transactions, 2019).
    /// </summary>
    public static double Aisles(Inventory inventory, Building building) =>
        Math.Sqrt(building.Length * inventory.Loads.Count / (4 * (building.Width / building.LaneWidth) * building.Aisle));
}
