namespace BlockStacking.Layout;

/// <summary>A piece of track from one node to the next.</summary>
internal readonly record struct Stretch(int From, int To, double Length, Track Track, double Start)
{
    /// <summary>The node at its other end, and the drive there.</summary>
    public (int Node, double Length) WayFrom(int node) => (node == From ? To : From, Length);
}

/// <summary>The point on a track in front of a lane.</summary>
/// <param name="Stretch">The stretch that it is on.</param>
/// <param name="Along">How far it is from the stretch's start.</param>
/// <param name="Gap">How far it is from the lane's open end.</param>
internal readonly record struct Mouth(int Stretch, double Along, double Gap);

/// <summary>A hall's tracks as a network, with the shortest drives through it.</summary>
internal sealed class RoadMap
{
    private readonly Site site;
    private readonly List<Track> tracks;
    private readonly List<List<int>> stretchesAt = [];
    private readonly (int Node, double Aside)?[] doors;
    private readonly (int Node, double Length)[][] waysFrom;
    private readonly double[]?[] distances;

    // The door from which reach is judged: the one that is joined to most others.
    private readonly int? home;

    public RoadMap(Site site, List<Box> roads)
    {
        this.site = site;
        var laid = new Tracks(site, roads);
        var ways = Array.ConvertAll(site.Doors, laid.Serve);
        tracks = laid.All;
        AddStops();
        tracks.ForEach(AddStretches);
        waysFrom = [.. stretchesAt.Select((stretches, node) => stretches.ConvertAll(index => Stretches[index].WayFrom(node)).ToArray())];
        distances = new double[stretchesAt.Count][];
        doors = Array.ConvertAll(ways, EndOf);
        var nodes = doors.Where(door => door is not null).Select(door => door!.Value.Node).ToList();
        home = nodes.Cast<int?>().MaxBy(node => nodes.Count(other => double.IsFinite(From(node!.Value)[other])));
    }

    public List<Stretch> Stretches { get; } = [];

    /// <summary>Whether a door is joined to the others.</summary>
    public bool Serves(int door) => doors[door] is { } way && IsReached(way.Node);

    /// <summary>Whether trucks can get to a track through the middle of an aisle.</summary>
    public bool Serves(Box road) => tracks.Exists(track =>
    {
        var turned = road.TransposedIf(!track.AlongY);
        return Box.Same(track.At, turned.Middle.X) && track.Covers(turned.Middle.Y) && IsReached(track.Stops[0].Node);
    });

    /// <summary>A served door's node, and the drive from the door to it.</summary>
    public (int Node, double Aside) Door(int door) => doors[door]!.Value;

    /// <summary>Whether a node is a crossing or a door, and not a dead end.</summary>
    public bool LeadsOn(int node) => stretchesAt[node].Count > 1 || Array.Exists(doors, door => door?.Node == node);

    public IReadOnlyList<int> StretchesAt(int node) => stretchesAt[node];

    /// <summary>The shortest drive from a node to every other. In a grid of aisles, a plain queue finds them sooner than a heap.</summary>
    public double[] From(int start)
    {
        if (distances[start] is { } known)
        {
            return known;
        }

        // Half of all nodes are dead ends, whose drives follow from their one neighbour's.
        if (waysFrom[start] is [var only] && waysFrom[only.Node].Length > 1)
        {
            var onward = Array.ConvertAll(From(only.Node), rest => only.Length + rest);
            onward[start] = 0;
            return distances[start] = onward;
        }

        var drive = new double[waysFrom.Length];
        Array.Fill(drive, double.PositiveInfinity);
        drive[start] = 0;
        var waiting = new Queue<int>(drive.Length);
        waiting.Enqueue(start);
        while (waiting.TryDequeue(out var node))
        {
            foreach (var (next, length) in waysFrom[node])
            {
                if (drive[node] + length < drive[next] - 1e-9)
                {
                    drive[next] = drive[node] + length;
                    waiting.Enqueue(next);
                }
            }
        }

        return distances[start] = drive;
    }

    /// <summary>The mouths of lanes that all have one. A lane beside the one before shares its track, which saves a search.</summary>
    public Mouth[] MouthsOf(List<LaneBox> lanes)
    {
        var mouths = new Mouth[lanes.Count];
        Track? track = null;
        for (var i = 0; i < mouths.Length; i++)
        {
            var lane = lanes[i];
            var isInRow = i > 0 && lanes[i - 1].Opens == lane.Opens && lanes[i - 1].Mouth == lane.Mouth && track!.Covers(PlaceOf(lane));
            track = isInRow ? track : TrackBefore(lane);
            mouths[i] = MouthOn(track!, lane);
        }

        return mouths;
    }

    /// <summary>The nearest track before a lane that trucks can reach; null if there is none within a position.</summary>
    public Track? TrackBefore(LaneBox lane)
    {
        var place = PlaceOf(lane);
        var outward = lane.Opens is Side.Right or Side.Back ? 1 : -1;
        var mouth = lane.Mouth;
        var slack = site.Hall.PositionDepth - Box.Tolerance;
        Track? nearest = null;
        var least = double.MaxValue;
        foreach (var track in tracks)
        {
            var gap = outward * (track.At - mouth);
            var isBefore = track.AlongY == lane.RunsAlongX && gap > 0 && gap < least && gap < track.HalfWidth + slack;
            if (isBefore && !track.IsDoorway && track.Covers(place) && IsReached(track.Stops[0].Node))
            {
                nearest = track;
                least = gap;
            }
        }

        return nearest;
    }

    private static (int Node, double Aside)? EndOf((Track Track, bool AtItsStart, double Aside)? way) =>
        way is var (track, atItsStart, aside) ? (track.Stops[atItsStart ? 0 : ^1].Node, aside) : null;

    private static double PlaceOf(LaneBox lane) => lane.RunsAlongX ? lane.Box.Middle.Y : lane.Box.Middle.X;

    private static Mouth MouthOn(Track track, LaneBox lane)
    {
        var place = PlaceOf(lane);
        var stop = 0;
        while (stop + 2 < track.Stops.Count && track.Stops[stop + 1].Place < place)
        {
            stop++;
        }

        return new Mouth(track.FirstStretch + stop, place - track.Stops[stop].Place, Math.Abs(track.At - lane.Mouth));
    }

    private bool IsReached(int node) => home is { } door && double.IsFinite(From(door)[node]);

    private void AddStops()
    {
        var across = tracks.FindAll(track => !track.AlongY);
        foreach (var track in tracks.Where(track => track.AlongY))
        {
            foreach (var other in across.Where(track.Crosses))
            {
                var node = NewNode();
                track.Stops.Add((other.At, node));
                other.Stops.Add((track.At, node));
            }
        }

        foreach (var track in tracks)
        {
            track.Stops.Sort();
            track.Stops.Insert(0, (track.From, NewNode()));
            track.Stops.Add((track.To, NewNode()));
        }
    }

    private int NewNode()
    {
        stretchesAt.Add([]);
        return stretchesAt.Count - 1;
    }

    private void AddStretches(Track track)
    {
        track.FirstStretch = Stretches.Count;
        for (var stop = 1; stop < track.Stops.Count; stop++)
        {
            var from = track.Stops[stop - 1];
            var to = track.Stops[stop];
            stretchesAt[from.Node].Add(Stretches.Count);
            stretchesAt[to.Node].Add(Stretches.Count);
            Stretches.Add(new Stretch(from.Node, to.Node, Math.Max(0, to.Place - from.Place), track, from.Place));
        }
    }
}
