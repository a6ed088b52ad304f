namespace BlockStacking.Layout;

/// <summary>Fills the floor that a design's bays have left, with lanes that open on whichever aisle or cross aisle runs along it.</summary>
internal static class Pockets
{
    // Fewer lanes in a row are not worth a change of direction.
    private const int FewestLanes = 4;

    /// <summary>The further lanes. Each has one of the depths that the marking has already.</summary>
    public static List<LaneBox> Fill(HallSpace hall, Marking marking, List<Box> walkways)
    {
        var site = hall.Site;
        List<Box> taken =
        [
            .. site.SolidsWithGap(hall.Settings.SiteRules.WallGap), .. site.Clear, .. marking.Roads, .. walkways,
            .. BlockSizes.Rows(marking.Boxes),
        ];
        var added = new List<LaneBox>();
        var sides =
            from depth in marking.BayDepths.Distinct().OrderDescending()
            from road in marking.Roads
            where Math.Min(road.SizeX, road.SizeY) >= site.Hall.Aisle - Box.Tolerance
            from opens in (Side[])(road.SizeY > road.SizeX ? [Side.Left, Side.Right] : [Side.Front, Side.Back])
            select (depth, road, opens);
        foreach (var (depth, road, opens) in sides)
        {
            foreach (var row in Rows(site.Hall, road, opens, depth, taken).ToList())
            {
                if (row.TrueForAll(lane => site.Bounds.Contains(lane.Box) && marking.Map.TrackBefore(lane) is not null))
                {
                    added.AddRange(row);
                    taken.Add(Box.Around(row.Select(lane => lane.Box)));
                }
            }
        }

        return added;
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
            if (lanes >= FewestLanes)
            {
                var fronts = Enumerable.Range(0, lanes).Select(lane => from + (lane * hall.LaneWidth));
                var boxes = fronts.Select(front => bay with { Front = front, Back = front + hall.LaneWidth });
                yield return [.. boxes.Select(lane => new LaneBox(lane.TransposedIf(isTurned), opens, depth))];
            }

            from = Math.Max(from, box.Back);
        }
    }
}
