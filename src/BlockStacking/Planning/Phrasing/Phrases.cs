using static System.FormattableString;

namespace BlockStacking.Planning;

/// <summary>Puts counts, lists and users' names into sentences.</summary>
internal static class Phrases
{
    private const int LongestQuote = 60;

    /// <summary>"1 SKU" or "1,200 SKUs".</summary>
    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quoted(string text) => text.Length <= LongestQuote ? $"'{text}'" : $"'{text[..LongestQuote]}…'";

    /// <summary>"SKU 'A'", or "3 SKUs ('A', 'B', …)"; null if there are none.</summary>
    public static string? Skus(IEnumerable<string> names) => names.ToList() switch
    {
        [] => null,
        [var only] => $"SKU {Quoted(only)}",
        [var first, var second] => $"2 SKUs ({Quoted(first)}, {Quoted(second)})",
        var many => $"{Count(many.Count, "SKU")} ({Quoted(many[0])}, {Quoted(many[1])}, …)",
    };

    /// <summary>Rising numbers with their runs joined, such as "7, 9–12 and 14".</summary>
    public static string Runs(IReadOnlyList<int> numbers)
    {
        // Within a run, a number less its place in the list stays the same.
        var runs = numbers.Index()
            .GroupBy(pair => pair.Item - pair.Index, pair => pair.Item)
            .Select(run => run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}–{run.Last()}"))
            .ToList();
        return runs.Count == 1 ? runs[0] : $"{string.Join(", ", runs[..^1])} and {runs[^1]}";
    }
}
