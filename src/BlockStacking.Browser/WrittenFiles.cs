namespace BlockStacking.WebAssembly;

/// <summary>Finds the files that cells write. They exist only in the worker's memory, so the page offers them as downloads.</summary>
internal sealed class WrittenFiles
{
    private readonly string workspace;
    private HashSet<(string Path, DateTime Written)> known;

    public WrittenFiles(string workspace)
    {
        this.workspace = workspace;
        known = Listing();
    }

    public List<string> SinceLastAsked()
    {
        var before = known;
        known = Listing();
        return [.. known.Except(before).Select(file => file.Path).Order(StringComparer.Ordinal)];
    }

    private HashSet<(string Path, DateTime Written)> Listing()
    {
        var cache = Path.Combine(workspace, "artifacts", "cache") + Path.DirectorySeparatorChar;
        return
        [
            .. Directory.EnumerateFiles(workspace, "*", SearchOption.AllDirectories)
                .Where(path => !path.StartsWith(cache, StringComparison.Ordinal))
                .Select(path => (path, File.GetLastWriteTimeUtc(path))),
        ];
    }
}
