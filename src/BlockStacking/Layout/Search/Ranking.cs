namespace BlockStacking.Layout;

/// <summary>The rule that recommends a layout, and the trade-off that it chooses from.</summary>
internal static class Ranking
{
    /// <summary>
    /// Best first: those that fit by travel, then the rest by overflow. The winner among many simulated layouts may only
    /// have been lucky, so two kinds go to the back of their group: those that fit tightly, and those that lead the best
    /// incumbent by no more than chance. The margin asked for drops to the incumbent's, or to the widest there is.
    /// </summary>
    public static List<LayoutResult> Rank(IReadOnlyCollection<LayoutResult> results, IReadOnlyCollection<LayoutResult> incumbents)
    {
        var incumbent = incumbents.Count > 0 ? Best(incumbents) : null;
        var widest = results.Where(result => result.Fits).Select(result => result.Clearance).DefaultIfEmpty().Max();
        var needed = Math.Min(widest, incumbent is { IsTight: true } ? incumbent.Clearance : 0);
        bool MayBeLuck(LayoutResult result) =>
            (result.Fits && result.Clearance < needed) || (incumbent is not null && LeadsByChance(result, incumbent));

        return
        [
            .. results
                .OrderByDescending(result => result.Fits)
                .ThenBy(MayBeLuck)
                .ThenBy(Score)
                .ThenByDescending(result => result.Figures.SpareFloor),
        ];
    }

    /// <summary>The best by the rule alone, with no margin.</summary>
    public static LayoutResult Best(IEnumerable<LayoutResult> results) => results.MinBy(Score)!;

    public static IReadOnlyList<LayoutResult> TradeOff(IEnumerable<LayoutResult> results)
    {
        var unbeaten = new List<LayoutResult>();
        foreach (var result in results.OrderByDescending(result => result.Figures.SpareFloor).ThenBy(Travel))
        {
            if (unbeaten.Count == 0 || Travel(result) < Travel(unbeaten[^1]))
            {
                unbeaten.Add(result);
            }
        }

        return [.. unbeaten];
    }

    /// <summary>At most so many, evenly spread from the first to the last.</summary>
    public static IEnumerable<LayoutResult> Spread(LayoutResult[] all, int most) =>
        all.Length <= most ? all : Enumerable.Range(0, most).Select(i => all[i * (all.Length - 1) / (most - 1)]);

    // Both met the same movements, so their differences run by run are the sample.
    private static bool LeadsByChance(LayoutResult result, LayoutResult incumbent)
    {
        double Deciding(LayoutFigures run) => incumbent.Fits ? run.TravelPerPallet : run.OverflowShare;
        double[] leads = [.. incumbent.Replications.Zip(result.Replications, (theirs, ours) => Deciding(theirs) - Deciding(ours))];
        return result.Fits == incumbent.Fits && leads.Average() > 0 && leads.Average() < Chance.InMean(leads);
    }

    private static (double Overflow, double Travel) Score(LayoutResult result) =>
        (result.Fits ? 0 : result.Figures.OverflowShare, Travel(result));

    // Rounded, so that mirror images tie and the one tried first wins.
    private static double Travel(LayoutResult result) => Math.Round(result.Figures.TravelPerPallet, 8);
}
