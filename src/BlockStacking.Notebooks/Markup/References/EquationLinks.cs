using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Leads a page's references to equations, by label or by number, to that page or to the one that has the equation.</summary>
internal sealed partial class EquationLinks
{
    private readonly Notebook notebook;
    private readonly Action<string> unresolved;
    private readonly Equations own;
    private readonly Lazy<List<(Notebook Notebook, Equations Equations)>> others;

    /// <param name="notebook">The page's notebook.</param>
    /// <param name="site">The notebooks that have a page.</param>
    /// <param name="unresolved">Told of each label that leads nowhere.</param>
    public EquationLinks(Notebook notebook, IEnumerable<Notebook> site, Action<string> unresolved)
    {
        this.notebook = notebook;
        this.unresolved = unresolved;
        own = new Equations(notebook);
        var inOrder = site.Where(other => other.Name != notebook.Name).OrderBy(other => other.Name, StringComparer.Ordinal);
        others = new(() => [.. inOrder.Select(other => (other, new Equations(other)))]);
    }

    public IReadOnlyList<string> RepeatedLabels => own.RepeatedLabels;

    /// <summary>A formula with its own numbers in place, and those of the equations that it names.</summary>
    public string InFormula(string tex) => ByLabel().Replace(own.Tagged(tex), reference =>
        Find(reference) is { } target ? $@"\text{{{Worded(reference, target.Number)}}}" : @"\text{(??)}");

    /// <param name="html">Rendered text.</param>
    /// <param name="isComputed">Whether a cell made the text, so that a number in brackets may be one of its results.</param>
    public string InText(string html, bool isComputed)
    {
        html = EquationMentions.Replace(html, mention =>
            Find(mention, isComputed) is { } target ? target.Link(mention.Text) : mention.Text);
        return CrossReferences.ReplaceInText(html, ByLabel(), reference =>
            Find(reference) is { } target ? target.Link(Worded(reference, target.Number)) : reference.Value);
    }

    private static string Worded(Match reference, string number) => reference.Groups["brackets"].Success ? $"({number})" : number;

    [GeneratedRegex(@"\\(?<brackets>eq)?ref\{(?<label>[^{}]*)\}")]
    private static partial Regex ByLabel();

    private Target? Find(Match reference)
    {
        var label = WebUtility.HtmlDecode(reference.Groups["label"].Value).Trim();
        var target = Labelled(label) ?? OnThisPage(label) ?? InLessons(label);
        if (target is null)
        {
            unresolved($@"No equation has the label '{label}'. Put \label{{{label}}} in the displayed formula that is meant.");
        }

        return target;
    }

    /// <summary>The lessons share the paper's numbers. Any other notebook has its own, and means the paper's only if it says so.</summary>
    private Target? Find(EquationMention mention, bool isComputed)
    {
        if (!mention.IsNamed && isComputed && !IsTypedInCode(mention))
        {
            return null;
        }

        if (notebook.IsOfCourse)
        {
            var meansThePaper = mention.HasOwner && !notebook.IsLesson;
            return meansThePaper ? InLessons(mention.Number) : OnThisPage(mention.Number) ?? InLessons(mention.Number);
        }

        if (mention.HasOwner)
        {
            return null;
        }

        return mention.IsNamed && own.IsEmpty ? InLessons(mention.Number) : OnThisPage(mention.Number);
    }

    private bool IsTypedInCode(EquationMention mention) =>
        notebook.Cells.Any(cell => cell.IsCode && cell.Source.Contains($" {mention.Text}", StringComparison.Ordinal));

    private Target? OnThisPage(string number) => own.HasNumber(number) ? new Target(null, number) : null;

    private Target? InLessons(string number) => others.Value
        .Where(other => other.Notebook is { IsLesson: true, IsOfCourse: true } && other.Equations.HasNumber(number))
        .Select(other => new Target(other.Notebook, number))
        .FirstOrDefault();

    private Target? Labelled(string label) => own.NumberOf(label) is { } number
        ? new Target(null, number)
        : others.Value
            .Select(other => other.Equations.NumberOf(label) is { } theirs ? new Target(other.Notebook, theirs) : null)
            .FirstOrDefault(target => target is not null);

    /// <param name="Page">Null for this page.</param>
    /// <param name="Number">The equation's number there.</param>
    private sealed record Target(Notebook? Page, string Number)
    {
        public string Link(string text)
        {
            var file = Page is null ? "" : $"{Uri.EscapeDataString(Page.Name)}.html";
            return Html.Of($"""<a href="{file}#{Uri.EscapeDataString(Equations.IdOf(Number))}">{text}</a>""").ToString();
        }
    }
}
