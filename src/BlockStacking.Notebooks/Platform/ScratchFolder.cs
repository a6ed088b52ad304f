namespace BlockStacking.Notebooks.Platform;

/// <summary>A temporary folder that goes when it is disposed of.</summary>
/// <param name="parent">Where to make it; by default in the system's temporary folder.</param>
internal sealed class ScratchFolder(string? parent = null) : IDisposable
{
    public string Root { get; } = parent is null
        ? Directory.CreateTempSubdirectory("blockstack-").FullName
        : Directory.CreateDirectory(Path.Combine(parent, $"blockstack-{Path.GetRandomFileName()}")).FullName;

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A process that has just ended may still hold a file. That is no reason to fail a finished run.
        }
    }
}
