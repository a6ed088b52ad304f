using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

[Trait("Speed", "Slow")]
public sealed partial class WorkspaceTests : IDisposable
{
    private readonly TempFolder folder = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_new_workspace_has_the_checkouts_lessons_data_and_settings()
    {
        string[] shared = ["notebooks", "data", ".config", ".vscode"];
        var files = shared.SelectMany(name => Directory.GetFiles(Repository.PathOf(name), "*", SearchOption.AllDirectories))
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Where(name => !name.Contains(".ipynb_checkpoints", StringComparison.Ordinal));

        NewWorkspace.Create(folder.Root, Cancellation);

        Assert.All(files, name => Assert.True(File.Exists(folder.PathOf(name)), name));
        Assert.True(File.Exists(folder.PathOf("artifacts", "library", "BlockStacking.Reports.dll")));
        Assert.Contains("\"command\": \"blockstack\"", File.ReadAllText(folder.PathOf(".vscode", "tasks.json")));
    }

    [Fact]
    public void It_has_the_manual_and_every_link_in_its_pages_leads_somewhere()
    {
        NewWorkspace.Create(folder.Root, Cancellation);
        var pages = Directory.GetFiles(folder.Root, "*.md", SearchOption.AllDirectories).Append(folder.PathOf("notebooks", "blank.ipynb"));
        var targets = pages.SelectMany(page => CodeOrLink().Matches(File.ReadAllText(page))
            .Where(link => link.Groups["path"].Success)
            .Select(link => Path.Combine(Path.GetDirectoryName(page), link.Groups["path"].Value)));

        Assert.Equal(File.ReadAllText(Repository.PathOf("docs", "paper-map.md")), File.ReadAllText(folder.PathOf("docs", "paper-map.md")));
        Assert.Contains("](library.md)", File.ReadAllText(folder.PathOf("docs", "README.md")));
        Assert.All(targets, target => Assert.True(Path.Exists(target), target));
    }

    [Fact]
    public void The_blank_notebook_joins_the_site_once_it_is_written_in_and_is_never_replaced()
    {
        var workspace = NewWorkspace.Create(folder.Root, Cancellation);
        var blank = folder.PathOf("notebooks", "blank.ipynb");
        Assert.Contains(Notebook.Read(blank).Cells, cell => cell.ImportsSetup);
        Assert.DoesNotContain(blank, NotebookChoice.Resolve([], workspace));

        File.WriteAllText(blank, "mine");
        NewWorkspace.Create(folder.Root, Cancellation);

        Assert.Equal("mine", File.ReadAllText(blank));
        Assert.Contains(blank, NotebookChoice.Resolve([], workspace));
    }

    [Theory]
    [InlineData("notebooks/01-why-lanes-waste-space.ipynb")]
    [InlineData("README.md")]
    [InlineData("README.md/inside.txt")]
    [InlineData("notebooks")]
    public void Nothing_is_written_if_anything_would_be_replaced(string file)
    {
        folder.Write(file, "mine");

        Assert.Throws<InvalidInputException>(() => NewWorkspace.Create(folder.Root, Cancellation));

        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories))));
    }

    [Fact]
    public void A_second_run_brings_back_a_deleted_lesson_and_leaves_other_files_alone()
    {
        NewWorkspace.Create(folder.Root, Cancellation);
        var mine = folder.Write("notebooks/mine.ipynb", "mine");
        File.Delete(folder.PathOf("notebooks", "02-instant-arrival.ipynb"));

        NewWorkspace.Create(folder.Root, Cancellation);

        Assert.True(File.Exists(folder.PathOf("notebooks", "02-instant-arrival.ipynb")));
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [Fact]
    public void A_students_workspace_lacks_the_solutions_and_nothing_else()
    {
        var workspace = NewWorkspace.CreateForStudents(folder.Root, Cancellation);

        Assert.All(Lessons.Names, name =>
        {
            var copy = Path.Combine(workspace.NotebookFolder, $"{name}.ipynb");
            var expected = Lessons.Read(name).Cells.Where(cell => !cell.IsSolution).Select(cell => cell.Source);
            Assert.Equal(expected, Notebook.Read(copy).Cells.Select(cell => cell.Source));
            Assert.DoesNotContain("<summary>Solution", File.ReadAllText(copy));
        });
    }

    [Fact]
    public void An_interrupted_run_leaves_nothing()
    {
        Assert.Throws<OperationCanceledException>(
            () => NewWorkspace.Create(folder.PathOf("course"), new CancellationToken(canceled: true)));

        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("1", "01-a")]
    [InlineData("01", "01-a")]
    [InlineData("10-B.ipynb", "10-b")]
    public void A_lesson_is_chosen_by_the_start_of_its_name(string name, string expected)
    {
        folder.Write("notebooks/01-a.ipynb", "");
        folder.Write("notebooks/10-b.ipynb", "");

        var chosen = NotebookChoice.Resolve([name, name], new Workspace(folder.Root));

        Assert.Equal(expected, Path.GetFileNameWithoutExtension(Assert.Single(chosen)));
    }

    [Fact]
    public void Outside_any_workspace_the_message_says_how_to_make_one() =>
        Assert.Contains("blockstack new", Assert.Throws<InvalidInputException>(() => NotebookChoice.Resolve([], null)).Message);

    [GeneratedRegex(@"`[^`\n]+`|\]\((?!https?:)(?<path>[^)#]+)")]
    private static partial Regex CodeOrLink();
}
