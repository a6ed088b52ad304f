using System.Text.RegularExpressions;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Colours the comments, strings, numbers and keywords of a C# or F# cell.</summary>
internal static partial class CodeHtml
{
    private static readonly string[] Kinds = ["comment", "string", "number", "keyword"];

    public static Html Block(string code) => Html.Of($"<pre class=\"code\"><code>{Highlight(code.TrimEnd())}</code></pre>\n");

    public static Html Highlight(string code) => Html.Join(Token().Matches(code).Select(token =>
        Array.Find(Kinds, kind => token.Groups[kind].Success) is { } kind
            ? Html.Of($"""<span class="{kind}">{token.Value}</span>""")
            : Html.Of($"{token.Value}")));

    [GeneratedRegex(""""
        (?<comment>//[^\n]*|^\#[^\n]*)
        | (?<string>\$*""".*?"""|\$?"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])')
        | (?<number>\d[\d_]*(?:\.\d+)?(?:e-?\d+)?[dfmL]?\b)
        | (?<keyword>(?:and|await|bool|break|class|const|continue|do|double|elif|else|false|float|for|foreach|from|fun|if|in|int|is|let
            |long|match|new|not|null|open|or|out|record|return|select|static|string
            |switch|then|true|using|var|void|when|where|while|with|yield)\b)
        | \w+ | .
        """", RegexOptions.Singleline | RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
