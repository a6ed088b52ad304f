using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>One executed notebook as HTML, with what the navigation needs to know of it.</summary>
internal sealed partial class LessonPage
{
    private readonly MarkdownHtml markdown;
    private readonly List<(string Id, Html Title)> sections = [];

    /// <param name="notebook">The notebook.</param>
    /// <param name="siteNames">The names of all notebooks in the site, which links may lead to.</param>
    public LessonPage(Notebook notebook, IReadOnlyCollection<string> siteNames)
    {
        (Notebook, markdown) = (notebook, new MarkdownHtml(siteNames));
        var body = string.Concat(Runs(notebook.Cells).Select(Run));
        var heading = FirstHeading().Match(body);
        Title = heading.Success ? PlainText(heading.Groups["title"].Value) : notebook.Name;
        Question = Html.Raw(heading.Groups["question"].Value);
        Body = heading.Success ? Html.Raw(body) : Html.Of($"<h1>{Title}</h1>{Html.Raw(body)}");
    }

    public Notebook Notebook { get; }

    public string Address => $"{Uri.EscapeDataString(Notebook.Name)}.html";

    public string Title { get; }

    /// <summary>The paragraph under the title.</summary>
    public Html Question { get; }

    public Html Body { get; }

    public IReadOnlyList<(string Id, Html Title)> Sections => sections;

    /// <summary>Consecutive cells of a solution go together, and so do the cells between solutions.</summary>
    private static List<List<Cell>> Runs(IEnumerable<Cell> cells)
    {
        List<List<Cell>> runs = [];
        foreach (var cell in cells)
        {
            if (runs.Count == 0 || runs[^1][0].IsSolution != cell.IsSolution)
            {
                runs.Add([]);
            }

            runs[^1].Add(cell);
        }

        return runs;
    }

    private static string PlainText(string html) => WebUtility.HtmlDecode(Tag().Replace(html, ""));

    private static Html Printed(Output output)
    {
        var lines = output.StreamText.TrimEnd('\n').Split('\n');
        return lines.All(line => line.StartsWith("✓ ", StringComparison.Ordinal))
            ? Html.Of($"""<ul class="checks">{lines.Select(line => Html.Of($"<li>{line[2..]}</li>"))}</ul>""")
            : Html.Of($"""<pre class="printed {output.StreamName}">{output.StreamText}</pre>""");
    }

    [GeneratedRegex("<h1>(?<title>.*?)</h1>(\\s*<p>(?<question>.*?)</p>)?", RegexOptions.Singleline)]
    private static partial Regex FirstHeading();

    [GeneratedRegex("<h2>(.*?)</h2>")]
    private static partial Regex SectionHeading();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    // The kernel's own displays bring rules for all tables, which would restyle the page.
    [GeneratedRegex(@"<style>\s*\.dni-code-hint.*?</style>", RegexOptions.Singleline)]
    private static partial Regex KernelStyle();

    private Html Run(List<Cell> cells)
    {
        var content = Html.Join(cells.Select(cell => cell.IsCode ? Code(cell) : cell.IsMarkdown ? Text(cell) : default));
        return cells[0].IsSolution ? Html.Of($"""<details class="solution"><summary>Solution</summary>{content}</details>""") : content;
    }

    private Html Text(Cell cell) =>
        Html.Raw(SectionHeading().Replace(markdown.Render(cell.Source, allowHtml: true).ToString(), heading =>
    {
        var id = PlainText(heading.Groups[1].Value).Replace(' ', '-');
        while (sections.Exists(section => section.Id == id))
        {
            id += "-";
        }

        sections.Add((id, Html.Raw(heading.Groups[1].Value)));
        return Html.Of($"""<h2 id="{id}">{sections[^1].Title}</h2>""").ToString();
    }));

    /// <summary>A cell that is only computed prose reads as the paragraph that it makes.</summary>
    private Html Code(Cell cell)
    {
        var outputs = Html.Join(cell.Outputs.Select(Shown));
        var isProse = cell.Source.StartsWith("new Prose(", StringComparison.Ordinal) && cell.Outputs.Count() == 1;
        return isProse || string.IsNullOrWhiteSpace(cell.Source)
            ? outputs
            : Html.Of($"<pre class=\"code\"><code>{CodeHtml.Highlight(cell.Source.TrimEnd())}</code></pre>\n{outputs}\n");
    }

    private Html Shown(Output output) => output switch
    {
        { StreamName: not null } => Printed(output),
        { Chart: { } chart } => ChartHtml.Figure(chart.ToJsonString()),
        _ when output.As("image/svg+xml") is { } svg => Html.Raw($"""<figure class="picture">{svg}</figure>"""),
        _ when output.As("text/html") is { } html => Html.Raw($"""<div class="shown">{KernelStyle().Replace(html, "")}</div>"""),

        // Computed prose may quote a user's file, so tags in it stay text.
        _ when output.As("text/markdown") is { } prose => markdown.Render(prose, allowHtml: false),
        _ when output.As("text/latex") is { } latex => markdown.Render(latex, allowHtml: false),
        _ when output.As("image/png") is { } png =>
            Html.Of($"""<img alt="An image that the cell made" src="data:image/png;base64,{png}">"""),
        _ => Html.Of($"""<pre class="printed">{output.As("text/plain") ?? output.As("application/json")}</pre>"""),
    };
}
