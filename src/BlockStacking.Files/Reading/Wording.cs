using System.Globalization;

namespace BlockStacking.Files.Reading;

/// <summary>Puts users' text and counts into messages.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Quoted(string text) => text.Length <= LongestQuote ? $"'{text}'" : $"'{text[..LongestQuote]}…'";

    public static string Quoted(IEnumerable<string> texts, int most = 20) => List(texts.Select(Quoted), most);

    /// <summary>"a, b, c", ending in "…" if there are more.</summary>
    public static string List(IEnumerable<string> texts, int most)
    {
        var shown = texts.Take(most + 1).ToList();
        return string.Join(", ", shown.Take(most)) + (shown.Count > most ? ", …" : "");
    }

    /// <summary>"1 row" or "1,200 rows".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
