namespace BlockStacking.Files.Reading;

/// <summary>Writes arguments so that they can be pasted into a shell, whatever a file's headers hold.</summary>
internal static class Shell
{
    public static string Line(params IEnumerable<string> arguments) => string.Join(' ', arguments.Select(Quoted));

    private static string Quoted(string argument)
    {
        var harmless = OperatingSystem.IsWindows() ? "-_./=:+\\" : "-_./=:+";
        var isPlain = argument.Length > 0 && argument.All(letter => char.IsLetterOrDigit(letter) || harmless.Contains(letter));
        if (isPlain)
        {
            return argument;
        }

        // Within double quotes a shell still acts on these.
        var isSafeInDoubleQuotes = !argument.AsSpan().ContainsAny(OperatingSystem.IsWindows() ? "\"$`" : "\"$`\\!");
        var apostrophe = OperatingSystem.IsWindows() ? "''" : "'\\''";
        return isSafeInDoubleQuotes ? $"\"{argument}\"" : $"'{argument.Replace("'", apostrophe)}'";
    }
}
