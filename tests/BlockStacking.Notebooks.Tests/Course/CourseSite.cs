using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Tests;

/// <summary>Every lesson, run once with small sizes for all the tests of the site.</summary>
public sealed class CourseSite : IAsyncLifetime
{
    private readonly TempFolder folder = new();
    private Browser browser;

    public string PathOf(string name) => folder.PathOf(name);

    public async ValueTask InitializeAsync()
    {
        var job = new NotebookJob([Lessons.Checkout.NotebookFolder], _ => { })
        {
            Origin = OutputOrigin.QuickRun,
            Browser = null,
            OutputFolder = folder.Root,
            CellLimit = TimeSpan.FromMinutes(15),
        };
        await job.RunAsync(TestContext.Current.CancellationToken);
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        folder.Dispose();
    }

    internal List<Output> Outputs(string name) => [.. Notebook.Read(PathOf($"{name}.ipynb")).Outputs];

    /// <summary>One browser serves all pages. It starts within a test, which is skipped if there is none.</summary>
    internal async Task<BrowserPage> OpenAsync(string name, int width = Browser.Desktop)
    {
        browser ??= await Browser.StartAsync();
        return await browser.OpenAsync(PathOf($"{name}.html"), width);
    }

    internal async Task<BrowserPage> NewPageAsync()
    {
        browser ??= await Browser.StartAsync();
        return await browser.NewPageAsync();
    }
}
