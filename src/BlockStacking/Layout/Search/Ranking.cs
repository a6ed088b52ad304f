using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>The rule that recommends a layout, and the trade-off that it chooses from.</summary>
internal static class Ranking
{
    /// <summary>The share of travel that is given up for a simpler layout.</summary>
    /// <remarks>It is stated in words by <see cref="LayoutPlanner"/>, docs/layout.md and lesson 12, and SearchTests pins it.</remarks>
    public const double PriceOfSimplicity = 0.01;

    // Three standard errors in forty runs. At the usual two, a layout on the edge would win with one seed in forty.
    private const double MarginsToBeSure = 1.5;

    public static List<LayoutResult> BestFirst(IEnumerable<LayoutResult> results) =>
        [.. results.OrderBy(result => result.Fitness, Fitness.BestFirst)];

    /// <summary>The simplest of those that fit with travel close to the best. Today's layout is the simplest of all.</summary>
    public static LayoutResult Recommend(IEnumerable<LayoutResult> allowed, LayoutResult? present)
    {
        var ranked = BestFirst(allowed);
        var close = ranked.Where(result => result.Fitness.IsWithin(PriceOfSimplicity, ranked[0].Fitness))
            .Where(result => result == present || IsSurelyClose(result, ranked[0]));
        return close.MinBy(result => (result != present, result.Layout.Complexity)) ?? ranked[0];
    }

    /// <summary>Those that no other beats in both spare floor and travel, from the most spare floor to the least travel.</summary>
    public static List<T> TradeOff<T>(IEnumerable<T> all, Func<T, Fitness> fitness)
    {
        var unbeaten = new List<T>();
        foreach (var item in all.OrderByDescending(item => fitness(item).Spare).ThenBy(item => fitness(item).Travel))
        {
            if (unbeaten.Count == 0 || fitness(item).Travel < fitness(unbeaten[^1]).Travel)
            {
                unbeaten.Add(item);
            }
        }

        return unbeaten;
    }

    /// <summary>At most so many, evenly spread from the first to the last.</summary>
    public static IEnumerable<T> Spread<T>(IReadOnlyList<T> all, int most) =>
        all.Count <= most ? all : Enumerable.Range(0, most).Select(i => all[i * (all.Count - 1) / (most - 1)]);

    // A simulated layout at the very edge of that price would win with one seed and lose with the next. Both met the same
    // movements, so their differences run by run are the sample.
    private static bool IsSurelyClose(LayoutResult result, LayoutResult best)
    {
        if (result.Replications.Count == 1)
        {
            return true;
        }

        var excess = Estimate.Of(result.Replications.Zip(best.Replications, (ours, least) => ours.TravelPerPallet - least.TravelPerPallet));
        return excess.Mean + (MarginsToBeSure * excess.Margin) <= PriceOfSimplicity * best.Fitness.Travel;
    }
}
