using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Report;
using BlockStacking.Notebooks.Workspaces;
using BlockStacking.Reports;
using static BlockStacking.Testing.NotebookFile;

namespace BlockStacking.Notebooks.Tests;

[Trait("Speed", "Slow")]
public sealed class ReportTests : IDisposable
{
    private const string Table = """<div class="table"><p class="table-title"><b>Lanes &amp; bays</b></p><table></table></div>""";

    private readonly TempFolder folder = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Figures_and_tables_are_numbered_apart_and_links_name_them()
    {
        var words = WordsOf(
            "# Title\n\nSee [this](#fig-second) and [that](#tbl-lanes).",
            Code("secret").Showing(Output.PlotlyType, Chart("First")),
            Code("//| label: tbl-lanes").Showing("text/html", Table),
            Code("//| label: fig-second\n//| caption: It *rises*\n//| caption: <b>fast</b>.").Showing(Output.PlotlyType, Chart("Why?")),
            Code("new Prose(text)").Showing("text/markdown", "As [it](#fig-second) shows."));

        Assert.StartsWith(
            "Title See Figure 2 and Table 1. Figure 1. First. Table 1. Lanes & bays. "
            + "Figure 2. Why? It rises <b>fast</b>. As Figure 2 shows.",
            words);
        Assert.DoesNotContain("secret", words);
    }

    [Theory]
    [InlineData("", "Figure 1. A hall. Record")]
    [InlineData("//| caption: Ours.", "Figure 1. Ours. Record")]
    public void A_drawing_without_a_caption_takes_its_description(string code, string expected) =>
        Assert.StartsWith(expected, WordsOf(Code(code).Showing("image/svg+xml", "<svg><title>A hall</title></svg>")));

    [Fact]
    public void Checks_and_facts_move_to_the_record_and_other_printed_text_stays()
    {
        var words = WordsOf("# Title", Code("").Printing("✓ One\nkept\n✎ Seed: 7\n✓ Two\n✎ Settings: a: 3, <b>\n"));

        Assert.Equal("Title kept Record of this run Seed 7 Settings a: 3, <b> Checks passed 2", words);
    }

    [Theory]
    [InlineData("# See [it](#fig-gone)", "cell 2 refers to #fig-gone")]
    [InlineData("//| label: fig-a", "cell 2 repeats the label fig-a")]
    public void A_slip_in_the_labels_is_found_before_the_run(string cell, string expected)
    {
        var notebook = Notebook.Parse("mine.ipynb", With("//| label: fig-a", cell));

        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Captions.CheckLabels(notebook)).Message);
    }

    [Fact]
    public void A_link_to_no_heading_and_an_image_that_is_missing_are_loose_ends()
    {
        var cell = "# Title\n\n## Kind's rule\n\n[a](#Kind's-rule) [b](#Gone) ![c](here.gif) ![d](lost.png) `<img src='code.png'>`";
        folder.Write("here.gif", "GIF");

        var ends = LooseEnds.In(ReportFile.Of(Notebook.Parse(folder.PathOf("mine.ipynb"), With(cell)), KaTeX.Find(null)));

        Assert.Collection(ends, end => Assert.Contains("#Gone", end), end => Assert.Contains("lost.png", end));
    }

    [Fact]
    public void The_projects_own_report_has_no_loose_end_and_no_warning()
    {
        var report = Notebook.Read(Repository.PathOf("notebooks", "report.ipynb"));

        Assert.Empty(new CellHtml(report, siteNames: []).Warnings);
        Assert.Empty(LooseEnds.In(ReportFile.Of(report, katex: null)));
    }

    [Fact]
    public void An_empty_chart_that_an_older_release_saved_is_a_warning()
    {
        var empty = JsonNode.Parse(Plotly.NET.GenericChart.toFigureJson(new Plot("Lost", "x", "y").ToChart()));

        var article = Article.Of(
            "mine.ipynb", [], Code("").Showing(Output.PlotlyType, Chart("A")), Code("").Showing(Output.PlotlyType, empty));

        Assert.Contains("cell 2: Its saved chart has nothing in it", Assert.Single(article.Warnings));
    }

    [Fact]
    public async Task The_file_stands_alone_with_its_maths_and_charts()
    {
        var cells = With("# Title\n\n$x^2$, [lesson](02-b.ipynb), [data](../data/a.csv)", Code("").Showing(Output.PlotlyType, Chart("A")));
        var katex = KaTeX.Find(null);
        var file = folder.Write("report.html", ReportFile.Of(Notebook.Parse("mine.ipynb", cells), katex));
        await using var browser = await Browser.StartAsync();

        var page = await browser.OpenAsync(file, Browser.Phone);

        Assert.Equal(1, await page.AssertSoundAsync());
        Assert.Equal(katex is null ? 0 : 1, await page.CountAsync(".katex"));
        Assert.Equal(0, await page.CountAsync("a:not([href^='#'])"));
    }

    [Fact]
    public async Task With_a_browser_it_is_a_PDF()
    {
        Programs.RequireChromium();

        var written = await Job("paper.pdf").RunAsync(Cancellation);

        Assert.Equal(folder.PathOf("paper.pdf"), written);
        Assert.Equal("%PDF"u8, File.ReadAllBytes(written).AsSpan(0, 4));
    }

    [Fact]
    public async Task Without_a_browser_it_says_so_and_writes_HTML_that_replaces_no_one_elses_file()
    {
        var mine = folder.Write("paper.html", "mine");
        List<string> log = [];
        var job = Job("paper.pdf") with { Browser = null, Log = log.Add };

        var written = await job.RunAsync(Cancellation);

        Assert.Equal(folder.PathOf("paper.2.html"), written);
        Assert.Equal(written, await job.RunAsync(Cancellation));
        Assert.Equal("mine", File.ReadAllText(mine));
        Assert.Contains("A PDF needs a browser", log[0]);
        var words = HtmlText.Of(File.ReadAllText(written));
        Assert.Matches(@"Version BlockStacking \d+\.\d+\.\d+ Commit .+ Size Full Machine .+\.NET 10", words);
        Assert.DoesNotContain(folder.Root, File.ReadAllText(written));
    }

    [Fact]
    public async Task If_the_browser_fails_the_run_is_not_lost()
    {
        var job = Job("paper.pdf") with { Browser = new Chromium(folder.PathOf("no such browser")) };

        var failure = await Assert.ThrowsAsync<NotebookException>(() => job.RunAsync(Cancellation));

        Assert.Contains($"the report is at {folder.PathOf("paper.html")}", failure.Message);
        Assert.Contains("<h1>Title</h1>", File.ReadAllText(folder.PathOf("paper.html")));
    }

    private static JsonNode Chart(string title) =>
        JsonNode.Parse(Plotly.NET.GenericChart.toFigureJson(new Plot(title, "x", "y").Line("Line", [(1, 2), (2, 3)]).ToChart()));

    private static string WordsOf(params object[] cells)
    {
        var notebook = Notebook.Parse("mine.ipynb", With(cells));
        return HtmlText.Of(new ReportBody(new CellHtml(notebook, [])).Of(notebook).ToString());
    }

    /// <summary>A notebook of text alone needs no kernel.</summary>
    private ReportJob Job(string output)
    {
        NewWorkspace.Create(folder.Root, Cancellation);
        return new ReportJob(folder.Write("notebooks/mine.ipynb", With("# Title")), _ => { }) { OutputPath = folder.PathOf(output) };
    }
}
