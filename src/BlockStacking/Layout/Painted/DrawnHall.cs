namespace BlockStacking.Layout;

/// <summary>
/// Completes a hall whose lanes are drawn as whole blocks, by the rules of a painted one: a column ends a lane, and trucks drive
/// on whatever floor is left, wherever it is as wide as an aisle.
/// </summary>
internal static class DrawnHall
{
    // Each try lays the roads anew, while the user waits.
    private const int MostWaysTried = 100;

    /// <param name="drawn">A hall that is sound but for its lanes. If it has aisles, it gets no more.</param>
    public static Hall Completed(Hall drawn)
    {
        if (drawn.Lanes.Count == 0)
        {
            return drawn;
        }

        var site = new Site(drawn, Frame.Identity);
        var lanes = drawn.Lanes.Select(lane => EndedAtColumn(lane, site)).Where(lane => lane.Depth > 0).ToList();
        var aisles = drawn.Aisles.Count > 0
            ? drawn.Aisles
            : Needed(FreeWays(site), site, lanes.ConvertAll(LaneBox.Of)).ConvertAll(way => way.ToArea());
        return drawn with { Lanes = lanes, Aisles = aisles };
    }

    /// <summary>The columns that stand within an aisle's width before the open end of a lane.</summary>
    public static List<Box> ColumnsInAisles(Hall drawn)
    {
        var lanes = drawn.Lanes.Select(LaneBox.Of).ToList();
        var fronts = lanes.ConvertAll(lane =>
        {
            var from = lane.Opens is Side.Left or Side.Front ? lane.Mouth - drawn.Aisle : lane.Mouth;
            var front = lane.Box.TransposedIf(!lane.RunsAlongX) with { Left = from, Right = from + drawn.Aisle };
            return front.TransposedIf(!lane.RunsAlongX);
        });
        return new Site(drawn, Frame.Identity).Columns.FindAll(column => fronts.Exists(column.Overlaps));
    }

    private static MarkedLane EndedAtColumn(MarkedLane marked, Site site)
    {
        var lane = LaneBox.Of(marked);
        if (site.Columns.FindAll(lane.Box.Overlaps) is not [_, ..] columns)
        {
            return marked;
        }

        var isTurned = !lane.RunsAlongX;
        var opensLow = lane.Opens is Side.Left or Side.Front;
        var free = columns
            .Select(column => column.TransposedIf(isTurned))
            .Min(column => opensLow ? column.Left - lane.Mouth : lane.Mouth - column.Right);
        var depth = Math.Min(lane.Depth, (int)Math.Floor((free / site.Hall.PositionDepth) + Box.Tolerance));
        var length = depth * site.Hall.PositionDepth;
        var whole = lane.Box.TransposedIf(isTurned);
        var kept = opensLow ? whole with { Right = lane.Mouth + length } : whole with { Left = lane.Mouth - length };
        return new LaneBox(kept.TransposedIf(isTurned), lane.Opens, depth).ToMarked();
    }

    // The floor behind a column is lost, so the lanes are taken whole.
    private static List<Box> FreeWays(Site site)
    {
        var hall = site.Hall;
        var taken = hall.Lanes.Select(lane => lane.Area).Concat(hall.Walkways).Concat(hall.Clear.Where(area => !area.IsThrough));
        var floor = Region.Of([site.Bounds], without: site.Solids.Concat(taken.Select(Box.Of)));
        return floor.LargestBoxes(hall.Truck);
    }

    // Open floor has a way between every two rows of columns, and each would count as a cross aisle. So those are left out that
    // shorten no drive, the smallest first.
    private static List<Box> Needed(List<Box> ways, Site site, List<LaneBox> lanes)
    {
        if (ways.Count > MostWaysTried || Drives(ways, site, lanes) is not { } shortest)
        {
            return ways;
        }

        foreach (var way in ways.OrderBy(way => way.Area).ToList())
        {
            var others = ways.FindAll(other => other != way);
            ways = Drives(others, site, lanes) <= shortest * (1 + Box.Tolerance) ? others : ways;
        }

        return ways;
    }

    /// <summary>The sum of the mean drives from doors to lanes, between lanes and between doors; null if some cannot be made.</summary>
    private static double? Drives(List<Box> ways, Site site, List<LaneBox> lanes)
    {
        var map = new RoadMap(site, ways);
        var servesDoors = Enumerable.Range(0, site.Doors.Length).All(map.Serves);
        if (!servesDoors || lanes.Count == 0 || lanes.Exists(lane => map.TrackBefore(lane) is null))
        {
            return null;
        }

        var marking = new Marking(site, ways, lanes, map);
        double[] visits = [.. lanes.Select(_ => 1.0 / lanes.Count)];
        return marking.Lanes.Average(lane => lane.Distance) + marking.BetweenLanes(visits) + marking.BetweenDoors;
    }
}
