namespace BlockStacking.Layout;

/// <summary>Counts aisles as they are seen. One straight run of floor may be several rectangles, and may carry two tracks.</summary>
internal static class AisleCounts
{
    /// <param name="site">The hall.</param>
    /// <param name="roads">Its aisles and cross aisles.</param>
    /// <param name="served">The tracks that lanes open on.</param>
    public static (int Aisles, int CrossAisles) Of(Site site, List<Box> roads, List<Track> served)
    {
        var aisles = Runs(served.Select(track => track.Between(track.From, track.To)));
        var others = Runs(roads.Where(road => !aisles.Exists(aisle => IsSameRun(aisle, road))));

        // A cross aisle that something interrupts is still one.
        var lines = others.Where(IsCrossAisle).Select(road => RunsAlongY(road)
            ? road with { Front = site.Bounds.Front, Back = site.Bounds.Back }
            : road with { Left = site.Bounds.Left, Right = site.Bounds.Right });
        return (aisles.Count, Runs(lines).Count);

        // It joins two aisles outside the clear areas, or is too long to be a mere way to a door.
        bool IsCrossAisle(Box road)
        {
            var own = Region.Of([road], without: site.Clear.Concat(aisles)).Area / Math.Min(road.SizeX, road.SizeY);
            var met = aisles.Count(aisle => RunsAlongY(aisle) != RunsAlongY(road) && aisle.Adjoins(road, site.Truck));
            var isParallel = aisles.TrueForAll(aisle => RunsAlongY(aisle) == RunsAlongY(road));
            return !isParallel && !site.IsMostlyClear(road) && own > (met > 1 ? Box.Tolerance : site.Hall.Aisle);
        }
    }

    private static bool RunsAlongY(Box road) => road.SizeY > road.SizeX;

    // They go the same way, and lie on one another or end to end.
    private static bool IsSameRun(Box one, Box other)
    {
        var isTurned = !RunsAlongY(one);
        var shared = one.Clipped(other).TransposedIf(isTurned);
        return RunsAlongY(one) == RunsAlongY(other) && one.Touches(other) && shared.SizeX > Box.Tolerance;
    }

    private static List<Box> Runs(IEnumerable<Box> roads)
    {
        var runs = new List<Box>();
        foreach (var road in roads)
        {
            var same = runs.FindAll(run => IsSameRun(run, road));
            runs.RemoveAll(same.Contains);
            runs.Add(Box.Around([road, .. same]));
        }

        return runs;
    }
}
