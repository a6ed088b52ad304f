namespace BlockStacking.Layout;

/// <summary>Searches a hall of any shape.</summary>
internal sealed class HallSearch
{
    private const int FewestDraws = 2_000;
    private const int DrawsAtUsualEffort = 20_000;

    private readonly Hall hall;
    private readonly Site asGiven;
    private readonly HallPlan? present;

    /// <summary>Checks the hall, before any stock is simulated.</summary>
    public HallSearch(Hall hall, LayoutSettings settings)
    {
        new Checks()
            .That(
                settings.CrossAisles is null,
                "cross_aisles",
                "In a hall their number is searched for.",
                "Leave it out, or cap the size of a block.")
            .ThrowIfAny();
        this.hall = hall;
        present = HallChecks.Check(hall, at => at.ToString()) is { } marking ? new HallPlan(hall, marking) : null;
        asGiven = present?.Marking.Site ?? new Site(hall, Frame.Identity);
        settings.SiteRules.Check(hall.LaneWidth, hall.Truck);
        HallChecks.CheckExits(asGiven, settings.SiteRules.WalkwayIn(hall), at => at.ToString());
    }

    public SearchOutcome Run(Trials trials, IProgress<double> progress)
    {
        var settings = trials.Settings;
        var meter = new WorkMeter(progress, total: 1.5);
        var search = new LayoutSearch(trials, present);
        var space = new HallSpace(Site.InStandardFrame(hall), settings, StockSketch.Of(trials.Kept[0]), asGiven);
        var starts = HallStarts.Of(space, draws: (int)Math.Max(FewestDraws, DrawsAtUsualEffort * settings.Effort));
        var designs = search.Finalists(starts, meter.Part(1), isRugged: true).ToDictionary(design => design.Finish());
        List<LaneSet> layouts = present is null ? [] : [present];

        // Different designs may give one layout, which is then listed once.
        var all = trials.Run([.. layouts, .. designs.Keys], meter.Part(0.5));
        var results = all.DistinctBy(result => (result.Fitness, result.Layout.ToString())).ToList();
        var today = present is null ? null : results[0];
        var change = SingleChanges.Best(trials, today);
        var outcome = SearchOutcome.Of(results, [], today, change, settings, search.Tried, asGiven.Staging.Count > 0);
        var best = outcome.Ranked[0];
        return outcome with { Columns = CostOfColumns(trials, designs.GetValueOrDefault(best.Layout) as HallDesign) };
    }

    private static ColumnCost? CostOfColumns(Trials trials, HallDesign? design)
    {
        if (design is not { Hall.Site.Columns.Count: > 0 } || design.DraftWithoutColumns() is not { } free)
        {
            return null;
        }

        var both = trials.Run([design.Draft()!, free], runs: trials.Kept.Count);
        return new ColumnCost
        {
            Count = design.Hall.Site.Columns.Count,
            Positions = free.Positions - both[0].Layout.Positions,
            Travel = (both[0].Figures.TravelPerPallet / both[1].Figures.TravelPerPallet) - 1,
        };
    }
}
