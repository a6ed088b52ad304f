using System.Runtime.InteropServices;

namespace BlockStacking.Layout;

/// <summary>Carries lanes on into floor that is left behind them, such as where staging takes the place of the next bay.</summary>
internal static class LaneExtensions
{
    // One or two lanes that reached into the shadow of a column would only confuse the drivers.
    private const int FewestLanes = 3;

    /// <param name="hall">The hall and its limits on depth.</param>
    /// <param name="lanes">The lanes bay by bay, which are changed in place.</param>
    /// <param name="obstacles">Everything else that a lane may not cover.</param>
    public static void Apply(HallSpace hall, List<LaneBox> lanes, IEnumerable<Box> obstacles)
    {
        List<Box> taken = [.. obstacles, .. BlockSizes.Rows(lanes)];
        for (int first = 0, end = 1; first < lanes.Count; first = end++)
        {
            while (end < lanes.Count && IsNextInRow(lanes[end - 1], lanes[end]))
            {
                end++;
            }

            ExtendRow(hall, CollectionsMarshal.AsSpan(lanes)[first..end], taken);
        }
    }

    private static bool IsNextInRow(LaneBox one, LaneBox next) =>
        one.Opens == next.Opens && one.Mouth == next.Mouth && one.Box.Touches(next.Box);

    // Each pass adds one position to every run of enough lanes that have room for it.
    private static void ExtendRow(HallSpace hall, Span<LaneBox> row, List<Box> taken)
    {
        for (var hasGrown = row.Length >= FewestLanes; hasGrown;)
        {
            hasGrown = false;
            Box obstacle = default;
            for (int first = 0, end = 0; first < row.Length; first = ++end)
            {
                while (end < row.Length && HasRoom(hall, row[end], taken, ref obstacle))
                {
                    end++;
                }

                if (end - first >= FewestLanes)
                {
                    Extend(row[first..end], hall.Site.Hall.PositionDepth, taken);
                    hasGrown = true;
                }
            }
        }
    }

    private static void Extend(Span<LaneBox> run, double step, List<Box> taken)
    {
        foreach (ref var lane in run)
        {
            var added = Behind(lane, step);
            lane = lane with { Box = lane.Box.Joined(added), Depth = lane.Depth + 1 };
            taken.Add(added);
        }
    }

    // What stopped one lane mostly stops the next, so it is tried first.
    private static bool HasRoom(HallSpace hall, LaneBox lane, List<Box> taken, ref Box lastObstacle)
    {
        var behind = Behind(lane, hall.Site.Hall.PositionDepth);
        if (lastObstacle.Overlaps(behind) || lane.Depth >= hall.Settings.Depths.Max || !hall.Site.Bounds.Contains(behind))
        {
            return false;
        }

        foreach (var box in taken)
        {
            if (box.Overlaps(behind))
            {
                lastObstacle = box;
                return false;
            }
        }

        return true;
    }

    private static Box Behind(LaneBox lane, double length) => lane.Opens switch
    {
        Side.Left => lane.Box with { Left = lane.Box.Right, Right = lane.Box.Right + length },
        Side.Right => lane.Box with { Left = lane.Box.Left - length, Right = lane.Box.Left },
        Side.Front => lane.Box with { Front = lane.Box.Back, Back = lane.Box.Back + length },
        _ => lane.Box with { Front = lane.Box.Front - length, Back = lane.Box.Front },
    };
}
