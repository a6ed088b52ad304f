using BlockStacking.Files.Plans;
using BlockStacking.Layout;

namespace BlockStacking.Files.Layouts;

/// <summary>The list of lanes that a warehouse system needs. They are numbered from 1, as in the drawing for CAD.</summary>
internal static class LaneSheet
{
    public static Sheet Of(LayoutAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        var plan = answer.Best.Layout.ToHallPlan()
            ?? throw new InvalidInputException("Lanes given by their counts have no places to list.", "Give a building.");
        int[] heights = [.. answer.Inventory.Loads.Select(load => load.StackHeight).Distinct().Order()];
        MarkedLane Marked(Lane lane) => plan.Hall.Lanes[lane.Number];
        (string, Func<Lane, object?>)[] columns =
        [
            ("lane", lane => lane.Number + 1),
            ("x", lane => Marked(lane).Area.X),
            ("y", lane => Marked(lane).Area.Y),
            ("size_x", lane => Marked(lane).Area.SizeX),
            ("size_y", lane => Marked(lane).Area.SizeY),
            ("opens", lane => Marked(lane).Opens.ToString().ToLowerInvariant()),
            ("depth", lane => lane.Depth),
            ("distance", lane => Math.Round(lane.Distance, 6)),
            ("capacity", lane => lane.Depth * heights[^1]),
            .. heights.Select(height => ($"capacity_{height}_high", (Func<Lane, object?>)(lane => lane.Depth * height))),
        ];
        return Sheet.Of("Lanes", plan.Lanes, columns);
    }
}
