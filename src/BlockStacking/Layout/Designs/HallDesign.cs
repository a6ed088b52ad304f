using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>A design of a hall of any shape, which becomes a <see cref="HallPlan"/>.</summary>
/// <param name="Hall">The hall and its rules.</param>
/// <param name="Cut">Which way of cutting it into wings this is.</param>
/// <param name="Wings">How each wing is marked out.</param>
/// <param name="Worth">λ of <see cref="BayValues"/>, with which its bays are packed.</param>
internal sealed record HallDesign(HallSpace Hall, int Cut, WingDesign[] Wings, double Worth) : IDesign
{
    /// <summary>Ways between the doors that are laid first, for a hall in which straight ones cannot join them.</summary>
    public IReadOnlyList<Box> FixedWays { get; init; } = [];

    /// <summary>Whether a door in a clear area gets a way of its own to an aisle, in case no aisle meets that area.</summary>
    public bool LeadsThroughClear { get; init; }

    public int[] Depths => [.. Wings.SelectMany(wing => wing.Bays).Where(depth => depth > 0).Distinct().Order()];

    public string Key => $"{Cut} {FixedWays.Count} {LeadsThroughClear} {string.Join(' ', Wings.Select(wing => wing.Key))}";

    public bool IsTurned => Wings[0].Wing.IsTurned;

    // By the cut, the largest wing's direction, and the number of aisles, more coarsely as it grows.
    public int Family => (1000 * Cut) + (IsTurned ? 500 : 0) + (int)(5 * Math.Log(Wings.Sum(wing => wing.Aisles.Length)));

    public IDesign Vary(RandomStream random) => HallSteps.Vary(this, random) ?? this;

    public IEnumerable<IDesign> Neighbours() => HallSteps.Neighbours(this);

    public HallDesign With(int index, WingDesign wing) => this with { Wings = [.. Wings.Select((other, i) => i == index ? wing : other)] };

    /// <summary>Every wing filled afresh with bays of these depths; null if one cannot be.</summary>
    public HallDesign? Packed(int[] depths) => Packed(depths, (_, _) => []);

    /// <summary>The same, with the aisles near where they are, or in one wing near other places.</summary>
    public HallDesign? Repacked(int[] depths, int index = -1, double[]? places = null) => Packed(depths, (wing, i) =>
    {
        var canStay = index >= 0 && wing.Bays.All(depth => depth == 0 || depths.Contains(depth));
        return i == index ? places : canStay ? null : wing.Places;
    });

    public LaneSet? Draft()
    {
        var sketch = Mark(withColumns: true) is var (marking, _) ? new Sketch(marking) : null;
        return sketch is not null && Hall.Settings.Allow(sketch) ? sketch : null;
    }

    /// <summary>The same aisles and bays, with the lanes that they would have if there were no columns.</summary>
    public LaneSet? DraftWithoutColumns() => Mark(withColumns: false) is var (marking, _) ? new Sketch(marking) : null;

    public LaneSet Finish()
    {
        var (marking, walkways) = Mark(withColumns: true)!.Value;

        // Further lanes may make a bay of another depth, or join two blocks and so break a cap.
        bool IsAsSimple(Marking filled) => filled.Complexity.Depths <= marking.Complexity.Depths && Hall.Settings.Allow(new Sketch(filled));
        return Hall.Finish(marking.Roads, walkways, Pockets.Filled(Hall, marking, walkways, IsAsSimple));
    }

    // A wing for which no places are given stays as it is.
    private HallDesign? Packed(int[] depths, Func<WingDesign, int, double[]?> placesOf)
    {
        WingDesign[] wings = [.. Wings];
        foreach (var (i, wing) in Wings.Index())
        {
            if (placesOf(wing, i) is { } places)
            {
                if (new BayPacking(wing.Wing, depths, Worth) { Near = places }.Solve() is not { } aisles)
                {
                    return null;
                }

                wings[i] = wing with { Aisles = aisles };
            }
        }

        return this with { Wings = wings };
    }

    private (Marking Marking, List<Box> Walkways)? Mark(bool withColumns)
    {
        var aisles = Wings.SelectMany(wing => wing.AislePieces().Select(piece => (wing.Wing, piece.Box, piece.Aisle))).ToList();
        if (RoadPlan.Of(this, aisles.Select(aisle => aisle.Box.TransposedIf(aisle.Wing.IsTurned))) is not var (roads, map))
        {
            return null;
        }

        var walkways = Hall.Walkways.To(roads);
        var lanes = new List<LaneBox>();
        foreach (var inWing in aisles.Where(aisle => map.Serves(aisle.Box.TransposedIf(aisle.Wing.IsTurned))).GroupBy(aisle => aisle.Wing))
        {
            var wing = inWing.Key;
            var standing = withColumns ? wing.Obstacles : wing.Obstacles.Except(wing.Columns);
            List<Box> obstacles = [.. standing, .. roads.Concat(walkways).Select(way => way.TransposedIf(wing.IsTurned))];
            foreach (var (_, box, aisle) in inWing)
            {
                BayLanes.Add(lanes, wing, box, Side.Right, aisle.Left, obstacles);
                BayLanes.Add(lanes, wing, box, Side.Left, aisle.Right, obstacles);
            }
        }

        // Staging may have cut a track that an aisle shares with a wider one.
        if (Hall.Site.Staging.Count > 0)
        {
            lanes.RemoveAll(lane => map.TrackBefore(lane) is null);
        }

        if (Hall.MustFill)
        {
            var gap = Hall.Settings.SiteRules.WallGap;
            var standing = withColumns ? Hall.Obstacles : Hall.Obstacles.Except(Hall.Site.Columns.Select(column => column.Grown(gap)));
            LaneExtensions.Apply(Hall, lanes, standing.Concat(roads).Concat(walkways));
        }

        return lanes.Count > 0 ? (new Marking(Hall.Site, roads, lanes, map), walkways) : null;
    }

    /// <summary>Just what a run needs. It leaves out the floor under the aisles, which no search compares.</summary>
    private sealed class Sketch : LaneSet
    {
        public Sketch(Marking marking)
            : base(marking.Lanes, marking.Site.Hall.Warehouse, aisleFloor: 0, marking.Site.Floor)
        {
            Routes = marking;
            Footprint = marking.Site.Hall.Footprint;
            Complexity = marking.Complexity;
        }
    }
}
