using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests.ReleaseOne;

/// <summary>A workspace made by release one's <c>new</c> runs under today's tool and library, with its own lessons and set-up.</summary>
public class WorkspaceTests
{
    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [Fact]
    public Task A_derivation_and_the_planning_lesson_still_run() => RunAsync("03-faster-production", "11-your-own-warehouse");

    [Fact(Explicit = true)]
    public Task Every_lesson_still_runs()
    {
        var lessons = Directory.GetFiles(Fixtures.PathOf("workspace", "notebooks"), "*.ipynb");
        return RunAsync([.. lessons.Select(path => Path.GetFileNameWithoutExtension(path))]);
    }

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
            Assert.Contains("✓", string.Concat(code.Select(cell => cell!["outputs"]!.ToJsonString(Unescaped))));
        });
        Assert.All(usersFiles, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
    }
}
