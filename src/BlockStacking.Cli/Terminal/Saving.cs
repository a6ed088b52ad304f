using BlockStacking.Files;

namespace BlockStacking.Cli.Terminal;

/// <summary>
/// Writes the files that a command was asked for, and says so. A command calls <see cref="CheckFirst"/> before its
/// work, and prints its answer before it writes, so that a file that fails costs the user nothing else.
/// </summary>
internal sealed class Saving(TextWriter error, CancellationToken cancellation)
{
    /// <summary>Success, unless a file could not be written.</summary>
    public int ExitCode { get; private set; } = ExitCodes.Success;

    /// <summary>Refuses outputs that would replace an input or cannot be written. A null output was not asked for.</summary>
    /// <exception cref="InvalidInputException">An output is refused.</exception>
    public static void CheckFirst(IEnumerable<string> inputs, params IEnumerable<string?> outputs) =>
        OutputFile.Check(outputs.OfType<string>(), inputs);

    /// <summary>
    /// Does nothing if no path was given, and starts no file once the command is interrupted. A failure is reported
    /// and not thrown, so that the next file is still tried.
    /// </summary>
    public void Write(string? path, Action<string> write)
    {
        cancellation.ThrowIfCancellationRequested();
        if (path is null)
        {
            return;
        }

        try
        {
            write(path);
            error.WriteLine($"Wrote {TerminalText.Plain(path)}");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InvalidInputException)
        {
            error.WriteLine($"error: {TerminalText.Plain(failure.Message.ReplaceLineEndings(" "))}");
            ExitCode = ExitCodes.Failure;
        }
    }
}
