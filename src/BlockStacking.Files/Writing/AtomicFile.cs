namespace BlockStacking.Files;

/// <summary>
/// Writes a file whole or not at all, so that a failed or interrupted run leaves the old one standing. A file that is
/// replaced keeps its permissions, and a symbolic link goes on pointing at it.
/// </summary>
internal static class AtomicFile
{
    /// <summary>Writes UTF-8 text without a byte-order mark.</summary>
    public static void WriteText(string path, string text) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.Write(text);
    });

    /// <summary>Creates the folder if need be, writes a draft beside the file, and renames the draft.</summary>
    /// <exception cref="IOException">The file cannot be written. The message gives its name, the cause and a remedy.</exception>
    /// <exception cref="UnauthorizedAccessException">The same, where permission is lacking.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            var target = RealPath.Of(path);
            if (IsEmpty(target))
            {
                WriteInPlace(target, write);
                return;
            }

            TryOpening(target);
            using var draft = new Draft(Directory.CreateDirectory(FolderOf(target)).FullName, permissionsFrom: target);
            write(draft.Stream);
            draft.MoveTo(target);
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            throw WriteFailure.Reworded(path, failure);
        }
    }

    /// <summary>Finds out what would stop <see cref="Write"/>, if anything, and leaves the disk as it was.</summary>
    public static InputProblem? Obstacle(string path)
    {
        try
        {
            var target = RealPath.Of(path);
            var isPlainFile = !IsEmpty(target) || new FileInfo(target).IsReadOnly;
            if (isPlainFile)
            {
                TryOpening(target);
                new Draft(NearestExistingFolder(target), permissionsFrom: target).Dispose();
            }

            return null;
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            return WriteFailure.Explain(path, failure);
        }
    }

    // .NET shows a device or a pipe as an empty file, and a rename would destroy it. An empty file has nothing to lose.
    private static bool IsEmpty(string target) => new FileInfo(target) is { Exists: true, Length: 0 };

    private static void WriteInPlace(string target, Action<Stream> write)
    {
        using var whole = new MemoryStream();
        write(whole);
        File.WriteAllBytes(target, whole.ToArray());
    }

    // A rename alone would replace a read-only file, and on Unix one that another program has locked.
    private static void TryOpening(string target)
    {
        try
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        }
        catch (IOException missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            // It will be a new file.
        }
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? path;

    private static string NearestExistingFolder(string path)
    {
        var folder = FolderOf(path);
        return Path.Exists(folder) || folder == path ? folder : NearestExistingFolder(folder);
    }
}
