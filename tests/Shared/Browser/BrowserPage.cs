using System.Collections.Concurrent;
using PuppeteerSharp;

namespace BlockStacking.Testing;

/// <summary>
/// An open page that records its script errors, and refuses and records every request to anywhere but its own origin.
/// </summary>
internal sealed class BrowserPage : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = new();
    private Uri home;

    public BrowserPage(IPage page)
    {
        Page = page;
        page.PageError += (_, e) => faults.Enqueue($"Script error: {e.Message}");
        page.RequestFailed += (_, e) => faults.Enqueue($"Failed to load: {e.Request.Url}");
        page.Dialog += async (_, e) =>
        {
            faults.Enqueue($"A dialog opened: {e.Dialog.Message}");
            await e.Dialog.Dismiss();
        };
        page.AddRequestInterceptor(request => IsLocal(request.Url) ? request.ContinueAsync() : request.AbortAsync());
    }

    public IPage Page { get; }

    /// <summary>Script errors, dialogs, missing files and requests that tried to leave the page.</summary>
    public IReadOnlyCollection<string> Faults => faults;

    public async Task GoToAsync(Uri address)
    {
        home = address;
        await Page.GoToAsync(address.AbsoluteUri);
        if (faults.IsEmpty)
        {
            await Page.WaitForExpressionAsync("document.querySelector('figure.chart:not([data-drawn])') === null");
        }
    }

    /// <summary>Asserts that there were no faults, that every chart drew some data, and that nothing sticks out sideways.</summary>
    /// <returns>The number of charts.</returns>
    public async Task<int> AssertSoundAsync()
    {
        Assert.Empty(Faults);
        Assert.Empty(await Page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('figure.chart')]
              .filter(chart => !chart.querySelector('.trace path, .trace text, .hm image, .imagelayer image'))
              .map(chart => 'Nothing was drawn in: ' + chart.querySelector('figcaption')?.textContent)
            """));
        Assert.True(
            await Page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= document.documentElement.clientWidth"),
            $"{home} scrolls sideways.");
        return await CountAsync("figure.chart");
    }

    public Task<int> CountAsync(string selector) =>
        Page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    /// <summary>The text that a reader sees, chart labels included.</summary>
    public Task<string> TextAsync() => Page.EvaluateExpressionAsync<string>("document.body.innerText");

    public Task ScreenshotAsync(string path) => Page.ScreenshotAsync(path, new ScreenshotOptions { FullPage = true });

    public ValueTask DisposeAsync() => Page.DisposeAsync();

    private bool IsLocal(string url) =>
        url.StartsWith("data:", StringComparison.Ordinal)
        || url.StartsWith("blob:", StringComparison.Ordinal)
        || url.StartsWith(home.IsFile ? "file:///" : $"{home.GetLeftPart(UriPartial.Authority)}/", StringComparison.Ordinal);
}
