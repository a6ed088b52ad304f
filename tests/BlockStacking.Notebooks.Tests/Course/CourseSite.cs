using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Tests;

/// <summary>Every lesson, run once with small sizes for all the tests of the site.</summary>
public sealed class CourseSite : IAsyncLifetime
{
    private readonly TempFolder folder = new();

    public string PathOf(string name) => folder.PathOf(name);

    public async ValueTask InitializeAsync()
    {
        var job = new NotebookJob([Lessons.Checkout.NotebookFolder], _ => { })
        {
            Quick = true,
            OutputFolder = folder.Root,
            CellLimit = TimeSpan.FromMinutes(15),
        };
        await job.RunAsync(TestContext.Current.CancellationToken);
    }

    public ValueTask DisposeAsync()
    {
        folder.Dispose();
        return ValueTask.CompletedTask;
    }

    internal List<Output> Outputs(string name) => [.. Notebook.Read(PathOf($"{name}.ipynb")).Cells.SelectMany(cell => cell.Outputs)];
}
