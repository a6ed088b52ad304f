namespace BlockStacking.Layout;

/// <summary>What all designs of one hall share.</summary>
/// <param name="site">The hall, in the frame that it is searched in.</param>
/// <param name="settings">The rules and caps.</param>
/// <param name="stock">What a lane is worth to the stock.</param>
/// <param name="asGiven">The hall in its user's frame.</param>
internal sealed class HallSpace(Site site, LayoutSettings settings, StockSketch stock, Site asGiven)
{
    public Site Site => site;

    public LayoutSettings Settings => settings;

    public StockSketch Stock => stock;

    public Walkways Walkways { get; } = new(site, settings.SiteRules);

    /// <summary>Where no aisle of a design may run.</summary>
    public List<Box> Barriers { get; } = [.. site.Solids, .. site.Staging];

    /// <summary>What no lane may cover, besides a design's own aisles and walkways.</summary>
    public List<Box> Obstacles { get; } = [.. site.SolidsWithGap(settings.SiteRules.WallGap), .. site.Clear];

    /// <summary>Whether the depths that are allowed can fill any length, so that a design must leave no strip unused.</summary>
    public bool MustFill { get; } =
        settings.MostDepths > 1 && settings.Depths.Min <= 2 && settings.Depths.Max >= (site.Hall.Aisle / site.Hall.PositionDepth) + 3;

    /// <summary>Turns markings back into the user's frame.</summary>
    public HallPlan Finish(List<Box> roads, List<Box> walkways, List<LaneBox> lanes)
    {
        var back = site.Frame.Inverse;
        var given = asGiven.Hall.Lanes.Count == 0 ? asGiven.Hall.Aisles : [];
        var laid = roads.Select(back.Of).Where(road => !given.Select(Box.Of).Any(aisle => aisle.Contains(road)));
        return HallPlan.Measured(asGiven, asGiven.Hall with
        {
            Aisles = [.. given, .. laid.Select(road => road.ToArea())],
            Walkways = [.. walkways.Select(walkway => back.Of(walkway).ToArea())],
            Lanes = [.. lanes.Select(lane => back.Of(lane).ToMarked())],
        });
    }
}
