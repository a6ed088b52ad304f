using System.Globalization;

namespace BlockStacking.Layout;

/// <summary>
/// Tries even bays for each number of aisles, then cross aisles and mixed depths around the leaders, then steps from the
/// best to its neighbours, all on a few replications. The finalists then meet all of them. It is a heuristic: it proves
/// nothing about layouts that it did not try.
/// </summary>
internal sealed class LayoutSearch
{
    private const int MostEvenDesigns = 32;
    private const int MostSteps = 6;

    private readonly Building building;
    private readonly DepthRange depths;
    private readonly (int Fewest, int Most) crossAisles;
    private readonly int[] bayCounts;
    private readonly Dictionary<string, LayoutResult> resultOfPlan = [];
    private readonly Dictionary<LayoutResult, Design> designOf = [];
    private readonly List<LayoutResult> results = [];
    private readonly List<LayoutResult> incumbents = [];

    /// <summary>Checks that something can be built, before any stock is simulated.</summary>
    public LayoutSearch(Building building, LayoutSettings settings)
    {
        FloorGrid.CheckBuilding(building);
        (this.building, depths) = (building, settings.Depths);
        new Checks()
            .That(
                building.PositionsBeside(1) >= depths.Min,
                "length",
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"A length of {building.Typed(building.Length)} has no room for an aisle and a bay {depths.Min} deep."),
                $"Give at least {building.Typed(building.Aisle + (depths.Min * building.PositionDepth))}.")
            .ThrowIfAny();
        FloorGrid.CheckCrossAisles(building, settings.CrossAisles ?? building.FewestCrossAisles);
        crossAisles = (settings.CrossAisles ?? building.FewestCrossAisles, settings.CrossAisles ?? FloorGrid.MostCrossAisles(building));
        bayCounts = BayCounts();
    }

    public Findings Run(Trials trials, FloorPlan? present, StagedProgress progress)
    {
        var screening = trials.ScreensInFull ? 0.9 : 0.35;
        void Stage(double share) => progress.Until(0.05 + (screening * share));

        Stage(0.01);
        var today = present is null ? null : Incumbent(trials, [present]);
        Stage(0.05);
        var depth = Baselines.PaperDepth(trials.Inventory, building, depths);
        var paper = Incumbent(trials, [.. Baselines.BaysOfDepth(depth, building, depths).SelectMany(WithCrossAisles)]);
        Stage(0.1);
        var aisles = Baselines.Aisles(trials.Inventory, building);
        var bays = (int)Math.Clamp(2 * Math.Max(1, Math.Round(aisles, MidpointRounding.AwayFromZero)), bayCounts[0], bayCounts[^1]);
        var formula = Incumbent(trials, WithCrossAisles(EvenDepths(bays)!));
        Explore(trials, Stage);

        progress.Until(0.95);
        var final = (trials.ScreensInFull ? [.. results] : trials.Run(Finalists())).ToDictionary(result => result.Layout);
        return new Findings(Ranking.Rank([.. final.Values], [.. incumbents.Select(result => final[result.Layout])]), results.Count)
        {
            Present = today is null ? null : final[today],
            PaperDepth = new Baseline(depth, final[paper]),
            AisleFormula = new Baseline(aisles, final[formula]),
        };
    }

    private void Explore(Trials trials, Action<double> stage)
    {
        stage(0.25);
        Try(trials, Thinned(bayCounts).Select(count => new Design(count, crossAisles.Fewest)));
        stage(0.35);
        Try(trials, from design in Leaders() from count in CrossAisleCounts() select design with { CrossAisles = count });
        stage(0.85);
        Try(trials, Leaders().SelectMany(design => design.Mixes(EvenDepths(design.Bays)!.Average())));
        for (var step = 1; step <= MostSteps; step++)
        {
            stage(0.85 + (0.15 * step / MostSteps));
            Try(trials, Leaders()[0].Neighbours());
        }
    }

    // The incumbents, the leaders, and an even spread of the trade-off, where those that fit are worth more places.
    private List<LaneSet> Finalists()
    {
        var tradeOff = Ranking.TradeOff(results).ToLookup(result => result.Fits);
        var finalists = incumbents
            .Concat(Ranking.Rank(results, incumbents).Take(5))
            .Concat(Ranking.Spread([.. tradeOff[true]], 10))
            .Concat(Ranking.Spread([.. tradeOff[false]], 4));
        return [.. finalists.Select(result => result.Layout).Distinct()];
    }

    private int[]? EvenDepths(int bays) => new Design(bays, crossAisles.Fewest).DepthsIn(building, depths);

    // From the last even count that the deepest bays leave short of the length, to the most that fit.
    // An odd count half wastes an aisle, so it is here only if it holds more than the count before.
    private int[] BayCounts()
    {
        int Positions(int bays) => Math.Min(building.PositionsBeside(FloorGrid.AislesFor(bays)), bays * depths.Max);
        bool CanBuild(int bays) => building.PositionsBeside(FloorGrid.AislesFor(bays)) >= bays * depths.Min;

        int[] counts = [.. Enumerable.Range(1, LayoutLimits.Floor).TakeWhile(CanBuild)];
        var first =
            Math.Max(Math.Min(2, counts.Length), counts.LastOrDefault(bays => bays % 2 == 0 && Positions(bays) == bays * depths.Max));
        return [.. counts.Where(bays => bays >= first && (bays % 2 == 0 || bays == 1 || Positions(bays) > Positions(bays - 1)))];
    }

    // Evenly spaced in ratio, as depth goes with the inverse of the count. The last steps fill in around the best.
    private static IEnumerable<int> Thinned(int[] counts) => counts.Length <= MostEvenDesigns
        ? counts
        : counts.DistinctBy(
            count => (int)((MostEvenDesigns - 1) * Math.Log((double)count / counts[0]) / Math.Log((double)counts[^1] / counts[0])));

    private IEnumerable<int> CrossAisleCounts() =>
        ((int[])[0, 1, 2, 3, 5]).Select(more => crossAisles.Fewest + more).Where(count => count <= crossAisles.Most);

    // The best design for each of the three best bay counts, and the roomiest.
    private List<Design> Leaders()
    {
        var ranked = Ranking.Rank(results, incumbents).Where(designOf.ContainsKey).ToList();
        var roomiest = designOf[ranked.MaxBy(result => result.Figures.SpareFloor)!];
        return [.. ranked.Select(result => designOf[result]).DistinctBy(design => design.Bays).Take(3).Append(roomiest).Distinct()];
    }

    private List<FloorPlan> WithCrossAisles(int[] bays) =>
        [.. CrossAisleCounts().Select(count => new FloorPlan(building, bays, count))];

    private LaneSet Incumbent(Trials trials, List<FloorPlan> variants)
    {
        incumbents.Add(Ranking.Best(ResultsOf(trials, variants)));
        return incumbents[^1].Layout;
    }

    private void Try(Trials trials, IEnumerable<Design> designs)
    {
        var buildable = (
            from design in designs
            where design.CrossAisles >= crossAisles.Fewest && design.CrossAisles <= crossAisles.Most
            let bays = design.DepthsIn(building, depths)
            where bays is not null
            select (Design: design, Plan: new FloorPlan(building, bays, design.CrossAisles))).ToList();
        foreach (var (candidate, result) in buildable.Zip(ResultsOf(trials, [.. buildable.Select(candidate => candidate.Plan)])))
        {
            designOf.TryAdd(result, candidate.Design);
        }
    }

    // No plan is run twice.
    private List<LayoutResult> ResultsOf(Trials trials, List<FloorPlan> plans)
    {
        var fresh = plans.DistinctBy(plan => plan.ToString()).Where(plan => !resultOfPlan.ContainsKey(plan.ToString()));
        foreach (var result in trials.Screen([.. fresh]))
        {
            results.Add(resultOfPlan[result.Layout.ToString()] = result);
        }

        return [.. plans.Select(plan => resultOfPlan[plan.ToString()])];
    }
}
