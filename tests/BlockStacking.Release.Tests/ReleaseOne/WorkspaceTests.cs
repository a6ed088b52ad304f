using System.Text.Json.Nodes;
using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests.ReleaseOne;

/// <summary>A workspace made by release one's <c>new</c> runs under today's tool and library, with its own lessons and set-up.</summary>
public class WorkspaceTests
{
    [Fact]
    public Task A_derivation_and_the_planning_lesson_still_run() => RunAsync("03-faster-production", "11-your-own-warehouse");

    [Theory(Explicit = true)]
    [InlineData("01-why-lanes-waste-space", "02-instant-arrival", "04-slower-production", "05-one-formula", "06-the-simulator")]
    [InlineData("07-experiment-design", "08-accuracy", "09-finite-against-infinite", "10-scorecard")]
    [InlineData("03-faster-production", "11-your-own-warehouse", "12-floor-plan")]
    public Task Every_lesson_still_runs(params string[] lessons) => RunAsync(lessons);

    private static async Task RunAsync(params string[] lessons)
    {
        using var home = Fixtures.Workspace();
        var usersFiles = Directory.GetFiles(home.Root, "*", SearchOption.AllDirectories).ToDictionary(path => path, File.ReadAllBytes);
        home.Write(Path.Combine("artifacts", "library", "BlockStacking.dll"), "Stands for release one's library, which must be replaced.");

        await OutputAsync(home.Root, [Dotnet, BuiltTool, "notebooks", "--quick", .. lessons]);

        Assert.All(lessons, lesson =>
        {
            var cells = JsonNode.Parse(File.ReadAllText(home.PathOf("artifacts", "site", $"{lesson}.ipynb")))!["cells"]!.AsArray();
            var code = cells.Where(cell => (string?)cell!["cell_type"] == "code").ToList();
            Assert.Equal(Enumerable.Range(1, code.Count), code.Select(cell => (int)cell!["execution_count"]!));
            Assert.Contains("✓", File.ReadAllText(home.PathOf("artifacts", "site", $"{lesson}.html")));
        });
        Assert.All(usersFiles, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
    }
}
