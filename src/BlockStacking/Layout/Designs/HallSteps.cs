using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// Steps from one design of a hall to another. Most change the depths or the wanted places of the aisles, and leave it to
/// <see cref="BayPacking"/> to make a whole design of them again.
/// </summary>
internal static class HallSteps
{
    /// <summary>A random step; null if it leads to no design.</summary>
    public static HallDesign? Vary(HallDesign design, RandomStream random)
    {
        var index = AnyWing(design, random);
        var wing = design.Wings[index];
        return random.NextUniform() switch
        {
            < 0.22 => design.With(index, MoveCrossAisle(wing, random)),
            < 0.42 => design.Repacked(OtherDepths(design, random)),
            < 0.56 => VaryBays(design, index, random),
            < 0.70 => design.Repacked(SameOrOtherDepths(design, random), index, MoveAisle(wing, random)),
            < 0.80 => (design with { Worth = design.Worth * Math.Exp(0.5 * random.NextTriangular()) }).Packed(OtherDepths(design, random)),
            < 0.94 => design.With(index, SwapBays(wing, random)),
            < 0.97 when design.Wings.Length > 1 => Turned(design, index, random),
            _ => design with { LeadsThroughClear = !design.LeadsThroughClear && design.Hall.Site.Open.Count > 0, FixedWays = [] },
        };
    }

    /// <summary>The designs with one cross aisle less, more or elsewhere, with one depth changed, or with two bays swapped.</summary>
    public static IEnumerable<HallDesign> Neighbours(HallDesign design)
    {
        var crossAisles = design.Wings.SelectMany((wing, index) => OtherCrossAisles(wing).Select(other => design.With(index, other)));
        var allowed = design.Hall.Settings.Depths;
        var depths =
            from change in (int[])[1, -1]
            from depth in design.Depths
            where depth + change >= allowed.Min && depth + change <= allowed.Max
            select design.Repacked([.. design.Depths.Select(other => other == depth ? depth + change : other).Distinct()]);
        var swaps = design.Wings.SelectMany((wing, index) => Enumerable.Range(0, (2 * wing.Aisles.Length) - 1)
            .Select(bay => design.With(index, Swapped(wing, bay))));
        return crossAisles.Concat(depths.OfType<HallDesign>()).Concat(swaps);
    }

    private static IEnumerable<WingDesign> OtherCrossAisles(WingDesign wing)
    {
        double[] places = [.. Ranking.Spread(wing.Wing.CrossPlaces, 8), wing.CrossAisleAt(0.5)];
        var fewer = wing.CrossAt.Select(front => wing with { CrossAt = [.. wing.CrossAt.Where(other => other != front)] }).ToList();
        return fewer.Concat(fewer.Prepend(wing).SelectMany(rest => places.Select(place => rest.WithCrossAisles([place, .. rest.CrossAt]))));
    }

    // Larger wings come up more often.
    private static int AnyWing(HallDesign design, RandomStream random)
    {
        var left = random.NextUniform() * design.Wings.Sum(wing => wing.Wing.Area.Area);
        return Math.Max(0, Array.FindIndex(design.Wings, wing => (left -= wing.Wing.Area.Area) <= 0));
    }

    private static double Any(double[] places, RandomStream random) => places[random.NextWhole(0, places.Length - 1)];

    private static int Change(RandomStream random) =>
        (random.NextUniform() < 0.6 ? 1 : random.NextWhole(2, 5)) * (random.NextUniform() < 0.5 ? -1 : 1);

    private static HallDesign? Turned(HallDesign design, int index, RandomStream random)
    {
        var empty = new WingDesign(design.Wings[index].Wing.Other, [], []);
        return design.With(index, HallStarts.WithCrossAisles(empty, random)).Repacked(design.Depths, index, []);
    }

    private static int[] SameOrOtherDepths(HallDesign design, RandomStream random) =>
        random.NextUniform() < 0.5 ? design.Depths : OtherDepths(design, random);

    private static int[] OtherDepths(HallDesign design, RandomStream random)
    {
        var settings = design.Hall.Settings;
        List<int> depths = [.. design.Depths];
        var one = random.NextWhole(0, depths.Count - 1);
        var mayAdd = depths.Count < settings.MostDepths || (depths.Count == settings.MostDepths && random.NextUniform() < 0.15);
        switch (random.NextUniform())
        {
            case < 0.35 when mayAdd:
                depths.Add(random.NextWhole(1, depths.Max() + 4));
                break;
            case > 0.92 when depths.Count > 1:
                depths.RemoveAt(one);
                break;
            case > 0.78:
                depths[one] = random.NextWhole(1, depths.Max() + 4);
                break;
            case > 0.55:
                var change = Change(random);
                depths[one] += change;
                depths[random.NextWhole(0, depths.Count - 1)] -= random.NextUniform() < 0.7 ? change : -change;
                break;
            default:
                depths[one] += Change(random);
                break;
        }

        return [.. depths.Select(depth => Math.Clamp(depth, settings.Depths.Min, settings.Depths.Max)).Distinct()];
    }

    // The rectangle's steps say which depths to use and about where the aisles go.
    private static HallDesign? VaryBays(HallDesign design, int index, RandomStream random)
    {
        var wing = design.Wings[index];
        var room = wing.Wing.Room;
        int[] bays = [.. wing.Bays];
        var strips = BaySteps.Vary(new Strips(bays[^1] == 0 ? bays[..^1] : bays, 0), room, random);
        var elsewhere = design.Wings.Where((_, i) => i != index).SelectMany(other => other.Bays);
        var depths = strips.Bays.Concat(elsewhere).Where(depth => depth > 0).Distinct();
        var places = strips.Centres(room).Select(centre => wing.Wing.Span.From + centre - (room.Aisle / 2));
        return design.Repacked([.. depths.Take(Math.Max(room.Settings.MostDepths, design.Depths.Length))], index, [.. places]);
    }

    private static double[] MoveAisle(WingDesign wing, RandomStream random)
    {
        List<double> places = [.. wing.Places];
        var one = random.NextWhole(0, places.Count - 1);
        var shift = wing.Wing.Room.PositionDepth * (Change(random) + Change(random));
        switch (random.NextUniform())
        {
            case < 0.2:
                places.RemoveAt(one);
                break;
            case < 0.4:
                places.Add((places[one] + (one + 1 < places.Count ? places[one + 1] : wing.Wing.Span.To)) / 2);
                break;
            case < 0.6:
                var landmark = Any(wing.Wing.AislePlaces, random);
                places[places.IndexOf(places.MinBy(place => Math.Abs(place - landmark)))] = landmark;
                break;
            case < 0.8:
                places[one] += shift;
                break;
            default:
                // One side is kept, and the other is laid out afresh.
                return [.. (random.NextUniform() < 0.5 ? places.Take(one + 1) : places.Skip(one)).Select(place => place + shift)];
        }

        return [.. places];
    }

    private static WingDesign SwapBays(WingDesign wing, RandomStream random) =>
        Swapped(wing, random.NextWhole(0, (2 * wing.Aisles.Length) - 2));

    // A bay trades places with the next. Across an aisle, that aisle moves. Back to back, nothing else does.
    private static WingDesign Swapped(WingDesign wing, int bay)
    {
        WingAisle[] aisles = [.. wing.Aisles];
        var i = bay / 2;
        var (at, left, right) = aisles[i];
        if (bay % 2 == 1)
        {
            aisles[i] = aisles[i] with { Right = aisles[i + 1].Left };
            aisles[i + 1] = aisles[i + 1] with { Left = right };
        }
        else if (left > 0 && right > 0)
        {
            aisles[i] = new WingAisle(at + ((right - left) * wing.Wing.Room.PositionDepth), right, left);
        }

        return wing.Wing.MeetsColumns(aisles[i].At) ? wing : wing with { Aisles = aisles };
    }

    private static WingDesign MoveCrossAisle(WingDesign wing, RandomStream random)
    {
        var kind = random.NextUniform();
        var chosen = wing.CrossAt.Length > 0 ? Any(wing.CrossAt, random) : double.NaN;
        var rest = kind < 0.3 ? wing : wing with { CrossAt = [.. wing.CrossAt.Where(front => front != chosen)] };
        var fresh = random.NextUniform() < 0.5 ? Any(wing.Wing.CrossPlaces, random) : rest.CrossAisleAt(random.NextUniform());
        return kind switch
        {
            > 0.8 => rest,
            > 0.5 when wing.CrossAt.Length > 0 =>
                rest.WithCrossAisles([chosen + (2 * Change(random) * wing.Wing.Room.LaneWidth), .. rest.CrossAt]),
            _ => rest.WithCrossAisles([fresh, .. rest.CrossAt]),
        };
    }
}
