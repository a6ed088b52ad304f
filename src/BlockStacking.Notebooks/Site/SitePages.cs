using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.PlannerPage;
using BlockStacking.Notebooks.Reference;
using BlockStacking.Notebooks.Report;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>The site's pages: an index, each notebook, and the site's own pages, all with the navigation around them.</summary>
internal sealed class SitePages
{
    /// <summary>The line by which a later run knows a page as one that it may replace.</summary>
    public const string Signature = """<meta name="generator" content="blockstack notebooks">""";

    private readonly SitePage planner = new(PlannerFile.Name, "The planner", default);
    private readonly List<NotebookPage> pages;
    private readonly IReadOnlyList<Notebook> earlier;
    private readonly LiveCells live;
    private readonly bool typeset;
    private readonly List<(SitePage Page, Html Head, Html Scripts)> others;

    /// <summary>Those of the site's own pages that the navigation names.</summary>
    private readonly List<SitePage> listed;

    /// <param name="notebooks">All notebooks. The lessons are listed first, then the report, then the others.</param>
    /// <param name="earlier">Those of them that an earlier run put in the site.</param>
    /// <param name="live">Lets their cells run.</param>
    /// <param name="typeset">Whether KaTeX is among the assets.</param>
    public SitePages(IReadOnlyList<Notebook> notebooks, IReadOnlyList<Notebook> earlier, LiveCells live, bool typeset)
    {
        var names = notebooks.Select(notebook => notebook.Name).ToList();
        var ordered = notebooks.OrderByDescending(notebook => notebook.IsLesson)
            .ThenByDescending(notebook => notebook.IsReport)
            .ThenBy(notebook => notebook.Name, StringComparer.Ordinal);
        var renders = notebooks.ToDictionary(notebook => notebook, notebook => new CellHtml(notebook, names, notebooks));
        pages = [.. ordered.Select(notebook => PageOf(notebook, renders[notebook]))];
        Warnings = [.. notebooks.Except(earlier).SelectMany(notebook => renders[notebook].Warnings)];
        this.earlier = earlier;
        this.live = live;
        this.typeset = typeset;

        var laboratory = LaboratoryPage.Create();
        var setup = SetupPage.Create();
        var reference = ReferencePages.All;
        others =
        [
            (laboratory, Style("live.css"), Html.Of($"{Script("charts.js")}{Script("laboratory.js")}")),
            (setup, default, default),
            .. reference.Select(page => (page, Style("reference.css"), default(Html))),
        ];
        listed = [planner, laboratory, setup, .. reference.Take(1)];

        // A user's notebook keeps its name, even if one of our pages has it.
        others.RemoveAll(other => names.Contains(other.Page.Name, StringComparer.OrdinalIgnoreCase));
        listed.RemoveAll(page => names.Contains(page.Name, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>The pages that every site has.</summary>
    public static IEnumerable<string> OwnNames =>
        ["index", PlannerFile.Name, LaboratoryPage.Name, SetupPage.Name, .. ReferencePages.All.Select(page => page.Name)];

    /// <summary>What is amiss in the notebooks of this run, such as a reference that leads nowhere.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public IEnumerable<(string Name, string Text)> Lessons() => pages.Select((page, index) =>
    {
        var notebook = page.Notebook;
        var isLive = LiveCells.IsLive(notebook);
        var previous = Neighbour("prev", "Previous", pages.ElementAtOrDefault(index - 1));
        var next = Neighbour("next", "Next", pages.ElementAtOrDefault(index + 1));
        var main = Html.Of($"""
            {(isLive ? live.Bar(notebook) : default)}
            {page.OriginNotice}
            {page.Body}
            <nav class="pager" aria-label="Neighbouring lessons">{previous}{next}</nav>
            <p class="download"><a href="{Uri.EscapeDataString(notebook.Name)}.ipynb" download>The executed notebook</a>.
            <a href="{SetupPage.Name}.html#In-VS-Code">How to run it in VS Code</a>.</p>
            """);
        var head = notebook.IsReport ? Style("report.css") : Style("live.css");
        var scripts = Html.Of($"{(page.HasCharts ? Script("charts.js") : default)}{(isLive ? Script("cells.js") : default)}");
        return ($"{notebook.Name}.html", Framed(page.Title, page, head, main, scripts));
    });

    public IEnumerable<(string Name, string Text)> Others() =>
        others.Select(other => (other.Page.FileName, Framed(other.Page.Title, null, other.Head, other.Page.Body, other.Scripts)));

    /// <summary>The planner stands alone, with none of the site around it, so that a visitor can save it and send it on.</summary>
    public IEnumerable<(string Name, string Text)> Planner() =>
        listed.Contains(planner) ? [(planner.FileName, PlannerFile.Text(Html.Raw(Signature)))] : [];

    public string Index() => Framed(FrontPage.Title, null, default, FrontPage.Of(pages, earlier), default);

    public string Search() => SearchIndex.Of(
        [.. pages.Select(page => new SitePage(page.Notebook.Name, page.Title, page.Body)), .. others.Select(other => other.Page)]);

    private static NotebookPage PageOf(Notebook notebook, CellHtml render)
    {
        var body = notebook.IsReport ? new ReportBody(render).Of(notebook) : new LessonBody(render).Of(notebook);
        return new NotebookPage(notebook, body, render.Sections);
    }

    private static Html Neighbour(string relation, string label, NotebookPage? page) =>
        page is null ? default : Html.Of($"""<a rel="{relation}" href="{page.Address}"><small>{label}</small>{page.Title}</a>""");

    private static Html Style(string name) => Html.Of($"""<link rel="stylesheet" href="assets/{name}">""");

    private static Html Script(string name) => Html.Of($"""<script src="assets/{name}"></script>""");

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

    private string Framed(string title, NotebookPage? current, Html ownHead, Html main, Html ownScripts)
    {
        var isReport = current is { Notebook.IsReport: true };
        var hasCode = current is { Notebook.HasCode: true } && !isReport;
        var ownPages = listed.Select(page => Html.Of($"""<li><a href="{page.Address}">{page.Title}</a></li>"""));

        // The theme is set in the head, so that a dark page never flashes white.
        var head = Html.Of($"""
            {Html.Raw(Signature)}
            {(typeset ? Style($"katex/{KaTeX.StyleName}") : default)}{Style("page.css")}{Style("notebook.css")}{Style("site.css")}
            {ownHead}{Script("theme.js")}
            """);
        return PageFrame.Around(title, head, Html.Of($"""
            <a class="skip" href="#main">Skip to the content</a>
            <nav class="contents" aria-label="Lessons"><a class="home" href="index.html">BlockStacking</a>
            <div class="tools" hidden>
            <input type="search" placeholder="Search" aria-label="Search the course">
            <button class="theme"></button>{(hasCode ? Html.Raw("""<button class="hide-code"></button>""") : default)}
            </div>
            <div class="results" aria-live="polite"></div>
            <details><summary>Lessons</summary><ol>{pages.Select(page => Entry(page, current))}{ownPages}</ol></details></nav>
            <main id="main"{(isReport ? Html.Raw(" class=\"report\"") : default)}>
            {(typeset ? default : Html.Of($"""<p class="callout">{KaTeX.Notice}</p>"""))}{main}
            </main>
            {(typeset ? Script($"katex/{KaTeX.ScriptName}") : default)}{Script("maths.js")}
            {Script("site.js")}{Script("search.js")}{Script("answers.js")}
            {ownScripts}
            """));
    }
}
