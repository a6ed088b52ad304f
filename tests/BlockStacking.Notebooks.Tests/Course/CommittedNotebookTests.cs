using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Tests;

public partial class CommittedNotebookTests
{
    public static TheoryData<string> Names => [.. Lessons.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_lesson_opens_with_its_question_and_ends_with_solved_exercises(string name)
    {
        var cells = Lessons.Read(name).Cells;

        Assert.Matches(@"^# \d+\. .+\n\n.*\?", cells[0].Source);
        Assert.Equal("#!import setup.dib", cells.First(cell => cell.IsCode).Source);
        Assert.Contains(cells, cell => cell.Source.Contains("## Exercises", StringComparison.Ordinal));
        Assert.Contains(cells, cell => cell is { IsSolution: true, IsCode: true });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_lesson_links_only_to_lessons_that_exist(string name)
    {
        var text = string.Concat(Lessons.Read(name).Cells.Select(cell => cell.Source));

        Assert.Empty(NotebookLink().Matches(text).Select(link => link.Groups[1].Value).Except(Lessons.Names));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_lesson_is_committed_small_with_a_still_beside_each_chart(string name)
    {
        var notebook = Lessons.Read(name);
        var outputs = notebook.Cells.SelectMany(cell => cell.Outputs).ToList();

        Assert.True(outputs.Count > 0, "It has no outputs: run 'blockstack notebooks --refresh'.");
        Assert.DoesNotContain(outputs, output => output.Chart is not null && output.As("image/png") is null);
        Assert.InRange(new FileInfo(notebook.FilePath).Length, 1, 1_200_000);
        Assert.DoesNotMatch(LocalPath(), File.ReadAllText(notebook.FilePath));
    }

    [Fact]
    public void VS_Code_asks_for_the_kernel_that_the_manifest_pins()
    {
        var manifest = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Repository.PathOf(".config", "dotnet-tools.json")));
        var settings = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Repository.PathOf(".vscode", "settings.json")));

        Assert.Equal(
            (string)manifest["tools"]["microsoft.dotnet-interactive"]["version"],
            (string)settings["dotnet-interactive.requiredInteractiveToolVersion"]);
    }

    [GeneratedRegex(@"\]\(([^)]+)\.ipynb")]
    private static partial Regex NotebookLink();

    [GeneratedRegex(@"[ ""'(](/(home|Users|root|tmp|work)/|[A-Z]:\\\\)")]
    private static partial Regex LocalPath();
}
