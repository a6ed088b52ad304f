using System.Globalization;

namespace BlockStacking.Layout;

/// <summary>The lanes that stock is put in: a <see cref="FloorPlan"/>, or just so many of each depth.</summary>
public class LaneSet
{
    private protected LaneSet(IReadOnlyList<Lane> lanes, Warehouse warehouse, double aisleFloor, double floor)
    {
        (Lanes, Warehouse, AisleFloor, Floor) = (lanes, warehouse, aisleFloor, floor);
        Positions = lanes.Sum(lane => lane.Depth);
    }

    /// <summary>Every lane.</summary>
    public IReadOnlyList<Lane> Lanes { get; }

    /// <summary>The floor positions in lanes.</summary>
    public int Positions { get; }

    /// <summary>The floor under aisles and cross aisles, in positions.</summary>
    public double AisleFloor { get; }

    /// <summary>The whole floor in positions: lanes, aisles and what is left over.</summary>
    public double Floor { get; }

    internal Warehouse Warehouse { get; }

    /// <summary>The lanes' numbers by distance. Rounding lets the number settle a tie between mirror images.</summary>
    internal int[] NearestFirst => field ??= [.. Lanes.OrderBy(lane => Math.Round(lane.Distance, 9)).Select(lane => lane.Number)];

    /// <summary>
    /// Lanes known only by their number and depth, for a building that is no plain rectangle. Each is charged its share
    /// of an aisle. Travel along the aisles is not known and counts as 0; travel into lanes is in pallet depths.
    /// </summary>
    /// <param name="warehouse">The aisle and the ceiling.</param>
    /// <param name="counts">How many lanes there are of each depth. The nearest-free rule fills them in this order.</param>
    /// <exception cref="InvalidInputException">A count or a depth is out of range.</exception>
    public static LaneSet FromCounts(Warehouse warehouse, params IReadOnlyList<(int Lanes, int Depth)> counts)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        var checks = new Checks().That(counts.Count > 0, "lanes", "There are no lanes.", "Give a count for at least one depth.");
        foreach (var (count, depth) in counts)
        {
            checks.Between("lanes", count, 1, LayoutLimits.Lanes, "a number of lanes")
                .Between("lanes", depth, 1, Limits.Depth, "a depth");
        }

        checks.ThrowIfAny();
        checks.Between("lanes", counts.Sum(group => (long)group.Lanes), 1, LayoutLimits.Lanes, "a total").ThrowIfAny();
        Lane[] lanes =
            [.. counts.SelectMany(group => Enumerable.Repeat(group.Depth, group.Lanes)).Select((depth, i) => new Lane(i, depth, 0))];
        var aisleFloor = lanes.Length * warehouse.Aisle * warehouse.AisleShare;
        return new LaneSet(Array.AsReadOnly(lanes), warehouse, aisleFloor, aisleFloor + lanes.Sum(lane => lane.Depth));
    }

    /// <summary>The lanes by depth, such as "456 lanes 9 deep, 120 lanes 12 deep".</summary>
    public override string ToString() => string.Join(", ", Lanes.CountBy(lane => lane.Depth).Select(group =>
        string.Create(CultureInfo.InvariantCulture, $"{group.Value:N0} {(group.Value == 1 ? "lane" : "lanes")} {group.Key} deep")));
}
