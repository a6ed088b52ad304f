using BlockStacking.Files;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>A checkout, or a folder made by <c>blockstack new</c>: whatever holds <c>notebooks/setup.dib</c>.</summary>
internal sealed record Workspace(string Root)
{
    private const string Setup = "setup.dib";

    public string NotebookFolder => Path.Combine(Root, "notebooks");

    public string LibraryFolder => Path.Combine(Root, LibraryFiles.Folder);

    /// <summary>Whether this is a checkout that the running tool was not built from, so that its library may differ.</summary>
    public bool IsOtherCheckout
    {
        get
        {
            var builtHere = Ancestors(AppContext.BaseDirectory).Intersect([Path.Combine(Root, "src"), Path.Combine(Root, "tests")]).Any();
            return Directory.Exists(ToolProject) && !builtHere;
        }
    }

    private string ToolProject => Path.Combine(Root, "src", "BlockStacking.Cli");

    /// <summary>
    /// The nearest workspace at or above one of the paths, or else the current folder. Last comes the tool's own checkout,
    /// which serves <c>dotnet run --project</c> from another folder.
    /// </summary>
    public static Workspace? Around(IEnumerable<string> paths) => paths.Where(Path.Exists)
        .Concat([Environment.CurrentDirectory, AppContext.BaseDirectory])
        .SelectMany(Ancestors)
        .Select(folder => new Workspace(folder))
        .FirstOrDefault(workspace => File.Exists(Path.Combine(workspace.NotebookFolder, Setup)));

    public static IEnumerable<string> NotebooksIn(string folder) =>
        (Directory.Exists(folder) ? Directory.GetFiles(folder, "*.ipynb") : [])
            .Where(path => !Path.GetFileName(path).StartsWith('.'))
            .Order(StringComparer.Ordinal);

    /// <summary>A notebook runs in its own folder, unless it is a lesson that was copied away from its set-up.</summary>
    public string FolderToRun(Notebook notebook)
    {
        var folder = Path.GetDirectoryName(notebook.FilePath) ?? NotebookFolder;
        var imports = notebook.Cells.Any(cell => cell.ImportsSetup);
        return imports && !File.Exists(Path.Combine(folder, Setup)) ? NotebookFolder : folder;
    }

    public Task RestoreKernelAsync(Action<string> log, CancellationToken cancellation)
    {
        log("Restoring the .NET Interactive kernel.");
        const string Failure = "The kernel could not be restored. It comes from NuGet, so the first run needs the network.";
        return ChildProcess.RunAsync(ChildProcess.Dotnet(Root, "tool", "restore"), Failure, cancellation);
    }

    /// <summary>Brings the library that <c>setup.dib</c> loads up to date.</summary>
    public async Task UpdateLibraryAsync(Action<string> log, CancellationToken cancellation)
    {
        foreach (var (target, bytes) in Lacking(LibraryFiles.In(await BuiltLibraryAsync(log, cancellation))))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                OutputFile.Write(target, stream => stream.Write(bytes));
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new NotebookException(
                    $"{target} could not be written: {fault.Message} If an open notebook is using it, close that first.");
            }
        }
    }

    /// <summary>Those of the files that are missing here or differ, each with its full path.</summary>
    public IEnumerable<(string Path, byte[] Bytes)> Lacking(IEnumerable<(string Name, byte[] Bytes)> files) => files
        .Select(file => (Path: Path.Combine(Root, file.Name), file.Bytes))
        .Where(file => !File.Exists(file.Path) || !File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Bytes));

    private static IEnumerable<string> Ancestors(string folder)
    {
        for (var at = new DirectoryInfo(folder); at is not null; at = at.Parent)
        {
            yield return Path.TrimEndingDirectorySeparator(at.FullName);
        }
    }

    /// <summary>The tool's own copy, unless this is a checkout that the tool was not built from.</summary>
    private async Task<string> BuiltLibraryAsync(Action<string> log, CancellationToken cancellation)
    {
        if (!IsOtherCheckout)
        {
            return AppContext.BaseDirectory;
        }

        log("Building the library.");
        var folder = Path.Combine(Root, "artifacts", "build");
        var build = ChildProcess.Dotnet(Root, "build", ToolProject, "-c", "Release", "-o", folder, "--disable-build-servers");
        await ChildProcess.RunAsync(build, "The library did not build.", cancellation);
        return folder;
    }
}
