using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Renders the text and the outputs of one notebook, for a lesson's page and a report alike.</summary>
internal sealed partial class CellHtml
{
    private static readonly string[] ImageTypes = ["image/png", "image/jpeg", "image/gif", "image/webp"];

    private readonly Notebook notebook;
    private readonly CrossReferences references;
    private readonly MarkdownHtml markdown;
    private readonly Anchors anchors = new();
    private bool areWorksListed;

    /// <param name="notebook">The notebook.</param>
    /// <param name="siteNames">The notebooks that links may lead to.</param>
    /// <param name="site">The notebooks whose equations the text may refer to, besides its own.</param>
    public CellHtml(Notebook notebook, IReadOnlyCollection<string> siteNames, IEnumerable<Notebook>? site = null)
    {
        this.notebook = notebook;
        references = new CrossReferences(notebook, site ?? []);
        markdown = new MarkdownHtml(siteNames, references);
        Warnings = [.. FirstPass(), .. notebook.Cells.Where(cell => cell.Outputs.Any(IsEmptyChart)).Select(WarnOfEmptyChart)];
    }

    /// <summary>A line for each reference that leads nowhere and each empty chart, with its place and its remedy.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public IReadOnlyList<(string Id, Html Title)> Sections => anchors.Sections;

    /// <summary>Any cell that is not code. A solution's own fold is taken off, since the page decides how it is shown.</summary>
    public Html Text(Cell cell)
    {
        if (!cell.IsMarkdown)
        {
            return Html.Of($"""<pre class="printed">{cell.Source}</pre>""");
        }

        var source = cell.IsSolution ? SolutionFold().Replace(cell.Source, "${text}") : cell.Source;
        var text = WithWorksCited(anchors.AddTo(markdown.Render(source, allowHtml: true)));
        return Images.EmbedIn(text, cell, Path.GetDirectoryName(notebook.FilePath) ?? "");
    }

    /// <summary>Computed prose may quote a user's file, so tags in it stay text.</summary>
    public Html Prose(string text) => anchors.AddTo(markdown.Render(text, allowHtml: false));

    /// <summary>What follows the last cell: the works cited, unless the notebook had a section for them.</summary>
    public Html Closing() => areWorksListed || references.Citations.IsEmpty ? default : WithWorksCited(Prose("## References"));

    public Html Shown(Output output) => output switch
    {
        { Error: { } error } => Html.Of($"""<pre class="printed stderr">{error}</pre>"""),
        { StreamName: not null } => Printed(output),
        { Chart: { } chart } => ChartHtml.Figure(chart.ToJsonString()),
        _ when output.As("image/svg+xml") is { } svg => Drawn(svg),
        _ when output.As("text/html") is { } html => Html.Raw($"""<div class="shown">{KernelStyle().Replace(html, "")}</div>"""),
        _ when output.Prose is { } prose => Prose(prose),
        _ when Image(output) is { } image =>
            Html.Of($"""<figure class="picture"><img alt="An image that the cell made" src="{image}"></figure>"""),
        _ => Html.Of($"""<pre class="printed">{output.As("text/plain") ?? output.As("application/json")}</pre>"""),
    };

    /// <summary>Our drawings take the page's colours. Anyone else's was made for white paper, and keeps it in the dark theme.</summary>
    private static Html Drawn(string svg)
    {
        var paper = svg.Contains("var(--", StringComparison.Ordinal) ? "" : " on-white";
        return Html.Raw($"""<figure class="picture{paper}">{svg}</figure>""");
    }

    private static bool IsEmptyChart(Output output) => output.Chart?["data"] is JsonArray { Count: 0 }
        && !(output.Chart["layout"] as JsonObject ?? []).Any(part => part.Value is JsonArray { Count: > 0 });

    private static string? Image(Output output) => ImageTypes
        .Select(type => output.As(type) is { } stored ? DataAddress.OfStored(type, stored) : null)
        .FirstOrDefault(address => address is not null);

    private static Html Printed(Output output)
    {
        var checks = Marks.Lines([output], Marks.Check).ToList();
        var isOnlyChecks = checks.Count == output.StreamText.TrimEnd('\n').Split('\n').Length;
        return isOnlyChecks
            ? Html.Of($"""<ul class="checks">{checks.Select(check => Html.Of($"<li>{check}</li>"))}</ul>""")
            : Html.Of($"""<pre class="printed {output.StreamName}">{output.StreamText}</pre>""");
    }

    [GeneratedRegex(@"^<details>\s*<summary>Solution</summary>(?<text>.*)</details>\s*$", RegexOptions.Singleline)]
    private static partial Regex SolutionFold();

    // The kernel's own displays bring rules for all tables, which would restyle the page.
    [GeneratedRegex(@"<style>\s*\.dni-code-hint.*?</style>", RegexOptions.Singleline)]
    private static partial Regex KernelStyle();

    [GeneratedRegex("""<h2 id="References">.*?(?=<h2 |\z)""", RegexOptions.Singleline)]
    private static partial Regex ReferencesSection();

    /// <summary>As in LaTeX, a first pass finds what is cited and noted, so that the second can number and list it anywhere.</summary>
    private List<string> FirstPass()
    {
        List<string> warnings = [];
        foreach (var text in NotebookText.Of(notebook).Where(text => CrossReferences.MayBeIn(text.Markdown)))
        {
            markdown.Render(text.Markdown, allowHtml: text.Cell.IsMarkdown);
            warnings.AddRange(references.TakeUnresolved().Select(problem => Warning(text.Cell, problem)));
        }

        return [.. warnings, .. references.Slips.Select(slip => $"warning: {notebook.FileName}: {slip}")];
    }

    private string Warning(Cell cell, string text) =>
        FormattableString.Invariant($"warning: {notebook.FileName}, cell {cell.Number}: {text}");

    /// <summary>A run refuses such a chart, but outputs that an older release saved may hold one.</summary>
    private string WarnOfEmptyChart(Cell cell) => Warning(cell, "Its saved chart has nothing in it. Run the cell again to see why.");

    private Html WithWorksCited(Html text) => Html.Raw(ReferencesSection().Replace(text.ToString(), section =>
    {
        areWorksListed = true;
        return $"{section.Value}{references.Citations.List()}";
    }));
}
