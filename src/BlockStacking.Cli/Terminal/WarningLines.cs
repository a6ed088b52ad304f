namespace BlockStacking.Cli.Terminal;

/// <summary>Puts warnings on standard error, so that they are seen even when the answer goes to a file or a program.</summary>
internal static class WarningLines
{
    public static void Write(TextWriter error, IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            error.WriteLine($"warning: {TerminalText.Plain(warning)}");
        }
    }

    /// <summary>Whether both streams reach one screen, where a summary that lists its warnings would show each twice.</summary>
    public static bool ShareTerminal(TextWriter output, TextWriter error)
    {
        var areConsole = ReferenceEquals(output, Console.Out) && ReferenceEquals(error, Console.Error);
        return areConsole && !Console.IsOutputRedirected && !Console.IsErrorRedirected;
    }
}
