using BlockStacking.Notebooks.ChartStills;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Running;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

[Trait("Speed", "Slow")]
public sealed class KernelTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Workspace workspace;

    public KernelTests() => workspace = NewWorkspace.Create(folder.Root, Cancellation);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_notebook_opened_before_the_library_is_built_says_what_to_run()
    {
        Directory.Delete(folder.PathOf("artifacts"), recursive: true);
        var notebook = Mine("#!import setup.dib");
        using var runner = new NotebookRunner(workspace, quick: true, TimeSpan.FromMinutes(5), _ => { });

        var failure = await Assert.ThrowsAsync<NotebookException>(() => runner.RunAsync(notebook, _ => { }, Cancellation));

        Assert.Contains("dotnet run -c Release --project src/BlockStacking.Cli -- notebooks --prepare", failure.Message);
        Assert.Contains("blockstack notebooks --prepare", failure.Message);
    }

    [Fact]
    public async Task Refreshing_saves_outputs_with_a_still_beside_each_chart_and_picture()
    {
        Programs.RequireChromium();
        var path = folder.Write("notebooks/mine.ipynb", NotebookFile.With(
            "#!import setup.dib",
            """new Plot("Ours", "x", "y").Line("Line", [(1, 2), (2, 3)])""",
            "Plotly.NET.CSharp.Chart.Point<int, int, string>([1, 2], [3, 4])",
            """ "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 1'><rect width='2' height='1'/></svg>".DisplayAs("image/svg+xml"); """,
            """Table.Of([1500], "").Column("Pallets", n => n).ToFrame()"""));

        await new NotebookJob([path], _ => { }) { Refresh = true }.RunAsync(Cancellation);

        var saved = Notebook.Read(path);
        var outputs = saved.Outputs.ToList();
        Assert.False(saved.IsRunCopy);
        Assert.All(outputs[..3], output => Assert.Equal("PNG"u8, Convert.FromBase64String(output.As("image/png")).AsSpan(1, 3)));
        Assert.Contains("<td>1,500</td>", outputs[3].As("text/html"));
    }

    [Theory]
    [InlineData(true, "was edited during the run")]
    [InlineData(false, "cell 1 prints the local path")]
    public async Task Refreshing_neither_loses_an_edit_nor_saves_a_local_path(bool edited, string expected)
    {
        Programs.RequireChromium();
        var notebook = Notebook.Read(folder.Write("notebooks/mine.ipynb", NotebookFile.With("1")));
        var refresh = new SourceRefresh([notebook], Chromium.Find());
        notebook.Cells[0].SetOutputs(1, [Output.Stream("stdout", edited ? "1" : folder.PathOf("data"))]);
        var onDisk = NotebookFile.With(edited ? "2" : "1");
        File.WriteAllText(notebook.FilePath, onDisk);

        var failure = await Assert.ThrowsAsync<NotebookException>(() => refresh.SaveAsync(workspace, _ => { }, Cancellation));

        Assert.Contains(expected, failure.Message);
        Assert.Equal(onDisk, File.ReadAllText(notebook.FilePath));
    }

    private Notebook Mine(params object[] cells) => Notebook.Parse(folder.PathOf("notebooks", "mine.ipynb"), NotebookFile.With(cells));
}
