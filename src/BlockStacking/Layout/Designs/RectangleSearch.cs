namespace BlockStacking.Layout;

/// <summary>Searches a plain rectangle, and sets the result beside the published baselines and today's layout.</summary>
internal static class RectangleSearch
{
    /// <summary>Checks that something can be built, before any stock is simulated.</summary>
    public static void Check(Building building, LayoutSettings settings)
    {
        FloorChecks.CheckBuilding(building);
        settings.SiteRules.Check(building.LaneWidth, Math.Min(building.Aisle, building.CrossAisle));
        FloorChecks.CheckRoomForABay(building, settings.Depths);
        FloorChecks.CheckCrossAisles(building, settings.CrossAisles ?? building.FewestCrossAisles);
    }

    public static SearchOutcome Run(Trials trials, Building building, FloorPlan? present, IProgress<double> progress)
    {
        var meter = new WorkMeter(progress, total: 1);
        var settings = trials.Settings;
        var depth = Baselines.PaperDepth(trials.Inventory, building, settings.Depths);
        var aisles = Baselines.Aisles(trials.Inventory, building);
        var paper = WithBestCrossAisles(trials, building, Baselines.BaysOfDepth(depth, building, settings.Depths));
        var formula = WithBestCrossAisles(trials, building, [Baselines.BaysAround(aisles, building, settings.Depths)]);

        var search = new LayoutSearch(trials, present);
        var finalists = search.Finalists(RectangleDesign.Starts(building, settings), meter.Part(0.6));

        LaneSet[] given = present is null ? [paper, formula] : [present, paper, formula];
        var layouts = given.Concat(finalists.Select(design => design.Finish())).DistinctBy(layout => layout.ToString()).ToList();
        var results = trials.Run(layouts, meter.Part(0.4)).ToDictionary(result => result.Layout.ToString());
        LayoutResult[] baselines = [results[paper.ToString()], results[formula.ToString()]];
        var today = present is null ? null : results[present.ToString()];
        return SearchOutcome.Of(results.Values, baselines, today, SingleChanges.Best(trials, today), settings, search.Tried) with
        {
            PaperDepth = new Baseline(depth, baselines[0]),
            AisleFormula = new Baseline(aisles, baselines[1]),
        };
    }

    private static LaneSet WithBestCrossAisles(Trials trials, Building building, int[][] bayLists)
    {
        var most = FloorGrid.MostCrossAisles(building);
        int[] counts = trials.Settings.CrossAisles is { } given
            ? [given]
            : [.. ((int[])[0, 1, 2, 3, 5]).Select(more => building.FewestCrossAisles + more).Where(count => count <= most)];
        var plans = bayLists.SelectMany(bays => counts.Select(count => new FloorPlan(building, bays, count)));
        return Ranking.BestFirst(trials.Run([.. plans], runs: Math.Min(3, trials.Kept.Count)))[0].Layout;
    }
}
