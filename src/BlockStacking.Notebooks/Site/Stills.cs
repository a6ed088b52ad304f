using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Running;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>Draws a PNG of each chart and picture in one headless browser run, for viewers that run no scripts.</summary>
internal sealed partial class Stills(string browser)
{
    private const string BrowserVariable = "BLOCKSTACKING_BROWSER";

    /// <exception cref="InvalidInputException">There is none.</exception>
    public static Stills WithInstalledBrowser()
    {
        string[] names = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge", "chrome.exe", "msedge.exe"];
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var candidates = Environment.GetEnvironmentVariable(BrowserVariable) is { Length: > 0 } chosen
            ? [chosen]
            : names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)));
        return new Stills(Path.GetFullPath(candidates.FirstOrDefault(File.Exists) ?? throw new InvalidInputException(
            "--refresh draws a still of each chart, and found no browser to do it.",
            $"Put Chromium, Chrome or Edge on the PATH, or set {BrowserVariable} to its program file.")));
    }

    public async Task AddToAsync(IEnumerable<Output> outputs, CancellationToken cancellation)
    {
        var wanted = outputs.Where(output => output.Chart is not null || output.As("image/svg+xml") is not null).ToList();
        using var scratch = new ScratchFolder();
        var page = Path.Combine(scratch.Root, "stills.html");
        await File.WriteAllTextAsync(page, Page(wanted), cancellation);
        var command = ChildProcess.Command(browser, scratch.Root, Arguments(scratch.Root, page));
        var drawn = Still().Matches(await ChildProcess.RunAsync(command, "The browser could not draw the stills.", cancellation));
        if (drawn.Count != wanted.Count)
        {
            throw new NotebookException(FormattableString.Invariant($"The browser drew {drawn.Count} of {wanted.Count} stills."));
        }

        foreach (var (output, still) in wanted.Zip(drawn))
        {
            output.AddStill(still.Groups[1].Value);
        }
    }

    private static string Page(List<Output> outputs)
    {
        var items = new JsonArray([.. outputs.Select(output => output.Chart?.DeepClone() ?? output.As("image/svg+xml"))]);
        var script =
            $"{ChartHtml.Script()}\nconst items = {items.ToJsonString()};\n{Assets.Text(typeof(Stills).Assembly, "stills.js")}";
        return ReportPage.Document("Stills", default, Html.Raw($"<script>{script}</script>"));
    }

    private static string[] Arguments(string scratch, string page) =>
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--disable-lcd-text", $"--user-data-dir={Path.Combine(scratch, "profile")}",

        // Chromium will not start as root with its sandbox on.
        .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : Array.Empty<string>(),
        "--virtual-time-budget=600000", "--dump-dom", new Uri(page).AbsoluteUri,
    ];

    [GeneratedRegex("<output>data:image/png;base64,([^<]+)</output>")]
    private static partial Regex Still();
}
