namespace BlockStacking.Layout;

/// <summary>The layouts that were run in full, the recommendation first, with the ones that play a part.</summary>
internal sealed record SearchOutcome(IReadOnlyList<LayoutResult> Ranked, int Tried)
{
    public bool IsSearch { get; init; }

    public LayoutResult? Present { get; init; }

    public LayoutResult? Freer { get; init; }

    public LayoutResult? NoWorse { get; init; }

    public LayoutChange? OneChange { get; init; }

    /// <summary>Whether the user put the first layout there, and not the rule.</summary>
    public bool IsChosen { get; init; }

    /// <summary>The layouts that the rule chose from.</summary>
    public IReadOnlyList<LayoutResult> Allowed { get; init; } = Ranked;

    public Baseline? PaperDepth { get; init; }

    public Baseline? AisleFormula { get; init; }

    public ColumnCost? Columns { get; init; }

    /// <summary>Applies the rule to a search's finalists.</summary>
    /// <param name="finalists">What the search found.</param>
    /// <param name="baselines">Layouts that are listed whatever their depths.</param>
    /// <param name="present">Today's layout, which may be kept whatever its depths.</param>
    /// <param name="change">The best single change to it.</param>
    /// <param name="settings">The caps.</param>
    /// <param name="tried">How many layouts were tried.</param>
    /// <param name="hasStaging">Whether staging that is no through road may be why none was found.</param>
    public static SearchOutcome Of(
        IEnumerable<LayoutResult> finalists,
        LayoutResult[] baselines,
        LayoutResult? present,
        LayoutChange? change,
        LayoutSettings settings,
        int tried,
        bool hasStaging = false)
    {
        LayoutResult[] given = [.. new[] { present, change?.Result }.OfType<LayoutResult>(), .. baselines];
        var all = given.Concat(finalists).Distinct().ToList();
        var lawful = all.FindAll(result => settings.Allow(result.Layout) && (!given.Contains(result) || KeepsToSite(result, settings)));
        var allowed = lawful.FindAll(result => result == present || result.Layout.Complexity.Depths <= settings.MostDepths);
        if (allowed.Count == 0)
        {
            throw new InvalidInputException(NoneFound(settings, hasStaging));
        }

        var best = Ranking.Recommend(allowed, present);
        bool IsNoWorse(LayoutResult result) =>
            present is not null && result.Fitness != present.Fitness && result.Fitness.IsNoWorseThan(present.Fitness);
        var freest = Ranking.BestFirst(lawful)[0];
        return new SearchOutcome([best, .. Ranking.BestFirst(allowed.Union(given).Except([best]))], Math.Max(tried, all.Count))
        {
            IsSearch = true,
            Present = present,
            Allowed = allowed,
            OneChange = change,
            NoWorse = allowed.Where(IsNoWorse).MinBy(result => (result.Fitness.Travel, result != best)),
            Freer = freest.Fitness.Beats(best.Fitness with { Spare = double.MaxValue }) ? freest : null,
        };
    }

    private static bool KeepsToSite(LayoutResult result, LayoutSettings settings) =>
        result.Layout is not HallPlan plan || !SiteBreaches.Of(plan.Marking, settings.SiteRules).Any();

    private static InputProblem NoneFound(LayoutSettings settings, bool hasStaging)
    {
        (string Field, string Name, double? Size)[] all =
        [
            ("max_dead_end", "dead ends of at most", settings.SiteRules.MaxDeadEnd),
            ("max_block_length", "a block length of at most", settings.BlockLimits.Length),
            ("max_block_area", "a block area of at most", settings.BlockLimits.Area),
            ("max_to_cross_aisle", "a way to a cross aisle of at most", settings.BlockLimits.ToCrossAisle),
            ("wall_gap", "a wall gap of", settings.SiteRules.WallGap > 0 ? settings.SiteRules.WallGap : null),
        ];
        var caps = all.Where(cap => cap.Size is not null).ToList();
        var named = string.Concat(caps.Select(cap => FormattableString.Invariant($", to {cap.Name} {cap.Size:0.###}")));
        var staging = hasStaging ? ", given that staging is no through road" : "";
        return new InputProblem(
            $"No layout was found that keeps to the limits on its depths{named} and that trucks can reach from every door{staging}.",
            "Loosen the limits, or check the aisle's width against the building.")
        {
            Field = caps is [var only] ? only.Field : null,
        };
    }
}
