using System.IO.Compression;
using BlockStacking.Files;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;
using BlockStacking.Study;

namespace BlockStacking.Notebooks.Live;

/// <summary>
/// The study would take a browser many hours, so the worker starts with its cache filled. The cache has a folder for each choice
/// of settings, whose name ends in the library's build. The stored results are such folders without that ending, with each file gzipped.
/// </summary>
internal static class StoredStudy
{
    public const string Folder = "data/results/outcomes";

    private static readonly string ThisBuild = $"-{typeof(PaperStudy).Module.ModuleVersionId:N}";

    /// <summary>The course's results, and any others that the workspace has stored or computed.</summary>
    public static Pack Pack(Workspace? workspace)
    {
        var stored = Stored(workspace).Concat(Embedded.Under($"workspace/{Folder}")).DistinctBy(file => file.Name).Select(Unpacked);
        var newestFirst = Computed(workspace).Concat(stored).DistinctBy(file => file.Name);
        return new Pack("study", newestFirst.Select(file => (PathInWorker(file.Name), file.Bytes)));

        static string PathInWorker(string name) =>
            $"{BrowserRuntime.WorkspaceFolder}/artifacts/cache/{Path.GetDirectoryName(name)}{ThisBuild}/{Path.GetFileName(name)}";
    }

    /// <summary>Stores the results that were used since a time, so that a site built from saved outputs can run too.</summary>
    public static void Store(Workspace workspace, DateTime usedSince)
    {
        foreach (var (name, bytes) in Computed(workspace, usedSince))
        {
            OutputFile.Write(Path.Combine(workspace.Root, Folder, $"{name}.gz"), stream =>
            {
                using var gzip = new GZipStream(stream, CompressionLevel.SmallestSize, leaveOpen: true);
                gzip.Write(bytes);
            });
        }
    }

    private static (string Name, byte[] Bytes) Unpacked((string Name, byte[] Bytes) file)
    {
        using var gzip = new GZipStream(new MemoryStream(file.Bytes), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        gzip.CopyTo(plain);
        return (Path.ChangeExtension(file.Name, null), plain.ToArray());
    }

    private static IEnumerable<(string Name, byte[] Bytes)> Stored(Workspace? workspace) =>
        FoldersIn(workspace, Folder).SelectMany(folder => FilesOf(folder, "*.json.gz", folder.Name));

    private static IEnumerable<(string Name, byte[] Bytes)> Computed(Workspace? workspace, DateTime usedSince = default) =>
        FoldersIn(workspace, "artifacts/cache")
            .Where(folder => folder.Name.EndsWith(ThisBuild, StringComparison.Ordinal) && folder.LastWriteTimeUtc >= usedSince)
            .SelectMany(folder => FilesOf(folder, "*.json", folder.Name[..^ThisBuild.Length]));

    private static DirectoryInfo[] FoldersIn(Workspace? workspace, string path)
    {
        var parent = workspace is null ? null : new DirectoryInfo(Path.Combine(workspace.Root, path));
        return parent is { Exists: true } ? parent.GetDirectories() : [];
    }

    private static IEnumerable<(string Name, byte[] Bytes)> FilesOf(DirectoryInfo folder, string pattern, string key) =>
        folder.GetFiles(pattern).Select(file => (Path.Combine(key, file.Name), File.ReadAllBytes(file.FullName)));
}
