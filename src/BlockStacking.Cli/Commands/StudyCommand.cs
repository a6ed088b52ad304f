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
    private readonly Option<StudyCalendar?> calendar = Flag.Choice<StudyCalendar>(
        "--calendar", "Run one calendar, with nothing fitted: a working month of 176 hours, or all 730. [default: both]");
    private readonly Option<Part?> only = Flag.Choice<Part>("--only", "Run one experiment: Figures 8-10, Figures 11-12 or Table 4.");
    private readonly Option<string?> folder = Flag.Text("--out", $"Where to write the files. [default: {DefaultFolder}]", "DIR");
    private readonly Option<bool> noCache = Flag.Switch("--no-cache", $"Neither read nor keep finished parts in {CacheFolder}.");
    private readonly Option<long?> seed = SimulationOptions.SeedFlag();
    private readonly Option<int?> threads = SimulationOptions.ThreadsFlag();
    private readonly Option<int?> replications = Flag.Whole("--replications", "Runs of each SKU. [default: 40]");
    private readonly Option<double?> years = Flag.Number("--years", "The length of a run. [default: 5]");
    private readonly Option<double?> hoursPerMonth = Flag.Number(
        "--hours-per-month", "Run one calendar of your own, with so many hours in a month.");
    private readonly Option<double?> productionLimit = Flag.Number(
        "--production-limit", "Without --calendar: the cap on P, in pallets an hour, for ratio.csv and the 'fitted' rows. [default: 22]");
    private readonly Option<bool> plainEoq = Flag.Switch("--plain-eoq", "Size batches by the plain EOQ, not its finite-rate form.");
    private readonly Option<bool> simulateAsWritten = Flag.Switch(
        "--simulate-as-written", "Without --calendar: simulate Table 4 as written on the longer month too.");

    public StudyCommand()
        : base("study", "Rerun the paper's experiments (Figures 8-12 and Table 4) and write them as CSV files.")
    {
        this.AddAll(
            quick,
            calendar,
            only,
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

    private enum Part
    {
        Accuracy = StudyParts.Accuracy,
        Bands = StudyParts.Bands,
        Table4 = StudyParts.Table4 | StudyParts.FittedTable4,
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var streams = parsed.InvocationConfiguration;
        var jobs = Jobs(parsed);
        Saving.CheckFirst([], [.. jobs.SelectMany(job => StudyFiles.Names.Select(name => Path.Combine(job.Folder, name)))]);

        var studies = jobs.ConvertAll(job => Compute(job.Settings));
        StudySummary.Write(studies, streams.Output);

        var saving = new Saving(streams.Error, cancellation);
        foreach (var (job, study) in jobs.Zip(studies))
        {
            saving.Write(job.Folder, path => StudyFiles.Write(study, path));
        }

        return saving.ExitCode;

        StudyResult Compute(StudySettings settings)
        {
            using var progress = new ProgressBar($"Simulating ({StudySummary.CalendarName(settings)})", streams.Error);
            return parsed.GetValue(noCache)
                ? PaperStudy.Run(settings, progress, cancellation)
                : StudyFiles.RunCached(settings, CacheFolder, progress, cancellation);
        }
    }

    /// <summary>The studies that the flags ask for, and where the files of each go.</summary>
    private List<(StudySettings Settings, string Folder)> Jobs(ParseResult parsed)
    {
        var settings = Settings(parsed);
        var target = Path.GetFullPath(Path.Combine(".", parsed.GetValue(folder) ?? DefaultFolder));
        if (parsed.GetValue(calendar) is { } chosen)
        {
            RefuseBesideCalendar(parsed, hoursPerMonth, "sets the hours of a month");
            RefuseBesideCalendar(parsed, productionLimit, "keeps Table 3's limit on production rates");
            return [(settings.On(chosen), target)];
        }

        if (parsed.GetValue(hoursPerMonth) is not null)
        {
            return [(settings, target)];
        }

        // Programs read the continuous calendar's files at the top of the folder, so the working month has a folder of its own.
        return [(settings.On(StudyCalendar.Working), Path.Combine(target, "working")), (settings, target)];
    }

    private static void RefuseBesideCalendar(ParseResult parsed, Option<double?> flag, string reason)
    {
        if (parsed.GetValue(flag) is not null)
        {
            throw new InvalidInputException($"--calendar {reason}, so it cannot go with {flag.Name}.", "Leave out one of the two.");
        }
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
            Parts = (StudyParts?)parsed.GetValue(only) ?? size.Parts,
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
