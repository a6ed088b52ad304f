using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests.PlannerPage;

/// <summary>The planner's answers, without a browser, against the tool's for the command that comes with them.</summary>
public sealed class PlannerAnswerTests : IDisposable
{
    private const string Hall = """
        { "unit": "m", "outline": [[0,0],[30,0],[30,20],[0,20]],
          "doors": [{ "use": "both", "at": [15,0] }, { "use": "exit", "at": [0,10] }] }
        """;

    private readonly TempFolder folder = new();

    public static TheoryData<string> SettledExports =>
        [.. ExportCases.All().Where(entry => (bool)entry["settled"]).Select(entry => (string)entry["name"])];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("movements.csv", "current-depth=5 separate-batches= batch-gap=48h percentile=90")]
    [InlineData("warehouse.xlsx", "method=expected min-depth=3 max-depth=9 clear-height=5.5m")]
    [InlineData("stock-counts.csv", "stack-height=2")]
    [InlineData("skus.csv", "method=expected demand-distribution=exponential")]
    [InlineData("skus.csv", "load-width=40in load-depth=48in side-gap=4in depth-gap=2in aisle=12ft")]
    public async Task The_depth_is_the_tools(string file, string settings)
    {
        File.Copy(Repository.PathOf("data", "examples", file), folder.PathOf(file));
        var page = new PageCalls(folder.PathOf(file)).With(settings);

        var shown = page.Depth();
        var tools = await ShownCommand.RunAsync((string)shown["command"], folder);

        Assert.Equal((int)tools["best"]["depth"], (int)shown["depth"]);
        ShownCommand.AssertSame(tools, page.Download("depth-json"));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Any_layout_of_a_search_is_the_tools_and_the_best_so_far_can_be_judged()
    {
        var page = SmallWarehouse().With(
            "search= effort=0.05 growth=0.1 depths=2 wall-gap=0.2m walkway=1m truck-width=1m max-dead-end=40m max-block-length=14m "
            + "truck-speed=5ft/s handling-time=20s hours-per-day=16 truck-cost=40 overflow-cost=2 floor-cost=50");

        var rows = page.Layouts()["rows"].AsArray();
        var tools = await ShownCommand.RunAsync((string)rows[^1]["command"], folder);

        Assert.True(rows.Count > 1);
        Assert.All(rows, row => Assert.Contains(((double)row["travel"], (double)row["cost"]["total"]), ShownCommand.Figures(tools)));
        ShownCommand.AssertSame(tools, page.Download("json", 1));
        Assert.Equal(File.ReadAllText(folder.PathOf("floor-plan.html")), page.Download("report", (int)rows[^1]["choice"]));

        page.Settings.Remove("search");
        page.Hall = (string)page.News.Last(news => news["hall"] is not null)["hall"];
        folder.Write("hall.json", page.Hall);
        var kept = Assert.Single(page.Layouts()["rows"].AsArray());
        var judged = await ShownCommand.RunAsync((string)kept["command"], folder);
        Assert.Equal((double)judged["best"]["travel_per_pallet"], (double)kept["travel"], 1e-9);
    }

    [Theory]
    [InlineData("aisle=0m", "aisle")]
    [InlineData("load-width=-1m", "load-width")]
    [InlineData("stack-height=2.5", "stack-height")]
    [InlineData("stack-height=0", "stack_height")]
    [InlineData("truck-cost=40", "truck-speed")]
    public void A_setting_that_will_not_do_is_named(string setting, string field) =>
        Assert.Equal(field, (string)SmallWarehouse().With(setting).Layouts()["refusal"][0]["field"]);

    [Fact]
    public void A_row_that_is_left_out_is_marked_in_each_table()
    {
        var page = new PageCalls(
            folder.Write("march.csv", "date,sku,pallets on hand\n2026-03-02,Tea,30\n2026-03-02,Rice,20\nTotal,,50\n"),
            folder.Write("april.csv", "date,sku,pallets on hand\n2026-04-06,Tea,10\nTotal,,10\n"));

        var marked = page.Stock()["tables"].AsArray()
            .Select(table => (int)Assert.Single(table["rows"].AsArray(), row => row["leftOut"] is not null)["number"]);

        Assert.Equal([3, 4], marked.Order());
    }

    /// <summary>As an owner would who knows the pallets on hand: of the buttons on offer, the nearest is tried first, three deep.</summary>
    [Theory]
    [MemberData(nameof(SettledExports))]
    public void An_untidy_export_is_brought_to_its_clean_twins_answer_by_buttons_that_name_no_flag(string name)
    {
        var entry = ExportCases.Named(name);
        var clean = new PageCalls(ExportCases.PathOf((string)entry["clean"]));
        var known = (double)clean.Stock()["pallets"];
        var wanted = FloorsOf(clean.Depth());
        var page = new PageCalls(ExportCases.PathOf((string)entry["file"]));
        var typed = ExportCases.Answers(entry);
        var waiting = new PriorityQueue<string[][], double>([(typed, 0)]);
        for (var tries = 0; tries < 15 && waiting.TryDequeue(out var answers, out _); tries++)
        {
            page.Answers = answers;
            var stock = page.Stock();
            stock.AssertNoFlags();
            if ((bool)stock["isRead"] && FloorsOf(page.Depth()).SequenceEqual(wanted))
            {
                return;
            }

            var choices = stock["questions"].AsArray().Concat(stock["doubts"].AsArray()).SelectMany(open => open["choices"].AsArray());
            foreach (var choice in choices.Where(choice => !(bool)choice["needsValue"] && answers.Length < typed.Length + 3))
            {
                string[] arguments = [.. choice["arguments"].AsArray().Select(word => (string)word)];
                waiting.Enqueue([.. answers, arguments], Math.Abs(((double?)choice["pallets"] ?? 1.5 * known) - known));
            }
        }

        Assert.Fail("No buttons lead to the twin's answer.");
    }

    [Fact]
    public async Task The_page_is_written_only_under_the_name_of_a_page()
    {
        var table = folder.Write("stock.csv", "mine");

        var run = await ToolRun.Of("planner", "--out", table);

        Assert.Equal(2, run.ExitCode);
        Assert.Equal("mine", File.ReadAllText(table));
    }

    private static List<double> FloorsOf(JsonNode depth) => [.. depth["curve"].AsArray().Select(point => Math.Round((double)point[1], 5))];

    private PageCalls SmallWarehouse()
    {
        folder.Write("hall.json", Hall);
        var skus = folder.Write("skus.csv", "sku,batch,demand_rate_per_day\nTea,90,9\nRice,150,10\nSalt,40,2\n");
        return new PageCalls(skus) { Hall = Hall };
    }
}
