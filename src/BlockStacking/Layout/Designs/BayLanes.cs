namespace BlockStacking.Layout;

/// <summary>Lays the lanes of one bay. A lane runs from its aisle to its full depth, or to the first thing in its way.</summary>
internal static class BayLanes
{
    /// <param name="lanes">Receives the lanes, in the site's frame.</param>
    /// <param name="wing">The wing, in whose frame the other boxes are.</param>
    /// <param name="aisle">The aisle that the lanes open on.</param>
    /// <param name="opens">Right for the bay on the aisle's left, and Left for the other.</param>
    /// <param name="depth">The bay's depth.</param>
    /// <param name="obstacles">Everything that a lane may not cover.</param>
    public static void Add(List<LaneBox> lanes, Wing wing, Box aisle, Side opens, int depth, List<Box> obstacles)
    {
        var room = wing.Room;
        if (depth < room.Depths.Min)
        {
            return;
        }

        var inTheWay = InTheWay(aisle, opens, depth, room, obstacles);
        var siteOpens = new Frame(wing.IsTurned, 1, 1).Of(opens);
        var front = aisle.Front;
        var passed = 0;
        while (front + room.LaneWidth <= aisle.Back + Box.Tolerance)
        {
            while (passed < inTheWay.Count && inTheWay[passed].Back <= front + Box.Tolerance)
            {
                passed++;
            }

            // Where there is no room for the shallowest lane, the next one starts right after what is in the way.
            var back = front + room.LaneWidth;
            var free = depth;
            var restart = front;
            for (var i = passed; i < inTheWay.Count && inTheWay[i].Front < back - Box.Tolerance; i++)
            {
                if (inTheWay[i].Back > front + Box.Tolerance)
                {
                    free = Math.Min(free, inTheWay[i].Free);
                    restart = inTheWay[i].Free < room.Depths.Min ? Math.Max(restart, inTheWay[i].Back) : restart;
                }
            }

            if (free >= room.Depths.Min)
            {
                var lane = Beside(aisle with { Front = front, Back = back }, opens, free * room.PositionDepth);
                lanes.Add(new LaneBox(lane.TransposedIf(wing.IsTurned), siteOpens, free));
            }

            front = free >= room.Depths.Min ? back : restart;
        }
    }

    private static Box Beside(Box aisle, Side opens, double length) => opens == Side.Right
        ? aisle with { Left = aisle.Left - length, Right = aisle.Left }
        : aisle with { Left = aisle.Right, Right = aisle.Right + length };

    // What stands in the bay, from the front, each with the positions that are free before it.
    private static List<(double Front, double Back, int Free)> InTheWay(
        Box aisle, Side opens, int depth, StripRoom room, List<Box> obstacles)
    {
        var bay = Beside(aisle, opens, depth * room.PositionDepth);
        var found = new List<(double, double, int)>();
        foreach (var obstacle in obstacles)
        {
            if (bay.Overlaps(obstacle))
            {
                var gap = opens == Side.Right ? aisle.Left - obstacle.Right : obstacle.Left - aisle.Right;
                found.Add((obstacle.Front, obstacle.Back, (int)Math.Floor((gap + (Box.Tolerance / 2)) / room.PositionDepth)));
            }
        }

        found.Sort();
        return found;
    }
}
