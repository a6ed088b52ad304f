using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.PlannerPage;
using BlockStacking.Reports;
using BlockStacking.Reports.Lessons;

namespace BlockStacking.Notebooks.Site;

/// <summary>The site's first page: what the course is about, and a line for each notebook.</summary>
internal static class FrontPage
{
    public const string Title = "Lane depth in block-stacked warehouses";

    /// <param name="pages">All pages, in order.</param>
    /// <param name="earlier">The notebooks that an earlier run put in the site.</param>
    public static Html Of(IReadOnlyList<NotebookPage> pages, IReadOnlyList<Notebook> earlier)
    {
        var lessons = pages.Where(page => page.Notebook.IsLesson).ToList();
        var others = pages.Except(lessons).ToList();
        var isSaved = pages.All(page => page.Notebook.Origin == OutputOrigin.Saved);
        var start = lessons.Take(1)
            .Select(first => Html.Of($"""<li><a class="primary" href="{first.Address}">Start the lessons</a></li>"""));
        var origin = isSaved
            ? "This site was built from the outputs saved in the notebooks. Nothing was run to build it."
            : "Each page is a notebook that was run from top to bottom. A tick marks a check that passed.";
        return Html.Of($"""
            <h1>{Title}</h1>
            <p>Pallets stacked on the floor stand in lanes. Shallow lanes spend the floor on aisles, and deep ones leave it half
            empty. How deep should a lane be?</p>
            {Hall()}
            <ul class="ways">{start}
            <li><a href="{PlannerFile.Name}.html">Plan your own warehouse</a></li>
            <li><a href="{LaboratoryPage.Name}.html">Try the laboratory</a></li><li><a href="{SetupPage.Name}.html">Setting up</a></li></ul>
            <p>These lessons find the answer, and recompute the results of S. Derhami, J. S. Smith and K. R. Gue,
            “Optimizing Space Utilization in Block Stacking Warehouses”, <i>International Journal of Production Research</i> (2017),
            which they call “the paper”. You can change their code and run it right here, with nothing to install.</p>
            <p class="origin">{origin}</p>
            {PaperMap.Of(pages)}
            {List("Lessons", lessons)}
            {List(lessons.Count > 0 ? "Beyond the lessons" : "Notebooks", others)}
            """);

        Html List(string heading, List<NotebookPage> listed) =>
            listed.Count == 0 ? default : Html.Of($"""<h2>{heading}</h2><ol class="lessons">{listed.Select(Entry)}</ol>""");

        Html Entry(NotebookPage page)
        {
            var badges = Notes(page.Notebook).Select(note => Html.Of($""" <span class="badge">{note}</span>"""));
            return Html.Of($"""<li><a href="{page.Address}">{page.Title}</a>{badges}<p>{page.Question}</p></li>""");
        }

        IEnumerable<string> Notes(Notebook notebook)
        {
            if (notebook.Origin == OutputOrigin.QuickRun)
            {
                yield return "quick run";
            }

            if (notebook.Origin == OutputOrigin.Saved && !isSaved)
            {
                yield return "saved outputs";
            }

            if (earlier.Contains(notebook))
            {
                yield return "from an earlier run";
            }
        }
    }

    private static Html Hall()
    {
        var hall = HallPicture.Labelled();
        return Html.Of($"""<figure class="picture" role="img" aria-label="{hall.ToString()}">{Html.Raw(hall.Svg)}</figure>""");
    }
}
