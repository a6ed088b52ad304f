using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>The designs that a search of a hall begins with: each way of cutting it into wings, with regular bays in each.</summary>
internal static class HallStarts
{
    private const int MostWings = 6;

    public static IEnumerable<HallDesign> Of(Site site, LayoutSettings settings, Func<Site, List<Box>, List<LaneBox>, HallPlan> finisher)
    {
        int[] spread = [1, 2, 3, 5, 7, 10, 14, 19, 26];
        var depths = spread.Select(depth => Math.Clamp(depth, settings.Depths.Min, settings.Depths.Max)).Distinct();
        var starts = (
            from cut in Cuts(site, settings).Index()
            from wings in Directions(cut.Item)
            from depth in depths
            from style in Enumerable.Range(0, site.Columns.Count > 0 ? 4 : 2)
            from ends in Enumerable.Range(0, 5)
            let designs = Simplified([.. wings.Select(wing => WingOf(wing, depth, style, ends)).OfType<WingDesign>()], settings.MostDepths)
            where designs.Length > 0
            select new HallDesign(site, cut.Index, designs, finisher)).ToList();

        // A search may have time for only some of them, so they come in no order. Every tenth is sure to join the doors.
        var random = new RandomStream(SimulationSettings.DefaultSeed, "starts of a hall");
        var ways = new TruckSpace(site).WaysBetweenDoors();
        foreach (var (index, start) in starts.OrderBy(_ => random.NextBits()).Index())
        {
            yield return start with { LeadsThroughClear = site.Open.Count > 0 && index % 3 == 0 };
            if (index % 10 == 0)
            {
                yield return start with { FixedWays = ways, LeadsThroughClear = site.Open.Count > 0 };
            }
        }
    }

    // The whole hall as one, and cut across and along at its inner corners. The largest wing comes first.
    private static IEnumerable<Wing[]> Cuts(Site site, LayoutSettings settings)
    {
        var across = site.Outline.Rooms();
        var transposed = new Outline(site.Outline.Corners.Select(corner => new FloorPoint(corner.Y, corner.X)));
        var along = transposed.Rooms().ConvertAll(room => room.Transposed);
        List<Box>[] cuts = [[site.Bounds], .. new[] { across, along }.Where(cut => cut.Count is > 1 and <= MostWings)];
        return cuts.Select(cut => cut.OrderByDescending(room => room.Area).Select(room => Wing.BothWays(site, room, settings)).ToArray());
    }

    // All one way, all the other, and the largest wing across the rest.
    private static IEnumerable<Wing[]> Directions(Wing[] wings)
    {
        var others = Array.ConvertAll(wings, wing => wing.Other);
        return wings.Length == 1 ? [wings, others] : [wings, others, [wings[0], .. others[1..]], [others[0], .. wings[1..]]];
    }

    /// <param name="wing">The wing and its direction.</param>
    /// <param name="depth">The depth to aim for.</param>
    /// <param name="style">0 for even bays, 1 with an aisle along the first wall, and 2 or 3 to follow the columns.</param>
    /// <param name="ends">Cross aisles: 0 at the front, 1 at the back, 2 at both, 3 in the middle, and 4 at all three.</param>
    private static WingDesign? WingOf(Wing wing, int depth, int style, int ends)
    {
        var room = wing.Room;
        var followsColumns = style >= 2 && wing.ColumnLines.Count > 0;
        var bays = followsColumns
            ? BetweenColumns(wing, depth, skipsFirst: style == 3)
            : WingDesign.BaysNear(depth, room, startsWithAisle: style == 1);
        if (bays is null)
        {
            return null;
        }

        var crossAisles = Math.Min(room.CrossAislesForCaps(bays.Max()) + (ends >= 3 ? 1 : 0), room.CrossAisles.Most);
        return new WingDesign(wing, new Strips(bays, crossAisles) { Anchor = followsColumns ? (0, 0) : null })
        {
            CrossAtFront = ends is 0 or 2 or 4,
            CrossAtBack = ends is 1 or 2 or 4,
            HidesColumns = followsColumns,
        };
    }

    // Pairs of bays that meet back to back on lines of columns, each pair as near to the depth as the lines allow.
    private static int[]? BetweenColumns(Wing wing, int depth, bool skipsFirst)
    {
        var room = wing.Room;
        var seams = wing.ColumnLines.Skip(skipsFirst ? 1 : 0).Append(new Strip(wing.Area.Right, wing.Area.Right)).ToList();
        var bays = new List<int>();
        for (var edge = wing.Area.Left; seams.Count > 0;)
        {
            int Positions(double from, double to) => (int)Math.Floor(((to - from) / room.PositionDepth) + 1e-9);
            var seam = seams.MinBy(line => Math.Abs(Positions(edge + room.Aisle, line.From) - (2 * depth)));
            var positions = Positions(edge + room.Aisle, seam.From);

            // The aisle goes as near the middle as it can without meeting a line of columns that the pair spans.
            var splits = Enumerable.Range(1, Math.Max(0, positions - 1)).OrderBy(split => Math.Abs((2 * split) - positions));
            var left = splits.FirstOrDefault(split =>
            {
                var from = edge + (split * room.PositionDepth);
                return !wing.ColumnLines.Exists(line => line.From < from + room.Aisle - Box.Tolerance && from < line.To - Box.Tolerance);
            });
            if (Math.Min(left, positions - left) >= room.Depths.Min)
            {
                bays.AddRange([Math.Min(left, room.Depths.Max), Math.Min(positions - left, room.Depths.Max)]);
                edge = seam.To;
            }

            seams.RemoveAll(line => line.From <= seam.From);
        }

        return bays.Count > 0 ? [.. bays] : null;
    }

    private static WingDesign[] Simplified(WingDesign[] wings, int mostDepths)
    {
        var all = new Queue<int>(BaySteps.WithFewerDepths([.. wings.SelectMany(wing => wing.Strips.Bays)], mostDepths));
        Strips Lowered(Strips strips) => strips with { Bays = Array.ConvertAll(strips.Bays, _ => all.Dequeue()) };
        return Array.ConvertAll(wings, wing => wing with { Strips = Lowered(wing.Strips) });
    }
}
