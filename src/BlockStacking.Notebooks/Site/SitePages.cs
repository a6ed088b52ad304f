using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>The site's pages: an index, and each notebook with the navigation around it.</summary>
/// <param name="notebooks">All notebooks, in order.</param>
/// <param name="earlier">Those of them that an earlier run executed.</param>
/// <param name="typeset">Whether KaTeX is among the assets.</param>
internal sealed class SitePages(IReadOnlyList<Notebook> notebooks, IReadOnlyList<Notebook> earlier, bool typeset)
{
    /// <summary>The line by which a later run knows a page as one that it may replace.</summary>
    public const string Signature = """<meta name="generator" content="blockstack notebooks">""";

    private const string SiteTitle = "Lane depth in block-stacked warehouses";

    private readonly List<LessonPage> lessons =
        [.. notebooks.Select(notebook => new LessonPage(notebook, [.. notebooks.Select(other => other.Name)]))];

    public IEnumerable<(string Name, string Text)> Lessons() => lessons.Select((lesson, index) =>
    {
        var quick = lesson.Notebook.RanQuick
            ? Html.Raw("""<p class="callout warning">This is a quick run: simulations are small, so their results are rough.</p>""")
            : default;
        var (previous, next) = (lessons.ElementAtOrDefault(index - 1), lessons.ElementAtOrDefault(index + 1));
        var main = Html.Of($"""
            {quick}
            {lesson.Body}
            <nav class="pager" aria-label="Neighbouring lessons">
            {Neighbour("prev", "Previous", previous)}{Neighbour("next", "Next", next)}
            </nav>
            <p class="download"><a href="{Uri.EscapeDataString(lesson.Notebook.Name)}.ipynb" download>The executed notebook</a></p>
            """);
        return ($"{lesson.Notebook.Name}.html", Page(lesson.Title, lesson, main));
    });

    public string Index()
    {
        var entries = lessons.Select(lesson =>
        {
            string?[] notes =
                [lesson.Notebook.RanQuick ? "quick run" : null, earlier.Contains(lesson.Notebook) ? "from an earlier run" : null];
            var badges = notes.OfType<string>().Select(note => Html.Of($""" <span class="badge">{note}</span>"""));
            return Html.Of($"""<li><a href="{lesson.Address}">{lesson.Title}</a>{badges}<p>{lesson.Question}</p></li>""");
        });
        return Page(SiteTitle, null, Html.Of($"""
            <h1>{SiteTitle}</h1>
            <p>Pallets stacked on the floor stand in lanes. Shallow lanes spend the floor on aisles, and deep ones leave it half
            empty. These lessons find the depth between, and recompute the results of S. Derhami, J. S. Smith and K. R. Gue,
            “Optimizing Space Utilization in Block Stacking Warehouses”, <i>International Journal of Production Research</i> (2017),
            which they call “the paper”.</p>
            <p>Each page is a notebook that was run from top to bottom. A tick marks a check that passed; a failure stops the run.</p>
            <ol class="lessons">{entries}</ol>
            """));
    }

    private static Html Neighbour(string relation, string label, LessonPage? lesson) =>
        lesson is null ? default : Html.Of($"""<a rel="{relation}" href="{lesson.Address}"><small>{label}</small>{lesson.Title}</a>""");

    private string Page(string title, LessonPage? current, Html main)
    {
        string?[] styles = [typeset ? "katex/katex.min.css" : null, "page.css", "site.css"];
        var hasCharts = main.ToString().Contains("<figure class=\"chart\">", StringComparison.Ordinal);
        string?[] scripts = [typeset ? "katex/katex.min.js" : null, "site.js", hasCharts ? "charts.js" : null];
        var head = styles.OfType<string>().Select(name => Html.Of($"""<link rel="stylesheet" href="assets/{name}">"""));
        var notice = typeset ? default : Html.Of($"""<p class="callout">{Maths.Notice}</p>""");
        return ReportPage.Document(title, Html.Of($"{Html.Raw(Signature)}\n{head}"), Html.Of($"""
            {Contents(current)}
            <main>
            {notice}{main}
            </main>
            {scripts.OfType<string>().Select(name => Html.Of($"<script src=\"assets/{name}\"></script>"))}
            """));
    }

    private Html Contents(LessonPage? current)
    {
        var sections = current?.Sections.Select(section => Html.Of($"""<li><a href="#{section.Id}">{section.Title}</a></li>"""));
        var entries = lessons.Select(lesson => lesson == current
            ? Html.Of($"""<li><a aria-current="page" href="{lesson.Address}">{lesson.Title}</a><ol>{sections}</ol></li>""")
            : Html.Of($"""<li><a href="{lesson.Address}">{lesson.Title}</a></li>"""));
        return Html.Of($"""
            <nav class="contents" aria-label="Lessons"><a class="home" href="index.html">BlockStacking</a>
            <details><summary>Lessons</summary><ol>{entries}</ol></details></nav>
            """);
    }
}
