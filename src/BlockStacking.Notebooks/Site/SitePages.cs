using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Report;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>The site's pages: an index, and each notebook with the navigation around it.</summary>
internal sealed class SitePages
{
    /// <summary>The line by which a later run knows a page as one that it may replace.</summary>
    public const string Signature = """<meta name="generator" content="blockstack notebooks">""";

    private readonly List<NotebookPage> pages;
    private readonly IReadOnlyList<Notebook> earlier;
    private readonly IReadOnlyList<SitePage> reference = ReferenceSection.Pages();
    private readonly bool typeset;

    /// <param name="notebooks">All notebooks. The lessons are listed first, then the report, then the others.</param>
    /// <param name="earlier">Those of them that an earlier run put in the site.</param>
    /// <param name="typeset">Whether KaTeX is among the assets.</param>
    public SitePages(IReadOnlyList<Notebook> notebooks, IReadOnlyList<Notebook> earlier, bool typeset)
    {
        var names = notebooks.Select(notebook => notebook.Name).ToList();
        var ordered = notebooks.OrderByDescending(notebook => notebook.IsLesson)
            .ThenByDescending(notebook => notebook.IsReport)
            .ThenBy(notebook => notebook.Name, StringComparer.Ordinal);
        pages = [.. ordered.Select(notebook => PageOf(notebook, names))];
        this.earlier = earlier;
        this.typeset = typeset;
    }

    public IEnumerable<(string Name, string Text)> Lessons() => pages.Select((page, index) =>
    {
        var previous = Neighbour("prev", "Previous", pages.ElementAtOrDefault(index - 1));
        var next = Neighbour("next", "Next", pages.ElementAtOrDefault(index + 1));
        var main = Html.Of($"""
            {page.OriginNotice}
            {page.Body}
            <nav class="pager" aria-label="Neighbouring lessons">{previous}{next}</nav>
            <p class="download"><a href="{Uri.EscapeDataString(page.Notebook.Name)}.ipynb" download>The executed notebook</a>.
            To run it, put it in the <code>notebooks</code> folder that <code>blockstack new</code> makes.</p>
            """);
        return ($"{page.Notebook.Name}.html", Framed(page.Title, page, main));
    });

    public string Index() => Framed(FrontPage.Title, null, FrontPage.Of(pages, earlier));

    public IEnumerable<(string Name, string Text)> Reference() =>
        reference.Select(page => (page.FileName, Framed(page.Title, null, Html.Of($"{Style("reference.css")}{page.Body}"))));

    public string Search() => SearchIndex.Of([.. pages.Select(page => new SitePage(page.Notebook.Name, page.Title, page.Body)), .. reference]);

    private static NotebookPage PageOf(Notebook notebook, List<string> names)
    {
        var render = new CellHtml(notebook, names);
        var body = notebook.IsReport ? new ReportBody(render).Of(notebook) : new LessonBody(render).Of(notebook);
        return new NotebookPage(notebook, body, render.Sections);
    }

    private static Html Neighbour(string relation, string label, NotebookPage? page) =>
        page is null ? default : Html.Of($"""<a rel="{relation}" href="{page.Address}"><small>{label}</small>{page.Title}</a>""");

    private static Html Style(string name) => Html.Of($"""<link rel="stylesheet" href="assets/{name}">""");

    private static Html Script(string name) => Html.Of($"""<script src="assets/{name}"></script>""");

    private string Framed(string title, NotebookPage? current, Html main)
    {
        var isReport = current is { Notebook.IsReport: true };
        var hasCode = current is { Notebook.HasCode: true } && !isReport;

        // The theme is set in the head, so that a dark page never flashes white.
        var head = Html.Of($"""
            {Html.Raw(Signature)}
            {(typeset ? Style($"katex/{KaTeX.StyleName}") : default)}{Style("page.css")}{Style("notebook.css")}{Style("site.css")}
            {(isReport ? Style("report.css") : default)}{Script("theme.js")}
            """);
        return PageFrame.Around(title, head, Html.Of($"""
            <nav class="contents" aria-label="Lessons"><a class="home" href="index.html">BlockStacking</a>
            <div class="tools" hidden>
            <input type="search" placeholder="Search" aria-label="Search the course">
            <button class="theme"></button>{(hasCode ? Html.Raw("""<button class="hide-code"></button>""") : default)}
            </div>
            <div class="results" aria-live="polite"></div>
            <details><summary>Lessons</summary><ol>{pages.Select(page => Entry(page, current))}
            {reference.Take(1).Select(page => Html.Of($"""<li><a href="{page.Address}">{page.Title}</a></li>"""))}</ol></details></nav>
            <main{(isReport ? Html.Raw(" class=\"report\"") : default)}>
            {(typeset ? default : Html.Of($"""<p class="callout">{KaTeX.Notice}</p>"""))}{main}
            </main>
            {(typeset ? Script($"katex/{KaTeX.ScriptName}") : default)}{Script("maths.js")}
            {Script("site.js")}{Script("search.js")}{Script("answers.js")}
            {(current is { HasCharts: true } ? Script("charts.js") : default)}
            """));
    }

    private static Html Entry(NotebookPage page, NotebookPage? current)
    {
        var name = page.Notebook.IsReport ? "The report" : page.Title;
        if (page != current)
        {
            return Html.Of($"""<li><a href="{page.Address}">{name}</a></li>""");
        }

        var sections = page.Sections.Select(section => Html.Of($"""<li><a href="#{section.Id}">{section.Title}</a></li>"""));
        return Html.Of($"""<li><a aria-current="page" href="{page.Address}">{name}</a><ol>{sections}</ol></li>""");
    }
}
