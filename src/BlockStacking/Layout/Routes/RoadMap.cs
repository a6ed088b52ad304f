namespace BlockStacking.Layout;

/// <summary>A piece of track from one node to the next.</summary>
internal readonly record struct Stretch(int From, int To, double Length, Track Track, double Start)
{
    /// <summary>Whether it lies in staging that is no through road.</summary>
    public bool IsInStaging { get; init; }

    /// <summary>The node at its other end, and the drive there.</summary>
    public (int Node, double Length) WayFrom(int node) => (node == From ? To : From, Length);
}

/// <summary>The point on a track in front of a lane.</summary>
/// <param name="Stretch">The stretch that it is on.</param>
/// <param name="Along">How far it is from the stretch's start.</param>
/// <param name="Gap">How far it is from the lane's open end.</param>
internal readonly record struct Mouth(int Stretch, double Along, double Gap);

/// <summary>A hall's tracks as a network, with the shortest drives through it.</summary>
/// <remarks>Only a drive to or from a door in staging enters that staging, and it does not come back once it has left.</remarks>
internal sealed class RoadMap
{
    private readonly Site site;
    private readonly List<Track> tracks;
    private readonly List<List<int>> stretchesAt = [];
    private readonly (int Node, double Aside)?[] doors;
    private readonly (int Node, double Length)[][] waysFrom;
    private readonly double[]?[] distances;

    private readonly (double[] InStaging, double[] Onward)?[] fromDoors;

    // The node from which reach is judged.
    private readonly int? home;

    public RoadMap(Site site, List<Box> roads)
    {
        this.site = site;
        var laid = new Tracks(site, roads);
        var ways = Array.ConvertAll(site.Doors, laid.Serve);
        tracks = laid.All;
        AddStops();
        tracks.ForEach(AddStretches);
        waysFrom = Ways(isInStaging: false);
        distances = new double[stretchesAt.Count][];
        doors = Array.ConvertAll(ways, EndOf);
        fromDoors = new (double[], double[])?[doors.Length];
        home = site.Staging.Count > 0 ? InLargestPart() : BestJoinedDoor();
    }

    public List<Stretch> Stretches { get; } = [];

    /// <summary>Whether a door is joined to the others.</summary>
    public bool Serves(int door) => doors[door] is not null && home is { } node && double.IsFinite(FromDoor(door)[node]);

    /// <summary>Whether trucks can get to a track through the middle of an aisle, or along the edge of a wide one.</summary>
    public bool Serves(Box road)
    {
        foreach (var track in tracks)
        {
            var turned = road.TransposedIf(!track.AlongY);
            var middle = turned.Middle;
            var runsAlong = Box.Same(track.At, middle.X) || (!track.IsDoorway && Box.Same(track.At, turned.Left + track.HalfWidth));
            if (runsAlong && track.Covers(middle.Y) && Serves(Stretches[track.FirstStretch + StopBefore(track, middle.Y)]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The shortest drive from a served door's node to every node.</summary>
    public double[] FromDoor(int door) => site.Staging.Count == 0 ? From(Door(door).Node) : Drives(door).Onward;

    /// <summary>The shortest drive between two served doors' nodes.</summary>
    public double BetweenDoors(int from, int to) => site.Staging.Count == 0
        ? FromDoor(from)[Door(to).Node]
        : Drives(from).Onward.Zip(Drives(to).InStaging, (there, rest) => there + rest).Min();

    /// <summary>Whether a drive to or from a door may use a stretch.</summary>
    public bool MayUse(int door, Stretch stretch) => !stretch.IsInStaging || double.IsFinite(Drives(door).InStaging[stretch.From]);

    /// <summary>A served door's node, and the drive from the door to it.</summary>
    public (int Node, double Aside) Door(int door) => doors[door]!.Value;

    /// <summary>Whether a node is a crossing or a door, and not a dead end.</summary>
    public bool LeadsOn(int node) => stretchesAt[node].Count > 1 || IsDoor(node);

    public int Nodes => stretchesAt.Count;

    public bool IsDoor(int node) => Array.Exists(doors, door => door?.Node == node);

    public IReadOnlyList<int> StretchesAt(int node) => stretchesAt[node];

    /// <summary>The shortest drive from a node to every other, outside staging.</summary>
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

        return distances[start] = Spread(Only(start), waysFrom);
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
            if (isBefore && !track.IsDoorway && track.Covers(place) && IsOpen(Stretches[MouthOn(track, lane).Stretch]))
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

    private static int StopBefore(Track track, double place)
    {
        var stop = 0;
        while (stop + 2 < track.Stops.Count && track.Stops[stop + 1].Place < place)
        {
            stop++;
        }

        return stop;
    }

    private static Mouth MouthOn(Track track, LaneBox lane)
    {
        var place = PlaceOf(lane);
        var stop = StopBefore(track, place);
        return new Mouth(track.FirstStretch + stop, place - track.Stops[stop].Place, Math.Abs(track.At - lane.Mouth));
    }

    // Carries the drives that are known on to all other nodes. In a grid of aisles, a plain queue is faster than a heap.
    private static double[] Spread(double[] drive, (int Node, double Length)[][] ways)
    {
        var waiting = new Queue<int>(drive.Length);
        for (var node = 0; node < drive.Length; node++)
        {
            if (double.IsFinite(drive[node]))
            {
                waiting.Enqueue(node);
            }
        }

        while (waiting.TryDequeue(out var node))
        {
            foreach (var (next, length) in ways[node])
            {
                if (drive[node] + length < drive[next] - 1e-9)
                {
                    drive[next] = drive[node] + length;
                    waiting.Enqueue(next);
                }
            }
        }

        return drive;
    }

    private double[] Only(int start)
    {
        var drive = new double[Nodes];
        Array.Fill(drive, double.PositiveInfinity);
        drive[start] = 0;
        return drive;
    }

    private (int Node, double Length)[][] WaysInStaging => field ??= Ways(isInStaging: true);

    private (int Node, double Length)[][] Ways(bool isInStaging) =>
    [
        .. stretchesAt.Select((stretches, node) => stretches
            .Where(index => Stretches[index].IsInStaging == isInStaging)
            .Select(index => Stretches[index].WayFrom(node))
            .ToArray()),
    ];

    private (double[] InStaging, double[] Onward) Drives(int door)
    {
        if (fromDoors[door] is null)
        {
            var inStaging = Spread(Only(Door(door).Node), WaysInStaging);
            fromDoors[door] = (inStaging, Spread([.. inStaging], waysFrom));
        }

        return fromDoors[door]!.Value;
    }

    private int? BestJoinedDoor()
    {
        var nodes = doors.Where(door => door is not null).Select(door => door!.Value.Node).ToList();
        return nodes.Cast<int?>().MaxBy(node => nodes.Count(other => double.IsFinite(From(node!.Value)[other])));
    }

    // Staging may part the aisles, and every door may lie in it. The longest part that hangs together is then the hall's.
    private int? InLargestPart()
    {
        var lengths = new Dictionary<int, double>();
        foreach (var stretch in Stretches.Where(stretch => !stretch.IsInStaging))
        {
            var part = lengths.Keys.FirstOrDefault(node => double.IsFinite(From(node)[stretch.From]), stretch.From);
            lengths[part] = lengths.GetValueOrDefault(part) + stretch.Length;
        }

        return lengths.Count == 0 ? null : lengths.MaxBy(part => part.Value).Key;
    }

    // Whether every truck may drive there.
    private bool IsOpen(Stretch stretch) => !stretch.IsInStaging && home is { } node && double.IsFinite(From(node)[stretch.From]);

    private bool Serves(Stretch stretch) => stretch.IsInStaging
        ? Enumerable.Range(0, doors.Length).Any(door => Serves(door) && MayUse(door, stretch))
        : IsOpen(stretch);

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
            AddStopsAtStaging(track);
            track.Stops.Sort();
            track.Stops.Insert(0, (track.From, NewNode()));
            track.Stops.Add((track.To, NewNode()));
        }
    }

    private void AddStopsAtStaging(Track track)
    {
        foreach (var staging in site.Staging)
        {
            var turned = staging.TransposedIf(!track.AlongY);
            foreach (var edge in (ReadOnlySpan<double>)[turned.Front, turned.Back])
            {
                if (track.Covers(edge, margin: 3 * Box.Tolerance) && track.Between(track.From, track.To).Overlaps(staging))
                {
                    track.Stops.Add((edge, NewNode()));
                }
            }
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
            Stretches.Add(new Stretch(from.Node, to.Node, Math.Max(0, to.Place - from.Place), track, from.Place)
            {
                IsInStaging = site.Staging.Count > 0 && site.Staging.Exists(track.Between(from.Place, to.Place).Overlaps),
            });
        }
    }
}
