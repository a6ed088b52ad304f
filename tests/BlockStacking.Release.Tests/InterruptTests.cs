using System.Diagnostics;
using System.Globalization;

namespace BlockStacking.Release.Tests;

public class InterruptTests
{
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
        var rows = Enumerable.Range(0, 20_000).Select(number => $"sku {number},50,1,3\n");
        home.Write("skus.csv", $"sku,batch,demand_rate,stack_height\n{string.Concat(rows)}");
        var export = home.Write(Path.Combine("out", "plan.xlsx"), "last week's plan");
        using var tool = Start(home, "plan", "skus.csv", "--aisle", "3", "--method", "formula", "--max-depth", "3", "--export", export);
        var streams = Task.WhenAll(tool.StandardOutput.ReadToEndAsync(), tool.StandardError.ReadToEndAsync());

        // The first check of the folder makes a draft too, but writes nothing in it.
        while (!tool.HasExited && !Directory.GetFiles(home.PathOf("out"), "*.partial").Any(HasContents))
        {
            await Task.Delay(1);
        }

        await SendAsync(signal, tool);

        Assert.SkipWhen((await streams)[1].Contains("Wrote "), "The file was finished before the signal came.");
        Assert.Equal([export], Directory.GetFiles(home.PathOf("out")));
        Assert.Equal("last week's plan", File.ReadAllText(export));

        static bool HasContents(string path) => new FileInfo(path) is { Exists: true, Length: > 0 };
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

    private static async Task SendAsync(string signal, Process tool)
    {
        await Command.RunAsync(Repository.Root, "sh", "-c", string.Create(CultureInfo.InvariantCulture, $"kill -{signal} {tool.Id}"));
        await tool.WaitForExitAsync();
    }
}
