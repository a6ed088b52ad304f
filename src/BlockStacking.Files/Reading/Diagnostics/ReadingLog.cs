namespace BlockStacking.Files.Reading;

/// <summary>All that one reading of a file has to say, so that the user gets it at once.</summary>
internal sealed class ReadingLog
{
    private const int MostProblems = 1_000;
    public const int MostRowsListed = 20;

    private readonly List<Finding> problems = [];
    private readonly List<Matter> questions = [];
    private readonly List<Matter> doubts = [];
    private readonly OrderedDictionary<string, (int Count, List<int> Rows)> leftOut = [];

    /// <summary>What was converted or skipped, where there is no doubt about it.</summary>
    public List<Sentence> Notes { get; } = [];

    /// <summary>Doubts that could change the answer.</summary>
    public IReadOnlyList<Matter> Doubts => doubts;

    public IReadOnlyList<Matter> Questions => questions;

    public IEnumerable<Finding> Problems => problems.OrderBy(problem => problem.Row ?? 0);

    public IEnumerable<RowsLeftOut> LeftOut => leftOut.Select(pair => new RowsLeftOut(pair.Key, pair.Value.Count, pair.Value.Rows));

    public bool HasProblems => problems.Count > 0;

    public bool HasQuestions => questions.Count > 0;

    /// <summary>Whether the problems became too many to go on.</summary>
    public bool IsFull => problems.Count >= MostProblems;

    public static Finding Overflow =>
        new($"Reading stopped after {Wording.Count(MostProblems, "problem")}.", "Mend these and run again.");

    public bool IsAskingAbout(Field field) => questions.Exists(question => question.Problem.Field == field.Name);

    /// <summary>Records something that only a change to the file can mend.</summary>
    public void Add(Finding problem)
    {
        if (!IsFull)
        {
            problems.Add(problem);
        }
    }

    /// <summary>Records something that an option can settle. The problem's remedy, if it has one, follows the choices.</summary>
    public void Ask(Topic topic, Finding problem, params IEnumerable<ReadingChoice> choices) =>
        AddNew(questions, new Matter(topic, problem, [.. choices]));

    /// <summary>Records something that could change the answer: what was assumed, and what can be done about it.</summary>
    public void Warn(Topic topic, Spot spot, Sentence cause, Sentence? remedy = null, params IEnumerable<ReadingChoice> choices) =>
        Warn(topic, spot, cause, remedy ?? "", choices, isEven: false);

    /// <summary>The same for a doubt whose choices may be as likely as the reading.</summary>
    public void Warn(Topic topic, Spot spot, Sentence cause, Sentence remedy, IEnumerable<ReadingChoice> choices, bool isEven)
    {
        var problem = new Finding(cause, remedy) { Column = spot.Column, Field = spot.Field, Row = spot.Row };
        AddNew(doubts, new Matter(topic, problem, [.. choices]) { IsEven = isEven });
    }

    /// <summary>Takes back the questions and the guess about a field that turned out not to be needed.</summary>
    public void Forget(Field field)
    {
        questions.RemoveAll(question => question.Problem.Field == field.Name);
        ForgetGuess(field);
    }

    /// <summary>Takes back the doubt that a field's header is not a known one.</summary>
    public void ForgetGuess(Field field) =>
        doubts.RemoveAll(doubt => doubt.Topic == Topic.GuessedColumn && doubt.Problem.Field == field.Name);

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
    public void Include(ReadingLog other, string prefix, bool withProblems = true)
    {
        Notes.AddRange(other.Notes.Select(note => prefix + note));
        foreach (var problem in withProblems ? other.problems : [])
        {
            Add(problem.After(prefix));
        }

        Matter Placed(Matter open) => open with { Problem = open.Problem.After(prefix) };
        other.questions.ForEach(question => AddNew(questions, Placed(question)));
        other.doubts.ForEach(doubt => AddNew(doubts, Placed(doubt)));
    }

    // Twelve sheets of one layout raise the same question, which one answer settles.
    private static void AddNew(List<Matter> known, Matter open)
    {
        if (!known.Exists(open.IsSameAs))
        {
            known.Add(open);
        }
    }
}
