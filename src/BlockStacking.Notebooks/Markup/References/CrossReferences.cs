using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Markup;

/// <summary>All that one notebook's text may refer to: equations, footnotes and cited works.</summary>
internal sealed partial class CrossReferences
{
    /// <summary>A pattern for the parts of HTML that are not running text: code, links, drawings and the tags themselves.</summary>
    public const string Verbatim = @"<(?<element>a|code|pre|kbd|script|style|svg)\b.*?</\k<element>>|<!--.*?-->|<[^>]*>";

    private readonly List<string> unresolved = [];

    /// <param name="notebook">The notebook.</param>
    /// <param name="site">The notebooks that have a page.</param>
    public CrossReferences(Notebook notebook, IEnumerable<Notebook> site)
    {
        Equations = new EquationLinks(notebook, site, unresolved.Add);
        Footnotes = new Footnotes(notebook, unresolved.Add);
        Citations = new Citations(notebook, unresolved.Add);
    }

    public EquationLinks Equations { get; }

    public Footnotes Footnotes { get; }

    public Citations Citations { get; }

    /// <summary>What is amiss in the notebook as a whole. Ask once all its text has been rendered.</summary>
    public IEnumerable<string> Slips =>
    [
        .. Equations.RepeatedLabels.Select(label => $"Two equations have the label '{label}', and the first is taken. Rename one."),
        .. Footnotes.Repeated.Select(name => $"Two footnotes have the name [^{name}]. Rename one."),
        .. Footnotes.Unmarked.Select(name => $"No text has the mark of the footnote [^{name}]. Put it where the note belongs."),
    ];

    /// <summary>Whether the Markdown may have a reference that could fail.</summary>
    public static bool MayBeIn(string markdown) => SignOfReference().IsMatch(markdown);

    /// <summary>Replaces those matches that start in the running text of some HTML.</summary>
    public static string ReplaceInText(string html, Regex pattern, MatchEvaluator replace)
    {
        var verbatim = VerbatimPart().Matches(html);
        return pattern.Replace(html, match =>
            verbatim.Any(part => part.Index <= match.Index && match.Index < part.Index + part.Length) ? match.Value : replace(match));
    }

    /// <summary>Equations come last, so that the one in "[@smith, equation 3]" is by then within a link, and is left alone.</summary>
    public string InText(string html, bool isComputed)
    {
        html = ReplaceInText(html, Tie(), _ => "&nbsp;");
        return Equations.InText(Citations.InText(Footnotes.InText(html)), isComputed);
    }

    /// <summary>The references that have led nowhere since the last call, each with its remedy.</summary>
    public List<string> TakeUnresolved()
    {
        var taken = unresolved.Distinct().ToList();
        unresolved.Clear();
        return taken;
    }

    [GeneratedRegex(@"@|\[\^|\\\w*(ref|cite)")]
    private static partial Regex SignOfReference();

    // LaTeX's space that never breaks, as in "Eq.~\eqref{a}".
    [GeneratedRegex(@"~(?=\\\w*(ref|cite))")]
    private static partial Regex Tie();

    [GeneratedRegex(Verbatim, RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VerbatimPart();
}
