using System.Globalization;
using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests;

public sealed class PlanCommandTests : IDisposable
{
    private const string OneSku = "sku,batch,demand_rate,stack_height\nA,47,1,4\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Released_flags_remain()
    {
        const string Released =
            "--aisle --batch-gap --batch-spread --carry-counts --clear-height --column --current-depth --date-order --decimal-mark "
            + "--demand-per --demand-spread --depth-gap --depths --encoding --export --horizon --inbound --infer-opening --json "
            + "--load-depth --load-width --max-depth --method --min-depth --outbound --pallet-height --percentile --production-per "
            + "--production-spread --replications --report --seed --separate-batches --sheet --side-gap --sku-details "
            + "--stack-height --sum-counts --threads --warm-up";

        Assert.Empty(Released.Split(' ').Except(new Commands.PlanCommand().Options.Select(flag => flag.Name)));
    }

    // Georgia Tech's 47 pallets in lanes of 12 hold 116/47 lanes; the relaxation gives (24 + 5.5)/12.
    [Theory]
    [InlineData("exact", 116 / 47d, 1e-12)]
    [InlineData("formula", 29.5 / 12, 1e-12)]
    [InlineData("expected", 116 / 47d, 1e-12)]
    [InlineData("simulate", 116 / 47d, 0.01)]
    public async Task Each_method_prices_every_allowed_depth(string method, double lanes, double tolerance)
    {
        var json =
            await Json(folder.Write("a.csv", OneSku), $"--aisle 3 --method {method} --min-depth 2 --max-depth 9 --batch-spread 0");

        Assert.Equal((1, method), ((int)json["schema"], (string)json["method"]));
        Assert.Equal(Enumerable.Range(2, 8), json["curve"].AsArray().Select(point => (int)point["depth"]));
        Assert.Equal(lanes, (double)json["curve"][1]["mean_lanes"], tolerance);
        Assert.Equal(method == "simulate", json["best"]["utilization_margin"] is not null);
        Assert.Null(json["mix"]);
    }

    [Theory]
    [InlineData("exact", 0, 0)]
    [InlineData("simulate", 0.3, 0.5)]
    [InlineData("expected", 0.3, 0.5)]
    public async Task Spreads_default_to_Table_2_only_where_gaps_are_random(string method, double batch, double demand)
    {
        var input = (await Json(folder.Write("a.csv", OneSku), $"--aisle 3 --method {method} --demand-per day --horizon 52w"))["input"];

        Assert.Equal((batch, demand, 364), ((double)input["batch_spread"], (double)input["demand_spread"], (double)input["duration"]));
    }

    [Fact]
    public async Task Metres_and_feet_give_the_answer_in_pallets_with_an_area()
    {
        var path = folder.Write("a.csv", OneSku);

        var bare = (await Json(path, "--aisle 3 --clear-height 5"))["best"];
        var metric = (await Json(
            path, "--aisle 3.6m --load-width 1m --load-depth 115cm --depth-gap 50mm --pallet-height 1.2m --clear-height 6m"))["best"];
        var imperial = (await Json(
            path, "--aisle 12ft --load-width 40in --side-gap 8in --load-depth 48in --pallet-height 48in --clear-height 20ft"))["best"];

        Assert.All([metric, imperial], best => Assert.Equal((double)bare["utilization"], (double)best["utilization"], 12));
        Assert.Equal(1.2 * (double)bare["floor"], (double)metric["area"], 9);
        Assert.Equal(16 * (double)bare["floor"], (double)imperial["area"], 9);
    }

    [Theory]
    [InlineData("skus.csv", "skus")]
    [InlineData("warehouse.xlsx", "skus")]
    [InlineData("stock-counts.csv", "counts")]
    [InlineData("movements.csv", "movements")]
    public async Task Every_example_needs_only_an_aisle(string name, string kind)
    {
        var json = await Json(Repository.PathOf("data", "examples", name), "--aisle 3");

        Assert.Equal((kind, 40), ((string)json["input"]["kind"], (int)json["input"]["skus"]));
        Assert.Contains(12, json["near_best"].AsArray().Select(depth => (int)depth));

        // The workbook's line speeds are per hour and its sales per week, which raises the one doubt about shifts.
        Assert.Equal(name.EndsWith(".xlsx", StringComparison.Ordinal) ? 1 : 0, json["warnings"].AsArray().Count);
    }

    [Theory]
    [InlineData(9, 661.714, 765, 6_948.00, 0.8013)]
    [InlineData(13, 470.500, 539, 6_822.25, 0.8160)]
    [InlineData(15, 416.214, 480, 6_867.54, 0.8106)]
    public async Task WEPAStacks_gives_the_known_answers(int depth, double lanes, int peak, double floor, double utilization)
    {
        var path = Datasets.Require("wepastacks", "weekly_stock_by_sku.csv");

        var json = await Json(path, $"--aisle 3 --stack-height 3 --max-depth 30 --depths 2 --current-depth {depth}");

        var today = json["current"];
        Assert.Equal(13, (int)json["best"]["depth"]);
        Assert.Equal(
            (lanes, peak, floor, utilization),
            (Rounded(today["mean_lanes"], 3), (int)today["need"]["peak"]["lanes"],
                Rounded(today["floor"], 2), Rounded(today["utilization"], 4)));
        Assert.Equal([7, 21], json["mix"]["depths"].AsArray().Select(each => (int)each));
        Assert.Equal((6_631.21, true), (Rounded(json["mix"]["floor"], 2), (bool)json["mix"]["proven"]));

        static double Rounded(JsonNode number, int places) => Math.Round((double)number, places);
    }

    [Fact]
    public async Task CrossStacks_gives_depth_1() =>
        Assert.Equal(
            1, (int)(await Json(Datasets.Require("crossstacks", "movements.csv"), "--aisle 3 --stack-height 1"))["best"]["depth"]);

    [Fact]
    public async Task The_summary_gives_the_depth_and_keeps_names_as_text()
    {
        var path = folder.Write("a.csv", "Item,batch,demand_rate,stack_height\n[red]\u001b[2J,12,1,2\n");

        var run = await Run(path, "--aisle 2 --current-depth 1 --demand-spread 0.5");

        Assert.Contains("Make lanes 2 deep. Pallets then fill 54.2%", run.Output);
        Assert.Contains("Today's depth is 1; depth 2 saves 1 floor position", run.Output);
        Assert.Contains(@"'[red]\u001b[2J'", run.Output);
        Assert.Contains("note: Read 'Item' as sku.", run.Error);
        Assert.Contains("warning: Only --method expected and --method simulate use --demand-spread.", run.Error);
    }

    // A separate count of lanes, lot by lot, gave these figures.
    [Fact]
    public async Task Rotation_costs_the_example_bottler_one_position_of_depth()
    {
        var json = await Json(Repository.PathOf("data", "examples", "movements.csv"), "--aisle 3 --separate-batches");

        Assert.Equal((11, 12), ((int)json["best"]["depth"], (int)json["mixed_batches"]["depth"]));
        Assert.Equal(2_373.9, (double)json["best"]["floor"], tolerance: 0.05);
        Assert.Equal(2_354.5, (double)json["mixed_batches"]["floor"], tolerance: 0.05);
    }

    // Lanes hold 4. Three pallets come an hour apart and stand for the last 22 hours: in three lanes, or as one batch in one.
    [Theory]
    [InlineData("", 3, true)]
    [InlineData(" --batch-gap 1h", 1, false)]
    public async Task The_batch_gap_joins_arrivals_and_its_absence_is_a_warning(string gap, int peak, bool warns)
    {
        var path = folder.Write(
            "a.csv", "time,sku,quantity\n2026-01-05 00:00,A,1\n2026-01-05 01:00,A,1\n2026-01-05 02:00,A,1\n2026-01-06 00:00,A,-3\n");
        var options = "--aisle 3 --stack-height 1 --min-depth 4 --max-depth 4 --separate-batches" + gap;

        var run = await Run(path, options);

        Assert.Equal(peak, (int)(await Json(path, options))["need"]["peak"]["lanes"]);
        Assert.Equal((warns, warns), (run.Output.Contains("give --batch-gap"), run.Error.Contains("give --batch-gap")));
    }

    [Fact]
    public async Task A_long_simulation_says_so_before_it_starts()
    {
        var path = folder.Write("a.csv", "sku,batch,demand_rate,stack_height\nFast,2,100,2\nSlow,50,0.001,2\n");
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var error = new StopAtWarning(stop);

        await Tool.RunAsync(["plan", path, "--aisle", "3", "--method", "simulate"], TextWriter.Null, error, stop.Token);

        Assert.Matches("warning: This simulation will take .* slowest SKU, 'Slow'.* SKU 'Fast' .*--method expected", error.ToString());
    }

    [Fact]
    public async Task An_impossible_value_names_SKU_field_and_remedy()
    {
        var run = await Run(folder.Write("a.csv", OneSku + "Tea,10,-1,2"), "--aisle 3 --json");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("SKU 'Tea', demand_rate: -1 is out of range. Give the pallets demanded", run.Error);
    }

    [Theory]
    [InlineData("--json", "--aisle")]
    [InlineData("--aisle 3,5", "'3,5' is not a length")]
    [InlineData("--aisle 3.6m", "--load-width and --load-depth")]
    [InlineData("--aisle 3 --load-width 1m", "incomplete")]
    [InlineData("--aisle 3 --clear-height 3", "above the clear height")]
    [InlineData("--aisle 3 --method best", "exact, formula, simulate")]
    [InlineData("--aisle 3 --min-depth 9 --max-depth 3", "max_depth")]
    [InlineData("--aisle 3 --separate-batches --method formula", "Use the exact method")]
    [InlineData("--aisle 3 --separate-batches --batch-gap -1", "0 or more")]
    [InlineData("--aisle 3 --separate-batches --batch-gap soon", "not a length of time")]
    [InlineData("--aisle 3 --depths 0", "depths")]
    [InlineData("--aisle 3 --percentile 0.95", "such as 95")]
    [InlineData("--aisle 3 --batch-spread 30", "such as 0.3")]
    [InlineData("--aisle 3 --horizon 2y", "--demand-per")]
    [InlineData("--aisle 3 --column batch", "FIELD=HEADER")]
    [InlineData("--aisle 3 --encoding klingon", "no encoding")]
    [InlineData("--aisle 3 --export plan.pdf", ".csv or .xlsx")]
    [InlineData("--aisle 3 --report plan.csv", ".html")]
    public async Task A_bad_option_exits_2_with_its_cause(string options, string cause)
    {
        var run = await Run(folder.Write("a.csv", OneSku), options);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public async Task Outputs_are_written_whole_and_never_over_an_input()
    {
        var (path, report, export) = (folder.Write("a.csv", OneSku), folder.PathOf("out", "r.html"), folder.PathOf("out", "e.xlsx"));

        var refused =
            await ToolRun.Of("plan", path, "--aisle", "3", "--report", report, "--export", folder.PathOf("out", "..", "a.csv"));
        Assert.Equal(2, refused.ExitCode);
        Assert.Equal(OneSku, File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(folder.Root))));

        var run = await ToolRun.Of("plan", path, "--aisle", "3", "--report", report, "--export", export);
        Assert.Equal(0, run.ExitCode);
        Assert.Equal([export, report], Directory.GetFiles(folder.PathOf("out")).Order());
    }

    private static Task<ToolRun> Run(string path, string options) => ToolRun.Of(["plan", path, .. options.Split(' ')]);

    private static async Task<JsonNode> Json(string path, string options)
    {
        var run = await Run(path, options + " --json");
        Assert.True(run.ExitCode == 0, run.Error);
        return JsonNode.Parse(run.Output);
    }

    private sealed class StopAtWarning(CancellationTokenSource stop) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void WriteLine(string value)
        {
            base.WriteLine(value);
            if (value.StartsWith("warning: This simulation", StringComparison.Ordinal))
            {
                stop.Cancel();
            }
        }
    }
}
