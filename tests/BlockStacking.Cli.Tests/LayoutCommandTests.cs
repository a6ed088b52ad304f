using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests;

public sealed class LayoutCommandTests : IDisposable
{
    // A's 31 pallets in week 2 need 11 lanes of 3; B is gone by then.
    private const string Counts = "week,sku,stock\n1,A,4\n1,B,3\n2,A,31\n2,B,0\n3,A,6\n3,B,2\n";
    private const string Skus = "sku,batch,demand_rate,production_rate,stack_height\nA,40,2,,2\nB,60,3,20,3\nC,15,1,,2\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_flags_are_a_promise() => Assert.Equal(
        "--help --length --width --building --bays --aisles-at --blocks --lanes --cross-aisles --cross-aisle-width --dock-in --dock-out "
        + "--search --depths --min-depth --max-depth --effort --growth --service-level --reserve --max-overflow "
        + "--wall-gap --walkway --truck-width --max-dead-end "
        + "--max-block-length --max-block-area --max-to-cross-aisle --lane-rule --separate-batches --batch-gap --paired-trips "
        + "--truck-speed --handling-time --hours-per-day --truck-cost --overflow-cost --floor-cost "
        + "--json --report --svg --dxf --export --save --choose",
        string.Join(' ', Tool.Create().Subcommands.Single(command => command.Name == "layout").Options
            .Select(option => option.Name).TakeWhile(name => name != "--aisle")));

    [Fact]
    public async Task Trucks_and_prices_are_in_the_JSON()
    {
        const string Flags = "--length 8 --width 7 --aisle 2 --stack-height 2 --bays 3,3 --truck-speed 2 --handling-time 0.5min";
        var best = (await Json(Counts, $"{Flags} --truck-cost 40 --floor-cost 1"))["best"];
        var hours = (double)best["pallets_per_year"] * (((double)best["travel_per_pallet"] / 2) + (4 * 30)) / 3600;

        Assert.Equal(hours, (double)best["truck_hours"], 1e-6);
        Assert.Equal("trucks overflow floor total", Keys(best["cost"]));
        Assert.Equal((40 * hours) + 56 - (double)best["spare_floor"], (double)best["cost"]["total"], 1e-6);
    }

    [Fact]
    public async Task Any_row_of_the_table_can_be_saved()
    {
        var search = await Json(Counts, "--length 20 --width 9 --aisle 2 --stack-height 1 --bays 9,9 --search --choose 2 --save @row.json");
        var again = await Json(Counts, "--building @row.json --aisle 2 --stack-height 1");

        Assert.Equal(2, (int)search["present"]["row"]);
        Assert.Equal((double)search["present"]["travel_per_pallet"], (double)again["best"]["travel_per_pallet"], 1e-6);
    }

    [Fact]
    public async Task The_JSON_keys_are_a_promise()
    {
        var search = await Json(Counts, "--length 8 --width 5 --aisle 2 --stack-height 1 --bays 3,3 --search");
        var simulated = await Json(Skus, "--length 20 --width 20 --aisle 2 --bays 4,4 --replications 2");

        Assert.Equal(
            "schema best width_short overflows present baselines rule tried input notes warnings layouts",
            Keys(search).Replace("overview ", ""));
        Assert.Equal(
            "aisles cross_aisles bay_depths aisles_at blocks lanes_per_bay lanes positions fits tight on_trade_off "
            + "overflow_share overflow_time peak_overflow "
            + "travel_per_pallet travel_along_aisles travel_into_lanes travel_for_overflow "
            + "spare_lanes spare_floor mean_lanes peak_lanes mean_stock "
            + "utilization waste occupied honeycombing above_stack empty_lanes aisle unused row",
            Keys(search["best"]));
        Assert.Equal("start end pallets peak_time", Keys(search["overflows"][0]));
        Assert.Equal(
            ("paper_depth aisle_formula", "value layout"), (Keys(search["baselines"]), Keys(search["baselines"]["paper_depth"])));
        Assert.Equal(
            "kind skus length_unit length width aisle cross_aisle clear_height "
            + "lane_rule separate_batches batch_gap paired_trips max_overflow service_level growth "
            + "batch_spread demand_spread production_spread batch_distribution demand_distribution production_distribution "
            + "replications horizon warm_up seed",
            Keys(simulated["input"]));
        Assert.True((double)simulated["best"]["travel_per_pallet_margin"] > 0);
        Assert.Equal(1, (int)search["schema"]);
    }

    [Fact]
    public async Task Bays_judges_just_that_layout()
    {
        // Six lanes hold 18 of week 2's 31 pallets. Pallet-weeks are 7 + 31 + 8.
        var json = await Json(Counts, "--length 8 --width 5 --aisle 2 --stack-height 1 --bays 3,3");

        Assert.Equal("[3,3]", json["best"]["bay_depths"].ToJsonString());
        Assert.Equal(
            (1, 13 / 46.0, 3), ((int)json["best"]["aisles"], (double)json["best"]["overflow_share"], (double)json["width_short"]));
        Assert.True(JsonNode.DeepEquals(json["best"], Assert.Single(json["layouts"].AsArray())));
    }

    [Fact]
    public async Task The_summary_says_when_and_by_how_much_stock_does_not_fit()
    {
        var run = await Run(Counts, "--length 8 --width 5 --aisle 2 --stack-height 1");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("No layout that was tried holds the stock.", run.Output);
        Assert.Contains("At worst (week 2) 13 pallets are without a lane.", run.Output);
        Assert.Contains("3 lanes wider (8 in all), which is 60.0% more floor.", run.Output);
    }

    [Theory]
    [InlineData("3,3,3", "[3,3,3]", 2)]
    [InlineData("2x4, 2X3", "[4,4,3,3]", 2)]
    [InlineData("5", "[5]", 1)]
    public async Task Bays_that_physically_fit_are_accepted(string bays, string depths, int aisles)
    {
        var run = await ToolRun.Of(
            "layout", folder.Write(
                "in.csv",
                Counts), "--length", "30", "--width", "20", "--aisle", "2", "--stack-height", "1", "--bays", bays, "--json");
        var best = JsonNode.Parse(run.Output)["best"];

        Assert.Equal((depths, aisles), (best["bay_depths"].ToJsonString(), (int)best["aisles"]));
    }

    [Fact]
    public async Task With_one_depth_and_room_to_spare_the_lanes_are_those_of_plan()
    {
        var file = Repository.PathOf("data", "examples", "movements.csv");
        var plan =
            JsonNode.Parse((await ToolRun.Of("plan", file, "--aisle", "3", "--min-depth", "7", "--max-depth", "7", "--json")).Output);
        var layout = JsonNode.Parse(
            (await ToolRun.Of("layout", file, "--aisle", "3", "--length", "70", "--width", "200", "--bays", "8x7", "--json"))
                .Output)["best"];

        Assert.Equal((double)plan["best"]["mean_lanes"], (double)layout["mean_lanes"], 1e-8);
        Assert.Equal((double)plan["need"]["peak"]["lanes"], (double)layout["peak_lanes"]);
    }

    [Fact]
    public async Task Real_units_give_the_same_lanes_and_travel_in_metres()
    {
        const string Rest = "--stack-height 1 --bays 3,3,4,4";
        var pallets = (await Json(Counts, $"--length 20 --width 12 --aisle 3 --dock-out back:5 {Rest}"))["best"];
        var metres = await Json(
            Counts, $"--length 24m --width 12 --aisle 360cm --dock-out back:6m --load-width 1.2m --load-depth 1.2m {Rest}");

        Assert.Equal((2, 6), ((int)metres["best"]["cross_aisles"], (int)metres["best"]["lanes_per_bay"]));
        Assert.Equal(1.2 * (double)pallets["travel_per_pallet"], (double)metres["best"]["travel_per_pallet"], 1e-9);
        Assert.Equal("m", (string)metres["input"]["length_unit"]);
    }

    [Fact]
    public async Task Lanes_by_count_need_no_building()
    {
        var report = folder.PathOf("report.html");
        var run = await ToolRun.Of(
            "layout",
            folder.Write("in.csv", Counts),
            "--lanes",
            "4x3,2x5",
            "--aisle",
            "2",
            "--stack-height",
            "1",
            "--report",
            report);

        Assert.Contains("At worst (week 2) 9 pallets are without a lane.", run.Output);
        Assert.Contains("4 lanes 3 deep, 2 lanes 5 deep", File.ReadAllText(report));
    }

    [Fact]
    public async Task Unnamed_batches_are_warned_of_and_a_gap_joins_them()
    {
        const string Moves =
            "time,sku,quantity\n2026-03-02 08:00,A,1\n2026-03-02 09:00,A,1\n2026-03-04 08:00,A,1\n2026-03-05 08:00,A,-3\n";
        const string Flags = "--lanes 9x9 --aisle 2 --stack-height 1 --separate-batches";

        Assert.Contains("give --batch-gap", (await Run(Moves, Flags)).Error);
        Assert.Equal(3, (double)(await Json(Moves, Flags))["best"]["peak_lanes"]);
        Assert.Equal(2, (double)(await Json(Moves, $"{Flags} --batch-gap 1h"))["best"]["peak_lanes"]);
    }

    [Fact]
    public async Task One_replication_has_no_margins_and_threads_change_nothing()
    {
        const string Flags = "--length 24 --width 14 --aisle 3 --effort 0.05 --json";

        Assert.DoesNotContain("_margin", (await Run(Skus, $"{Flags} --replications 1")).Output);
        Assert.Equal((await Run(Skus, $"{Flags} --threads 1")).Output, (await Run(Skus, $"{Flags} --threads 3")).Output);
    }

    [Theory]
    [InlineData("--width 20", "Give --length")]
    [InlineData("--length 20 --width 20 --bays 9,9", "1 more than the length of 20")]
    [InlineData("--length 20 --width 20 --bays 4.5,4", "'4.5' cannot be read")]
    [InlineData("--length 20 --width 20 --bays 0,4", "from 1 to 1,000")]
    [InlineData("--length 20 --width 20 --bays ,", "a number of bays")]
    [InlineData("--length 20 --width 20 --bays 2000000000x1", "to 250,000")]
    [InlineData("--length 3 --width 20", "Give at least 4")]
    [InlineData("--length 20 --width 3", "Give a width of at least 4")]
    [InlineData("--length 0 --width 20", "length")]
    [InlineData("--length 100000 --width 100000", "the limit is 250,000")]
    [InlineData("--length 30m --width 20", "Give --load-width")]
    [InlineData("--length 20 --width 20 --cross-aisles 9", "from 1 to 5")]
    [InlineData("--length 20 --width 20 --dock-in left", "Give front or back")]
    [InlineData("--length 20 --width 20 --dock-out back:21", "from 0 to 20")]
    [InlineData("--length 20 --width 20 --lane-rule random", "nearest-free or best-fit")]
    [InlineData("--length 20 --width 20 --max-overflow 5", "0.01 for 1%")]
    [InlineData("--length 20 --width 20 --clear-height 2", "clear height")]
    [InlineData("--length 20 --width 20 --horizon 1e12", "the limit is 1e7")]
    [InlineData("--length 20 --width 20 --report plan.csv", "End it with .html")]
    [InlineData("--lanes 9x9 --length 20", "one or the other")]
    [InlineData("--lanes 9x9 --svg plan.svg", "no building to draw")]
    [InlineData("--lanes 9,9", "456x9")]
    [InlineData("--lanes 9x9 --dxf plan.dxf", "no building to draw")]
    [InlineData("--length 20 --width 20 --depths 0", "from 1 to")]
    [InlineData("--length 20 --width 20 --growth 20", "0.1 for 10%")]
    [InlineData("--length 20 --width 20 --service-level 99", "such as 0.99")]
    [InlineData("--length 20 --width 20 --aisles-at 9", "Give --bays too")]
    [InlineData("--length 20 --width 20 --bays 4,4 --aisles-at 3", "Give at least 5.5")]
    [InlineData("--length 20 --width 20 --bays 4,4 --blocks 9,9", "room for 14 lanes")]
    [InlineData("--building missing.json", "was not found")]
    [InlineData("--building hall.json --length 20", "one or the other")]
    public async Task Bad_input_names_its_remedy(string flags, string words)
    {
        var run = await Run(Skus, $"--aisle 3 {flags}");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public async Task The_report_and_the_drawing_are_written_where_asked()
    {
        var (report, svg) = (folder.PathOf("new folder", "report.html"), folder.PathOf("plan.svg"));
        var run = await ToolRun.Of(
            "layout",
            folder.Write("in.csv", Skus),
            "--length",
            "24",
            "--width",
            "14",
            "--aisle",
            "3",
            "--effort",
            "0.02",
            "--report",
            report,
            "--svg",
            svg);

        Assert.Contains("Recommended: ", run.Output);
        Assert.Contains(File.ReadAllText(svg), File.ReadAllText(report));
        Assert.Equal("svg", System.Xml.Linq.XDocument.Load(svg).Root.Name.LocalName);
    }

    [Fact]
    public async Task Every_layout_of_a_search_is_judged_the_same_from_its_flags()
    {
        const string Building = "--length 40 --width 16 --aisle 2 --stack-height 1 --dock-in front:9 --dock-out front:12";
        var search = await Json(Counts, $"{Building} --effort 0.1");
        foreach (var layout in search["layouts"].AsArray().Take(4))
        {
            string List(string key) => layout[key].ToJsonString().Trim('[', ']');
            var flags = $"--bays {List("bay_depths")} --aisles-at {List("aisles_at")} --blocks {List("blocks")}";
            var again = await Json(Counts, $"{Building} {flags}");

            Assert.Equal((double)layout["travel_per_pallet"], (double)again["best"]["travel_per_pallet"], 1e-9);
        }
    }

    private static string Keys(JsonNode node) => string.Join(' ', node.AsObject().Select(member => member.Key));

    // A word that starts with @ is a file in the test's folder, whose path has spaces.
    private Task<ToolRun> Run(string table, string flags) => ToolRun.Of(["layout", folder.Write("in.csv", table), .. Words(flags)]);

    private IEnumerable<string> Words(string flags) =>
        flags.Split(' ').Select(word => word is ['@', .. var name] ? folder.PathOf(name) : word);

    private async Task<JsonNode> Json(string table, string flags)
    {
        var run = await Run(table, $"{flags} --json");
        Assert.True(run.ExitCode == 0, run.Error);
        return JsonNode.Parse(run.Output);
    }
}
