using System.Globalization;
using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>The lanes that stock is put in: a <see cref="FloorPlan"/>, a <see cref="HallPlan"/>, or just so many of each depth.</summary>
public class LaneSet
{
    private protected LaneSet(Lane[] lanes, Warehouse warehouse, double aisleFloor, double floor)
    {
        All = lanes;
        Warehouse = warehouse;
        AisleFloor = aisleFloor;
        Floor = floor;
        foreach (var lane in lanes)
        {
            Positions += lane.Depth;
        }
    }

    /// <summary>Every lane.</summary>
    public IReadOnlyList<Lane> Lanes => field ??= Array.AsReadOnly(All);

    /// <summary>The floor positions in lanes.</summary>
    public int Positions { get; }

    /// <summary>The floor under aisles and cross aisles, in positions.</summary>
    public double AisleFloor { get; }

    /// <summary>The whole floor in positions: lanes, aisles and what is left over.</summary>
    public double Floor { get; }

    /// <summary>The aisle in pallet depths and the ceiling, as the paper's models take them.</summary>
    public Warehouse Warehouse { get; }

    internal Lane[] All { get; }

    /// <summary>The lanes by distance. Rounding lets the number settle a tie between mirror images.</summary>
    internal Lane[] NearestFirst => field ??= ByDistance();

    /// <summary>The drives between lanes and between doors; null without a floor plan.</summary>
    internal IRoutes? Routes { get; private protected init; }

    /// <summary>The length of a floor position along its lane, in the unit of the distances.</summary>
    internal double PositionDepth => Footprint?.Depth ?? 1;

    internal double LaneWidth => Footprint?.Width ?? 1;

    /// <summary>The real size of a floor position; null if lengths are in pallets.</summary>
    internal Footprint? Footprint { get; private protected init; }

    /// <summary>The lanes and aisles on the floor; null for lanes given by their counts.</summary>
    internal Marking? OnFloor => Routes as Marking ?? ToHallPlan()?.Marking;

    internal Complexity Complexity { get; private protected init; }

    /// <summary>
    /// Lanes known only by their number and depth, where no floor plan is at hand. Each is charged its share
    /// of an aisle. Travel along the aisles is not known and counts as 0; travel into lanes is in pallet depths.
    /// </summary>
    /// <param name="warehouse">The aisle and the ceiling.</param>
    /// <param name="counts">How many lanes there are of each depth. The nearest-free rule fills them in this order.</param>
    /// <exception cref="InvalidInputException">A count or a depth is out of range.</exception>
    public static LaneSet FromCounts(Warehouse warehouse, params IReadOnlyList<(int Lanes, int Depth)> counts)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(counts);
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
        return new LaneSet(lanes, warehouse, aisleFloor, aisleFloor + lanes.Sum(lane => lane.Depth));
    }

    /// <summary>The lanes by depth, such as "456 lanes 9 deep, 120 lanes 12 deep".</summary>
    public override string ToString() => string.Join(", ", Lanes.CountBy(lane => lane.Depth).Select(group =>
        string.Create(CultureInfo.InvariantCulture, $"{group.Value:N0} {(group.Value == 1 ? "lane" : "lanes")} {group.Key} deep")));

    /// <summary>Every lane and aisle as a rectangle on the floor, to draw or export; null for lanes given by their counts.</summary>
    public virtual HallPlan? ToHallPlan() => null;

    // A search sorts thousands of layouts' lanes, and whole numbers sort fastest.
    private Lane[] ByDistance()
    {
        var keys = Array.ConvertAll(All, lane => ((long)Math.Round(lane.Distance * 1e5) * All.Length) + lane.Number);
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => All[key % All.Length]);
    }
}
