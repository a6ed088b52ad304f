namespace BlockStacking.Layout;

/// <summary>Lays a way on foot from each clear area and each exit to the aisles.</summary>
internal sealed class Walkways
{
    private readonly Site site;
    private readonly double width;

    // Each with the corners of a way round everything solid, for when no straight one will do.
    private readonly List<(Destination To, Box[] Starts, List<Box> Detour)> wanted = [];

    /// <summary>Leaves out clear areas that nobody could reach even in the empty hall.</summary>
    public Walkways(Site site, SiteRules rules)
    {
        this.site = site;
        width = rules.WalkwayIn(site.Hall);
        var all = Destination.AllOf(site, width, at => at.ToString());
        all.RemoveAll(area => !area.IsExit && site.Doors.Any(door => area.Area.Contains(door.Threshold)));
        if (all.Count > 0)
        {
            var space = new FreeSpace(site, width, all.SelectMany(destination => destination.Starts), []);
            var reached = all.Select(to => (To: to, Starts: Array.FindAll(to.Starts, space.Reaches))).ToList();
            reached.RemoveAll(one => one.Starts.Length == 0);
            var detours = space.WaysFrom(reached.Select(one => one.Starts[0]));
            wanted.AddRange(reached.Zip(detours, (one, detour) => (one.To, one.Starts, detour)));
        }
    }

    /// <param name="roads">Aisles that all lead to the doors.</param>
    public List<Box> To(List<Box> roads)
    {
        var walkways = new List<Box>();
        if (wanted.Count == 0)
        {
            return walkways;
        }

        List<Box> reached = [.. roads, .. site.Open.Where(open => site.Doors.Any(door => open.Contains(door.Threshold)))];
        foreach (var (to, starts, detour) in wanted)
        {
            if (!reached.Exists(road => road.Adjoins(to.Area, width)))
            {
                walkways.AddRange(Shortest(starts, reached) is { } straight ? [straight] : Round(detour, reached));
            }
            else if (to.IsExit && !reached.Exists(road => road.Contains(to.Area)))
            {
                walkways.Add(to.Area);
            }

            reached.AddRange(site.Open.Where(open => to.Area.Contains(open) && starts.All(open.Contains)));
        }

        return walkways;
    }

    private Box? Shortest(Box[] starts, List<Box> reached) =>
        starts.SelectMany(start => Enum.GetValues<Side>().Select(side => RoadPlan.Reach(start, side, reached, site.Solids)))
            .Where(way => way is not null)
            .MinBy(way => way!.Value.Area);

    // Follows the detour until a straight way leads on from one of its corners.
    private IEnumerable<Box> Round(List<Box> corners, List<Box> reached)
    {
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            yield return from.Joined(to);
            if (Shortest([to], reached) is { } rest)
            {
                yield return rest;
                yield break;
            }
        }
    }
}
