namespace BlockStacking.Layout;

/// <summary>The layouts that were run in full, the recommendation first, with the ones that play a part.</summary>
internal sealed record SearchOutcome(IReadOnlyList<LayoutResult> Ranked, int Tried)
{
    public bool IsSearch { get; init; }

    public LayoutResult? Present { get; init; }

    public LayoutResult? Freer { get; init; }

    public Baseline? PaperDepth { get; init; }

    public Baseline? AisleFormula { get; init; }

    public ColumnCost? Columns { get; init; }

    /// <summary>Applies the rule to a search's finalists.</summary>
    /// <param name="finalists">What the search found.</param>
    /// <param name="baselines">Layouts that are listed whatever their depths.</param>
    /// <param name="present">Today's layout, which may be kept whatever its depths.</param>
    /// <param name="settings">The caps.</param>
    /// <param name="tried">How many layouts were tried.</param>
    public static SearchOutcome Of(
        IEnumerable<LayoutResult> finalists, LayoutResult[] baselines, LayoutResult? present, LayoutSettings settings, int tried)
    {
        LayoutResult[] given = present is null ? baselines : [present, .. baselines];
        var all = given.Concat(finalists).Distinct().ToList();
        var lawful = all.FindAll(result => settings.Allow(result.Layout));
        var allowed = lawful.FindAll(result => result == present || result.Layout.Complexity.Depths <= settings.MostDepths);
        if (allowed.Count == 0)
        {
            throw new InvalidInputException(
                "No layout was found that keeps to the limits on its depths and blocks and that trucks can reach from every door.",
                "Loosen the limits, or check the aisle's width against the building.");
        }

        var best = Ranking.Recommend(allowed, present);
        var freest = Ranking.BestFirst(lawful)[0];
        return new SearchOutcome([best, .. Ranking.BestFirst(allowed.Union(given).Except([best]))], Math.Max(tried, all.Count))
        {
            IsSearch = true,
            Present = present,
            Freer = freest.Fitness.Beats(best.Fitness with { Spare = double.MaxValue }) ? freest : null,
        };
    }
}
