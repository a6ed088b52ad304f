using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>Changes that need little repainting: a cross aisle more, or in a rectangle one less or two bays swapped.</summary>
internal static class SingleChanges
{
    private const int PlacesTried = 16;

    /// <summary>The change that does best by the rule; null if none improves on today.</summary>
    public static LayoutChange? Best(Trials trials, LayoutResult? today)
    {
        var changes = today?.Layout switch
        {
            FloorPlan plan => Of(plan, mayChangeCrossAisles: trials.Settings.CrossAisles is null),
            HallPlan plan => WithCrossAisle(plan, isTurned: false).Concat(WithCrossAisle(plan, isTurned: true)),
            _ => [],
        };
        var names = changes.Where(change => trials.Settings.Allow(change.Layout))
            .ToDictionary(change => change.Layout, change => change.Name);
        if (names.Count == 0)
        {
            return null;
        }

        var tried = trials.Run([.. names.Keys], runs: Math.Min(3, trials.Kept.Count));
        var best = trials.Run([Ranking.Recommend(tried, present: null).Layout])[0];
        var isBetter = best.Fitness.IsShort && today!.Fitness.IsShort
            ? best.Fitness.Compromise < today.Fitness.Compromise
            : best.Fitness.Beats(today!.Fitness);
        return isBetter ? new LayoutChange(names[best.Layout], best) : null;
    }

    private static IEnumerable<(string Name, LaneSet Layout)> Of(FloorPlan plan, bool mayChangeCrossAisles)
    {
        var building = plan.Building;
        var centres = plan.Aisles.Select(aisle => aisle.Middle).ToList();
        FloorPlan With(IReadOnlyList<int> bays, IReadOnlyList<int> blocks) => new(new FloorGrid(building, bays, centres, blocks));

        var count = plan.CrossAisles.Count;
        var lost = building.LanesBeside(count) - building.LanesBeside(count + 1);
        var splits =
            from block in plan.Blocks.Index()
            from front in Enumerable.Range(1, Math.Max(0, block.Item - lost - 1))
            where mayChangeCrossAisles && count < LayoutLimits.CrossAisles
            select (Block: block.Index, Front: front, Back: block.Item - lost - front);
        foreach (var (block, front, back) in Ranking.Spread([.. splits], PlacesTried))
        {
            var split = With(plan.BayDepths, [.. plan.Blocks.Take(block), front, back, .. plan.Blocks.Skip(block + 1)]);
            yield return (Invariant($"one more cross aisle, after lane {plan.Blocks.Take(block).Sum() + front} from the front"), split);
        }

        var gained = building.LanesBeside(count - 1) - building.LanesBeside(count);
        foreach (var block in Enumerable.Range(1, mayChangeCrossAisles ? plan.Blocks.Count - 1 : 0).Take(PlacesTried))
        {
            var joined = plan.Blocks[block - 1] + gained + plan.Blocks[block];
            int[] blocks = [.. plan.Blocks.Take(block - 1), joined, .. plan.Blocks.Skip(block + 1)];
            var name = Invariant($"lanes in place of the cross aisle after lane {plan.Blocks.Take(block).Sum()} from the front");
            yield return (name, With(plan.BayDepths, blocks));
        }

        // Bays that stand back to back trade depths, and no aisle moves.
        var seams = Enumerable.Range(1, plan.Aisles.Count - 1).Where(aisle => plan.BayDepths[(2 * aisle) - 1] != plan.BayDepths[2 * aisle]);
        foreach (var aisle in seams.Take(PlacesTried))
        {
            int[] bays = [.. plan.BayDepths];
            Array.Reverse(bays, (2 * aisle) - 1, 2);
            yield return (Invariant($"bays {2 * aisle} and {(2 * aisle) + 1} trade depths"), With(bays, plan.Blocks));
        }
    }

    // A cross aisle is cut through the lanes that run one way, from the first aisle that it meets to the last.
    private static IEnumerable<(string Name, LaneSet Layout)> WithCrossAisle(HallPlan plan, bool isTurned)
    {
        var marking = plan.Marking;
        var site = marking.Site;
        var aisles = marking.Roads.Select(road => road.TransposedIf(isTurned)).Where(road => road.SizeY > road.SizeX).ToList();
        var lanes = marking.Boxes.Where(lane => lane.RunsAlongX != isTurned);
        var fronts = Region.Lines(lanes.Select(lane => lane.Box.TransposedIf(isTurned).Front));
        var cuts =
            from front in fronts
            let band = new Box(0, front, 0, front + site.Hall.CrossAisle)
            let met = aisles.FindAll(aisle => aisle.SpansY(band))
            where met.Count > 1
            let cut = (band with { Left = met.Min(aisle => aisle.Left), Right = met.Max(aisle => aisle.Right) }).TransposedIf(isTurned)
            where !site.Solids.Exists(cut.Overlaps) && !site.Staging.Exists(cut.Overlaps)
            select cut;
        foreach (var cut in Ranking.Spread([.. cuts], PlacesTried))
        {
            var hall = plan.Hall with
            {
                Aisles = [.. plan.Hall.Aisles, cut.ToArea()],
                Lanes = [.. plan.Hall.Lanes.Where(lane => !cut.Overlaps(Box.Of(lane.Area)))],
            };
            if (hall.Lanes.Count > 0 && hall.Aisles.Count <= LayoutLimits.OpenAreas)
            {
                var at = isTurned ? Invariant($"x = {cut.Left:0.##}") : Invariant($"y = {cut.Front:0.##}");
                yield return ($"one more cross aisle, at {at}", HallPlan.Measured(site, hall));
            }
        }
    }
}
