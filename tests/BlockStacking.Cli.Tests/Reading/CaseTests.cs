using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests.Reading;

/// <summary>Small files in the shapes of real exports. Each has a clean twin with the same facts, which gives the right answer.</summary>
public class CaseTests
{
    private static readonly Dictionary<string, JsonNode> Cases =
        JsonNode.Parse(File.ReadAllText(PathOf("cases.json"))).AsArray().ToDictionary(found => (string)found["name"]);

    // What these files lack, no option can supply.
    private static readonly Dictionary<string, string> Stops = new()
    {
        ["unit-column-all-pieces"] = "are in 'PC', and nothing says how many make a pallet",
        ["header-unit-not-pallets"] = "are in 'units', and nothing says how many make a pallet",
        ["error-cell-in-xls"] = "The cell holds the error #",
        ["uncalculated-formula"] = "never calculated",
        ["stray-quotes"] = "row 2: A quote",
    };

    private static readonly Dictionary<string, string> Doubts = new()
    {
        ["several-sites-pooled"] = "--column site=Warehouse",
        ["filtered-rows-included"] = "--skip-hidden-rows",
        ["last-row-cut-short"] = "may have been cut off",
    };

    public static TheoryData<string> Settled => [.. Cases.Keys.Except(Stops.Keys).Except(Doubts.Keys)];

    public static TheoryData<string> Stopped => [.. Stops.Keys];

    public static TheoryData<string> Doubtful => [.. Doubts.Keys];

    [Theory]
    [MemberData(nameof(Settled))]
    public async Task A_file_that_settles_its_answer_gives_its_twins(string name) => await AssertTwin(name);

    [Theory]
    [MemberData(nameof(Settled))]
    public async Task Its_saved_reading_alone_gives_the_same(string name)
    {
        using var folder = new TempFolder();
        var reading = folder.PathOf("reading.json");
        var first = await Plan(name, "--save-reading", reading);

        var again = await ToolRun.Of("plan", PathOf((string)Cases[name]["file"]), "--aisle", "3", "--reading", reading, "--json");

        Assert.Equal(Lanes(first), Lanes(again));
    }

    [Theory]
    [MemberData(nameof(Stopped))]
    public async Task A_file_that_does_not_is_stopped_with_its_cause(string name)
    {
        var run = await Plan(name);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(Stops[name], run.Error);
    }

    [Theory]
    [MemberData(nameof(Doubtful))]
    public async Task A_doubt_is_a_warning_in_the_JSON(string name) => Assert.Contains(
        JsonNode.Parse((await Plan(name)).Output)["warnings"].AsArray(), warning => ((string)warning).Contains(Doubts[name]));

    [Theory]
    [InlineData("several-sites-pooled")]
    [InlineData("filtered-rows-included")]
    public async Task The_option_in_the_warning_leads_to_the_twins_answer(string name) => await AssertTwin(name, Doubts[name].Split(' '));

    [Theory]
    [InlineData("unit-column-all-pieces")]
    [InlineData("header-unit-not-pallets")]
    public async Task The_missing_pack_sizes_lead_to_the_twins_answer(string name)
    {
        using var folder = new TempFolder();

        await AssertTwin(name, "--sku-details", folder.Write("packs.csv", "sku,units_per_pallet\nAster,40\nBirch,60\nCedar,24\n"));
    }

    internal static string PathOf(string name) => Repository.PathOf("tests", "BlockStacking.Cli.Tests", "Reading", "cases", name);

    private static IEnumerable<string> Texts(JsonNode list) => list.AsArray().Select(text => (string)text);

    private static Task<ToolRun> Plan(string name, params string[] more) =>
        ToolRun.Of(["plan", PathOf((string)Cases[name]["file"]), .. Texts(Cases[name]["flags"]), .. more, "--json"]);

    private static double[] Lanes(ToolRun run)
    {
        Assert.True(run.ExitCode == 0, run.Error);
        return [.. JsonNode.Parse(run.Output)["curve"].AsArray().Select(depth => Math.Round((double)depth["mean_lanes"], 7))];
    }

    private static async Task AssertTwin(string name, params string[] more)
    {
        var twin = await ToolRun.Of(["plan", PathOf((string)Cases[name]["clean"]), .. Texts(Cases[name]["clean_flags"]), "--json"]);

        Assert.Equal(Lanes(twin), Lanes(await Plan(name, more)));
    }
}
