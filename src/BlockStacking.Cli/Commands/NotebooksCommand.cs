using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Notebooks;
using BlockStacking.Notebooks.Documents;
using static BlockStacking.Cli.Commands.CourseCommands;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack notebooks</c>: runs the notebooks and writes the site.</summary>
internal sealed class NotebooksCommand : Command
{
    private readonly Argument<string[]> names = new("NOTEBOOK")
    {
        Description = "An .ipynb file, a folder of them, or the start of a lesson's name, such as 03. By default, the whole course.",
    };

    private readonly Option<bool> quick = QuickOption();
    private readonly Option<int?> timeout = TimeoutOption();

    private readonly Option<string?> folder =
        Flag.Text("--out", "Where the executed notebooks and the site go. By default, artifacts/site.", "DIR");

    private readonly Option<bool> refresh = Flag.Switch(
        "--refresh", "Also save the outputs in the notebooks themselves, with a still of each chart. Needs Chromium, Chrome or Edge.");

    private readonly Option<bool> prepare =
        Flag.Switch("--prepare", "Run nothing: only restore the kernel and lay out the library, for VS Code or Jupyter.");

    private readonly Option<bool> saved =
        Flag.Switch("--saved", "Run nothing: build the site in seconds from the outputs saved in the notebooks.");

    private readonly Option<int?> jobs = Flag.Whole(
        "--jobs", "How many notebooks run at a time. By default one for each core, up to 4; or 1, in order, if any is your own.");

    public NotebooksCommand()
        : base("notebooks", "Run the notebooks, and write them and a site that works offline.")
    {
        Add(names);
        this.AddAll(quick, folder, timeout, refresh, prepare, saved, jobs);
        SetAction((parsed, cancellation) => RunAsync(parsed, log => WorkAsync(parsed, log, cancellation)));
    }

    private async Task<string> WorkAsync(ParseResult parsed, Action<string> log, CancellationToken cancellation)
    {
        var job = Job(parsed, log);
        if (!parsed.GetValue(prepare))
        {
            return $"The site is at {await job.RunAsync(cancellation)}";
        }

        var isAlone = job is { Names: [], Origin: OutputOrigin.FullRun, OutputFolder: null, CellLimit: null, AtOnce: null, Refresh: false };
        Require(isAlone, "--prepare runs no notebook.", "Give it on its own.");
        var workspace = await NotebookJob.PrepareAsync(log, cancellation);
        return $"The notebooks in {workspace.NotebookFolder} are ready to open.";
    }

    private NotebookJob Job(ParseResult parsed, Action<string> log)
    {
        var job = new NotebookJob(parsed.GetValue(names) ?? [], log)
        {
            Origin = parsed.GetValue(quick) ? OutputOrigin.QuickRun : OutputOrigin.FullRun,
            OutputFolder = parsed.GetValue(folder),
            CellLimit = CellLimit(parsed.GetValue(timeout)),
            AtOnce = parsed.GetValue(jobs),
            Refresh = parsed.GetValue(refresh),
        };
        RefuseUnknownOptions(this, job.Names);
        Require(job.OutputFolder?.Trim() is not "", "--out is empty.", "Give a folder.");
        Require(job.AtOnce is null or > 0, "--jobs is out of range.", "Give 1 or more.");
        Require(!(job.Refresh && parsed.GetValue(quick)), "--refresh saves full-size outputs.", "Leave out --quick.");
        if (!parsed.GetValue(saved))
        {
            return job;
        }

        var runsNothing = job is { Origin: OutputOrigin.FullRun, CellLimit: null, AtOnce: null, Refresh: false };
        Require(runsNothing, "--saved runs no notebook.", "Leave out --quick, --refresh, --timeout and --jobs.");
        return job with { Origin = OutputOrigin.Saved };
    }
}
