using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Puts users' text and counts into messages.</summary>
internal static class Wording
{
    public static string Quoted(string text) => Phrases.Quoted(text);

    public static string Quoted(IEnumerable<string> texts, int most = 20) => List(texts.Select(Quoted), most);

    /// <summary>"a, b, c", ending in "…" if there are more.</summary>
    public static string List<T>(IEnumerable<T> texts, int most)
    {
        var shown = texts.Take(most + 1).ToList();
        return string.Join(", ", shown.Take(most)) + (shown.Count > most ? ", …" : "");
    }

    /// <summary>What goes before a message about one file of several.</summary>
    public static string InFile(string name, int files) => files > 1 ? $"In {Quoted(Path.GetFileName(name))}: " : "";

    /// <summary>"1 row" or "1,200 rows".</summary>
    public static string Count(long count, string noun) => Phrases.Count(count, noun);
}
