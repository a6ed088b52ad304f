using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json;
using PuppeteerSharp;

namespace BlockStacking.Benchmarks.Site;

internal sealed class BrowserSpeed : IBenchmarkCommand
{
    private const string Lesson = "03-faster-production";
    private const int Rounds = 5;

    /// <summary>Presses a cell's Run and gives the seconds until the page is idle again, with its outputs drawn.</summary>
    private const string TimeRun = """
        place => new Promise(done => {
          const start = performance.now();
          const stop = document.querySelector('.run-bar .stop');
          new MutationObserver(() => stop.hidden && done((performance.now() - start) / 1000)).observe(stop, { attributes: true });
          document.querySelectorAll('.cell .run')[place].click();
        })
        """;

    public string Name => "browser";

    public string Summary =>
        "The first Run on the site against starting the kernel. Give the path of Chromium, after notebooks --prepare and --saved.";

    public void Run(string[] args)
    {
        var site = Path.GetFullPath(Path.Combine("artifacts", "site"));
        if (args is not [var chromium] || !File.Exists(Path.Combine(site, $"{Lesson}.html")))
        {
            Console.WriteLine($"Skipped. {Summary}");
            return;
        }

        var rounds = Enumerable.Range(0, Rounds).Select(_ => RoundAsync(chromium, site).GetAwaiter().GetResult()).ToList();
        var first = Timing.Median(rounds.Select(round => round.First));
        var kernel = Timing.Median(rounds.Select(round => round.Kernel));
        Console.WriteLine($"Down to the first chart: the browser {first:F1} s, the kernel {kernel:F1} s, ratio {first / kernel:F2}");
        Console.WriteLine($"The cell of parameters again: {Timing.Median(rounds.Select(round => round.Small)):F2} s");
        Console.WriteLine($"The chart again, drawn: {Timing.Median(rounds.Select(round => round.Chart)):F2} s");
        var scripts = new DirectoryInfo(Path.Combine(site, "assets", "runtime")).GetFiles("*.js");
        foreach (var pack in scripts.GroupBy(file => file.Name.Split('-')[0]))
        {
            var onDisk = pack.Sum(file => file.Length);
            Console.WriteLine($"{pack.Key}: {pack.Sum(GzippedLength) / 1e6:F1} MB gzipped, {onDisk / 1e6:F1} MB on disk");
        }
    }

    /// <summary>Each round has a new browser and a new kernel, so neither has anything cached.</summary>
    private static async Task<(double First, double Small, double Chart, double Kernel)> RoundAsync(string chromium, string site)
    {
        string[] offline = ["--disable-background-networking", "--host-resolver-rules=\"MAP * ~NOTFOUND\""];
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var options = new LaunchOptions { ExecutablePath = chromium, Args = [.. offline, .. sandbox] };
        await using var browser = await Puppeteer.LaunchAsync(options);
        var page = await browser.NewPageAsync();
        await page.GoToAsync(new Uri(Path.Combine(site, $"{Lesson}.html")).AbsoluteUri);
        await page.WaitForExpressionAsync("!document.querySelector('figure.chart:not([data-drawn])')");
        var cells = await page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.cell pre.code')].map(code => code.textContent)");
        var chart = await page.EvaluateExpressionAsync<int>(
            "[...document.querySelectorAll('.cell')].findIndex(cell => cell.querySelector('.chart'))");

        var first = await page.EvaluateFunctionAsync<double>(TimeRun, chart);
        var again = await page.EvaluateFunctionAsync<double>(TimeRun, chart);
        var small = await page.EvaluateFunctionAsync<double>(TimeRun, 1);
        await browser.CloseAsync();
        return (first, small, again, KernelSeconds(cells[..(chart + 1)]));
    }

    private static double KernelSeconds(string[] cells)
    {
        string[] arguments = ["tool", "run", "dotnet-interactive", "--", "stdio", "--working-dir", Path.GetFullPath("notebooks")];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true };
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        start.Environment["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1";
        var clock = Stopwatch.StartNew();
        using var kernel = Process.Start(start);
        try
        {
            ReadUntil(kernel, "KernelReady", token: null);
            foreach (var (place, code) in cells.Index())
            {
                var command = new { token = $"cell{place}", commandType = "SubmitCode", command = new { code, targetKernelName = "csharp" } };
                kernel.StandardInput.WriteLine(JsonSerializer.Serialize(command));
                ReadUntil(kernel, "CommandSucceeded", command.token);
            }

            return clock.Elapsed.TotalSeconds;
        }
        finally
        {
            kernel.Kill(entireProcessTree: true);
        }
    }

    private static void ReadUntil(Process kernel, string eventType, string token)
    {
        while (kernel.StandardOutput.ReadLine() is { } line && !line.Contains("\"CommandFailed\"", StringComparison.Ordinal))
        {
            var isOurs = token is null || line.Contains($"\"token\":\"{token}\"", StringComparison.Ordinal);
            if (isOurs && line.Contains($"\"eventType\":\"{eventType}\"", StringComparison.Ordinal))
            {
                return;
            }
        }

        throw new InvalidOperationException("The kernel failed. Run 'blockstack notebooks --prepare' first.");
    }

    private static long GzippedLength(FileInfo file)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            gzip.Write(File.ReadAllBytes(file.FullName));
        }

        return packed.Length;
    }
}
