using BlockStacking.Files;
using static System.FormattableString;

namespace BlockStacking.Cli.Terminal;

/// <summary>Lists all that a file leaves open in one message, with a command to copy.</summary>
internal static class OpenQuestions
{
    public static void Write(Inspection inspection, string[] args, TextWriter error)
    {
        var questions = inspection.Questions;
        if (questions.Count == 0)
        {
            return;
        }

        error.WriteLine(
            questions.Count == 1
                ? "error: The file leaves a question open."
                : Invariant($"error: The file leaves {questions.Count} questions open."));
        foreach (var (place, question) in questions.Index())
        {
            error.WriteLine();
            error.WriteLine(Invariant($"{place + 1}. {Asked(question)}"));
            foreach (var line in ChoiceLines.Table(question.Choices))
            {
                error.WriteLine(line);
            }

            if (question.Problem.Remedy.Length > 0)
            {
                error.WriteLine(TerminalText.Plain($"   {question.Problem.Remedy}"));
            }
        }

        if (questions.Any(question => question.Code is "table_kind" or "which_column" or "other_reading" or "nothing_leaves"))
        {
            error.WriteLine();
            error.WriteLine("If no answer fits, name any column with --column FIELD=HEADER, and the kind of table with --kind.");
        }

        WriteDoubts(inspection.Doubts, error);

        // Only the user knows which choice is true, so the command holds a gap for it and will not run until that is filled.
        var answers = questions
            .Select((question, place) => IsPlainFlag(question) ? question.Choices[0].ToString() : Gap(question, place))
            .Distinct();
        error.WriteLine();
        error.WriteLine(questions.All(IsPlainFlag) ? "If that is so, run:" : "Put your answers in place of the capitals, and run:");
        error.WriteLine(TerminalText.Plain($"  {Command(args)} {string.Join(' ', answers)}"));
    }

    /// <summary>The question with its place in the file, and without its remedy.</summary>
    public static string Asked(ReadingQuestion question)
    {
        var hasPlace = question.Problem is { Row: not null } or { Column: not null };
        var problem =
            question.Problem with { Remedy = "", Field = hasPlace || question.Code != "which_column" ? null : question.Problem.Field };
        return TerminalText.Plain(problem.ToString().TrimEnd());
    }

    public static string Command(string[] args) => $"blockstack {new ReadingChoice("", args)}";

    // A doubt that a flag can settle would otherwise cost the user one more run.
    private static void WriteDoubts(IEnumerable<ReadingQuestion> all, TextWriter error)
    {
        const int MostShown = 3;
        var doubts = all.Where(doubt => doubt.Choices.Count > 0 && doubt.Problem.Remedy.Length > 0).Take(MostShown).ToList();
        if (doubts.Count > 0)
        {
            error.WriteLine();
            error.WriteLine("These doubts will not stop the plan, but you can settle them in the same command:");
            doubts.ForEach(doubt => error.WriteLine(TerminalText.Plain($"   - {doubt.Problem.Cause} {doubt.Problem.Remedy}")));
        }
    }

    // A switch changes no column's meaning. A column offered as the only choice may still be the wrong one.
    private static bool IsPlainFlag(ReadingQuestion question) => question.Choices is [{ Arguments: [_] }];

    private static string Gap(ReadingQuestion question, int place) =>
        question.Choices is [{ NeedsValue: true } first, ..] ? first.ToString() : Invariant($"ANSWER_{place + 1}");
}
