using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Tests;

public partial class CommittedNotebookTests
{
    public static TheoryData<string> Names => [.. Lessons.Names];

    public static TheoryData<string> Numbered => [.. Lessons.Numbered];

    [Theory]
    [MemberData(nameof(Numbered))]
    public void A_lesson_opens_with_its_question_and_its_aims_and_ends_with_a_summary(string name)
    {
        var cells = Lessons.Read(name).Cells;

        Assert.Matches(@"^# \d+\. .+\n\n(.+\n)*.*\?", cells[0].Source);
        Assert.Matches(@"(?s)\*\*You need:\*\*.*\*\*You will be able to:\*\*.*\*\*Time:\*\*", cells[0].Source);
        Assert.Equal("#!import setup.dib", cells.First(cell => cell.IsCode).Source);
        Assert.Contains(cells, cell => cell.Source.Contains("## Summary", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Numbered))]
    public void Each_exercise_has_a_cell_for_the_answer_and_a_folded_solution_that_confirms_its_key(string name)
    {
        var cells = Lessons.Read(name).Cells;
        var exercises = cells.Where(cell => cell.Tags.Contains("exercise")).ToList();

        Assert.NotEmpty(exercises);
        Assert.Equal(exercises.Count, cells.Count(cell => cell.IsSolution));
        Assert.All(exercises, exercise =>
        {
            // Numbers count from 1, so a cell's number is the index of the next. A code exercise has its trials there.
            var following = cells.Skip(exercise.Number).SkipWhile(cell => cell.IsCheck).ToList();
            Assert.True(following[0].IsAnswer);
            Assert.Contains(".Confirm(", string.Concat(following[1].SolutionCode));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_study_and_search_can_be_stopped(string name)
    {
        var longCells = Lessons.Read(name).Cells.Where(cell => cell.IsCode && LongWork().IsMatch(cell.Source));

        Assert.All(longCells, cell => Assert.Contains("Lesson.Cancellation", cell.Source));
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
        var outputs = notebook.Outputs.ToList();

        Assert.True(outputs.Count > 0 || !notebook.HasCode, "It has no outputs: run 'blockstack notebooks --refresh'.");
        Assert.DoesNotContain(outputs, output => output.Drawing is not null && output.Still is null);
        Assert.InRange(new FileInfo(notebook.FilePath).Length, 1, 1_600_000);
        Assert.DoesNotMatch(LocalPath(), File.ReadAllText(notebook.FilePath));
    }

    [Fact]
    public void VS_Code_asks_for_the_kernel_that_the_manifest_pins_and_turns_its_telemetry_off()
    {
        var manifest = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Repository.PathOf(".config", "dotnet-tools.json")));
        var settings = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Repository.PathOf(".vscode", "settings.json")));

        Assert.Equal(
            (string)manifest["tools"]["microsoft.dotnet-interactive"]["version"],
            (string)settings["dotnet-interactive.requiredInteractiveToolVersion"]);
        Assert.Equal("1", (string)settings["polyglot-notebook.kernelEnvironmentVariables"]["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"]);
    }

    [GeneratedRegex(@"RunCached\(|PaperStudy\.Run\(|Planner\.Search\(")]
    private static partial Regex LongWork();

    [GeneratedRegex(@"\]\(([^)]+)\.ipynb")]
    private static partial Regex NotebookLink();

    [GeneratedRegex(@"[ ""'(](/(home|Users|root|tmp|work)/|[A-Z]:\\\\)")]
    private static partial Regex LocalPath();
}
