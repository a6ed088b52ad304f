using System.Globalization;
using BlockStacking.Files;
using static System.FormattableString;

namespace BlockStacking.Cli.Terminal;

/// <summary>Asks a file's open questions on a terminal, one after another.</summary>
internal static class Interview
{
    /// <summary>The arguments with the answers added; null if there is nothing to ask, or the user gives up.</summary>
    public static string[]? Hold(IReadOnlyList<ReadingQuestion> questions, string[] args, TextReader answers, TextWriter error)
    {
        if (questions.Count == 0)
        {
            return null;
        }

        List<string> added = [];
        // What the table is decides which other questions there are.
        questions = questions[0].Code is "other_reading" or "table_kind" or "which_sheet" ? [questions[0]] : questions;
        foreach (var (place, question) in questions.Index())
        {
            error.WriteLine();
            error.WriteLine(Invariant($"Question {place + 1} of {questions.Count}. {OpenQuestions.Asked(question)}"));
            if (Ask(question, answers, error) is not { } answer)
            {
                error.WriteLine();
                return null;
            }

            added.AddRange(answer.Arguments);
            if (answer.PalletsOnHand is not null)
            {
                // It settles the other questions about the stock too. Any that remain are asked in the next round.
                break;
            }
        }

        // After a bare "--", flags would be taken for files.
        var end = Array.IndexOf(args, "--") is >= 0 and var mark ? mark : args.Length;
        string[] answered = [.. args[..end], .. added, .. args[end..]];
        error.WriteLine();
        error.WriteLine("Next time, run this, or add --save-reading R.json to keep the answers:");
        error.WriteLine(TerminalText.Plain($"  {OpenQuestions.Command(answered)}"));
        error.WriteLine();
        return answered;
    }

    private static ReadingChoice? Ask(ReadingQuestion question, TextReader answers, TextWriter error)
    {
        var choice = question.Choices is [{ NeedsValue: true } only] ? only : Choose(question, answers, error);
        if (choice is not { NeedsValue: true })
        {
            return choice;
        }

        while (Prompt($"{choice.Arguments[^1]} ({choice.Meaning}), or Enter to stop: ", answers, error) is { } value)
        {
            if (IsValid(choice.Arguments[^1], value))
            {
                return choice with { Arguments = [.. choice.Arguments.SkipLast(1), value] };
            }
        }

        return null;
    }

    private static bool IsValid(string placeholder, string value) => placeholder switch
    {
        "N" => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number > 0,
        "FILE" => File.Exists(value),
        _ => true,
    };

    private static ReadingChoice? Choose(ReadingQuestion question, TextReader answers, TextWriter error)
    {
        foreach (var (place, choice) in question.Choices.Index())
        {
            error.WriteLine(TerminalText.Plain(Invariant($"  {place + 1}) {choice.Outcome}   [{choice}]")));
        }

        if (question.Problem.Remedy.Length > 0)
        {
            error.WriteLine(TerminalText.Plain($"  {question.Problem.Remedy}"));
        }

        while (Prompt("Type the number of your answer, or Enter to stop: ", answers, error) is { } text)
        {
            if (int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= question.Choices.Count)
            {
                return question.Choices[number - 1];
            }
        }

        return null;
    }

    private static string? Prompt(string prompt, TextReader answers, TextWriter error)
    {
        error.Write(TerminalText.Plain(prompt));
        return answers.ReadLine()?.Trim() is { Length: > 0 } answer ? answer : null;
    }
}
