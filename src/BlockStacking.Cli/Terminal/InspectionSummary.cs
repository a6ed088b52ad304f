using BlockStacking.Files;
using static System.FormattableString;

namespace BlockStacking.Cli.Terminal;

/// <summary>An inspection on one screen: what the file adds up to, then how each part of it was taken.</summary>
internal static class InspectionSummary
{
    private const int MostColumns = 80;
    private const int WidestCell = 32;

    public static string Of(Inspection inspection)
    {
        var tables = inspection.Columns.GroupBy(column => column.Table).ToList();
        List<List<string>> paragraphs =
        [
            [inspection.Overview ?? "The file cannot be planned yet. This is how far it was understood.", .. Balance(inspection)],
            .. tables.Select(table => Columns(table, isOneOfSeveral: tables.Count > 1)),
            ["To read it otherwise, give --column FIELD=HEADER, or --kind skus, counts or movements."],
            [.. inspection.Notes.Select(note => $"Note: {note}")],
            [.. inspection.Doubts.Zip(inspection.WithoutFlags().Doubts, Doubt).SelectMany(own => own)],
            [.. inspection.Overview is null ? [] : inspection.Questions.Select(StillNeeded)],
        ];
        var lines = paragraphs.Where(paragraph => paragraph.Count > 0).SelectMany(paragraph => paragraph.Prepend("")).Skip(1);
        return string.Join(Environment.NewLine, lines.Select(TerminalText.Plain));
    }

    private static IEnumerable<string> Balance(Inspection inspection)
    {
        if (inspection.Balance is { } balance && balance.In + balance.Out > 0)
        {
            var caveat = inspection.Kind == Planning.InventoryKind.Counts ? ", counting only net changes between counts" : "";
            yield return Invariant($"Opening {balance.Opening:N0} + in {balance.In:N0} − out {balance.Out:N0} ")
                + Invariant($"= closing {balance.Closing:N0} pallets{caveat}.");
        }
    }

    // The table shows every choice, so the sentence need name none.
    private static IEnumerable<string> Doubt(ReadingQuestion doubt, ReadingQuestion plain) =>
        ChoiceLines.Table(doubt.Choices).Prepend($"Warning: {(doubt.Choices.Count > 0 ? plain : doubt).Warning}");

    private static string StillNeeded(ReadingQuestion question) =>
        $"A plan will also need {string.Join(" or ", question.Choices)}. {question.Problem.Cause}";

    private static List<string> Columns(IGrouping<string, ColumnMeaning> table, bool isOneOfSeveral)
    {
        List<string[]> rows = [["Column", "Header", "Read as", "Values", "Why"]];
        rows.AddRange(table.Take(MostColumns).Select(column =>
            new[] { column.Letter, Cut(column.Header), column.Field ?? "–", Cut(string.Join(", ", column.Examples)), column.Reason }));
        var widths = rows[0].Select((_, place) => rows.Max(row => row[place].Length)).ToList();
        List<string> lines = isOneOfSeveral ? [$"In '{table.Key}':"] : [];
        lines.AddRange(rows.Select(row => string.Join("   ", row.Select((cell, place) => cell.PadRight(widths[place]))).TrimEnd()));
        if (table.Count() > MostColumns)
        {
            lines.Add(Invariant($"… and {table.Count() - MostColumns:N0} more, which --json lists."));
        }

        return lines;
    }

    private static string Cut(string text)
    {
        var line = text.ReplaceLineEndings(" ");
        return line.Length <= WidestCell ? line : $"{line[..(WidestCell - 1)]}…";
    }
}
