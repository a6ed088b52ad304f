using System.Diagnostics;
using static System.FormattableString;

namespace BlockStacking.Benchmarks.Planning;

/// <summary>Whole runs of the tool on a small file, where starting is nearly all of the time.</summary>
internal sealed class StartSpeed : IBenchmarkCommand
{
    private const int Rounds = 15;

    public string Name => "start";

    public string Summary => "Plans the 40 example SKUs, from start to exit. Takes the tool's DLL, then optionally other builds'.";

    public void Run(string[] args)
    {
        var tools = args.DefaultIfEmpty("src/BlockStacking.Cli/bin/Release/net10.0/BlockStacking.Cli.dll").ToList();
        var rounds = Enumerable.Range(0, Rounds).Select(_ => tools.ConvertAll(tool => Timing.WallSeconds(() => Plan(tool)))).ToList();
        foreach (var (place, tool) in tools.Index())
        {
            var seconds = Timing.Median(rounds.Select(round => round[place]));
            var ratio = Timing.Median(rounds.Select(round => round[0] / round[place]));
            Console.WriteLine(Invariant($"{seconds:0.00} s, of which the first takes {ratio:0.00}: {tool}"));
        }
    }

    private static void Plan(string tool)
    {
        var start = new ProcessStartInfo("dotnet", [tool, "plan", "data/examples/skus.csv", "--aisle", "3"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{tool} gave no plan: {error.Result}");
        }
    }
}
