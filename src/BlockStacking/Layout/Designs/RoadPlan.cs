namespace BlockStacking.Layout;

/// <summary>Joins the wings' aisles to one another and to the doors, and cuts off the ends of cross aisles that lead nowhere.</summary>
internal sealed class RoadPlan
{
    private readonly Site site;

    // The aisles with lanes come first.
    private readonly List<Box> roads = [];

    private RoadPlan(Site site) => this.site = site;

    /// <summary>All aisles, cross aisles and ways to doors, in the site's frame.</summary>
    public static List<Box> Of(HallDesign design, IEnumerable<Box> aisles)
    {
        var site = design.Site;
        var plan = new RoadPlan(site);
        plan.roads.AddRange(aisles);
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

        return plan.roads;
    }

    private void AddCrossAisles(WingDesign[] wings)
    {
        var crosses = wings.SelectMany(wing => wing.CrossAisles(site.Hall.CrossAisle).Select(cross => (wing.Wing, Box: cross))).ToList();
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
            if (Box.Same(end, isRight ? wing.Area.Right : wing.Area.Left) && Reach(tip, side, others) is { } way)
            {
                whole = whole.Joined(way);
            }
        }

        return whole;
    }

    private void AddWayFrom(Box threshold)
    {
        var ways = Enum.GetValues<Side>().Select(side => Reach(threshold, side, roads)).OfType<Box>().ToList();
        if (ways.Count == 0)
        {
            return;
        }

        // A way that carries on the end of a road makes that road longer, and is no road of its own.
        var way = ways.MinBy(way => way.Area);
        var continued = roads.FindIndex(road => road.Touches(way) && IsInLine(road, way));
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

    // The start, drawn out to one side as far as the first road that takes its whole width; null if something solid comes first.
    private Box? Reach(Box start, Side side, List<Box> targets)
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
        return double.IsFinite(nearest) && !site.Solids.Exists(way.Overlaps) ? way : null;
    }
}
