using BlockStacking.Files;
using static System.FormattableString;

namespace BlockStacking.Cli.Terminal;

/// <summary>Says on one screen what a file leaves open, with a command to copy, and then what is wrong in it.</summary>
internal static class OpenQuestions
{
    private const int ScreenLines = 24;
    private const int ScreenWidth = ChoiceLines.ScreenWidth;

    public static void Write(Inspection inspection, string[] args, TextWriter error)
    {
        var shown = new Shown(
            Doubts: 3,
            Problems: Math.Min(inspection.Problems.Count, 20),
            Choices: inspection.Questions.Select(question => question.Choices.Count).DefaultIfEmpty().Max(),
            InFull: inspection.Questions.Count,
            InBrief: 4);
        while (Height(Lines(inspection, args, shown)) > ScreenLines && shown.Less() is { } less)
        {
            shown = less;
        }

        Lines(inspection, args, shown).ForEach(error.WriteLine);
    }

    /// <summary>The question with its place in the file, and without its remedy.</summary>
    public static string Asked(ReadingQuestion question)
    {
        // A doubt that became a question names its column itself.
        var column = question.Code is "guessed_column" or "rival_sku" or "unnamed_column" ? null : question.Problem.Column;
        var field = question is { Code: "which_column", Problem: { Row: null, Column: null } } ? question.Problem.Field : null;
        var problem = question.Problem with { Remedy = "", Column = column, Field = field };
        return TerminalText.Plain(problem.ToString().TrimEnd());
    }

    public static string Command(string[] args) => $"blockstack {new ReadingChoice("", args)}";

    private static int Height(List<string> lines) => lines.Sum(line => 1 + ((line.Length - 1) / ScreenWidth));

    private static List<string> Lines(Inspection inspection, string[] args, Shown shown)
    {
        var problems = inspection.Problems;
        List<string> lines = inspection.Questions.Count > 0 ? QuestionLines(inspection, args, shown) : [];
        lines.AddRange(problems.Take(shown.Problems).Select(problem => $"error: {problem}"));
        if (problems.Count > shown.Problems)
        {
            lines.Add(Invariant($"... and {problems.Count - shown.Problems} more, which inspect --json lists."));
        }

        return [.. lines.Where(line => shown.HasBlankLines || line.Length > 0).Select(TerminalText.Plain)];
    }

    private static List<string> QuestionLines(Inspection inspection, string[] args, Shown shown)
    {
        var count = inspection.Questions.Count;
        var questions = inspection.Questions.Take(shown.InFull).ToList();
        List<string> lines =
            [count == 1 ? "error: The file leaves a question open." : Invariant($"error: The file leaves {count} questions open.")];
        lines.AddRange(questions.SelectMany((question, place) => Numbered(question, place + 1, shown.Choices)));
        if (questions.Exists(question => question.Code is "table_kind" or "which_column" or "other_reading" or "nothing_leaves"))
        {
            lines.AddRange(["", "If no answer fits, give --column FIELD=HEADER, or --kind."]);
        }

        var later = inspection.Questions.Index().Skip(shown.InFull).Take(shown.InBrief).ToList();
        if (later.Count > 0)
        {
            lines.AddRange(["", "Next come:", .. later.Select(one => Brief(one.Item, one.Index + 1))]);
        }

        // A doubt that a flag can settle would otherwise cost the user one more run.
        var doubts = inspection.Doubts.Where(doubt => doubt.Choices.Count > 0).Take(shown.Doubts);
        if (doubts.Any())
        {
            lines.AddRange(["", "These doubts will not stop the plan, but the same command can settle them:"]);
            lines.AddRange(doubts.Select(doubt => $"   - {doubt.Warning}"));
        }

        // Only the user knows which choice is true, so the command holds a gap for it and will not run until that is filled.
        var answers = questions
            .Select((question, place) => IsPlainFlag(question) ? question.Choices[0].ToString() : Gap(question, place))
            .Distinct();
        var request = questions.TrueForAll(IsPlainFlag) ? "If that is so, run:" : "Put your answers in place of the capitals, and run:";
        return [.. lines, "", request, $"  {Command(args)} {string.Join(' ', answers)}"];
    }

    private static List<string> Numbered(ReadingQuestion question, int number, int mostChoices)
    {
        // Those that lead to a stock are kept first. The last is often of another sort than the rest.
        var kept = question.Choices.OrderBy(choice => choice.PalletsOnHand is null)
            .ThenBy(choice => choice != question.Choices[^1])
            .Take(mostChoices);
        List<string> lines = ["", Invariant($"{number}. {Asked(question)}"), .. ChoiceLines.Table([.. question.Choices.Intersect(kept)])];
        if (question.Choices.Count > mostChoices)
        {
            lines.Add(Invariant($"     ... and {question.Choices.Count - mostChoices} more, which inspect --json lists"));
        }

        return question.Problem.Remedy.Length > 0 ? [.. lines, $"   {question.Problem.Remedy}"] : lines;
    }

    /// <summary>One line, which ends with the flag if the answer is a value that the user can add at once.</summary>
    private static string Brief(ReadingQuestion question, int number)
    {
        var flag = question.Choices is [{ NeedsValue: true } first, ..] ? $"  {first}" : "";
        var line = Invariant($"{number}. {Asked(question)}");
        var room = Math.Max(ScreenWidth - flag.Length, ScreenWidth / 2);
        return (line.Length <= room ? line : $"{line[..line.LastIndexOf(' ', room - 2)]} …") + flag;
    }

    // A switch changes no column's meaning. A column offered as the only choice may still be the wrong one.
    private static bool IsPlainFlag(ReadingQuestion question) => question.Choices is [{ Arguments: [_] }];

    private static string Gap(ReadingQuestion question, int place) =>
        question.Choices is [{ NeedsValue: true } first, ..] ? first.ToString() : Invariant($"ANSWER_{place + 1}");

    /// <summary>The most that the message holds of each of its parts.</summary>
    private sealed record Shown(int Doubts, int Problems, int Choices, int InFull, int InBrief, bool HasBlankLines = true)
    {
        // What comes again in the next run goes before any choice does, since the true answer may be the last.
        public Shown? Less() => this switch
        {
            { Doubts: > 0 } => this with { Doubts = Doubts - 1 },
            { Problems: > 1 } => this with { Problems = Problems - 1 },
            { InFull: > 1 } => this with { InFull = InFull - 1 },
            { HasBlankLines: true } => this with { HasBlankLines = false },
            { InBrief: > 0 } => this with { InBrief = InBrief - 1 },
            { Choices: > 2 } => this with { Choices = Choices - 1 },
            _ => null,
        };
    }
}
