using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests.Releases;

/// <summary>A workspace made by an earlier <c>new</c> runs under today's tool and library, with its own lessons and set-up.</summary>
[Trait("Speed", "Slow")]
public class WorkspaceTests
{
    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static TheoryData<string> Versions => [.. Fixtures.Versions];

    [Theory]
    [MemberData(nameof(Versions))]
    public Task A_derivation_and_the_planning_lesson_still_run(string version) =>
        RunAsync(version, "03-faster-production", "11-your-own-warehouse");

    [Theory(Explicit = true)]
    [MemberData(nameof(Versions))]
    public Task Every_lesson_still_runs(string version)
    {
        var lessons = Directory.GetFiles(new Fixtures(version).PathOf("workspace", "notebooks"), "??-*.ipynb");
        return RunAsync(version, [.. lessons.Select(path => Path.GetFileNameWithoutExtension(path))]);
    }

    private static async Task RunAsync(string version, params string[] lessons)
    {
        using var home = new Fixtures(version).Workspace();
        var usersFiles = Directory.GetFiles(home.Root, "*", SearchOption.AllDirectories).ToDictionary(path => path, File.ReadAllBytes);
        home.Write(Path.Combine("artifacts", "library", "BlockStacking.dll"), "Stands for the old library, which must be replaced.");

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
