namespace BlockStacking.Layout;

/// <summary>Joins the wings' aisles to one another and to the doors, and cuts off the ends of cross aisles that lead nowhere.</summary>
internal sealed class RoadPlan
{
    private readonly Site site;
    private readonly List<Box> barriers;

    // The aisles with lanes come first.
    private readonly List<Box> roads = [];

    private RoadPlan(HallSpace hall)
    {
        site = hall.Site;
        barriers = hall.Barriers;
    }

    /// <summary>All aisles, cross aisles and ways to doors, in the site's frame; null if they do not join the doors.</summary>
    public static (List<Box> Roads, RoadMap Map)? Of(HallDesign design, IEnumerable<Box> aisles)
    {
        var site = design.Hall.Site;
        var plan = new RoadPlan(design.Hall);
        plan.roads.AddRange(aisles);
        plan.roads.AddRange(site.GivenAisles);
        plan.roads.AddRange(design.FixedWays);
        plan.AddCrossAisles(design.Wings);
        foreach (var door in site.Doors)
        {
            var isOnAisle = plan.roads.Exists(road => road.Contains(door.Threshold));
            var isInClear = site.Open.Exists(open => open.Contains(door.Threshold));
            if (!isOnAisle && (design.LeadsThroughClear || !isInClear))
            {
                plan.AddWayFrom(door.Threshold);
            }
        }

        var map = plan.Joined();
        var isJoinedUp = Enumerable.Range(0, site.Doors.Length).All(map.Serves) && plan.roads.Concat(site.GivenAisles).All(map.Serves);
        return isJoinedUp && plan.roads.Count <= LayoutLimits.OpenAreas ? (plan.roads, map) : null;
    }

    // An aisle that nothing leads to gets a link to its neighbour. What is cut off even then is dropped.
    private RoadMap Joined()
    {
        var map = new RoadMap(site, roads);
        var served = roads.FindAll(map.Serves);
        if (served.Count == roads.Count)
        {
            return map;
        }

        var cutOff = roads.Except(served).ToList();
        for (var isGrowing = true; isGrowing;)
        {
            isGrowing = false;
            foreach (var aisle in cutOff.ToList())
            {
                var isMet = served.Exists(road => road.Overlaps(aisle) && road.Adjoins(aisle, site.Truck));
                Box[] link = !isMet && LinkFrom(aisle, served) is { } way ? [way] : [];
                if (isMet || link.Length > 0)
                {
                    roads.AddRange(link);
                    served.AddRange([aisle, .. link]);
                    cutOff.Remove(aisle);
                    isGrowing = true;
                }
            }
        }

        map = new RoadMap(site, roads);
        return roads.RemoveAll(road => !map.Serves(road)) > 0 ? new RoadMap(site, roads) : map;
    }

    // Sideways from the end that is nearer the doors, or from the other.
    private Box? LinkFrom(Box aisle, List<Box> served)
    {
        var isTurned = aisle.SizeX > aisle.SizeY;
        var own = aisle.TransposedIf(isTurned);
        var width = site.Hall.CrossAisle;
        var links =
            from end in (Box[])[own with { Back = own.Front + width }, own with { Front = own.Back - width }]
            from side in (Side[])(isTurned ? [Side.Front, Side.Back] : [Side.Left, Side.Right])
            let link = Reach(end.TransposedIf(isTurned), side, served, barriers)
            where link is not null
            select link;
        double FromDoors(Box link) => site.Doors.Sum(door => door.Weight * Box.Between(door.At, link.Middle).HalfPerimeter);
        return links.MinBy(link => link!.Value.HalfPerimeter + FromDoors(link.Value));
    }

    private void AddCrossAisles(WingDesign[] wings)
    {
        var crosses = wings.SelectMany(wing => wing.CrossAislePieces().Select(cross => (wing.Wing, Box: cross))).ToList();
        var all = roads.Concat(crosses.Select(cross => cross.Box.TransposedIf(cross.Wing.IsTurned))).ToList();
        var extended = crosses.ConvertAll(cross => Extended(cross.Wing, cross.Box, all));
        all = [.. roads, .. extended];
        foreach (var (cross, box) in crosses.Zip(extended))
        {
            // It is needed from the first road that it meets to the last. One that only runs alongside does not count.
            var isTurned = cross.Wing.IsTurned;
            var own = box.TransposedIf(isTurned);
            var others = all.Select(road => road.TransposedIf(isTurned)).Where(road => road != own);
            var met = others.Where(road => Meets(own, road)).Select(own.Clipped).ToList();
            var needed = met.Count > 1 ? Box.Around(met) : default;
            var joinsSomething = needed.SizeX > site.Hall.Aisle + Box.Tolerance;
            if (joinsSomething && !roads.Exists(road => road.Contains(box)))
            {
                // Under a cap on blocks it runs from wall to wall, to part the outer bays too.
                var caps = cross.Wing.Room.Settings.BlockLimits;
                var staysWhole = caps.Length is not null || caps.Area is not null;
                roads.Add(staysWhole ? box : (own with { Left = needed.Left, Right = needed.Right }).TransposedIf(isTurned));
            }
        }
    }

    private static bool Meets(Box cross, Box road) =>
        cross.Touches(road) && (road.SpansY(cross) || (road.SizeY > road.SizeX && cross.SpansX(road)));

    // Where a cross aisle ends at the next wing, it goes on to the first road there.
    private Box Extended(Wing wing, Box cross, List<Box> others)
    {
        var whole = cross.TransposedIf(wing.IsTurned);
        foreach (var isRight in (bool[])[false, true])
        {
            var end = isRight ? cross.Right : cross.Left;
            var tip = (cross with { Left = end, Right = end }).TransposedIf(wing.IsTurned);
            var side = new Frame(wing.IsTurned, 1, 1).Of(isRight ? Side.Right : Side.Left);
            if (Box.Same(end, isRight ? wing.Area.Right : wing.Area.Left) && Reach(tip, side, others, barriers) is { } way)
            {
                whole = whole.Joined(way);
            }
        }

        return whole;
    }

    private void AddWayFrom(Box threshold)
    {
        var ways = Enum.GetValues<Side>().Select(side => Reach(threshold, side, roads, site.Solids)).OfType<Box>().ToList();
        if (ways.Count == 0)
        {
            return;
        }

        // A way that carries on the end of a road makes that road longer, and is no road of its own.
        var way = ways.MinBy(way => way.Area);
        var continued = roads.FindIndex(road => road.Touches(way) && IsInLine(road, way) && !site.GivenAisles.Contains(road));
        if (continued >= 0)
        {
            roads[continued] = roads[continued].Joined(way);
        }
        else
        {
            roads.Add(way);
        }
    }

    private static bool IsInLine(Box road, Box way) => road.SizeX > road.SizeY
        ? Box.Same(road.Front, way.Front) && Box.Same(road.Back, way.Back)
        : Box.Same(road.Left, way.Left) && Box.Same(road.Right, way.Right);

    /// <summary>The start, drawn out to one side to the first road that takes its whole width; null if something is in the way.</summary>
    public static Box? Reach(Box start, Side side, List<Box> targets, List<Box> obstacles)
    {
        var isTurned = side is Side.Front or Side.Back;
        var isForward = side is Side.Right or Side.Back;
        var tip = start.TransposedIf(isTurned);
        var nearest = double.PositiveInfinity;
        foreach (var target in targets)
        {
            var road = target.TransposedIf(isTurned);
            var goesFurther = isForward ? road.Right > tip.Right + Box.Tolerance : road.Left < tip.Left - Box.Tolerance;
            if (goesFurther && road.SpansY(tip))
            {
                nearest = Math.Min(nearest, Math.Max(0, isForward ? road.Left - tip.Right : tip.Left - road.Right));
            }
        }

        var way = (isForward ? tip with { Right = tip.Right + nearest } : tip with { Left = tip.Left - nearest }).TransposedIf(isTurned);
        return double.IsFinite(nearest) && !obstacles.Exists(way.Overlaps) ? way : null;
    }
}
