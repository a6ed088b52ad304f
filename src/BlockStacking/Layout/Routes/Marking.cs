namespace BlockStacking.Layout;

/// <summary>A site's aisles and lanes, with the drives among them and the doors.</summary>
internal sealed class Marking : IRoutes
{
    // The tracks that bays open on.
    private readonly List<Track> served;

    /// <summary>Measures lanes that all open on the map's tracks, in a site whose doors it all serves.</summary>
    public Marking(Site site, List<Box> roads, List<LaneBox> boxes, RoadMap map)
    {
        Site = site;
        Roads = roads;
        Boxes = boxes;
        Map = map;
        Mouths = map.MouthsOf(boxes);
        Lanes = Measure();
        BetweenDoors = DriveBetweenDoors();
        var bays = Bay.AllOf(site, boxes, Mouths, map);
        BayDepths = [.. bays.Select(bay => bay.Depth)];
        served = [.. bays.Select(bay => bay.Track).Distinct()];

        // A short way to a door is one more thing to paint, like a cross aisle. One across a clear area or along an aisle is not.
        var painted = roads.Count(road => !site.IsMostlyClear(road) && roads.Count(other => other.Contains(road)) == 1);
        var features = Math.Max(0, painted - served.Count) + served.DistinctBy(track => track.AlongY).Count();
        Complexity = new Complexity(BayDepths.Distinct().Count(), features);
    }

    public Site Site { get; }

    public List<Box> Roads { get; }

    public List<LaneBox> Boxes { get; }

    public RoadMap Map { get; }

    public Mouth[] Mouths { get; }

    public Lane[] Lanes { get; }

    public int[] BayDepths { get; }

    /// <summary>The aisles and the cross aisles, as someone who looks at the drawing would count them.</summary>
    public (int Aisles, int CrossAisles) Counts => AisleCounts.Of(Site, Roads, served);

    public Complexity Complexity { get; }

    public double BetweenDoors { get; }

    public double FarthestCorner => Site.FarthestCorner;

    private LanePairs Pairs => field ??= new LanePairs(Map, Mouths);

    public double BetweenLanes(ReadOnlySpan<double> visits) => Pairs.MeanDrive(visits);

    /// <summary>The floor under aisles and clear areas, in positions.</summary>
    public double DrivingFloor() =>
        Region.Of([.. Roads, .. Site.Clear.Select(Site.Bounds.Clipped)], without: Site.Solids).Area
        / (Site.Hall.PositionDepth * Site.Hall.LaneWidth);

    public List<TrafficLeg> Traffic(double[] visits) => new TrafficCount(this, visits).Legs();

    private Lane[] Measure()
    {
        var lanes = new Lane[Mouths.Length];
        var doors = new (double Weight, double ByStart, double ByEnd)[Site.Doors.Length];
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            var mouth = Mouths[lane];
            if (lane == 0 || mouth.Stretch != Mouths[lane - 1].Stretch)
            {
                FindDoors(Map.Stretches[mouth.Stretch], doors);
            }

            // Travel into a lane is counted from half an aisle before it, so any other gap is made up for here.
            var drive = (2 * mouth.Gap) - Site.Hall.Aisle;
            foreach (var door in doors)
            {
                drive += door.Weight * double.MinNative(door.ByStart + mouth.Along, door.ByEnd - mouth.Along);
            }

            lanes[lane] = new Lane(lane, Boxes[lane].Depth, Math.Max(0, drive));
        }

        return lanes;
    }

    // The drive from each door to a stretch's start: directly, and by way of its end.
    private void FindDoors(Stretch stretch, (double, double, double)[] doors)
    {
        for (var door = 0; door < doors.Length; door++)
        {
            var aside = Map.Door(door).Aside;
            var from = Map.FromDoor(door);
            doors[door] = (Site.Doors[door].Weight, aside + from[stretch.From], aside + from[stretch.To] + stretch.Length);
        }
    }

    private double DriveBetweenDoors()
    {
        var doors = Site.Doors;
        var mean = 0d;
        for (var from = 0; from < doors.Length; from++)
        {
            for (var to = 0; to < doors.Length; to++)
            {
                mean += doors[from].OutShare * doors[to].InShare * Drive(from, to);
            }
        }

        return mean;
    }

    // Between two doors on one aisle along their wall, a truck does not go out to the centre line and back.
    private double Drive(int from, int to)
    {
        var start = Map.Door(from);
        var end = Map.Door(to);
        var drive = start.Aside + Map.BetweenDoors(from, to) + end.Aside;
        var span = Box.Between(Site.Doors[from].At, Site.Doors[to].At).TransposedIf(Site.Doors[from].Inward is Side.Left or Side.Right);
        var shareWall = Site.Doors[from].Inward == Site.Doors[to].Inward && span.SizeY <= Box.Tolerance
            && !Site.Doors[from].StandsFree && !Site.Doors[to].StandsFree;
        var isDirect = drive <= span.SizeX + (2 * Math.Max(Site.Hall.Aisle, Site.Hall.CrossAisle)) + Box.Tolerance;
        return shareWall && isDirect ? span.SizeX : drive;
    }
}
