using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using PuppeteerSharp;
using static BlockStacking.Notebooks.Tests.LivePage;
using static BlockStacking.Testing.NotebookFile;
using Browser = BlockStacking.Testing.Browser;

namespace BlockStacking.Notebooks.Tests;

/// <summary>A teacher's own notebook, on a site that is opened from disk.</summary>
[Trait("Speed", "Slow")]
public sealed class LiveCellTests : IDisposable
{
    private const string Chart = """new Plot("Stock", "Day", "Pallets").Line("Stock", new[] { (0, batch), (1, 0) })""";
    private const string FirstPoint = "document.querySelector('.js-plotly-plot').data[0].y[0]";

    private readonly TempFolder folder = new();
    private readonly List<string> log = [];

    public LiveCellTests() => folder.Write("notebooks/setup.dib", "");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_reader_edits_a_parameter_stops_a_runaway_runs_on_reloads_and_downloads()
    {
        await BuildAsync("# A", "#!import setup.dib", "var batch = 40;", Code("2 * batch").Printing("80"), Chart);
        await using var browser = await Browser.StartAsync();
        var opened = await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"));
        var page = opened.Page;
        Assert.Empty(page.Workers);

        await page.RunAsync($"{Cell(5)} .run");
        Assert.Equal(40, await page.EvaluateExpressionAsync<int>(FirstPoint));

        await page.EditAsync(3, "var batch = 75;");
        Assert.Equal(2, await opened.CountAsync(".cell.stale"));
        await page.RunAsync($"{Cell(5)} .run");
        Assert.Equal(75, await page.EvaluateExpressionAsync<int>(FirstPoint));
        Assert.Equal("150", await page.TextOfAsync($"{Cell(4)} .outputs"));
        Assert.Equal(0, await opened.CountAsync(".stale"));

        await page.PressAsync($"{Cell(3)} .add");
        await page.TypeCodeAsync("""Console.WriteLine("spinning"); while (true) ;""");
        await page.ChordAsync("Shift", "Enter");
        await page.UntilAsync("document.querySelector('.status').textContent === 'spinning'");
        Assert.Equal("Stopped.", await page.RunAsync(".run-bar .stop"));
        await page.EditAsync(4, "3 * batch");
        await page.RunAsync($"{Cell(4)} .run");
        Assert.Equal("225", await page.TextOfAsync($"{Cell(4)} .outputs"));

        await page.ReloadAsync();
        Assert.Empty(page.Workers);
        var download = await page.DownloadAsync();
        string[] sources = ["var batch = 75;", """Console.WriteLine("spinning"); while (true) ;""", "3 * batch", Chart];
        Assert.Equal(sources, download.Cells.Skip(2).Select(cell => cell.Source));
        Assert.Empty(download.Outputs);
        Assert.False(download.IsRunCopy);

        await page.PressAsync(".reset-all");
        Assert.Equal((4, 0), (await opened.CountAsync(".cell"), await opened.CountAsync(".stale, .changed")));
        await page.PressAsync(".undo");
        Assert.Equal(3, await opened.CountAsync(".changed"));
        await opened.AssertSoundAsync();
    }

    [Fact]
    public async Task By_keyboard_alone_a_reader_edits_runs_and_is_shown_where_the_error_is()
    {
        await BuildAsync("# A", "var batch = 40;", Code("batch + 1").Printing("41"));
        await using var browser = await Browser.StartAsync();
        var opened = await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"), Browser.Phone);
        var page = opened.Page;

        await TabToAsync(page, $"{Cell(2)} .edit");
        await page.Keyboard.PressAsync("Enter");
        await page.TypeCodeAsync("var batch = 4 + bacth;");
        await page.Keyboard.PressAsync("Escape");
        await TabToAsync(page, $"{Cell(3)} .run");
        await page.Keyboard.PressAsync("Enter");

        Assert.StartsWith("Done. 1 cell failed.", await page.UntilIdleAsync());
        Assert.Matches(@"^Line 1, column 17: .*'bacth'.*\n.*\n {16}\^{5}$", await page.TextOfAsync($"{Cell(2)} .outputs"));
        await page.UntilAsync("document.querySelector('.squiggly-error')");
        Assert.Contains("It needs 'batch'", await page.TextOfAsync($"{Cell(3)} .remark"));
        Assert.Empty(await page.SeriousBarriersAsync());
        await page.PressAsync("button.theme");
        Assert.Empty(await page.SeriousBarriersAsync());
        await opened.AssertSoundAsync();
    }

    [Fact]
    public async Task On_a_touch_screen_a_cell_reads_the_teachers_file_and_endless_recursion_ends_only_itself()
    {
        folder.Write("notebooks/my stock.csv", "Artículo;Cantidad\nAgua;12\nZumo;30\n");
        folder.Write("notebooks/salaries.csv", "secret");
        await BuildAsync(
            "# A",
            Code("#!fsharp\n1 + 1").Printing("two"),
            "int Down(int n) => 1 + Down(n + 1);\nDown(0)",
            """File.WriteAllText("out.txt", "x"); "<b>" + File.ReadAllLines("my stock.csv")[2]""");
        await using var browser = await Browser.StartAsync();
        var phone = new ViewPortOptions { Width = Browser.Phone, Height = 800, IsMobile = true, HasTouch = true };
        var page = await browser.NewBarePageAsync(phone);
        await page.GoToAsync(new Uri(folder.PathOf("artifacts", "site", "a.html")).AbsoluteUri);

        await page.RunAsync(".run-all");
        await page.RunAsync($"{Cell(4)} .run");

        Assert.Matches("(?s)It is F#.*two", await page.TextOfAsync(Cell(2)));
        Assert.Equal("failed", await page.EvaluateExpressionAsync<string>($"document.querySelector(\"{Cell(3)}\").dataset.verdict"));
        Assert.Matches(@"^<b>Zumo;30\s+Download what this cell wrote: out.txt$", await page.TextOfAsync($"{Cell(4)} .outputs"));
        Assert.Single(log, line => line.Contains("holds a copy of notebooks/my stock.csv", StringComparison.Ordinal));
        Assert.DoesNotContain("salaries", File.ReadAllText(folder.PathOf("artifacts", "site", "assets", "runtime", "inputs", "a-1.js")));

        await page.EditAsync(4, "6 * 7");
        await page.RunAsync($"{Cell(4)} .run");
        Assert.Equal("TEXTAREA", await page.EvaluateExpressionAsync<string>("document.querySelector('.editor > *').tagName"));
        Assert.Equal("42", await page.TextOfAsync($"{Cell(4)} .outputs"));
    }

    /// <summary>The text below is version 1 of what a page keeps. Every later release must open it.</summary>
    [Fact]
    public async Task Kept_changes_outlive_a_new_edition_of_the_notebook()
    {
        const string Kept = """
            {"version":1,"cells":[{"original":"var a = 1;","source":"var a = 5;"},{"original":null,"source":"a + 1"},
            {"original":"var gone = 2;","source":"var gone = 6;"},{"original":"var dropped = 3;","source":null},
            {"original":"a","source":null}]}
            """;
        await BuildAsync("# A", "var first = 0;", "var a = 1;", "var renamed = 2;", "a");
        await using var browser = await Browser.StartAsync();
        var page = (await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"))).Page;

        await page.EvaluateFunctionAsync("kept => localStorage.setItem(`blockstack-edits:${location.pathname}`, kept)", Kept);
        await page.ReloadAsync();

        string[] expected = ["var first = 0;", "var a = 5;", "a + 1", "var gone = 6;", "var renamed = 2;", "a"];
        Assert.Equal(expected, (await page.DownloadAsync()).Cells.Skip(1).Select(cell => cell.Source));
    }

    [Fact]
    public async Task Computed_prose_keeps_its_maths_and_citations_when_it_is_run_again()
    {
        folder.Write("notebooks/works.bib", "@book{kay, author = {Kay, M. G.}, title = {Warehousing}, year = 2015}");
        var prose = Code("""new Prose($"As in [@kay], $x$ is {3 + 4}.")""").Showing("text/markdown", "As in [@kay], $x$ is 0.");
        await BuildAsync("# A", "#!import setup.dib", prose);
        await using var browser = await Browser.StartAsync();
        var opened = await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"));

        await opened.Page.RunAsync(".run-all");

        Assert.Matches(@"(?s)^As in \(Kay,? 2015\),.* is 7\.$", await opened.Page.TextOfAsync(Cell(3)));
        Assert.Equal(KaTeX.Find(null) is null ? 0 : 1, await opened.CountAsync(".outputs .katex"));
    }

    [Fact]
    public async Task A_site_that_has_lost_a_part_says_which()
    {
        await BuildAsync("# A", "1");
        File.Delete(folder.PathOf("artifacts", "site", "assets", "runtime", "dotnet-2.js"));
        await using var browser = await Browser.StartAsync();
        var page = (await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"))).Page;

        Assert.StartsWith("assets/runtime/dotnet-2.js could not be loaded. Check", await page.RunAsync(".run-all"));
    }

    private static async Task TabToAsync(IPage page, string selector)
    {
        for (var presses = 0; !await page.EvaluateFunctionAsync<bool>("s => document.activeElement.matches(s)", selector); presses++)
        {
            Assert.True(presses < 40, $"Tab does not reach {selector}.");
            await page.Keyboard.PressAsync("Tab");
        }
    }

    private Task<string> BuildAsync(params object[] cells)
    {
        folder.Write("notebooks/a.ipynb", With(cells));
        return new NotebookJob([folder.PathOf("notebooks")], log.Add) { Origin = OutputOrigin.Saved }
            .RunAsync(TestContext.Current.CancellationToken);
    }
}
