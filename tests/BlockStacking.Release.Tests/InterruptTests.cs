using System.Globalization;

namespace BlockStacking.Release.Tests;

public class InterruptTests
{
    // Each would run for minutes.
    [Theory]
    [InlineData("study --no-cache --out out")]
    [InlineData("plan SKUS --aisle 3 --method simulate --horizon 5000000 --report out/plan.html --export out/plan.xlsx")]
    [InlineData("layout SKUS --aisle 3 --length 90 --width 60 --replications 1000 --report out/layout.html")]
    public async Task Ctrl_C_stops_the_work_itself_and_leaves_no_file(string arguments)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Signals are sent as on Linux.");
        using var home = new TempFolder();
        var line = arguments.Split(' ').Select(word => word == "SKUS" ? Repository.PathOf("data", "examples", "skus.csv") : word);

        // A process started in the background would otherwise inherit an ignored Ctrl-C.
        using var tool = Command.Start(
            home.Root, [Programs.Require("env"), "--default-signal=INT", Command.Dotnet, Command.BuiltTool, .. line]);
        var error = tool.StandardError.ReadToEndAsync();
        while (!tool.HasExited && tool.TotalProcessorTime < TimeSpan.FromSeconds(2.5))
        {
            await Task.Delay(50);
            tool.Refresh();
        }

        await Command.OutputAsync(home.Root, "sh", "-c", string.Create(CultureInfo.InvariantCulture, $"kill -INT {tool.Id}"));
        await tool.WaitForExitAsync();

        // Work that ignored the signal would be cut off five seconds later, with another exit code and no message.
        Assert.Equal(1, tool.ExitCode);
        Assert.Contains("Interrupted.", await error);
        Assert.Empty(Directory.GetFiles(home.Root, "*", SearchOption.AllDirectories));
    }
}
