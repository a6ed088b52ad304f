namespace BlockStacking.Cli.Terminal;

/// <summary>Keeps users' text as text on a terminal.</summary>
internal static class TerminalText
{
    /// <summary>Spells out control and direction-changing characters, which could move the cursor or reorder a line.</summary>
    public static string Plain(string text) =>
        string.Concat(text.Select(c => IsActive(c) ? $"\\u{(int)c:x4}" : c.ToString()));

    private static bool IsActive(char c) => char.IsControl(c) || c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
