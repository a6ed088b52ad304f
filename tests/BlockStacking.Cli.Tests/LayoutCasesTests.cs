using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests;

/// <summary>The example files in buildings where a weaker rule or search gives poor advice.</summary>
public sealed class LayoutCasesTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public async Task The_SKUs_fit_72_by_48_and_no_listed_layout_beats_the_advice()
    {
        var answer = await Json("skus.csv", "--length 72 --width 48 --seed 1 --effort 0.1");
        var rivals = answer["layouts"].AsArray().Where(layout => (bool)layout["fits"]);

        Assert.True((bool)answer["best"]["fits"]);
        Assert.InRange(Travel(answer["best"]), 0, 1.01 * rivals.Min(Travel));
    }

    [Fact]
    public async Task The_counts_fit_72_by_39_so_no_wider_building_is_advised()
    {
        var answer = await Json("stock-counts.csv", "--length 72 --width 39 --effort 0.3");

        Assert.True((bool)answer["best"]["fits"]);
        Assert.Null(answer["width_short"]);
        Assert.Contains("net change", (string)answer["warnings"][0]);
    }

    [Fact]
    public async Task The_counts_do_no_worse_in_300_by_48_than_in_72_by_48()
    {
        var small = await Json("stock-counts.csv", "--length 72 --width 48 --effort 0.3");
        var large = await Json("stock-counts.csv", "--length 300 --width 48 --effort 0.3");

        Assert.InRange(Travel(large["best"]), 0, Travel(small["best"]));
    }

    private static double Travel(JsonNode layout) => (double)layout["travel_per_pallet"];

    private static async Task<JsonNode> Json(string example, string flags)
    {
        var run =
            await ToolRun.Of(["layout", Repository.PathOf("data", "examples", example), "--aisle", "3", "--json", .. flags.Split(' ')]);
        Assert.True(run.ExitCode == 0, run.Error);
        return JsonNode.Parse(run.Output);
    }
}
