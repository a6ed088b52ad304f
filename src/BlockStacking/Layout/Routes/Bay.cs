namespace BlockStacking.Layout;

/// <summary>The lanes on one side of one aisle.</summary>
/// <param name="Track">The aisle's track.</param>
/// <param name="Opens">The side on which trucks enter them.</param>
/// <param name="Depth">The depth that it would be called by. Some lanes may be cut short, and some may run on.</param>
internal readonly record struct Bay(Track Track, Side Opens, int Depth)
{
    // Lanes are a pocket if they line less than this share of a cross aisle, or of the longest bay if they open on a clear area.
    private const double ShareOfAnAisle = 1.0 / 3;

    /// <summary>The bays of some lanes, from the left and then from the front. Pockets are in none.</summary>
    public static List<Bay> AllOf(Site site, List<LaneBox> lanes, Mouth[] mouths, RoadMap map)
    {
        var sides = SidesOf(lanes, mouths, map);
        var longest = sides.Max(side => side.Frontage);
        bool HasOnlyPockets(Track track)
        {
            var frontage = sides.Max(side => side.Track == track ? side.Frontage : 0);
            bool IsSmallPartOf(double length) => frontage < (ShareOfAnAisle * length) - Box.Tolerance;
            var isCrossAisle = IsSmallPartOf(track.To - track.From)
                && sides.Exists(other => other.Frontage > frontage + Box.Tolerance && other.Track.Crosses(track));
            return isCrossAisle || (IsSmallPartOf(longest) && site.IsMostlyClear(track.Between(track.From, track.To)));
        }

        var bays = sides.FindAll(side => !HasOnlyPockets(side.Track));

        // A bay that is mostly cut short still goes by its full depth, if that is another's.
        var usual = bays.ConvertAll(bay => bay.UsualDepth);
        return
        [
            .. bays.Select((bay, i) => new Bay(bay.Track, bay.Opens, usual.Contains(bay.Deepest) ? bay.Deepest : usual[i]))
                .OrderBy(bay => (!bay.Track.AlongY, bay.Track.At, bay.Track.From, bay.Opens is Side.Left or Side.Front)),
        ];
    }

    private static List<TrackSide> SidesOf(List<LaneBox> lanes, Mouth[] mouths, RoadMap map)
    {
        var sides = new List<TrackSide>();
        TrackSide? side = null;
        for (var i = 0; i < lanes.Count; i++)
        {
            var track = map.Stretches[mouths[i].Stretch].Track;
            if (side?.Track != track || side.Opens != lanes[i].Opens)
            {
                side = SideOf(sides, track, lanes[i].Opens);
            }

            side.Add(lanes[i]);
        }

        return sides;
    }

    private static TrackSide SideOf(List<TrackSide> sides, Track track, Side opens)
    {
        if (sides.Find(side => side.Track == track && side.Opens == opens) is { } known)
        {
            return known;
        }

        sides.Add(new TrackSide(track, opens));
        return sides[^1];
    }

    private sealed class TrackSide(Track track, Side opens)
    {
        private readonly List<int> depths = [];

        public Track Track => track;

        public Side Opens => opens;

        /// <summary>The length of track that has lanes.</summary>
        public double Frontage { get; private set; }

        public int Deepest { get; private set; }

        /// <summary>The depth of most of its lanes, or the deepest if no depth has a majority.</summary>
        public int UsualDepth
        {
            get
            {
                depths.Sort();
                var median = depths[depths.Count / 2];
                return 2 * (depths.LastIndexOf(median) - depths.IndexOf(median) + 1) > depths.Count ? median : Deepest;
            }
        }

        public void Add(LaneBox lane)
        {
            depths.Add(lane.Depth);
            Deepest = Math.Max(Deepest, lane.Depth);
            Frontage += lane.RunsAlongX ? lane.Box.SizeY : lane.Box.SizeX;
        }
    }
}
