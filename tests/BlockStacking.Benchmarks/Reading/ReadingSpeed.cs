using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using BlockStacking.Benchmarks.Planning;
using static System.FormattableString;

namespace BlockStacking.Benchmarks.Reading;

/// <summary>Whole runs of the tool on five million movements, in turn with pandas and with an earlier build. It needs GNU time.</summary>
internal sealed class ReadingSpeed : IBenchmarkCommand
{
    private const int Rounds = 5;

    public string Name => "reading";

    public string Summary => "Plans 5 million movements, against pandas. Takes the tool's DLL, then optionally an earlier build's.";

    public void Run(string[] args)
    {
        var plain = PlanWorkload.Movements5M.Lines(percent: 100);
        Console.WriteLine("A plain log");
        Compare(plain, args);
        Console.WriteLine("The same, as an export");
        Compare(ExportedLog.Of(plain), args);
        Console.WriteLine("The same, with doubts whose choices are tried");
        Compare(ExportedLog.WithDoubts(plain), args);
    }

    private static void Compare(IEnumerable<string> lines, string[] args)
    {
        var tool = args.FirstOrDefault() ?? "src/BlockStacking.Cli/bin/Release/net10.0/BlockStacking.Cli.dll";
        var log = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(log, lines);

            // Making the file must not leave work for this process while the others are timed.
            GC.Collect();
            string[] Plan(string dll) => ["dotnet", dll, "plan", log, "--aisle", "3", "--stack-height", "3"];
            var script = Path.Combine(AppContext.BaseDirectory, "Reading", "read_with_pandas.py");
            List<(string Name, string[] Command)> rivals = [("this build", Plan(tool)), ("pandas", ["/usr/bin/python3", script, log])];
            rivals.AddRange(args.Skip(1).Select(earlier => ("earlier build", Plan(earlier))));
            Print(rivals, [.. Enumerable.Range(0, Rounds).Select(_ => rivals.Select(rival => Measure(rival.Command)).ToList())]);
        }
        finally
        {
            File.Delete(log);
        }
    }

    private static void Print(List<(string Name, string[] Command)> rivals, List<List<Result>> rounds)
    {
        double Median(int rival, Func<Result, double> figure) => Timing.Median(rounds.Select(round => figure(round[rival])));
        foreach (var (place, rival) in rivals.Index())
        {
            var seconds = Median(place, result => result.Seconds);
            var ratio = seconds / Median(0, result => result.Seconds);
            Console.WriteLine(
                Invariant($"{rival.Name,-14} {seconds,6:0.00} s ({ratio:0.00} times this build's), {Median(place, result => result.CpuSeconds),6:0.00} s of CPU, ")
                + Invariant($"{Median(place, result => result.Megabytes),5:0} MB. {rounds[0][place].Answer}"));
        }
    }

    private static Result Measure(string[] command)
    {
        var start = new ProcessStartInfo(
            "/usr/bin/time", ["-f", "%e %U %S %M", .. command])
        { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start);
        var error = process.StandardError.ReadToEndAsync();
        var answer = Regex.Match(process.StandardOutput.ReadToEnd(), "Make lanes [0-9]+ deep");
        var figures = error.Result.TrimEnd().Split('\n')[^1].Split(' ')
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture))
            .ToList();
        return new Result(
            figures[0], figures[1] + figures[2], figures[3] * 1024 / 1e6, answer.Success ? answer.Value : "It gave no answer.");
    }

    private sealed record Result(double Seconds, double CpuSeconds, double Megabytes, string Answer);
}
