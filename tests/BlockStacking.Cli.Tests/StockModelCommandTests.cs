using System.Globalization;
using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests;

/// <summary>The flags for distributions, seasons and reorder policies.</summary>
public sealed class StockModelCommandTests : IDisposable
{
    // Snyder and Shen's example 5.8. Its fill rate is the chance that a Poisson(3) demand is below a position of 4 to 8.
    private const string Example = "sku,batch,demand_rate_per_day,stack_height,reorder_point,lead_time\nA,5,1.5,1,3,2\n";
    private const string Poisson = "--policy reorder-point --demand-distribution exponential";
    private const double FillRate = 0.866633;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("exact", 1e-6)]
    [InlineData("expected", 1e-6)]
    [InlineData("simulate --horizon 20y", 0.01)]
    public async Task A_reorder_point_is_planned_with_its_fill_rate(string method, double tolerance)
    {
        var json = JsonNode.Parse((await Run($"plan {Poisson} --method {method} --json")).Output);

        Assert.Equal(3.105433, (double)json["skus"][0]["mean_stock"], tolerance);
        Assert.Equal(1.343344, (double)json["curve"][2]["mean_lanes"], tolerance);
        Assert.Equal(FillRate, (double)json["fill_rate"], tolerance);
        Assert.Equal(FillRate, (double)json["skus"][0]["fill_rate"], tolerance);
        Assert.Equal(("exponential", "backordered"), ((string)json["input"]["demand_distribution"], (string)json["input"]["stock_outs"]));
        Assert.Null(json["input"]["demand_spread"]);
    }

    [Fact]
    public async Task The_summary_the_export_and_the_report_give_the_fill_rate_and_what_was_assumed()
    {
        var (export, report) = (folder.PathOf("out.csv"), folder.PathOf("out.html"));
        var run = await Run($"plan {Poisson}", "--export", export, "--report", report);
        var table = File.ReadAllLines(export).Select(line => line.Split(',')).ToList();

        Assert.All([run.Output, File.ReadAllText(report)], text =>
        {
            Assert.Contains("The fill rate is 86.66%", text, StringComparison.Ordinal);
            Assert.Contains("exponential (Poisson demand)", text, StringComparison.Ordinal);
        });
        Assert.Equal(FillRate, double.Parse(table[1][Array.IndexOf(table[0], "fill_rate")], CultureInfo.InvariantCulture), 1e-6);
    }

    [Fact]
    public async Task Without_the_policy_its_columns_change_nothing()
    {
        var json = JsonNode.Parse((await Run("plan --json")).Output);

        Assert.Equal(3, (double)json["skus"][0]["mean_stock"], 1e-12);
        Assert.Null(json["fill_rate"]);
    }

    [Theory]
    [InlineData("plan --method simulate")]
    [InlineData("layout --length 12 --width 12 --bays 2,2")]
    public async Task A_season_and_lost_sales_reach_the_simulation(string command)
    {
        var run = await Run($"{command} {Poisson} --lost-sales --season 1,1,4,2 --season-length 4w --replications 5 --json");
        var input = JsonNode.Parse(run.Output)["input"];

        Assert.Equal((28, "lost"), ((int)input["seasons"][0]["length"], (string)input["stock_outs"]));
        Assert.Equal([0.5, 0.5, 2, 1], input["seasons"][0]["factors"].AsArray().Select(factor => (double)factor));
    }

    [Theory]
    [InlineData("--demand-distribution gamma", "gamma:1.5")]
    [InlineData("--batch-distribution lognormal:-2", "from 0 to 10")]
    [InlineData("--demand-distribution exponential --demand-spread 0.2", "Leave one of them out")]
    [InlineData("--season 0.4", "Use --method simulate")]
    [InlineData("--season 40", "0.4 for ±40%")]
    [InlineData("--season 0,4", "decimal point")]
    [InlineData("--season 1,-1", "none negative")]
    [InlineData("--season-length 1w", "Add --season")]
    [InlineData("--lost-sales", "Add --policy reorder-point")]
    [InlineData("--policy reorder-point --lost-sales", "Use --method simulate")]
    public async Task What_cannot_be_done_is_refused_with_a_remedy(string options, string words)
    {
        var run = await Run($"plan {options}");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_triangular_distribution_that_the_exact_method_cannot_use_is_warned_of() => Assert.Contains(
        "use --demand-distribution triangular.", (await Run("plan --demand-distribution triangular:0.4")).Error, StringComparison.Ordinal);

    private Task<ToolRun> Run(string command, params string[] more) =>
        ToolRun.Of([.. command.Split(' '), folder.Write("skus.csv", Example), "--aisle", "3", .. more]);
}
