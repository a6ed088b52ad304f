using BlockStacking.Notebooks.ChartStills;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Report;
using BlockStacking.Notebooks.Running;
using BlockStacking.Notebooks.Site;
using BlockStacking.Notebooks.Workspaces;
using static System.FormattableString;

namespace BlockStacking.Notebooks;

/// <summary>The work of <c>blockstack notebooks</c>. Nothing is written until every notebook has passed.</summary>
/// <param name="Names">Files, folders or the starts of lessons' names; none for every lesson.</param>
/// <param name="Log">Takes each line of progress, from any thread.</param>
internal sealed record NotebookJob(IReadOnlyList<string> Names, Action<string> Log)
{
    /// <summary>A kernel takes about half a gigabyte, and beyond this many the study alone decides the time.</summary>
    private const int MostAtOnceByDefault = 4;

    public OutputOrigin Origin { get; init; }

    /// <summary>Where the site goes; by default the workspace's <c>artifacts/site</c>.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>How long one cell may run; by default 30 minutes, or 3 when quick.</summary>
    public TimeSpan? CellLimit { get; init; }

    /// <summary>How many notebooks run at a time; by default one for each core if they are all the course's, and else one.</summary>
    public int? AtOnce { get; init; }

    /// <summary>Whether to save the outputs, with a still beside each chart, in the notebooks themselves.</summary>
    public bool Refresh { get; init; }

    /// <summary>Draws the stills.</summary>
    public Chromium? Browser { get; init; } = Chromium.Find();

    private bool Quick => Origin == OutputOrigin.QuickRun;

    /// <summary>Restores the kernel and lays out the library, for notebooks that are run in an editor.</summary>
    public static async Task<Workspace> PrepareAsync(Action<string> log, CancellationToken cancellation)
    {
        var workspace = Workspace.Around([]) ?? throw NotebookChoice.NoWorkspace();
        await workspace.UpdateLibraryAsync(log, cancellation);
        await workspace.RestoreKernelAsync(log, cancellation);
        return workspace;
    }

    /// <returns>The path of the site's first page.</returns>
    /// <exception cref="InvalidInputException">The names or the output folder will not do.</exception>
    /// <exception cref="NotebookException">A notebook failed.</exception>
    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        var home = Workspace.Around(Names);
        var notebooks = NotebookChoice.Resolve(Names, home).ConvertAll(Notebook.Read);
        var katex = KaTeX.Find(home);
        var site = new SiteFolder(OutputFolder ?? Path.Combine(home?.Root ?? ".", "artifacts", "site"), notebooks, katex);
        if (Origin == OutputOrigin.Saved)
        {
            foreach (var bare in notebooks.Where(notebook => notebook.HasCode && !notebook.Outputs.Any()))
            {
                Log($"warning: {bare.FileName} has no saved outputs, so its page shows no results. Leave out --saved to run it.");
            }
        }
        else
        {
            await RenewOutputsAsync(home, notebooks, cancellation);
        }

        if (katex is null)
        {
            Log(KaTeX.Notice);
        }

        cancellation.ThrowIfCancellationRequested();
        return site.Write(home, Origin, Log);
    }

    private async Task RenewOutputsAsync(Workspace? home, List<Notebook> notebooks, CancellationToken cancellation)
    {
        var stills = new Stills(notebooks);
        var refresh = Refresh ? new SourceRefresh(notebooks, Browser) : null;
        foreach (var report in notebooks.Where(notebook => notebook.IsReport))
        {
            Captions.CheckLabels(report);
            report.Record = await RunRecord.TakeAsync(report, Quick, cancellation);
        }

        var start = DateTime.UtcNow;
        using var place = new RunWorkspace(home, cancellation);
        await ExecuteAsync(place.Workspace, notebooks, cancellation);
        await (refresh?.SaveAsync(place.Workspace, Log, cancellation) ?? stills.CompleteAsync(Browser, Log, cancellation));
        if (Refresh)
        {
            StoredStudy.Store(place.Workspace, usedSince: start);
        }
    }

    private async Task ExecuteAsync(Workspace workspace, List<Notebook> notebooks, CancellationToken cancellation)
    {
        await workspace.UpdateLibraryAsync(Log, cancellation);

        // The course's notebooks need nothing of one another. A user's may, so they run in order, each in a new kernel.
        var areIndependent = notebooks.TrueForAll(notebook => NewWorkspace.HoldsNotebook(notebook.FileName));
        var atOnceByDefault = areIndependent ? Math.Min(Environment.ProcessorCount, MostAtOnceByDefault) : 1;
        using var runner = new NotebookRunner(workspace, Quick, CellLimit, Log) { ReusesKernels = areIndependent };
        var started = 0;
        var queue = new NotebookQueue(AtOnce ?? atOnceByDefault, (notebook, passed, stop) =>
        {
            Log(Invariant($"[{++started}/{notebooks.Count}] {notebook.FileName}"));
            return runner.RunAsync(notebook, passed, stop);
        });
        await queue.RunAsync(notebooks, cancellation);
    }
}
