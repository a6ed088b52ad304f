using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Running;
using BlockStacking.Notebooks.Site;
using BlockStacking.Notebooks.Workspaces;
using static System.FormattableString;

namespace BlockStacking.Notebooks;

/// <summary>The work of <c>blockstack notebooks</c>. Nothing is written until every notebook has passed.</summary>
/// <param name="Names">Files, folders or the starts of lessons' names; none for every lesson.</param>
/// <param name="Log">Takes each line of progress.</param>
internal sealed record NotebookJob(IReadOnlyList<string> Names, Action<string> Log)
{
    public bool Quick { get; init; }

    /// <summary>Where the site goes; by default the workspace's <c>artifacts/site</c>.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>How long one cell may run; by default 30 minutes, or 3 when quick.</summary>
    public TimeSpan? CellLimit { get; init; }

    /// <summary>Whether to save the outputs, with a still beside each chart, in the notebooks themselves.</summary>
    public bool Refresh { get; init; }

    /// <summary>Restores the kernel and lays out the library, for notebooks that are run in an editor.</summary>
    public static async Task<Workspace> PrepareAsync(Action<string> log, CancellationToken cancellation)
    {
        var workspace = FindWorkspace([]) ?? throw NotebookChoice.NoWorkspace();
        await workspace.UpdateLibraryAsync(log, cancellation);
        await workspace.RestoreKernelAsync(log, cancellation);
        return workspace;
    }

    /// <returns>The path of the site's first page.</returns>
    /// <exception cref="InvalidInputException">The names or the output folder will not do.</exception>
    /// <exception cref="NotebookException">A notebook failed.</exception>
    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        var workspace = FindWorkspace(Names);
        var notebooks = NotebookChoice.Resolve(Names, workspace).ConvertAll(Notebook.Read);
        var site = new SiteFolder(OutputFolder ?? Path.Combine(workspace?.Root ?? ".", "artifacts", "site"), notebooks);
        var refresh = Refresh ? new SourceRefresh(notebooks) : null;

        // Notebooks named from outside any workspace borrow one for the kernel and the library.
        using var borrowed = workspace is null ? new ScratchFolder() : null;
        workspace ??= NewWorkspace.Create(borrowed?.Root ?? "", cancellation);
        await ExecuteAsync(workspace, notebooks, cancellation);
        if (refresh is not null)
        {
            Log("Drawing stills.");
            await refresh.SaveAsync(workspace, Log, cancellation);
        }

        if (!Maths.IsTypeset)
        {
            Log(Maths.Notice);
        }

        cancellation.ThrowIfCancellationRequested();
        return site.Write(workspace, Quick);
    }

    private static Workspace? FindWorkspace(IEnumerable<string> names) =>
        Workspace.Find([.. names.Where(Path.Exists), Environment.CurrentDirectory]) ?? CheckoutOfThisBuild();

    /// <summary>Serves <c>dotnet run --project</c> from another folder.</summary>
    private static Workspace? CheckoutOfThisBuild() => Workspace.Find(AppContext.BaseDirectory);

    private async Task ExecuteAsync(Workspace workspace, List<Notebook> notebooks, CancellationToken cancellation)
    {
        await workspace.UpdateLibraryAsync(Log, cancellation);
        var runner = new NotebookRunner(workspace, Quick, CellLimit ?? TimeSpan.FromMinutes(Quick ? 3 : 30), Log);
        foreach (var (index, notebook) in notebooks.Index())
        {
            Log(Invariant($"[{index + 1}/{notebooks.Count}] {notebook.FileName}"));
            await runner.RunAsync(notebook, cancellation);
        }
    }
}
