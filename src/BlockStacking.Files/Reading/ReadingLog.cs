namespace BlockStacking.Files.Reading;

/// <summary>All that one reading of a file has to say, so that the user gets it at once.</summary>
internal sealed class ReadingLog
{
    private const int MostProblems = 1_000;
    private const int MostRowsListed = 20;

    private readonly List<InputProblem> problems = [];
    private readonly List<ReadingQuestion> questions = [];
    private readonly OrderedDictionary<string, (int Count, List<int> Rows)> leftOut = [];

    /// <summary>What was converted or skipped, where there is no doubt about it.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Doubts that could change the answer.</summary>
    public List<string> Warnings { get; } = [];

    public IReadOnlyList<ReadingQuestion> Questions => questions;

    public IEnumerable<InputProblem> Problems => problems.OrderBy(problem => problem.Row ?? 0);

    public IEnumerable<RowsLeftOut> LeftOut => leftOut.Select(pair => new RowsLeftOut(pair.Key, pair.Value.Count, pair.Value.Rows));

    public bool HasProblems => problems.Count > 0;

    public bool HasQuestions => questions.Count > 0;

    /// <summary>Whether the problems became too many to go on.</summary>
    public bool IsFull => problems.Count >= MostProblems;

    public static InputProblem Overflow =>
        new($"Reading stopped after {Wording.Count(MostProblems, "problem")}.", "Mend these and run again.");

    public bool IsAskingAbout(Field field) => questions.Exists(question => question.Problem.Field == field.Name);

    /// <summary>Records something that only a change to the file can mend.</summary>
    public void Add(InputProblem problem)
    {
        if (!IsFull)
        {
            problems.Add(problem);
        }
    }

    /// <summary>Records something that an option can settle. The problem's remedy, if it has one, follows the choices.</summary>
    public void Ask(InputProblem problem, params IEnumerable<ReadingChoice> choices)
    {
        List<ReadingChoice> all = [.. choices];
        if (all.Count == 0)
        {
            Add(problem with { Remedy = problem.Remedy.Length > 0 ? problem.Remedy : "Add such a column." });
        }
        else if (!questions.Exists(known => known.Problem.Cause == problem.Cause))
        {
            questions.Add(new ReadingQuestion(problem, all));
        }
    }

    /// <summary>Takes back the doubts about a field that turned out not to be needed.</summary>
    public void Forget(Field field)
    {
        questions.RemoveAll(question => question.Problem.Field == field.Name);
        ForgetWarnings(field);
    }

    /// <summary>Takes back the warning that a field's header is not a known one.</summary>
    public void ForgetWarnings(Field field) =>
        Warnings.RemoveAll(warning => warning.Contains($" was read as {field}, ", StringComparison.Ordinal));

    public void ForgetProblems() => problems.Clear();

    /// <summary>Counts a row that is not part of the inventory. The reason completes "Left out 3 rows …".</summary>
    public void LeaveOut(string reason, int row, int count = 1)
    {
        var (known, rows) = leftOut.TryGetValue(reason, out var found) ? found : (0, []);
        if (rows.Count < MostRowsListed && !rows.Contains(row))
        {
            rows.Add(row);
        }

        leftOut[reason] = (known + count, rows);
    }

    /// <summary>Takes over what another log says, with the name of the sheet or file that it is about.</summary>
    public void Include(ReadingLog other, string prefix)
    {
        Notes.AddRange(other.Notes.Select(note => prefix + note));
        Warnings.AddRange(other.Warnings.Select(warning => prefix + warning));
        foreach (var problem in other.problems)
        {
            Add(problem with { Cause = prefix + problem.Cause });
        }

        // Twelve sheets of one layout raise the same question, which one answer settles.
        foreach (
            var question in other.questions.Where(
                question => !questions.Exists(known => known.Problem.Cause.EndsWith(question.Problem.Cause, StringComparison.Ordinal))))
        {
            questions.Add(question with { Problem = question.Problem with { Cause = prefix + question.Problem.Cause } });
        }
    }
}
