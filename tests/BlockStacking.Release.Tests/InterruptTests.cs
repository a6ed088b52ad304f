using System.Diagnostics;
using System.Globalization;

namespace BlockStacking.Release.Tests;

[Trait("Speed", "Slow")]
public class InterruptTests
{
    private const string Export = "out/plan.csv";
    private const string OldExport = "last week's plan";

    // Each would run for minutes. INT is Ctrl-C, and HUP a closed window or connection.
    [Theory]
    [InlineData("INT", "study --no-cache --out out")]
    [InlineData("INT", "plan SKUS --aisle 3 --method simulate --horizon 5000000 --report out/plan.html --export out/plan.xlsx")]
    [InlineData("INT", "layout SKUS --aisle 3 --length 90 --width 60 --replications 1000 --report out/layout.html")]
    [InlineData("HUP", "plan SKUS --aisle 3 --method simulate --horizon 5000000 --report out/plan.html")]
    public async Task A_signal_stops_the_work_itself_and_leaves_no_file(string signal, string arguments)
    {
        using var home = new TempFolder();
        var line = arguments.Split(' ').Select(word => word == "SKUS" ? Repository.PathOf("data", "examples", "skus.csv") : word);
        using var tool = Start(home, [.. line]);
        var error = tool.StandardError.ReadToEndAsync();
        while (!tool.HasExited && tool.TotalProcessorTime < TimeSpan.FromSeconds(2.5))
        {
            await Task.Delay(50);
            tool.Refresh();
        }

        await SendAsync(signal, tool);
        await tool.WaitForExitAsync();

        // Work that ignored the signal would be cut off some seconds later, with another exit code and no message.
        Assert.Equal(1, tool.ExitCode);
        Assert.Contains("Interrupted.", await error);
        Assert.Empty(Directory.GetFiles(home.Root, "*", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("HUP")]
    [InlineData("QUIT")]
    public async Task A_signal_in_the_middle_of_saving_leaves_the_old_file_and_no_draft(string signal)
    {
        using var home = new TempFolder();

        // Long names make an export of 40 MB, which takes a while to write.
        var rows = Enumerable.Range(0, 10_000).Select(number => $"sku {number} {new string('x', 4_000)},50,1,3\n");
        home.Write("skus.csv", $"sku,batch,demand_rate,stack_height\n{string.Concat(rows)}");
        using var tool = await PausedWhileSavingAsync(home);
        var error = tool.StandardError.ReadToEndAsync();

        await SendAsync(signal, tool);
        await SendAsync("CONT", tool);
        await tool.WaitForExitAsync();

        Assert.DoesNotContain("Wrote ", await error);
        Assert.Equal([home.PathOf(Export)], Directory.GetFiles(home.PathOf("out")));
        Assert.Equal(OldExport, File.ReadAllText(home.PathOf(Export)));
    }

    [Fact]
    public async Task A_simulation_that_will_take_long_names_the_SKU_and_shows_progress_at_once()
    {
        using var home = new TempFolder();
        home.Write("skus.csv", "sku,batch,demand_rate,stack_height\nhare,2,100,3\ntortoise,50,0.001,3\n");
        using var tool = Start(home, "plan", "skus.csv", "--aisle", "3", "--method", "simulate");
        try
        {
            var warning = await NextLineAsync();
            var progress = await NextLineAsync();

            Assert.Matches("^warning: .*tortoise.*--horizon", warning);
            Assert.Matches(@"^Planning: \d%, .* left$", progress);
        }
        finally
        {
            tool.Kill();
        }

        Task<string?> NextLineAsync() => tool.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1));
    }

    private static Process Start(TempFolder home, params string[] arguments)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Signals are sent as on Linux.");

        // A process started in the background would otherwise inherit signals that are ignored.
        return Command.Start(
            home.Root, ["/usr/bin/env", "--default-signal=INT,HUP,QUIT", Command.Dotnet, Command.BuiltTool, .. arguments]);
    }

    /// <summary>The tool, frozen early in the writing of its export. A busy machine may miss that moment, so it has some tries.</summary>
    private static async Task<Process> PausedWhileSavingAsync(TempFolder home)
    {
        const int Tries = 5;
        const int EarlyBytes = 20_000_000;
        for (var attempt = 0; attempt < Tries; attempt++)
        {
            home.Write(Export, OldExport);
            var tool = Start(home, "plan", "skus.csv", "--aisle", "3", "--method", "formula", "--max-depth", "3", "--export", Export);
            _ = tool.StandardOutput.ReadToEndAsync();

            // The first check of the folder makes a draft too, but writes nothing in it.
            while (!tool.HasExited && DraftBytes() == 0)
            {
                await Task.Delay(1);
            }

            await SendAsync("STOP", tool);
            if (DraftBytes() is > 0 and < EarlyBytes)
            {
                return tool;
            }

            tool.Kill();
            await tool.WaitForExitAsync();
            tool.Dispose();
            Directory.Delete(home.PathOf("out"), recursive: true);
        }

        throw new InvalidOperationException($"In {Tries} tries the tool was never caught with a draft.");

        long DraftBytes() => Directory.GetFiles(home.PathOf("out"), "*.partial")
            .Sum(path => new FileInfo(path) is { Exists: true } draft ? draft.Length : 0);
    }

    private static async Task SendAsync(string signal, Process tool) =>
        await Command.RunAsync(Repository.Root, "sh", "-c", string.Create(CultureInfo.InvariantCulture, $"kill -{signal} {tool.Id}"));
}
