using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Reports;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Renders a notebook's Markdown, with its maths and its links to other notebooks.</summary>
/// <param name="siteNames">The notebooks that have a page.</param>
/// <param name="references">What the text may refer to; null if it is no notebook's.</param>
internal sealed partial class MarkdownHtml(IReadOnlyCollection<string> siteNames, CrossReferences? references = null)
{
    private static readonly MarkdownPipeline WithHtml = new MarkdownPipelineBuilder()
        .UsePipeTables().UseTaskLists().UseAutoLinks().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).Build();

    private static readonly MarkdownPipeline WithoutHtml =
        new MarkdownPipelineBuilder().UsePipeTables().UsePreciseSourceLocation().DisableHtml().Build();

    /// <summary>The text, and under it the footnotes that it defines.</summary>
    public Html Render(string markdown, bool allowHtml)
    {
        if (references is null)
        {
            return Passage(markdown, allowHtml);
        }

        var (text, notes) = Footnotes.Split(markdown);
        var passage = Passage(text, allowHtml);
        return Html.Join([passage, references.Footnotes.List(notes.ConvertAll(note => (note.Name, Passage(note.Markdown, allowHtml))))]);
    }

    /// <summary>For text that may quote a user's file: no tags, no images, and links only within and between notebooks.</summary>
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

    [GeneratedRegex(@"^([^:/\\]+\.ipynb(#.*)?|#.+)$")]
    private static partial Regex LessonAddress();

    [GeneratedRegex("""<a href="(\./)?(?<name>[^":/]+)\.ipynb(?<section>#[^"]*)?">(?<text>.*?)</a>""", RegexOptions.Singleline)]
    private static partial Regex NotebookLink();

    [GeneratedRegex("""<pre><code class="language-[cf]sharp">(?<code>.*?)</code></pre>""", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"<table\b.*?</table>", RegexOptions.Singleline)]
    private static partial Regex Table();

    private Html Passage(string markdown, bool allowHtml)
    {
        var maths = new Maths();
        var lifted = maths.LiftFrom(markdown);
        var html = allowHtml ? Markdown.ToHtml(lifted, WithHtml) : Inert(lifted);
        html = references?.InText(html, isComputed: !allowHtml) ?? html;
        html = NotebookLink().Replace(html, Relinked);
        html = CodeBlock().Replace(html, block => CodeHtml.Block(WebUtility.HtmlDecode(block.Groups["code"].Value)).ToString());
        html = Table().Replace(html, """<div class="table text"><div>$0</div></div>""");
        return Html.Raw(maths.RestoreIn(html, tex => references?.Equations.InFormula(tex) ?? tex));
    }

    /// <summary>A link to a notebook that has no page would lead nowhere, so only its text is kept.</summary>
    private string Relinked(Match link) => siteNames.Contains(Uri.UnescapeDataString(link.Groups["name"].Value))
        ? link.Result("""<a href="${name}.html${section}">${text}</a>""")
        : link.Groups["text"].Value;
}
