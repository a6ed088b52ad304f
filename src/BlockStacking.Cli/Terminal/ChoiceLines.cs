using BlockStacking.Files;

namespace BlockStacking.Cli.Terminal;

/// <summary>Shows choices with the stock that each gives, since owners know roughly what they hold.</summary>
internal static class ChoiceLines
{
    public const int ScreenWidth = 80;

    private const int WidestFlags = 30;
    private const string Indent = "     ";

    /// <summary>Flags and meanings in two columns. A meaning that does not fit beside its flags goes below them.</summary>
    public static IEnumerable<string> Table(IReadOnlyList<ReadingChoice> choices)
    {
        var width = choices.Select(choice => choice.ToString().Length).Where(length => length <= WidestFlags).DefaultIfEmpty().Max();
        IEnumerable<string> Lines(ReadingChoice choice)
        {
            var line = $"{Indent}{choice.ToString().PadRight(width)}   {choice.Outcome}";
            return line.Length <= ScreenWidth ? [line] : [$"{Indent}{choice}", $"{Indent}    {choice.Outcome}"];
        }

        return choices.SelectMany(Lines).Select(TerminalText.Plain);
    }
}
