namespace BlockStacking.Files;

/// <summary>
/// Saves results so that nothing is lost. A file is written whole or not at all, and never over an input. One that is
/// replaced keeps its permissions, and a symbolic link goes on pointing at it.
/// </summary>
/// <remarks>
/// The new file is renamed into place. So on Unix it belongs to the user who wrote it, and a hard link keeps the old contents.
/// </remarks>
public static class OutputFile
{
    /// <summary>Finds out, before long work, whether its results could be saved. It leaves the disk as it was.</summary>
    /// <param name="paths">The files to be written. Their folders need not exist yet.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    /// <exception cref="InvalidInputException">
    /// A path is an input, a folder or given twice, or it cannot be written, perhaps because another program has it open.
    /// </exception>
    public static void Check(IEnumerable<string> paths, IEnumerable<string>? inputs = null)
    {
        var outputs = Guard.Copy(paths);
        OutputPaths.Check(inputs ?? [], outputs);
        OutputPaths.CheckWritable(outputs);
    }

    /// <summary>Writes a file, and makes its folder if need be.</summary>
    /// <param name="path">The file.</param>
    /// <param name="write">Writes the contents. If it throws, the old file stands.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    /// <exception cref="InvalidInputException">The path is an input or a folder.</exception>
    /// <exception cref="IOException">The file cannot be written. The message gives its name, the cause and a remedy.</exception>
    /// <exception cref="UnauthorizedAccessException">The same, where permission is lacking.</exception>
    public static void Write(string path, Action<Stream> write, IEnumerable<string>? inputs = null)
    {
        ArgumentNullException.ThrowIfNull(write);
        OutputPaths.Check(inputs ?? [], [path]);
        AtomicFile.Write(path, write);
    }

    /// <summary>Writes UTF-8 text without a byte-order mark, as <see cref="Write"/> writes a stream.</summary>
    public static void WriteText(string path, string text, IEnumerable<string>? inputs = null)
    {
        OutputPaths.Check(inputs ?? [], [path]);
        AtomicFile.WriteText(path, text);
    }

    /// <summary>
    /// Removes the drafts of all files that are being written, as before the process is killed. Those writes end with
    /// <see cref="OperationCanceledException"/>, and their old files stand. Later writes work as usual.
    /// </summary>
    public static void DiscardUnfinished() => Draft.DiscardAll();
}
