using System.Text;
using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Turns the TeX of a .bib file's field into plain text: <c>M{\"u}ller</c> is Müller.</summary>
internal static partial class BibText
{
    private const string Accents = "`'^~=u.\"rHvdckb";
    private const string CombiningMarks = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327\u0328\u0331";

    private static readonly Dictionary<string, string> Letters = """
        ss ß o ø O Ø ae æ AE Æ oe œ OE Œ aa å AA Å l ł L Ł i ı j ȷ textendash – textemdash — textquoteright ’ textquotesingle ' ldots …
        """
        .Split(' ')
        .Chunk(2)
        .ToDictionary(pair => pair[0], pair => pair[1]);

    public static string Plain(string tex) =>
        Spaces().Replace(Token().Replace(tex, Spelled), " ").Trim().Normalize(NormalizationForm.FormC);

    private static string Spelled(Match token) => token.Value switch
    {
        _ when token.Groups["maths"].Success => PlainTex.Of(token.Groups["maths"].Value),
        _ when token.Groups["address"].Success => token.Groups["address"].Value,
        _ when token.Groups["accent"].Value is [var accent] => token.Groups["letter"].Value + CombiningMarks[Accents.IndexOf(accent)],
        _ when token.Groups["style"].Success => "",
        _ when token.Groups["word"].Success => Letters.GetValueOrDefault(token.Groups["word"].Value, token.Groups["word"].Value),
        "{" or "}" or @"\-" or @"\/" => "",
        "~" or @"\\" or @"\," => " ",
        "---" => "—",
        "--" => "–",
        "``" => "“",
        "''" => "”",
        _ => token.Value[1..],
    };

    [GeneratedRegex("""
        \$(?<maths>[^$]+)\$
        | \\url\{(?<address>[^{}]*)\}
        | \\(?<accent>[`'^~=."]|[uvrHdckb](?![a-zA-Z])) \s*\{?\s* (?:\\(?<letter>[ij])\b[ ]?|(?<letter>\p{L}))
        | \\(?<style>em|it|bf|sc|rm|tt|sl|relax|protect|(?:text(?:it|bf|sc|rm|tt|sl|sf)|emph|mbox|enquote))\b\s*
        | \\(?<word>[a-zA-Z]+)[ ]?
        | \\. | [{}~] | ---? | `` | ''
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
