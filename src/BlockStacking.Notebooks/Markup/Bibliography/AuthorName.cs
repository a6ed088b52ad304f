using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Markup;

/// <summary>One of a work's authors. An organization, which BibTeX writes in braces, has a family name alone.</summary>
internal sealed partial record AuthorName(string Family, string Initials, string Suffix)
{
    /// <summary>Whether this stands for the authors that a list leaves out.</summary>
    public bool IsOthers => Family == "others";

    /// <summary>The names in a field, each as "Given von Family", "von Family, Given" or "von Family, Jr, Given".</summary>
    public static List<AuthorName> ListOf(string field)
    {
        List<List<string>> names = [[]];
        foreach (var word in WordOrComma().Matches(field).Select(match => match.Value))
        {
            if (word.Equals("and", StringComparison.OrdinalIgnoreCase))
            {
                names.Add([]);
            }
            else
            {
                names[^1].Add(word);
            }
        }

        return [.. names.Where(words => words.Exists(word => word != ",")).Select(Of)];
    }

    public override string ToString() => string.Join(", ", new[] { Family, Initials, Suffix }.Where(part => part.Length > 0));

    private static AuthorName Of(List<string> tokens)
    {
        var words = tokens.Select(BibText.Plain).Where(word => word.Length > 0).ToArray();
        var firstComma = Array.IndexOf(words, ",");
        var lastComma = Array.LastIndexOf(words, ",");
        if (firstComma >= 0)
        {
            var suffix = words[firstComma..lastComma].Skip(1);
            return new(string.Join(' ', words[..firstComma]), InitialsOf(words[(lastComma + 1)..]), string.Join(' ', suffix));
        }

        var given = words.SkipLast(1).TakeWhile(word => !char.IsLower(word[0])).ToArray();
        return new(string.Join(' ', words[given.Length..]), InitialsOf(given), "");
    }

    /// <summary>"Jean-Paul" is J.-P., and "J.S." and "JS" are J. S.</summary>
    private static string InitialsOf(IEnumerable<string> given)
    {
        var initials = given.SelectMany(word => Initial().Matches(word)).Select(initial => $"{initial.Value}.");
        return string.Join(' ', initials).Replace(" -", "-", StringComparison.Ordinal);
    }

    [GeneratedRegex($$"""(?:{{BibFile.Braced}}|\\[a-zA-Z]\s(?=\p{L})|\\.|[^\s,~{}])+|,""")]
    private static partial Regex WordOrComma();

    [GeneratedRegex(@"(?:-|(?<=^|[. ]))\p{L}|(?<=^\p{Lu}{1,2})\p{Lu}(?=\p{Lu}?$)")]
    private static partial Regex Initial();
}
