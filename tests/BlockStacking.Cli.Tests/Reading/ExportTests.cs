using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests.Reading;

/// <summary>Exports that need an answer from their owner. The offered choices must lead to the clean twin's plan.</summary>
public class ExportTests
{
    private const int MostChoices = 2;

    private static readonly Dictionary<string, JsonNode> Cases =
        JsonNode.Parse(File.ReadAllText(PathOf("cases.json"))).AsArray().ToDictionary(found => (string)found["name"]);

    public static TheoryData<string> Settled => [.. Cases.Keys.Where(name => (bool)Cases[name]["settled"])];

    public static TheoryData<string> Unsettled => [.. Cases.Keys.Where(name => !(bool)Cases[name]["settled"])];

    [Theory]
    [MemberData(nameof(Settled))]
    public async Task The_twins_answer_is_within_reach(string name)
    {
        var twin = await Lanes([PathOf((string)Cases[name]["clean"])]);

        Assert.True(await Reaches(twin, Arguments(name), MostChoices));
    }

    [Theory]
    [MemberData(nameof(Unsettled))]
    public async Task A_file_that_does_not_settle_its_answer_is_stopped(string name) => Assert.Null(await Lanes(Arguments(name)));

    private static string PathOf(string name) => Repository.PathOf("tests", "BlockStacking.Cli.Tests", "Reading", "exports", name);

    private static IEnumerable<string> Texts(JsonNode list) => list.AsArray().Select(text => (string)text);

    private static string[] Arguments(string name) => [PathOf((string)Cases[name]["file"]), .. Texts(Cases[name]["flags"])];

    private static async Task<double[]> Lanes(string[] arguments)
    {
        var run = await ToolRun.Of(["plan", .. arguments, "--aisle", "3", "--stack-height", "3", "--json"]);
        return run.ExitCode == 0 ? [.. JsonNode.Parse(run.Output)["curve"].AsArray()
            .Select(depth => Math.Round((double)depth["mean_lanes"], 6))] : null;
    }

    // A plan that is given without a question must be the right one.
    private static async Task<bool> Reaches(double[] twin, string[] arguments, int choicesLeft)
    {
        if (await Lanes(arguments) is { } lanes)
        {
            return lanes.SequenceEqual(twin);
        }

        var questions = JsonNode.Parse((await ToolRun.Of(["inspect", .. arguments, "--stack-height", "3", "--json"])).Output)["questions"];
        var choices = questions.AsArray().SelectMany(question => question["choices"].AsArray());
        foreach (var choice in choices.Where(choice => choicesLeft > 0 && !(bool)choice["needs_value"]))
        {
            if (await Reaches(twin, [.. arguments, .. Texts(choice["arguments"])], choicesLeft - 1))
            {
                return true;
            }
        }

        return false;
    }
}
