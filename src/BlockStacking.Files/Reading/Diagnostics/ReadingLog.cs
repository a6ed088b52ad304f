namespace BlockStacking.Files.Reading;

/// <summary>All that one reading of a file has to say, so that the user gets it at once.</summary>
internal sealed class ReadingLog
{
    private const int MostProblems = 1_000;
    public const int MostRowsListed = 20;

    private readonly List<InputProblem> problems = [];
    private readonly List<ReadingQuestion> questions = [];
    private readonly List<ReadingQuestion> doubts = [];
    private readonly OrderedDictionary<string, (int Count, List<int> Rows)> leftOut = [];

    /// <summary>What was converted or skipped, where there is no doubt about it.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Doubts that could change the answer.</summary>
    public IReadOnlyList<ReadingQuestion> Doubts => doubts;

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
    public void Ask(Topic topic, InputProblem problem, params IEnumerable<ReadingChoice> choices) =>
        AddNew(questions, new ReadingQuestion(problem, [.. choices]) { Topic = topic });

    /// <summary>Records something that could change the answer.</summary>
    /// <param name="topic">What it is about.</param>
    /// <param name="spot">Where it arises.</param>
    /// <param name="cause">What was assumed.</param>
    /// <param name="remedy">What a user of the command line can do about it.</param>
    /// <param name="choices">The same as values.</param>
    public void Warn(Topic topic, Spot spot, string cause, string remedy = "", params IEnumerable<ReadingChoice> choices)
    {
        var problem = new InputProblem(cause, remedy) { Column = spot.Column, Field = spot.Field, Row = spot.Row };
        AddNew(doubts, new ReadingQuestion(problem, [.. choices]) { Topic = topic });
    }

    /// <summary>Says of the last doubt whether its choices are as likely as the reading.</summary>
    public void WeighLastDoubt(bool isEven) => doubts[^1] = doubts[^1] with { IsEven = isEven };

    /// <summary>Takes back the questions and the guess about a field that turned out not to be needed.</summary>
    public void Forget(Field field)
    {
        questions.RemoveAll(question => question.Problem.Field == field.Name);
        ForgetGuess(field);
    }

    /// <summary>Takes back the doubt that a field's header is not a known one.</summary>
    public void ForgetGuess(Field field) =>
        doubts.RemoveAll(doubt => doubt.Topic == Topic.GuessedColumn && doubt.Problem.Field == field.Name);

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
        foreach (var problem in other.problems)
        {
            Add(problem with { Cause = prefix + problem.Cause });
        }

        ReadingQuestion Placed(ReadingQuestion open) => open with { Problem = open.Problem with { Cause = prefix + open.Problem.Cause } };
        other.questions.ForEach(question => AddNew(questions, Placed(question)));
        other.doubts.ForEach(doubt => AddNew(doubts, Placed(doubt)));
    }

    // Twelve sheets of one layout raise the same question, which one answer settles.
    private static void AddNew(List<ReadingQuestion> known, ReadingQuestion open)
    {
        if (!known.Exists(open.IsSameAs))
        {
            known.Add(open);
        }
    }
}
