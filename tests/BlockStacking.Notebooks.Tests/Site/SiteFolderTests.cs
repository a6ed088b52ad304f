using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Site;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

[Trait("Speed", "Slow")]
public sealed class SiteFolderTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("site/index.html")]
    [InlineData("site/a.html")]
    [InlineData("site/laboratory.html")]
    [InlineData("site/planner.html")]
    [InlineData("site/a.ipynb")]
    [InlineData("site/assets/site.css")]
    [InlineData("site")]
    public void Someone_elses_file_is_never_replaced(string file)
    {
        folder.Write(file, "mine");

        var refusal = Assert.Throws<InvalidInputException>(() => new SiteFolder(folder.PathOf("site"), [Lesson("a")], katex: null));

        Assert.Contains(Path.GetFileName(file), refusal.Message);
    }

    [Fact]
    public void The_notebooks_own_folder_is_refused() =>
        Assert.Throws<InvalidInputException>(() => new SiteFolder(folder.PathOf("notebooks"), [Lesson("a")], katex: null));

    [Fact]
    public void A_notebook_named_index_is_refused() =>
        Assert.Throws<InvalidInputException>(() => new SiteFolder(folder.PathOf("site"), [Lesson("index")], katex: null));

    [Fact]
    public void A_notebook_keeps_a_name_that_one_of_our_pages_has()
    {
        Write(OutputOrigin.Saved, Lesson("laboratory"));

        Assert.Contains("Why laboratory?", File.ReadAllText(folder.PathOf("site", "laboratory.html")));
    }

    [Fact]
    public void The_planner_is_linked_from_the_front_page_and_replaced_by_the_next_run()
    {
        Write(OutputOrigin.Saved, Lesson("a"));
        Write(OutputOrigin.Saved, Lesson("a"));

        Assert.Contains("href=\"planner.html\"", File.ReadAllText(folder.PathOf("site", "index.html")));
        Assert.Contains("id=\"runtime\"", File.ReadAllText(folder.PathOf("site", "planner.html")));
    }

    [Fact]
    public void A_file_that_a_notebook_no_longer_names_leaves_the_site()
    {
        var pack = folder.PathOf("site", "assets", "runtime", "inputs", "a-1.js");
        folder.Write("notebooks/stock.csv", "private");
        Write(OutputOrigin.Saved, Notebook.Read(folder.Write("notebooks/a.ipynb", NotebookFile.With("Read(\"stock.csv\")"))));
        Assert.Contains("stock.csv", File.ReadAllText(pack));

        Write(OutputOrigin.Saved, Lesson("a"));

        Assert.False(File.Exists(pack));
    }

    [Fact]
    public void Lessons_from_an_earlier_run_stay_and_are_marked()
    {
        Write(OutputOrigin.QuickRun, Lesson("a"), Lesson("b"), Lesson("c"));
        File.Delete(folder.PathOf("notebooks", "c.ipynb"));

        var entries = File.ReadAllText(Write(OutputOrigin.FullRun, Lesson("b"))).Split("class=\"lessons\"")[1].Split("<li>")[1..];

        Assert.Equal(2, entries.Length);
        Assert.Matches("Title a.*quick run.*from an earlier run.*Why a", entries[0]);
        Assert.DoesNotContain("badge", entries[1]);
    }

    [Fact]
    public void Without_KaTeX_a_page_says_so_and_asks_for_none_of_it()
    {
        var (_, page) = new SitePages([Lesson("a")], [], new LiveCells([], null, _ => { }), typeset: false).Lessons().Single();

        Assert.Contains("Formulas are shown as plain text", page);
        Assert.Contains("√(Qa)", page);
        Assert.DoesNotContain("katex", page);
    }

    private Notebook Lesson(string name) =>
        Notebook.Read(folder.Write($"notebooks/{name}.ipynb", NotebookFile.With($"# Title {name}\n\nWhy {name}? $\\sqrt{{Qa}}$")));

    private string Write(OutputOrigin origin, params Notebook[] notebooks) =>
        new SiteFolder(folder.PathOf("site"), notebooks, katex: null).Write(new Workspace(folder.Root), origin, _ => { });
}
