using BlockStacking.Files;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Running;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>A checkout, or a folder made by <c>blockstack new</c>: whatever holds <c>notebooks/setup.dib</c>.</summary>
internal sealed record Workspace(string Root)
{
    private const string Setup = "setup.dib";

    public string NotebookFolder => Path.Combine(Root, "notebooks");

    /// <summary>The nearest workspace at or above one of the folders, taken in order.</summary>
    public static Workspace? Find(params IEnumerable<string> folders) => folders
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
        var imports = notebook.Cells.Any(cell => cell.IsCode && cell.Source.Contains($"#!import {Setup}", StringComparison.Ordinal));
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
        foreach (var (name, bytes) in LibraryFiles.In(await BuiltLibraryAsync(log, cancellation)))
        {
            cancellation.ThrowIfCancellationRequested();
            var target = Path.Combine(Root, name);
            if (File.Exists(target) && File.ReadAllBytes(target).AsSpan().SequenceEqual(bytes))
            {
                continue;
            }

            try
            {
                AtomicFile.Write(target, stream => stream.Write(bytes));
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new NotebookException(
                    $"{target} could not be written: {fault.Message} If an open notebook is using it, close that first.");
            }
        }
    }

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
        var project = Path.Combine(Root, "src", "BlockStacking.Cli");
        var builtHere = Ancestors(AppContext.BaseDirectory).Intersect([Path.Combine(Root, "src"), Path.Combine(Root, "tests")]).Any();
        if (builtHere || !Directory.Exists(project))
        {
            return AppContext.BaseDirectory;
        }

        log("Building the library.");
        var folder = Path.Combine(Root, "artifacts", "build");
        var build = ChildProcess.Dotnet(Root, "build", project, "-c", "Release", "-o", folder, "--disable-build-servers");
        await ChildProcess.RunAsync(build, "The library did not build.", cancellation);
        return folder;
    }
}
