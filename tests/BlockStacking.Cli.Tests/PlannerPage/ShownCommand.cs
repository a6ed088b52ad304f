using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests.PlannerPage;

internal static class ShownCommand
{
    /// <summary>The travel and the yearly cost of each layout of an answer.</summary>
    public static IEnumerable<(double Travel, double Cost)> Figures(JsonNode answer) =>
        answer["layouts"].AsArray().Select(layout => ((double)layout["travel_per_pallet"], (double)layout["cost"]["total"]));

    /// <summary>Asserts that two answers are the same in all but the wording of their notes and warnings.</summary>
    public static void AssertSame(JsonNode tools, string pages) =>
        Assert.Equal(Unworded(tools.DeepClone()), Unworded(JsonNode.Parse(pages)));

    /// <summary>Runs a command of the planner as if in the folder of its files, and gives its JSON. No name may need quotes.</summary>
    public static async Task<JsonNode> RunAsync(string command, TempFolder folder, params string[] more)
    {
        string InFolder(string word) => word == "floor-plan.html" || File.Exists(folder.PathOf(word)) ? folder.PathOf(word) : word;
        var arguments = command.Split(' ').Skip(1).Select(InFolder);
        var run = await ToolRun.Of([.. arguments, "--json", .. more]);
        Assert.True(run.ExitCode == 0, $"{command}\n{run.Error}");
        return JsonNode.Parse(run.Output);
    }

    private static string Unworded(JsonNode answer)
    {
        answer["notes"] = answer["notes"].AsArray().Count;
        answer["warnings"] = answer["warnings"].AsArray().Count;
        return answer.ToJsonString();
    }
}
