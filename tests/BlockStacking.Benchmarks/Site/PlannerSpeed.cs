using System.Diagnostics;
using PuppeteerSharp;
using static System.FormattableString;

namespace BlockStacking.Benchmarks.Site;

internal sealed class PlannerSpeed : IBenchmarkCommand
{
    private const string Tool = "src/BlockStacking.Cli/bin/Release/net10.0/BlockStacking.Cli.dll";
    private const int Rows = 200_000;
    private const int Skus = 500;
    private const int ToolRounds = 3;

    private static readonly WaitForFunctionOptions Patient = new() { Timeout = 900_000, PollingInterval = 50 };

    public string Name => "planner";

    public string Summary => "Reading 200,000 rows and searching a hall, in the planner page and in the tool. Give the path of Chromium.";

    public void Run(string[] args)
    {
        if (args is not [var chromium] || !File.Exists(Tool))
        {
            Console.WriteLine($"Skipped. {Summary} Build the tool first.");
            return;
        }

        var folder = Directory.CreateTempSubdirectory().FullName;
        try
        {
            File.WriteAllLines(Path.Combine(folder, "log.csv"), Log());
            File.Copy("data/examples/movements.csv", Path.Combine(folder, "movements.csv"));
            File.Copy("data/examples/hall.json", Path.Combine(folder, "hall.json"));
            RunTool(folder, "planner");
            var page = PageAsync(chromium, folder).GetAwaiter().GetResult();
            Console.WriteLine(Invariant($"The file has {new FileInfo(Path.Combine(folder, "planner.html")).Length / 1e6:F1} MB."));
            Console.WriteLine(Invariant($"From opening it to the example's reading: {page.Start:F1} s"));
            Compare("Reading 200,000 rows", page.Reading, "inspect log.csv --stack-height 3");
            Compare("The example's hall search", page.Search, page.Command["blockstack ".Length..]);
            Console.WriteLine(Invariant($"Its first plan is drawn after {page.FirstPlan:F1} s."));
            Console.WriteLine(Invariant($"The page's own thread was never busy for over {page.LongestTask:F0} ms once it had opened."));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        void Compare(string work, double page, string arguments)
        {
            var tool = Timing.Median(Enumerable.Range(0, ToolRounds).Select(_ => Timing.WallSeconds(() => RunTool(folder, arguments))));
            Console.WriteLine(Invariant($"{work}: the page {page:F1} s, the tool {tool:F1} s, ratio {page / tool:F1}"));
        }
    }

    /// <summary>Each SKU has a row a day: a receipt on every tenth, and issues between.</summary>
    private static IEnumerable<string> Log() => Enumerable.Range(0, Rows)
        .Select(row =>
        {
            var (day, sku) = Math.DivRem(row, Skus);
            var daily = 1 + (sku % 7);
            var movement = day % 10 == 0 ? Invariant($"in,{9 * daily}") : Invariant($"out,{daily}");
            return Invariant($"{new DateTime(2025, 1, 1).AddDays(day):yyyy-MM-dd},SKU-{sku:0000},{movement}");
        })
        .Prepend("date,sku,direction,pallets");

    private static void RunTool(string folder, string arguments)
    {
        using var tool = Process.Start(new ProcessStartInfo("dotnet", [Path.GetFullPath(Tool), .. arguments.Split(' ')])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var error = tool.StandardError.ReadToEndAsync();
        tool.StandardOutput.ReadToEnd();
        tool.WaitForExit();
        if (tool.ExitCode != 0)
        {
            throw new InvalidOperationException($"'{arguments}' failed: {error.GetAwaiter().GetResult()}");
        }
    }

    private static async Task<PageTimes> PageAsync(string chromium, string folder)
    {
        string[] flags = ["--disable-background-networking", "--host-resolver-rules=\"MAP * ~NOTFOUND\""];
        flags = Environment.IsPrivilegedProcess ? [.. flags, "--no-sandbox"] : flags;
        await using var browser = await Puppeteer.LaunchAsync(new LaunchOptions { ExecutablePath = chromium, Args = flags });
        var page = await browser.NewPageAsync();
        var clock = Stopwatch.StartNew();
        async Task<double> SecondsUntil(string selector)
        {
            await page.WaitForFunctionAsync("selector => document.querySelector(selector) !== null", Patient, selector);
            return clock.Elapsed.TotalSeconds;
        }

        await page.GoToAsync(new Uri(Path.Combine(folder, "planner.html")).AbsoluteUri);
        await page.EvaluateExpressionAsync("""
            window.longest = 50;
            new PerformanceObserver(list => longest = Math.max(longest, ...list.getEntries().map(task => task.duration)))
              .observe({ type: 'longtask' });
            """);
        await page.ClickAsync("[data-example='movements.csv']");
        var start = await SecondsUntil(".overview .good");

        await page.ClickAsync("[data-step=hall]");
        await page.ClickAsync(".example-hall");
        await SecondsUntil(".hall-check .good");
        clock.Restart();
        await page.ClickAsync(".hall-check .primary");
        var firstPlan = await SecondsUntil(".drawing");
        var search = await SecondsUntil("#plan .command");
        var command = await page.EvaluateExpressionAsync<string>("document.querySelector('#plan .command code').textContent");

        await page.ClickAsync("[data-step=stock]");
        await page.ClickAsync(".chip .close");
        clock.Restart();
        await (await page.QuerySelectorAsync("#stock-files")).UploadFileAsync(Path.Combine(folder, "log.csv"));
        var reading = await SecondsUntil(".overview .good");
        return new PageTimes(start, reading, firstPlan, search, await page.EvaluateExpressionAsync<double>("longest"), command);
    }

    private sealed record PageTimes(double Start, double Reading, double FirstPlan, double Search, double LongestTask, string Command);
}
