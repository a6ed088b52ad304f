using BlockStacking.Files;
using static System.FormattableString;

namespace BlockStacking.Cli.Terminal;

/// <summary>Shows choices with the stock that each gives, since owners know roughly what they hold.</summary>
internal static class ChoiceLines
{
    private const int WidestFlags = 44;
    private const int MostOtherReadings = 3;

    /// <summary>What a choice says, and what it gives if that is known.</summary>
    public static string Meaning(ReadingChoice choice)
    {
        var sample = choice.SampleRows is { } rows ? Invariant($" in the first {rows:N0} rows") : "";
        return choice.PalletsOnHand is { } pallets ? Invariant($"{choice.Meaning}: {pallets:N0} pallets{sample}") : choice.Meaning;
    }

    public static IEnumerable<string> Table(IReadOnlyList<ReadingChoice> choices)
    {
        var width = choices.Select(choice => choice.ToString().Length).Where(length => length <= WidestFlags).DefaultIfEmpty().Max();
        return choices.Select(choice => TerminalText.Plain($"     {choice.ToString().PadRight(width)}   {Meaning(choice)}"));
    }

    /// <summary>For a plan, whose warnings name only some choices: the first few that give another stock.</summary>
    public static IEnumerable<string> OtherReadings(Inspection inspection)
    {
        var present = inspection.PalletsOnHand ?? 0;
        return inspection.Doubts.SelectMany(doubt => doubt.Choices)
            .Where(choice => choice is { SampleRows: null, PalletsOnHand: { } pallets } && Math.Abs(pallets - present) > 0.05 * present)
            .Take(MostOtherReadings)
            .Select(choice => $"With {choice}, {Meaning(choice)}.");
    }
}
