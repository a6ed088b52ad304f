using System.Globalization;
using System.Text.RegularExpressions;
using BlockStacking.Reports;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace BlockStacking.Notebooks.Site;

/// <summary>Renders a notebook's Markdown, with its maths and its links to other notebooks.</summary>
/// <param name="siteNames">The notebooks that have a page.</param>
internal sealed partial class MarkdownHtml(IReadOnlyCollection<string> siteNames)
{
    private static readonly MarkdownPipeline WithHtml = new MarkdownPipelineBuilder().UsePipeTables().Build();
    private static readonly MarkdownPipeline WithoutHtml =
        new MarkdownPipelineBuilder().UsePipeTables().UsePreciseSourceLocation().DisableHtml().Build();

    /// <summary>Maths is lifted out first, as Jupyter does: Markdig's own extension misses forms such as <c>$n$th</c>.</summary>
    public Html Render(string markdown, bool allowHtml)
    {
        var formulas = new List<Html>();
        var lifted = CodeOrMaths().Replace(markdown.Replace("\uE000", "", StringComparison.Ordinal), match =>
        {
            if (!match.Groups["tex"].Success)
            {
                return match.Value;
            }

            var tex = QuotationMark().Replace(match.Groups["tex"].Value, "").Trim();
            formulas.Add(Maths.Formula(tex, display: match.Value.StartsWith("$$", StringComparison.Ordinal)));
            return FormattableString.Invariant($"\uE000{formulas.Count - 1}\uE000");
        });
        var html = NotebookLink().Replace(allowHtml ? Markdown.ToHtml(lifted, WithHtml) : Inert(lifted), Relinked)
            .Replace("<table>", """<div class="table text"><div><table>""", StringComparison.Ordinal)
            .Replace("</table>", "</table></div></div>", StringComparison.Ordinal);
        return Html.Raw(Placeholder().Replace(
            html, match => $"{formulas[int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)]}"));
    }

    /// <summary>For text that may quote a user's file: no tags, no images, and links only to other notebooks.</summary>
    private static string Inert(string markdown)
    {
        var document = Markdown.Parse(markdown, WithoutHtml);
        var active = document.Descendants<LinkInline>().Where(link => link.IsImage || !LessonAddress().IsMatch(link.Url ?? ""));
        foreach (var link in active.ToList())
        {
            link.ReplaceBy(new LiteralInline(markdown[link.Span.Start..(link.Span.End + 1)]), copyChildren: false);
        }

        foreach (var link in document.Descendants<AutolinkInline>().ToList())
        {
            link.ReplaceBy(new LiteralInline($"<{link.Url}>"));
        }

        return document.ToHtml(WithoutHtml);
    }

    [GeneratedRegex(@"^[^:/\\]+\.ipynb(#.*)?$")]
    private static partial Regex LessonAddress();

    [GeneratedRegex(@"(?<=\n)> ?")]
    private static partial Regex QuotationMark();

    // Code and escaped dollars are matched only to be passed over. As in Pandoc, "$5 or $6" is money.
    [GeneratedRegex("""
        (?<ticks>`+).+?\k<ticks>
        | \\\$
        | \$\$(?<tex>.+?)\$\$
        | \$(?<tex>(?!\s)(?:\\.|[^$\\\n]|\n(?!\n))+?(?<!\s))\$(?!\d)
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CodeOrMaths();

    [GeneratedRegex("\uE000([0-9]+)\uE000")]
    private static partial Regex Placeholder();

    [GeneratedRegex("""<a href="(?<name>[^":/]+)\.ipynb(?<section>#[^"]*)?">(?<text>.*?)</a>""", RegexOptions.Singleline)]
    private static partial Regex NotebookLink();

    /// <summary>A link to a notebook that was not run would lead nowhere, so only its text is kept.</summary>
    private string Relinked(Match link) => siteNames.Contains(Uri.UnescapeDataString(link.Groups["name"].Value))
        ? link.Result("""<a href="${name}.html${section}">${text}</a>""")
        : link.Groups["text"].Value;
}
