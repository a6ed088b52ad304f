using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Says which distributions, seasons and policies a table of SKUs was given. Plans and layouts share these sentences.</summary>
/// <param name="inventory">What is stored.</param>
/// <param name="used">The variability that was taken into account for a SKU.</param>
internal sealed class StockModelText(Inventory inventory, Func<Sku, Variability> used)
{
    private const int MostGroups = 3;

    private readonly IReadOnlyList<Sku> skus = inventory.Skus ?? [];

    /// <summary>Whether every SKU runs the paper's cycle with the same triangular spreads, so that those say it all.</summary>
    public bool IsThePapers => skus.All(sku => sku is { Policy: null, Variability: null } && used(sku).IsTriangular);

    public bool HasSeason => skus.Any(sku => used(sku).Season is not null);

    /// <summary>Empty if the model <see cref="IsThePapers"/>.</summary>
    public IReadOnlyList<string> Sentences()
    {
        if (IsThePapers)
        {
            return [];
        }

        string?[] distributions =
        [
            Sentence("Gaps between demands are", skus, sku => DemandWords(used(sku).Demand)),
            Sentence("Production times are", skus.Where(sku => sku.Regime != Regime.Instant), sku => Words(used(sku).Production)),
            Sentence("Batch sizes are", skus.Where(sku => sku.Policy is null), sku => Words(used(sku).Batch)),
        ];
        string?[] sentences =
        [
            string.Join(' ', distributions.OfType<string>()),
            HasSeason ? Sentence("The demand rate", skus, sku => SeasonWords(used(sku).Season)) : null,
            skus.Any(sku => sku.Policy is not null) ? Sentence("Stock is replenished", skus, sku => PolicyWords(sku.Policy)) : null,
        ];
        return [.. sentences.OfType<string>()];
    }

    /// <summary>"Gaps are A." or "Gaps are A for 3 SKUs (…); B for SKU 'x'."; null if there are no such SKUs.</summary>
    private static string? Sentence(string subject, IEnumerable<Sku> some, Func<Sku, string> words)
    {
        var groups = some.GroupBy(words, sku => sku.Name).OrderByDescending(group => group.Count()).ToList();
        if (groups.Count <= 1)
        {
            return groups is [var all] ? $"{subject} {all.Key}." : null;
        }

        var parts = groups.Take(MostGroups).Select(group => $"{group.Key} for {Phrases.Skus(group)}");
        var rest = Phrases.Skus(groups.Skip(MostGroups).SelectMany(group => group));
        return $"{subject} {string.Join("; ", parts)}.{(rest is null ? "" : $" It is otherwise for {rest}.")}";
    }

    private static string DemandWords(Distribution shape) =>
        shape == Distribution.Exponential ? "exponential (Poisson demand)" : Words(shape);

    private static string Words(Distribution shape) => shape.Kind switch
    {
        DistributionKind.Triangular => shape.Cv == 0 ? "constant" : Invariant($"triangular (±{shape.Spread:0.#%})"),
        DistributionKind.Exponential => "exponential",
        DistributionKind.Gamma => Invariant($"gamma (CV {shape.Cv:0.###})"),
        DistributionKind.Lognormal => Invariant($"lognormal (CV {shape.Cv:0.###})"),
        DistributionKind.Sample =>
            Invariant($"drawn from a sample of {shape.Values.Length:N0}, scaled to their mean (CV {shape.Cv:0.###})"),
        _ => Invariant($"drawn by your own function (CV {shape.Cv:0.###})"),
    };

    private static string PolicyWords(ReorderPolicy? policy)
    {
        if (policy is null)
        {
            return "batch after batch with no reorder point";
        }

        var rule = policy.ReviewPeriod is null ? "by exactly one batch at the reorder point" : "up to a set level at periodic reviews";
        return $"{rule}, after a fixed lead time, with unmet demand {(policy.LostSales ? "lost" : "backordered")}";
    }

    private string SeasonWords(Season? season) => season is null
        ? "is steady"
        : Invariant($"swings between {season.Factors.Min():0.##} and {season.Factors.Max():0.##} times its mean ")
            + $"every {PlanText.Time(season.Period, inventory.TimeUnit)}";
}
