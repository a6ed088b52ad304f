using System.IO.Compression;
using System.Text.Json.Nodes;
using SpreadCheetah;
using static System.FormattableString;

namespace BlockStacking.Cli.Tests.PlannerPage;

/// <summary>The planner in a real browser, alone in its folder and with no network.</summary>
public sealed class PlannerPageTests : IDisposable
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    /// <summary>Version 1 of what the page keeps in the browser, which every later release must open.</summary>
    private static readonly string KeptInVersion1 =
        File.ReadAllText(Repository.PathOf("tests", "BlockStacking.Cli.Tests", "PlannerPage", "kept-in-version-1.json"));

    private readonly TempFolder alone = new();
    private readonly TempFolder folder = new();

    public void Dispose()
    {
        alone.Dispose();
        folder.Dispose();
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task An_untidy_workbook_and_a_drawn_hall_lead_to_the_tools_figures_and_files()
    {
        await using var browser = await Browser.StartAsync();
        var tab = await OpenAsync(browser);
        await tab.AssertUsableAsync();

        // Each of three dates has 3,600 cases, at 12 on a pallet.
        await tab.ChooseFileAsync("#stock-files", await UntidyWorkbookAsync(), ".question");
        await tab.AssertUsableAsync();
        Assert.Contains("Total", await tab.TextAsync(".sheet .left-out"));
        Assert.Contains(Markup, await tab.TextAsync(".sheet"));
        await tab.TypeAsync("[data-code=pack_size] input[type=number]", "12", "Enter");
        await tab.Page.ClickAsync("[data-code=date_order] button");
        await tab.UntilIdleAsync();
        Assert.Contains("300 pallets on hand on average", await tab.TextAsync(".overview .lead"));
        await tab.DownloadAsync("Save the reading");

        await tab.PressAsync("Find the depth");
        await tab.TypeAsync("[name=aisle]", "3");
        await tab.TypeAsync("[name=current-depth]", "2");
        await tab.AssertUsableAsync();
        var plan = await ShownCommand.RunAsync(await tab.TextAsync("#depth .command code"), folder);
        Assert.Equal($"Make lanes {plan["best"]["depth"]} deep", await tab.TextAsync(".headline"));
        Assert.Contains(Invariant($"{(double)plan["best"]["utilization"]:0.0%}"), await tab.TextAsync("#depth dl"));
        Assert.NotEmpty(EntriesOf(await tab.DownloadAsync("Workbook")));

        await DrawHallAsync(tab);
        await tab.DownloadAsync("Save");

        await tab.PressAsync("Every lane");
        await tab.PressAsync("Site rules");
        foreach (var (name, value) in new[] { ("effort", "0.1"), ("truck-speed", "1.7"), ("truck-cost", "40") })
        {
            await tab.TypeAsync($"[name={name}]", value);
        }

        await tab.PressAsync("Find the plan");
        await tab.AssertUsableAsync();
        Assert.Equal(2, await tab.Opened.CountAsync(".drawings img"));
        await tab.Page.ClickAsync(".layouts tbody tr:last-child");
        var layout = await ShownCommand.RunAsync(
            await tab.TextAsync("#plan .command code"), folder, "--export", folder.PathOf("tool.csv"), "--dxf", folder.PathOf("tool.dxf"));
        var figures = await tab.TextAsync("#plan dl");
        Assert.Contains(ShownCommand.Figures(layout), tools =>
            figures.Contains(Invariant($"per pallet{tools.Travel:0.#} m")) && figures.Contains(Invariant($"a year{tools.Cost:N0}")));
        Assert.Equal(LinesOf(folder.PathOf("tool.csv")), LinesOf(await tab.DownloadAsync("Lane list")));
        Assert.Equal(LinesOf(folder.PathOf("tool.dxf")), LinesOf(await tab.DownloadAsync("DXF")));
        Assert.Contains("xl/workbook.xml", EntriesOf(await tab.DownloadAsync("Workbook")));
        var report = await browser.OpenAsync(await tab.DownloadAsync("Report"));
        Assert.True(await report.AssertSoundAsync() > 0);
        Assert.Empty(tab.Opened.Faults);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Nothing_is_lost_to_a_reload_bad_files_a_stop_or_a_dead_worker_and_nothing_can_connect()
    {
        await using var browser = await Browser.StartAsync();
        var tab = await OpenAsync(browser);
        var page = tab.Page;
        await page.EvaluateFunctionAsync("kept => localStorage.setItem('blockstack-planner', kept)", KeptInVersion1);
        await page.EvaluateExpressionOnNewDocumentAsync(
            "Worker = class extends Worker { constructor(at) { super(at); window.worker = this; } }");
        await page.ReloadAsync();
        Assert.Equal("120 × 80 ft", await tab.TextAsync("[data-step=hall] small"));

        await using (var large = File.Create(folder.PathOf("large.csv")))
        {
            large.SetLength(101_000_000);
        }

        await tab.ChooseFileAsync("#stock-files", folder.PathOf("large.csv"), "#stock .command");
        Assert.StartsWith("blockstack plan \"large.csv\" --aisle 11ft --load-width 40in", await tab.TextAsync("#stock .command"));
        File.WriteAllBytes(folder.PathOf("cut.xlsx"), File.ReadAllBytes(await UntidyWorkbookAsync())[..500]);
        await tab.ChooseFileAsync("#stock-files", folder.PathOf("cut.xlsx"), "#stock .result .error");
        Assert.Contains("damaged", await tab.TextAsync("#stock .result .error"));
        await page.ClickAsync(".chip .close");

        await page.EvaluateExpressionAsync("""
            const clipboardData = new DataTransfer();
            clipboardData.setData('text/plain', 'sku\tbatch\tdemand per day\nTea\t90\t9\nRice\t150\t10\n');
            document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
            """);
        await tab.UntilAsync("document.querySelector('.overview .good')");
        var keptNow = await page.EvaluateExpressionAsync<string>("localStorage['blockstack-planner']");
        Assert.Equal(JsonNode.Parse(KeptInVersion1).ToJsonString(), JsonNode.Parse(keptNow).ToJsonString());

        await tab.PressAsync("Every lane");
        await tab.PressAsync("Find the plan", waits: false);
        await tab.UntilAsync("document.querySelector('.working .drawing')");
        await tab.PressAsync("Stop");
        await tab.UntilAsync("document.querySelector('.stopped')");
        Assert.StartsWith("You stopped the search", await tab.TextAsync(".stopped"));
        await tab.PressAsync("the command that gives");
        await tab.DownloadAsync("pasted-1.tsv");
        await tab.DownloadAsync("layout.json");
        var judged = await ShownCommand.RunAsync(await tab.TextAsync("#plan .command code"), folder);
        Assert.Contains(Invariant($"{(double)judged["best"]["travel_per_pallet"]:0.#} ft"), await tab.TextAsync("#plan dl"));

        // A change under way starts the search again.
        await tab.PressAsync("Search again", waits: false);
        await tab.UntilAsync("document.querySelector('.working .drawing')");
        await page.TypeAsync("[name=floor-cost]", "5");
        Assert.Contains("starts again", await tab.TextAsync("#plan .result"));
        await tab.UntilAsync("document.querySelector('.working .drawing')");
        await page.EvaluateExpressionAsync("worker.dispatchEvent(new ErrorEvent('error', { message: 'Out of memory' })); 0");
        await tab.UntilAsync("document.querySelector('.stopped')");
        Assert.StartsWith("The search broke off", await tab.TextAsync(".stopped"));
        Assert.Empty(tab.Opened.Faults);

        // Even an address that holds its own content is refused.
        Assert.Equal("connect-src", await page.EvaluateExpressionAsync<string>("""
            new Promise(done => {
              document.addEventListener('securitypolicyviolation', event => done(event.effectiveDirective));
              fetch('data:,').then(() => done('allowed'), () => {});
            })
            """));

        await tab.PressAsync("Forget them");
        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync("dialog .confirm"));
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("localStorage.length"));
        Assert.Equal("Where", await tab.TextAsync("[data-step=hall] small"));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_kept_record_that_is_newer_or_damaged_stays_until_it_is_discarded()
    {
        const string Record = "localStorage['blockstack-planner']";
        await using var browser = await Browser.StartAsync();
        var tab = await OpenAsync(browser);

        // The first comes while the page is open, as from a later planner in another tab.
        foreach (var (kept, words) in new[] { ("""{"version":2}""", "A later version"), (KeptInVersion1[..99], "cannot be read") })
        {
            await tab.Page.EvaluateFunctionAsync($"kept => {Record} = kept", kept);
            await tab.PressAsync("How deep");
            await tab.TypeAsync("[name=aisle]", "4");
            Assert.Contains(words, await tab.TextAsync(".foreign"));
            await tab.Page.ReloadAsync();
            Assert.Equal(kept, await tab.Page.EvaluateExpressionAsync<string>(Record));
            Assert.Equal(kept, File.ReadAllText(await tab.DownloadAsync("Save a copy")));
        }

        await tab.PressAsync("Discard it");
        Assert.Equal(1, (int)JsonNode.Parse(await tab.Page.EvaluateExpressionAsync<string>(Record))["version"]);
        Assert.Empty(await tab.TextAsync(".foreign"));
    }

    private static string[] LinesOf(string path) => File.ReadAllLines(path);

    private static List<string> EntriesOf(string workbook)
    {
        using var archive = ZipFile.OpenRead(workbook);
        return [.. archive.Entries.Select(entry => entry.FullName)];
    }

    /// <summary>A hall of 66 by 36 m, with a room that first blocks a dock, and a block of today's lanes.</summary>
    private static async Task DrawHallAsync(PlannerTab tab)
    {
        await tab.PressAsync("Draw the hall");
        await tab.PressAsync("Rectangle");
        await tab.TypeAsync("[data-key=Width]", "66");
        await tab.DragAsync((0.2, 1), (0.2, 0.6));
        Assert.Equal("66 × 36 m", await tab.TextAsync("[data-step=hall] small"));

        await tab.PressAsync("Room");
        await tab.TypeAsync("[data-key=Name]", Markup);
        await tab.TypeAsync("[data-key='From the left']", "33");
        await tab.TypeAsync("[data-key='From the front']", "1");
        Assert.Contains("(37.4, 0)", await tab.TextAsync(".mistake"));
        Assert.Equal(1, await tab.Opened.CountAsync(".canvas .pin"));
        await tab.AssertUsableAsync();
        await tab.PressAsync("Undo");

        // Beside the hall's exit there is the room's door, which would be a mistake had it not moved with the room.
        Assert.Equal(2, await tab.Opened.CountAsync(".canvas .door.exit"));

        await tab.Page.ClickAsync("[data-tool=lanes]");
        await tab.DragAsync((60 / 66.0, 1), (1, 14 / 36.0));
        await tab.PressAsync("Copy across");
        Assert.Contains("40 lanes, with 200 floor positions", await tab.TextAsync(".hall-check"));
    }

    private async Task<PlannerTab> OpenAsync(Browser browser)
    {
        var path = alone.PathOf("planner.html");
        Assert.Equal(0, (await ToolRun.Of("planner", "--out", path)).ExitCode);
        Assert.InRange(new FileInfo(path).Length, 1, 20_000_000);
        return new PlannerTab(await browser.OpenAsync(path), folder);
    }

    /// <summary>It has a title, dates that can be read two ways, cases in place of pallets, and a total.</summary>
    private async Task<string> UntidyWorkbookAsync()
    {
        string[] dates = ["03/04/2026", "04/04/2026", "05/04/2026"];
        string[] articles = ["Tea", "Rice", Markup];
        int[] cases = [600, 1200, 1800];
        await using var file = File.Create(folder.PathOf("stock.xlsx"));
        await using var book = await Spreadsheet.CreateNewAsync(file);
        await book.StartWorksheetAsync("Report");
        await book.AddRowAsync([new Cell("Stock report, North depot")]);
        await book.AddRowAsync(Array.Empty<Cell>());
        await book.AddHeaderRowAsync(["Count date", "Article", "Cases on hand"]);
        foreach (var (day, place) in Enumerable.Range(0, 9).Select(row => (row / 3, row % 3)))
        {
            await book.AddRowAsync([new Cell(dates[day]), new Cell(articles[place]), new Cell(cases[(day + place) % 3])]);
        }

        await book.AddRowAsync([new Cell("Total"), default, new Cell(10_800)]);
        await book.FinishAsync();
        return file.Name;
    }
}
