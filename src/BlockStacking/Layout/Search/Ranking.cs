using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>The rule that recommends a layout, and the trade-off that it chooses from.</summary>
internal static class Ranking
{
    /// <summary>The share of travel that is given up for a simpler layout.</summary>
    /// <remarks>It is stated in words by <see cref="LayoutPlanner"/>, docs/layout.md and lesson 12, and SearchTests pins it.</remarks>
    public const double PriceOfSimplicity = 0.01;

    /// <summary>The further positions, in all or spare at the peak, that outweigh simplicity, as a share of all.</summary>
    public const double ClearlyMoreRoom = 0.05;

    // Three standard errors in forty runs. At the usual two, a layout on the edge would win with one seed in forty.
    private const double MarginsToBeSure = 1.5;

    public static List<LayoutResult> BestFirst(IEnumerable<LayoutResult> results) =>
        [.. results.OrderBy(result => result.Fitness, Fitness.BestFirst)];

    /// <summary>
    /// Of those that fit with travel close to the best, the simplest that has about as much room as any. With prices, the cheapest.
    /// If none fits, the best compromise between overflow and travel.
    /// </summary>
    public static LayoutResult Recommend(IEnumerable<LayoutResult> allowed, LayoutResult? present)
    {
        var ranked = BestFirst(allowed);
        var first = ranked[0];
        if (first.Fitness.IsShort)
        {
            return ranked.MinBy(result => (result.Fitness.Compromise, result != present))!;
        }

        if (first.Cost is not null || !first.Fitness.IsFeasible)
        {
            return first;
        }

        var close = ranked.FindAll(result => result.Fitness.IsWithin(PriceOfSimplicity, first.Fitness));
        bool IsOutdone(LayoutResult result) =>
            close.Exists(other => HasClearlyMoreRoom(other, result) && other.Fitness.Travel <= result.Fitness.Travel);

        // Today's layout is the simplest of all, and gives way only to one that has more room at no more travel.
        if (present is not null && close.Contains(present) && !IsOutdone(present))
        {
            return present;
        }

        var sure = close.FindAll(result => IsSurelyClose(result, first));
        var roomy = sure.Where(result => !IsOutdone(result))
            .Where(result => IsHalfEmpty(result) || !sure.Exists(other => HasClearlyMoreRoom(other, result)));
        return roomy.MinBy(result => result.Layout.Complexity) ?? close.MaxBy(result => result.Layout.Positions)!;
    }

    /// <summary>Those that no other beats in both spare floor and travel, from the most spare floor to the least travel.</summary>
    public static List<T> TradeOff<T>(IEnumerable<T> all, Func<T, Fitness> fitness) =>
        ParetoFront(all, item => fitness(item).Spare, item => fitness(item).Travel);

    /// <summary>Those for which no other has more of a gain at no more cost, from the most gain to the least cost.</summary>
    public static List<T> ParetoFront<T>(IEnumerable<T> all, Func<T, double> gain, Func<T, double> cost)
    {
        var unbeaten = new List<T>();
        foreach (var item in all.OrderByDescending(gain).ThenBy(cost))
        {
            if (unbeaten.Count == 0 || cost(item) < cost(unbeaten[^1]))
            {
                unbeaten.Add(item);
            }
        }

        return unbeaten;
    }

    /// <summary>At most so many, evenly spread from the first to the last.</summary>
    public static IEnumerable<T> Spread<T>(IReadOnlyList<T> all, int most) =>
        all.Count <= most ? all : Enumerable.Range(0, most).Select(i => all[i * (all.Count - 1) / (most - 1)]);

    // Further room is then worth no travel.
    private static bool IsHalfEmpty(LayoutResult result) => 2 * result.Figures.SpareFloor >= result.Layout.Positions;

    // Depths that suit the stock leave more spare floor from the same positions, which is room too.
    private static bool HasClearlyMoreRoom(LayoutResult one, LayoutResult other)
    {
        var further = Math.Max(one.Layout.Positions - other.Layout.Positions, one.Figures.SpareFloor - other.Figures.SpareFloor);
        return further >= (ClearlyMoreRoom * other.Layout.Positions) - Box.Tolerance;
    }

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
