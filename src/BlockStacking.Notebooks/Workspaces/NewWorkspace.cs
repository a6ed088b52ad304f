using BlockStacking.Files;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>Lays out the course, its data and the library in a folder.</summary>
internal static class NewWorkspace
{
    /// <summary>Adds what is missing, or nothing at all if that would mean replacing a file or if it cannot finish.</summary>
    /// <exception cref="InvalidInputException">Something else stands where a file would go.</exception>
    public static Workspace Create(string folder, CancellationToken cancellation)
    {
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var files = Embedded.Under("workspace").Concat(LibraryFiles.In(AppContext.BaseDirectory))
            .Select(file => (Path: Path.Combine(root, file.Name), file.Bytes))
            .Where(file => !(File.Exists(file.Path) && File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Bytes)))
            .ToList();
        var folders = files.SelectMany(file => MissingFolders(file.Path)).Distinct().OrderByDescending(path => path.Length).ToList();
        RefuseToReplace([.. folders, .. files.Select(file => file.Path)]);
        try
        {
            foreach (var (path, bytes) in files)
            {
                cancellation.ThrowIfCancellationRequested();
                AtomicFile.Write(path, stream => stream.Write(bytes));
            }
        }
        catch
        {
            files.Select(file => file.Path).Where(File.Exists).ToList().ForEach(File.Delete);
            folders.FindAll(Directory.Exists).ForEach(Directory.Delete);
            throw;
        }

        return new Workspace(root);
    }

    private static IEnumerable<string> MissingFolders(string path)
    {
        for (var at = Path.GetDirectoryName(path); at is not null && !Directory.Exists(at); at = Path.GetDirectoryName(at))
        {
            yield return at;
        }
    }

    private static void RefuseToReplace(List<string> paths)
    {
        var taken = paths.FindAll(Path.Exists);
        if (taken.Count > 0)
        {
            var others = taken.Count > 1 ? FormattableString.Invariant($" (and {taken.Count - 1} more)") : "";
            throw new InvalidInputException(
                $"{taken[0]}{others} already exists and would be replaced, so nothing was written.", "Give a new or empty folder.");
        }
    }
}
