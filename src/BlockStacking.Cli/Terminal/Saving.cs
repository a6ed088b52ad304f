namespace BlockStacking.Cli.Terminal;

/// <summary>Writes the files that a command was asked for, and says so.</summary>
internal static class Saving
{
    /// <summary>Does nothing if no path was given, and starts no file once the command is interrupted.</summary>
    public static void Save(string? path, Action<string> write, TextWriter error, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (path is not null)
        {
            write(path);
            error.WriteLine($"Wrote {TerminalText.Plain(path)}");
        }
    }
}
