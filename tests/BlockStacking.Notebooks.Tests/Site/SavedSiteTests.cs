using System.Text.Json.Nodes;
using BlockStacking.Layout;
using BlockStacking.Notebooks.ChartStills;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Reports;
using BlockStacking.Reports.Lessons;
using PuppeteerSharp;
using static BlockStacking.Testing.NotebookFile;
using Browser = BlockStacking.Testing.Browser;

namespace BlockStacking.Notebooks.Tests;

/// <summary>Sites of made-up notebooks, built from saved outputs.</summary>
[Trait("Speed", "Slow")]
public sealed class SavedSiteTests : IDisposable
{
    private const string Svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 1'><rect width='2' height='1'/></svg>";

    private readonly TempFolder folder = new();
    private readonly List<string> log = [];

    public SavedSiteTests() => folder.Write("notebooks/setup.dib", "");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Saved_outputs_are_shown_and_marked_and_nothing_is_run()
    {
        Lesson("01-a", "# A", Code("Environment.Exit(1);").Printing("from before"));
        Lesson("02-b", "# B", "1");

        await BuildAsync();

        Assert.Matches("(?s)outputs saved in its notebook.*from before", Page("01-a"));
        Assert.Contains("built from the outputs saved", Page("index"));
        Assert.Contains(log, line => line.Contains("02-b.ipynb has no saved outputs", StringComparison.Ordinal));
        Assert.False(Directory.Exists(folder.PathOf("artifacts", "library")));
    }

    [Fact]
    public async Task A_users_images_raw_cells_and_errors_reach_the_page()
    {
        var text = Text("![a](attachment:my%20image.png) <img width=9 src='photos/b c.gif'>");
        text["attachments"] = JsonNode.Parse("""{"my image.png":{"image/png":["AAAA\n","BBBB"]}}""");
        folder.Write("notebooks/photos/b c.gif", "GIF");
        var failed = Code("x");
        failed["outputs"] = JsonNode.Parse("""[{"output_type":"error","ename":"Error","evalue":"no <x>"}]""");
        Lesson("mine", text, JsonNode.Parse("""{"cell_type":"raw","source":"a < b"}"""), failed, Code("y").Showing("image/jpeg", "CCCC"));

        await BuildAsync();

        string[] expected = ["png;base64,AAAABBBB\"", "gif;base64,R0lG\"", "a &lt; b", "Error: no &lt;x&gt;", "jpeg;base64,CCCC\""];
        Assert.All(expected, part => Assert.Contains(part, Page("mine")));
    }

    [Fact]
    public async Task A_download_says_once_how_to_get_what_it_imports()
    {
        Lesson("a", "# A", "#!import setup.dib");
        await BuildAsync();
        File.Copy(folder.PathOf("artifacts", "site", "a.ipynb"), folder.PathOf("notebooks", "a.ipynb"), overwrite: true);

        await BuildAsync();

        var import = JsonNode.Parse(File.ReadAllText(folder.PathOf("artifacts", "site", "a.ipynb")))["cells"][1]["source"].AsArray();
        Assert.Single(import, line => ((string)line).Contains("blockstack new course", StringComparison.Ordinal));
        Assert.Equal("#!import setup.dib", (string)import[^1]);
    }

    [Fact]
    public async Task An_unchanged_drawing_keeps_its_still_and_a_new_one_gets_its_own()
    {
        Programs.RequireChromium();
        var cell = Code("picture").Showing("image/svg+xml", Svg);
        cell["outputs"][0]["data"]["image/png"] = "saved";
        var notebook = Notebook.Parse("a.ipynb", With(cell));
        var stills = new Stills([notebook]);
        notebook.Cells[0].SetOutputs(1, new[] { Svg, $"{Svg} " }.Select(svg => Output.Display([("image/svg+xml", svg)])));

        await stills.CompleteAsync(Chromium.Find(), log.Add, TestContext.Current.CancellationToken);

        Assert.Equal("saved", notebook.Outputs.First().Still);
        Assert.Equal("PNG"u8, Convert.FromBase64String(notebook.Outputs.Last().Still).AsSpan(1, 3));
    }

    [Fact]
    public async Task A_reader_searches_follows_links_hides_and_copies_code_and_keeps_a_dark_theme()
    {
        Lesson("01-a", "# A", "var depth = 7;", Text("The hidden wombat.", "solution"));
        Lesson("02-b", "# B\n\n## Kind's rule\n\nA honeycombed &lt;b&gt; lane.\n\n$$x = 1 \\tag{10}$$", "1");
        await BuildAsync();
        await using var browser = await Browser.StartAsync();
        var opened = await browser.OpenAsync(folder.PathOf("artifacts", "site", "01-a.html"), Browser.Phone);
        var page = opened.Page;

        await page.EvaluateExpressionAsync("void (navigator.clipboard.writeText = async text => window.copied = text)");
        await page.ClickAsync(".listing button.copy");
        Assert.Equal("var depth = 7;", await page.EvaluateExpressionAsync<string>("window.copied"));
        await page.ClickAsync("button.hide-code");
        Assert.DoesNotContain("var depth", await opened.TextAsync());
        await page.ClickAsync("button.theme");

        Assert.Equal("No section has all these words.", await SearchAsync(page, "wombat"));
        Assert.Matches("^Kind's rule.*honeycombed <b> lane", await SearchAsync(page, "LANE honeycomb"));
        await Task.WhenAll(page.WaitForNavigationAsync(), page.Keyboard.PressAsync("Enter"));

        Assert.Equal("Kind's rule", await page.EvaluateExpressionAsync<string>("document.querySelector('h2:target').textContent"));
        Assert.Equal("rgb(20, 24, 29)", await page.EvaluateExpressionAsync<string>("getComputedStyle(document.body).backgroundColor"));
        Assert.Equal(1, await opened.CountAsync("#eq-10"));
        Assert.Equal(KaTeX.Find(null) is null ? 0 : 1, await opened.CountAsync(".maths a[href='#eq-10']"));
        await opened.AssertSoundAsync();
    }

    [Fact]
    public async Task An_answer_is_checked_in_the_page_however_its_number_is_typed()
    {
        var key = Exercise.Key(1309.5, within: 0.5);
        var blank = $"double? answer1 = null;  // positions: put it here\nvar exercise1 = new Exercise(key: \"{key}\");";
        Lesson("a", "# A", Code(blank, "answer"), Code("Check", "check").Printing("✓ one\n✓ two\n"));
        await BuildAsync();
        await using var browser = await Browser.StartAsync();
        var page = await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"));
        (string Typed, char Verdict)[] tries =
            [("1309", '✓'), ("1,309.5", '✓'), (" 1 309,9 ", '✓'), ("2619/2", '✓'), ("1310.01", '✗'), ("", 'T'), ("many", 'T')];

        Assert.Matches(@"Your answer \(positions\)[\s\S]*✓ 2 checks passed", await page.TextAsync());
        foreach (var (typed, verdict) in tries)
        {
            await page.Page.EvaluateFunctionAsync("typed => document.querySelector('.answer input').value = typed", typed);
            await page.Page.ClickAsync(".answer button");
            Assert.Equal(verdict, (await page.Page.EvaluateExpressionAsync<string>("document.querySelector('.answer output').value"))[0]);
        }
    }

    [Fact]
    public async Task Our_drawings_follow_the_dark_theme_and_others_keep_their_white_paper()
    {
        var water = new Sku("Water", batch: 120, demandRate: 1, stackHeight: 3);
        var hall = HallPicture.Of(new Warehouse(aisle: 3), depth: 4, (water, 31));
        var plan = LayoutCharts.FloorPlan(new FloorPlan(new Building(length: 8, width: 5, aisle: 2), [3, 3]));
        Lesson("a", "# A", Drawing(hall.Svg), Drawing(plan.Svg), Drawing(Svg));
        await BuildAsync();
        await using var browser = await Browser.StartAsync();
        var opened = await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"));

        await opened.Page.ClickAsync("button.theme");

        Assert.Equal(["rgb(20, 24, 29)", "rgba(0, 0, 0, 0)", "rgb(255, 255, 255)"], await StylesAsync(".picture > svg", "backgroundColor"));
        Assert.Equal(["rgb(20, 24, 29)", "rgb(61, 70, 81)"], await StylesAsync("svg:has(.walls) > rect, .aisles", "fill"));
        Assert.Equal(["rgb(226, 231, 236)"], await StylesAsync(".walls", "stroke"));

        static JsonNode Drawing(string svg) => Code("picture").Showing("image/svg+xml", svg);

        Task<string[]> StylesAsync(string selector, string name) => opened.Page.EvaluateFunctionAsync<string[]>(
            "(selector, name) => [...document.querySelectorAll(selector)].map(part => getComputedStyle(part)[name])", selector, name);
    }

    [Fact]
    public async Task On_a_phone_wide_verdicts_are_stacked_and_other_wide_tables_say_that_they_scroll()
    {
        Lesson("a", "# A", TableOf(2, "✓ 1.25"), TableOf(12, "✓ 1.25"), TableOf(12, "1.25"));
        await BuildAsync();
        await using var browser = await Browser.StartAsync();

        var opened = await browser.OpenAsync(folder.PathOf("artifacts", "site", "a.html"), Browser.Phone);

        var tables = await opened.Page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('.table > div')]
              .map(frame => `${frame.parentElement.className}: ${frame.scrollWidth > frame.clientWidth ? 'wide' : 'fits'}`)
            """);
        Assert.Equal(["table: fits", "table stacked: fits", "table scrolls: wide"], tables);
        Assert.Equal(1, await opened.CountAsync(".stacked td:last-child[data-label='Case 12']"));
        await opened.AssertSoundAsync();

        static JsonNode TableOf(int columns, string value)
        {
            var table = Enumerable.Range(1, columns).Aggregate(Table.Of([value]), (left, n) => left.VerdictColumn($"Case {n}", text => text));
            var writers = new Dictionary<Type, Func<object, string>>();
            NotebookFormatters.Register((type, _, write) => writers[type] = write);
            return Code("table").Showing("text/html", writers[typeof(Table<>)](table));
        }
    }

    private static async Task<string> SearchAsync(IPage page, string words)
    {
        await page.EvaluateFunctionAsync(
            """
            words => {
              document.querySelector('.results').replaceChildren();
              Object.assign(document.querySelector('.tools input'), { value: words.slice(0, -1) });
            }
            """,
            words);
        await page.TypeAsync(".tools input", words[^1..]);
        var results = await page.WaitForSelectorAsync(".results:not(:empty)");
        return await results.EvaluateFunctionAsync<string>("results => results.textContent");
    }

    private void Lesson(string name, params object[] cells) => folder.Write($"notebooks/{name}.ipynb", With(cells));

    private string Page(string name) => File.ReadAllText(folder.PathOf("artifacts", "site", $"{name}.html"));

    private Task<string> BuildAsync() =>
        new NotebookJob([folder.PathOf("notebooks")], log.Add) { Origin = OutputOrigin.Saved }
            .RunAsync(TestContext.Current.CancellationToken);
}
