namespace BlockStacking.Layout;

/// <summary>
/// Fills the floor that a design's bays have left, with lanes that open on an aisle or a cross aisle, or else on a clear area that
/// trucks may cross.
/// </summary>
internal static class Pockets
{
    // Less is not worth a change of direction, and a single lane would be a slit between two bays.
    private const int FewestLanes = 2;
    private const int FewestPositions = 4;

    /// <summary>The marking's lanes and the further ones, which are as deep as they can be.</summary>
    /// <param name="hall">The hall and its limits on depth.</param>
    /// <param name="marking">The design's aisles and bays.</param>
    /// <param name="walkways">Its walkways.</param>
    /// <param name="isAllowed">Whether the marking may have a further row of lanes.</param>
    public static List<LaneBox> Filled(HallSpace hall, Marking marking, List<Box> walkways, Func<Marking, bool> isAllowed)
    {
        var site = hall.Site;
        var lanes = marking.Boxes;
        List<Box> taken = [.. hall.Obstacles, .. marking.Roads, .. walkways, .. BlockSizes.Rows(lanes)];
        var shallowest = hall.Settings.Depths.Min;
        var across = (int)(Math.Max(site.Bounds.SizeX, site.Bounds.SizeY) / site.Hall.PositionDepth);
        var deepest = Math.Clamp(across, shallowest, hall.Settings.Depths.Max);
        var depths = Enumerable.Range(shallowest, deepest - shallowest + 1).Reverse();
        var ofRoads =
            from depth in depths
            from road in marking.Roads
            where Math.Min(road.SizeX, road.SizeY) >= site.Hall.Aisle - Box.Tolerance
            from opens in (Side[])(road.SizeY > road.SizeX ? [Side.Left, Side.Right] : [Side.Front, Side.Back])
            select (depth, road, opens);
        var ofClearAreas =
            from depth in depths
            from road in site.Open
            from opens in Enum.GetValues<Side>()
            select (depth, road, opens);
        foreach (var (depth, road, opens) in ofRoads.Concat(ofClearAreas))
        {
            foreach (var row in Rows(site.Hall, road, opens, depth, taken).ToList())
            {
                var isReached = row.TrueForAll(lane => site.Bounds.Contains(lane.Box) && marking.Map.TrackBefore(lane) is not null);
                if (isReached && isAllowed(new Marking(site, marking.Roads, [.. lanes, .. row], marking.Map)))
                {
                    lanes = [.. lanes, .. row];
                    taken.Add(Box.Around(row.Select(lane => lane.Box)));
                }
            }
        }

        return lanes;
    }

    // The stretches along one side of a road in which lanes of the full depth are free to stand.
    private static IEnumerable<List<LaneBox>> Rows(Hall hall, Box road, Side opens, int depth, List<Box> taken)
    {
        var isTurned = opens is Side.Front or Side.Back;
        var aisle = road.TransposedIf(isTurned);
        var length = depth * hall.PositionDepth;
        var bay = opens is Side.Right or Side.Back
            ? aisle with { Left = aisle.Left - length, Right = aisle.Left }
            : aisle with { Left = aisle.Right, Right = aisle.Right + length };
        var inTheWay = taken.Select(box => box.TransposedIf(isTurned)).Where(bay.Overlaps).OrderBy(box => box.Front);
        var from = bay.Front;
        foreach (var box in inTheWay.Append(bay with { Front = bay.Back }))
        {
            var lanes = (int)((box.Front - from + Box.Tolerance) / hall.LaneWidth);
            if (lanes >= FewestLanes && lanes * depth >= FewestPositions)
            {
                var fronts = Enumerable.Range(0, lanes).Select(lane => from + (lane * hall.LaneWidth));
                var boxes = fronts.Select(front => bay with { Front = front, Back = front + hall.LaneWidth });
                yield return [.. boxes.Select(lane => new LaneBox(lane.TransposedIf(isTurned), opens, depth))];
            }

            from = Math.Max(from, box.Back);
        }
    }
}
