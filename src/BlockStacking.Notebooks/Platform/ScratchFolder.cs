namespace BlockStacking.Notebooks.Platform;

/// <summary>A temporary folder that goes when it is disposed of.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("blockstack-").FullName;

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
