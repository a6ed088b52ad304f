namespace BlockStacking.Notebooks.Platform;

/// <summary>Chromium, Chrome or Edge, run headless and cut off from the network, to draw stills and print PDFs.</summary>
internal sealed class Chromium(string program)
{
    public const string HowToGet = $"Put Chromium, Chrome or Edge on the PATH, or set {Variable} to its program file.";

    private const string Variable = "BLOCKSTACKING_BROWSER";

    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(15);

    /// <returns>Null where there is none, or where the variable names no file.</returns>
    public static Chromium? Find()
    {
        var chosen = Environment.GetEnvironmentVariable(Variable);
        var program = string.IsNullOrEmpty(chosen) ? Installed() : chosen;
        return File.Exists(program) ? new Chromium(Path.GetFullPath(program)) : null;
    }

    /// <summary>The page's markup once its scripts have finished.</summary>
    /// <exception cref="NotebookException">The browser failed.</exception>
    public async Task<string> RenderAsync(string html, CancellationToken cancellation)
    {
        using var scratch = new ScratchFolder(BrowserPlaces.Here.FolderThatASnapSees());
        return await OpenAsync(scratch, html, fragment: "", ["--disable-lcd-text", "--dump-dom"], cancellation);
    }

    /// <summary>The page as a PDF.</summary>
    /// <exception cref="NotebookException">The browser failed.</exception>
    public async Task<byte[]> PrintAsync(string html, CancellationToken cancellation)
    {
        using var scratch = new ScratchFolder(BrowserPlaces.Here.FolderThatASnapSees());
        var pdf = Path.Combine(scratch.Root, "page.pdf");
        string[] printing = ["--no-pdf-header-footer", "--generate-pdf-document-outline", $"--print-to-pdf={pdf}"];

        // The fragment tells charts.js to draw for paper from the start.
        await OpenAsync(scratch, html, fragment: "#pdf", printing, cancellation);
        return File.Exists(pdf) ? await File.ReadAllBytesAsync(pdf, cancellation) : throw new NotebookException($"{program} wrote no PDF.");
    }

    private static string? Installed() =>
        ChildProcess.Find("chromium", "chromium-browser", "google-chrome", "microsoft-edge", "chrome", "msedge")
        ?? BrowserPlaces.Here.FindOffThePath();

    private async Task<string> OpenAsync(ScratchFolder scratch, string html, string fragment, string[] task, CancellationToken cancellation)
    {
        var page = Path.Combine(scratch.Root, "page.html");
        await File.WriteAllTextAsync(page, html, cancellation);

        // Chromium will not start as root with its sandbox on.
        string[] sandbox = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : [];
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",
            $"--user-data-dir={Path.Combine(scratch.Root, "profile")}", "--virtual-time-budget=600000",
            .. sandbox, .. task, new Uri(page).AbsoluteUri + fragment,
        ];
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Limit);
        try
        {
            return await ChildProcess.RunAsync(ChildProcess.Command(program, scratch.Root, arguments), $"{program} failed.", limit.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new NotebookException(FormattableString.Invariant($"{program} had not finished after {Limit.TotalMinutes:0} minutes."));
        }
    }
}
