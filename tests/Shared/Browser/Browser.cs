using PuppeteerSharp;

namespace BlockStacking.Testing;

/// <summary>Headless Chromium. Starting it skips the calling test where there is none.</summary>
internal sealed class Browser(IBrowser chromium) : IAsyncDisposable
{
    public const int Desktop = 1280;
    public const int Phone = 390;

    public static async Task<Browser> StartAsync()
    {
        string[] quiet =
        [
            "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync",
            "--no-proxy-server", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost\"",
        ];

        // Chromium will not start as root with its sandbox on.
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var options =
            new LaunchOptions { ExecutablePath = Programs.RequireChromium(), Args = [.. quiet, .. sandbox], Timeout = 120_000 };
        return new Browser(await Puppeteer.LaunchAsync(options));
    }

    /// <summary>Opens a local file and waits for its charts.</summary>
    public async Task<BrowserPage> OpenAsync(string path, int width = Desktop)
    {
        var page = await NewPageAsync(width);
        await page.GoToAsync(new Uri(Path.GetFullPath(path)));
        return page;
    }

    public async Task<BrowserPage> NewPageAsync(int width = Desktop)
    {
        var page = await NewBarePageAsync(new ViewPortOptions { Width = width, Height = 900 });
        await page.SetRequestInterceptionAsync(true);
        return new BrowserPage(page);
    }

    /// <summary>A page whose requests are not watched, for an application that serves some of them itself.</summary>
    public async Task<IPage> NewBarePageAsync(ViewPortOptions window)
    {
        var page = await chromium.NewPageAsync();
        page.DefaultTimeout = 120_000;
        await page.SetViewportAsync(window);
        return page;
    }

    public ValueTask DisposeAsync() => chromium.DisposeAsync();
}
