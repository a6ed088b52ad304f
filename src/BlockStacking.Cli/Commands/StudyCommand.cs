using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;
using BlockStacking.Study;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack study</c>: reruns the paper's experiments and writes their tables.</summary>
internal sealed class StudyCommand : Command
{
    private static readonly string DefaultFolder = Path.Combine("artifacts", "study");
    private static readonly string CacheFolder = Path.Combine("artifacts", "cache");

    private readonly Option<bool> quick = Flag.Switch(
        "--quick", "Run the same code on a fiftieth of the work, and mark every result so.");
    private readonly Option<string?> folder = Flag.Text("--out", $"Where to write the files. [default: {DefaultFolder}]", "DIR");
    private readonly Option<bool> noCache = Flag.Switch("--no-cache", $"Neither read nor keep finished parts in {CacheFolder}.");
    private readonly Option<long?> seed = SimulationOptions.SeedFlag();
    private readonly Option<int?> threads = SimulationOptions.ThreadsFlag();
    private readonly Option<int?> replications = Flag.Whole("--replications", "Runs of each SKU. [default: 40]");
    private readonly Option<double?> years = Flag.Number("--years", "The length of a run. [default: 5]");
    private readonly Option<double?> hoursPerMonth = Flag.Number(
        "--hours-per-month", "The calendar, which the paper leaves open. [default: 730]");
    private readonly Option<double?> productionLimit = Flag.Number(
        "--production-limit", "The highest production rate in section 4.3, in pallets an hour. [default: 22, fitted to Table 4]");

    private readonly Option<bool> plainEoq = Flag.Switch("--plain-eoq", "Size batches by the plain EOQ, not its finite-rate form.");
    private readonly Option<bool> simulateAsWritten = Flag.Switch(
        "--simulate-as-written", "Simulate Table 4 as written too; two thirds more work.");

    public StudyCommand()
        : base("study", "Rerun the paper's experiments (Figures 8-12 and Table 4) and write them as CSV files.")
    {
        this.AddAll(
            quick,
            folder,
            noCache,
            seed,
            threads,
            replications,
            years,
            hoursPerMonth,
            productionLimit,
            plainEoq,
            simulateAsWritten);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (settings, target, streams) = (Settings(parsed), parsed.GetValue(folder) ?? DefaultFolder, parsed.InvocationConfiguration);
        OutputPaths.Check([], StudyFiles.Names.Take(1).Select(name => Path.Combine(target, name)));

        // A folder that cannot be made should fail now, not after minutes of work.
        var home = Directory.CreateDirectory(Path.Combine(".", target)).FullName;
        StudyResult study;
        using (var progress = new ProgressBar("Simulating", streams.Error))
        {
            study = parsed.GetValue(noCache)
                ? PaperStudy.Run(settings, progress, cancellation)
                : StudyFiles.RunCached(settings, CacheFolder, progress, cancellation);
        }

        StudyFiles.Write(study, home);
        StudySummary.Write(study, streams.Output);
        streams.Output.WriteLine($"{Environment.NewLine}The files are in {TerminalText.Plain(Path.GetFullPath(home))}");
        return Tool.Success;
    }

    private StudySettings Settings(ParseResult parsed)
    {
        var size = parsed.GetValue(quick) ? StudySettings.Quick : StudySettings.Full;
        return size with
        {
            Seed = parsed.GetValue(seed) ?? size.Seed,
            Threads = parsed.GetValue(threads),
            Replications = parsed.GetValue(replications) ?? size.Replications,
            Years = parsed.GetValue(years) ?? size.Years,
            SimulateAsWritten = parsed.GetValue(simulateAsWritten),
            Readings = size.Readings with
            {
                HoursPerMonth = parsed.GetValue(hoursPerMonth) ?? size.Readings.HoursPerMonth,
                ProductionLimit = parsed.GetValue(productionLimit) ?? size.Readings.ProductionLimit,
                FiniteRateEoq = !parsed.GetValue(plainEoq),
            },
        };
    }
}
