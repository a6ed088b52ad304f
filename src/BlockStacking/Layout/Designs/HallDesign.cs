using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>A design of a hall of any shape, which becomes a <see cref="HallPlan"/>.</summary>
/// <param name="Site">The hall, in the frame that it is searched in.</param>
/// <param name="Cut">Which way of cutting it into wings this is.</param>
/// <param name="Wings">How each wing is marked out.</param>
/// <param name="Finisher">Turns aisles and lanes back into the user's frame.</param>
internal sealed record HallDesign(Site Site, int Cut, WingDesign[] Wings, Func<Site, List<Box>, List<LaneBox>, HallPlan> Finisher) : IDesign
{
    /// <summary>Ways between the doors that are laid first, for a hall in which straight ones cannot join them.</summary>
    public IReadOnlyList<Box> FixedWays { get; init; } = [];

    /// <summary>Whether a door in a clear area gets a way of its own to an aisle, in case no aisle meets that area.</summary>
    public bool LeadsThroughClear { get; init; }

    public string Key => $"{Cut} {FixedWays.Count} {LeadsThroughClear} {string.Join(' ', Wings.Select(wing => wing.Key))}";

    // By the cut, the largest wing's direction, and the number of aisles, more coarsely as it grows.
    public int Family => (1000 * Cut) + (Wings[0].Wing.IsTurned ? 500 : 0) + (int)(4 * Math.Log(Wings.Sum(wing => wing.Strips.Aisles)));

    public IDesign Vary(RandomStream random)
    {
        if (random.NextUniform() < 0.02)
        {
            return this with { LeadsThroughClear = !LeadsThroughClear && Site.Open.Count > 0, FixedWays = [] };
        }

        var chosen = random.NextWhole(0, Wings.Length - 1);
        var before = Wings[chosen].Strips.Bays;
        WingDesign[] wings = [.. Wings];
        wings[chosen] = wings[chosen].Vary(random);
        return this with { Wings = Wings.Length > 1 && random.NextUniform() < 0.6 ? SharingDepths(wings, chosen, before) : wings };
    }

    public IEnumerable<IDesign> Neighbours() =>
        from wing in Wings
        from strips in BayTrades.Of(wing.Strips, wing.Wing.Room)
        select this with { Wings = [.. Wings.Select(other => ReferenceEquals(other, wing) ? wing with { Strips = strips } : other)] };

    public LaneSet? Draft() => Mark(withColumns: true) is { } marking ? new Sketch(marking) : null;

    /// <summary>The same aisles and bays, with the lanes that they would have if there were no columns.</summary>
    public LaneSet? DraftWithoutColumns() => Mark(withColumns: false) is { } marking ? new Sketch(marking) : null;

    public LaneSet Finish()
    {
        var marking = Mark(withColumns: true)!;
        return Finisher(Site, marking.Roads, marking.Boxes);
    }

    // A step in one wing may bring a new depth. Lowering it to one that the hall has already keeps the design simple.
    private static WingDesign[] SharingDepths(WingDesign[] wings, int chosen, int[] before)
    {
        int[] known = [.. wings.Where((_, i) => i != chosen).SelectMany(wing => wing.Strips.Bays).Concat(before).Distinct().Order()];
        var strips = wings[chosen].Strips;
        var bays = Array.ConvertAll(strips.Bays, depth => known.LastOrDefault(other => other > 0 && other <= depth, depth));
        wings[chosen] = wings[chosen] with { Strips = strips with { Bays = bays } };
        return wings;
    }

    private Marking? Mark(bool withColumns)
    {
        var aisles = Wings.SelectMany(wing => wing.Aisles().Select(aisle => (wing.Wing, Aisle: aisle))).ToList();
        var roads = RoadPlan.Of(this, aisles.Select(aisle => aisle.Aisle.Box.TransposedIf(aisle.Wing.IsTurned)));
        var map = new RoadMap(Site, roads);
        aisles.RemoveAll(aisle => !map.Serves(aisle.Aisle.Box.TransposedIf(aisle.Wing.IsTurned)));
        if (roads.RemoveAll(road => !map.Serves(road)) > 0)
        {
            map = new RoadMap(Site, roads);
        }

        var isJoinedUp = Enumerable.Range(0, Site.Doors.Length).All(map.Serves) && roads.TrueForAll(map.Serves);
        if (!isJoinedUp || roads.Count > LayoutLimits.OpenAreas)
        {
            return null;
        }

        var lanes = new List<LaneBox>();
        foreach (var inWing in aisles.GroupBy(aisle => aisle.Wing, aisle => aisle.Aisle))
        {
            var wing = inWing.Key;
            var solids = withColumns ? wing.Solids : wing.Solids.Except(wing.Columns);
            List<Box> obstacles = [.. solids, .. wing.Clear, .. roads.Select(road => road.TransposedIf(wing.IsTurned))];
            foreach (var aisle in inWing)
            {
                BayLanes.Add(lanes, wing, aisle.Box, Side.Right, aisle.LeftDepth, obstacles);
                BayLanes.Add(lanes, wing, aisle.Box, Side.Left, aisle.RightDepth, obstacles);
            }
        }

        var marking = lanes.Count > 0 ? new Marking(Site, roads, lanes, map) : null;
        var limits = Wings[0].Wing.Room.Settings.BlockLimits;
        return marking is not null && withColumns && limits.IsSet && !limits.Allow(BlockSizes.Of(marking)) ? null : marking;
    }

    /// <summary>Just what a run needs. It leaves out the areas of floor, which no search compares.</summary>
    private sealed class Sketch : LaneSet
    {
        public Sketch(Marking marking)
            : base(marking.Lanes, marking.Site.Hall.Warehouse, aisleFloor: 0, floor: 0)
        {
            Routes = marking;
            PositionDepth = marking.Site.Hall.PositionDepth;
            Complexity = marking.Complexity;
        }
    }
}
