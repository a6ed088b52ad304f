using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Reference;

/// <summary>The worked examples in <c>examples.md</c>, which has a section for each type. A test runs them all.</summary>
internal static partial class Examples
{
    /// <summary>In the order in which a newcomer would meet the types.</summary>
    public static readonly IReadOnlyList<(string TypeName, Html Body)> All =
    [
        .. Section().Matches(Embedded.Text("reference/examples.md")).Select(section =>
            (section.Groups["type"].Value.Trim(), Rendered(section.Groups["text"].Value))),
    ];

    private static Html Rendered(string markdown) => Html.Raw(new MarkdownHtml([]).Render(markdown, allowHtml: true).ToString()
        .Replace("""<pre><code class="language-text">""", """<pre class="printed"><code>""", StringComparison.Ordinal));

    [GeneratedRegex(@"^## (?<type>[^\n]+)(?<text>.*?)(?=^## |\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();
}
