using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using BlockStacking.Reports;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace BlockStacking.Notebooks.Markup;

/// <summary>
/// Lifts the formulas out of Markdown, and puts them back into its HTML, as Jupyter does. Markdig's own extension misses
/// forms such as <c>$n$th</c>. A formula is written as plain text, which KaTeX replaces in the page.
/// </summary>
internal sealed partial class Maths
{
    /// <summary>A character for private use, which stands on both sides of a lifted formula's number.</summary>
    private const string Fence = "\uE000";

    private static readonly MarkdownPipeline Located = new MarkdownPipelineBuilder().UseAutoLinks().UsePreciseSourceLocation().Build();

    private readonly List<(string Tex, bool IsDisplay)> formulas = [];

    /// <summary>The TeX of each formula that stands on a line of its own.</summary>
    public static IEnumerable<string> DisplayedIn(string markdown)
    {
        var maths = new Maths();
        maths.LiftFrom(markdown);
        return maths.formulas.Where(formula => formula.IsDisplay).Select(formula => formula.Tex);
    }

    /// <summary>The Markdown with a placeholder for each formula.</summary>
    public string LiftFrom(string markdown)
    {
        markdown = markdown.Replace(Fence, "", StringComparison.Ordinal);
        var verbatim = VerbatimSpans(markdown).ToList();
        var lifted = new StringBuilder();
        var copied = 0;
        var match = Formula().Match(markdown);
        while (match.Success)
        {
            var end = match.Index + match.Length;
            if (IsVerbatim(match.Index) || IsVerbatim(end - 1))
            {
                match = Formula().Match(markdown, match.Index + 1);
                continue;
            }

            lifted.Append(markdown[copied..match.Index]).Append(Lift(match));
            copied = end;
            match = match.NextMatch();
        }

        return lifted.Append(markdown[copied..]).ToString();

        bool IsVerbatim(int place) => verbatim.Exists(span => span.Start <= place && place <= span.End);
    }

    /// <param name="html">The HTML of the lifted Markdown.</param>
    /// <param name="complete">Gives a formula's final TeX.</param>
    public string RestoreIn(string html, Func<string, string> complete) => Placeholder().Replace(html, match =>
    {
        var (typed, isDisplay) = formulas[int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)];
        var tex = complete(typed);
        return Html.Of($"""<span class="maths{(isDisplay ? " display" : "")}" data-tex="{tex}">{PlainTex.Of(tex)}</span>""").ToString();
    });

    /// <summary>Where a dollar sign is only a dollar sign: in code, in addresses and in tags.</summary>
    private static IEnumerable<SourceSpan> VerbatimSpans(string markdown)
    {
        var parsed = Markdown.Parse(markdown, Located).Descendants().SelectMany(part => part switch
        {
            CodeBlock or CodeInline or AutolinkInline or LinkReferenceDefinition => [part.Span],
            LinkInline { IsImage: true } or LinkInline { IsAutoLink: true } => [part.Span],
            LinkInline { Reference: null } link => [link.UrlSpan, link.TitleSpan],
            _ => Array.Empty<SourceSpan>(),
        });
        var tags = VerbatimHtml().Matches(markdown).Select(tag => new SourceSpan(tag.Index, tag.Index + tag.Length - 1));
        return parsed.Concat(tags);
    }

    // As in Pandoc, "$5 or $6" is money.
    [GeneratedRegex("""
        (?<!\\) (?:
            \$\$(?<display>.+?)\$\$
          | \$(?<inline>(?!\s)(?:\\.|[^$\\\n]|\n(?!\n))+?(?<!\s))\$(?!\d)
          | (?<display>\\begin\{(?<name>[a-zA-Z]+\*?)\}.*?\\end\{\k<name>\})
        )
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Formula();

    [GeneratedRegex("""
        <(?<name>pre|code|script|style)\b.*?</\k<name>>
        | <[a-zA-Z][\w-]*(\s+[\w:-]+(\s*=\s*("[^"]*"|'[^']*'|[^\s"'<>]+))?)+\s*/?>
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex VerbatimHtml();

    [GeneratedRegex(@"(?<=\n)> ?")]
    private static partial Regex QuotationMark();

    [GeneratedRegex($"{Fence}([0-9]+){Fence}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^\(?\\(eq)?ref\{[^{}]*\}\)?$")]
    private static partial Regex ReferenceAlone();

    /// <summary>Some editors want <c>$\eqref{label}$</c> in dollar signs. It is text all the same, and so can be a link.</summary>
    private string Lift(Match formula)
    {
        var isDisplay = formula.Groups["display"].Success;
        var tex = QuotationMark().Replace(formula.Groups[isDisplay ? "display" : "inline"].Value, "").Trim();
        if (ReferenceAlone().IsMatch(tex))
        {
            return tex;
        }

        formulas.Add((tex, isDisplay));
        return string.Create(CultureInfo.InvariantCulture, $"{Fence}{formulas.Count - 1}{Fence}");
    }
}
