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
        var bays = new List<int>();
        var used = 0;
        while (Math.Min(depth, building.PositionsBeside(FloorGrid.AislesFor(bays.Count + 1)) - used) is var next && next >= allowed.Min)
        {
            bays.Add(next);
            used += next;
        }

        return bays is [_, .., var last] && last < depth ? [[.. bays[..^1]], [.. bays]] : [[.. bays]];
    }

    /// <summary>
    /// n* = √(S_l·N/(4·S_w·a)) aisles for N SKUs, with the length S_l, width S_w and aisle a in pallets
    /// (from the first author's summary of Derhami, Smith and Gue, International Journal of Production Economics, 2020).
    /// </summary>
    public static double Aisles(Inventory inventory, Building building) =>
        Math.Sqrt(building.Length * inventory.Loads.Count / (4 * (building.Width / building.LaneWidth) * building.Aisle));

    /// <summary>Bays as even as they can be around about so many aisles, or the nearest number that the allowed depths permit.</summary>
    public static int[] BaysAround(double aisles, Building building, DepthRange allowed)
    {
        int Room(int bays) => building.PositionsBeside(FloorGrid.AislesFor(bays));

        var count = 2 * (int)Math.Clamp(Math.Round(aisles, MidpointRounding.AwayFromZero), 1, LayoutLimits.Floor);
        while (Room(count) < count * allowed.Min)
        {
            count--;
        }

        while (Room(count + 2) >= (count + 2) * allowed.Max)
        {
            count += 2;
        }

        // The positions that are left over go to the bays nearest the docks.
        var (depth, over) = Math.DivRem(Room(count), count);
        var docks = building.MiddleOfDocks / building.Length;
        var nearestFirst = Enumerable.Range(0, count).OrderBy(bay => Math.Round(Math.Abs(((bay + 0.5) / count) - docks), 9));
        var deeper = nearestFirst.Take(over).ToHashSet();
        return [.. Enumerable.Range(0, count).Select(bay => Math.Min(allowed.Max, deeper.Contains(bay) ? depth + 1 : depth))];
    }
}
