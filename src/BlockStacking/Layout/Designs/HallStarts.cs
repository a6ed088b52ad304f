using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// The designs that a search of a hall begins with: each way of cutting it into wings, packed with bays of random depths, and
/// with cross aisles mostly where the site suggests them.
/// </summary>
internal static class HallStarts
{
    private const int MostWings = 6;
    private const int DeepestStart = 26;

    /// <summary>So many draws, of which some give no design.</summary>
    public static IEnumerable<HallDesign> Of(HallSpace hall, int draws)
    {
        var site = hall.Site;
        var frames = (
            from cut in Cuts(hall).Index()
            from wings in Directions(cut.Item)
            let roomy = Array.FindAll(wings, wing => wing.Room.Positions(bays: 1) >= hall.Settings.Depths.Min)
            where roomy.Length > 0
            select (Cut: cut.Index, Wings: roomy)).ToList();
        var random = new RandomStream(SimulationSettings.DefaultSeed, "starts of a hall");
        var ways = new FreeSpace(site).WaysBetweenDoors();
        for (var draw = 0; draw < draws && frames.Count > 0; draw++)
        {
            var (cut, wings) = frames[draw % frames.Count];
            var worth = site.FarthestCorner * 0.6 * Math.Pow(8, random.NextUniform());
            var empty = new HallDesign(hall, cut, [.. wings.Select(wing => WithCrossAisles(new WingDesign(wing, [], []), random))], worth)
            {
                LeadsThroughClear = site.Open.Count > 0 && random.NextUniform() < 0.2,
            };
            if (empty.Packed(AnyDepths(hall, wings[0].Room, random)) is { } start)
            {
                // Some are sure to join the doors.
                yield return random.NextUniform() < 0.1 ? start with { FixedWays = ways, LeadsThroughClear = site.Open.Count > 0 } : start;
            }
        }
    }

    /// <summary>A wing with up to three cross aisles at its landmarks or between them, and those that the caps call for.</summary>
    public static WingDesign WithCrossAisles(WingDesign design, RandomStream random)
    {
        var wing = design.Wing;
        var forCaps = wing.Room.CrossAislesForCaps(depth: random.NextWhole(2, 10));
        var closesEnds = wing.Room.Settings.SiteRules.MaxDeadEnd is not null && random.NextUniform() < 0.7;
        design = design.WithCrossAisles(closesEnds ? [wing.Area.Front, wing.Area.Back] : []);
        forCaps = closesEnds && !wing.Room.Settings.BlockLimits.IsSet ? 0 : forCaps;
        for (var cross = 1; cross <= forCaps; cross++)
        {
            design = design.WithCrossAisles([.. design.CrossAt, design.CrossAisleAt(cross / (forCaps + 1.0))]);
        }

        for (var more = random.NextWhole(0, 3); more > 0; more--)
        {
            var front = random.NextUniform() < 0.8
                ? wing.CrossPlaces[random.NextWhole(0, wing.CrossPlaces.Length - 1)]
                : design.CrossAisleAt(random.NextUniform());
            design = design.WithCrossAisles([.. design.CrossAt, front]);
        }

        return design;
    }

    // The whole hall as one, and cut across and along at its inner corners. The largest wing comes first.
    private static IEnumerable<Wing[]> Cuts(HallSpace hall)
    {
        var site = hall.Site;
        var across = site.Outline.Rooms();
        var transposed = new Outline(site.Outline.Corners.Select(corner => new FloorPoint(corner.Y, corner.X)));
        var along = transposed.Rooms().ConvertAll(room => room.Transposed);
        List<Box>[] cuts = [[site.Bounds], .. new[] { across, along }.Where(cut => cut.Count is > 1 and <= MostWings)];
        return cuts.Select(cut => cut.OrderByDescending(room => room.Area).Select(room => Wing.BothWays(hall, room)).ToArray());
    }

    // All one way, all the other, and the largest wing across the rest.
    private static IEnumerable<Wing[]> Directions(Wing[] wings)
    {
        var others = Array.ConvertAll(wings, wing => wing.Other);
        return wings.Length == 1 ? [wings, others] : [wings, others, [wings[0], .. others[1..]], [others[0], .. wings[1..]]];
    }

    // The deepest is drawn first, and shallow ones are as likely as deep ones on a scale of ratios.
    private static int[] AnyDepths(HallSpace hall, StripRoom room, RandomStream random)
    {
        var allowed = hall.Settings.Depths;
        var most = Math.Clamp(Math.Min(DeepestStart, room.Positions(bays: 1)), allowed.Min, allowed.Max);
        var least = Math.Clamp(3, allowed.Min, most);
        var deepest = (int)Math.Round(least * Math.Pow((double)most / least, Math.Sqrt(random.NextUniform())));
        var others = Math.Min(hall.Settings.MostDepths, random.NextUniform() < 0.8 ? 4 : random.NextWhole(1, 2)) - 1;
        return [.. Enumerable.Range(0, others).Select(_ => random.NextWhole(allowed.Min, deepest)).Append(deepest).Distinct()];
    }
}
