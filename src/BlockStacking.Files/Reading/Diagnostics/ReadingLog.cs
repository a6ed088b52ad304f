namespace BlockStacking.Files.Reading;

/// <summary>Gathers the <see cref="Remarks"/> of one pass while the rows go by. Nothing is ever taken back.</summary>
internal sealed class ReadingLog
{
    public const int MostRowsListed = 20;

    private readonly OrderedDictionary<string, (int Count, List<int> Rows)> leftOut = [];
    private Remarks remarks = Remarks.None;

    public static Finding Overflow =>
        new($"Reading stopped after {Wording.Count(Remarks.MostProblems, "problem")}.", "Mend these and run again.");

    public Remarks Remarks =>
        remarks with { LeftOut = [.. leftOut.Select(pair => new RowsLeftOut(pair.Key, pair.Value.Count, pair.Value.Rows))] };

    public bool HasProblems => remarks.Problems.Count > 0;

    public bool IsFull => remarks.IsFull;

    public void Add(Finding problem) => remarks = remarks.WithProblem(problem);

    public void Note(Sentence note) => remarks = remarks.WithNotes(note);

    public void Ask(Topic topic, Finding problem, params IEnumerable<ReadingChoice> choices) =>
        remarks = remarks.WithQuestion(new Matter(topic, problem, [.. choices]));

    public void Warn(Topic topic, Spot spot, Sentence cause, Sentence? remedy = null, params IEnumerable<ReadingChoice> choices) =>
        Warn(topic, spot, cause, remedy ?? "", choices, isEven: false);

    public void Warn(Topic topic, Spot spot, Sentence cause, Sentence remedy, IEnumerable<ReadingChoice> choices, bool isEven) =>
        remarks = remarks.WithDoubt(new Matter(topic, new Finding(cause, remedy, spot), [.. choices]) { IsEven = isEven });

    /// <summary>Counts a row that is not part of the inventory. The reason completes "Left out 3 rows …".</summary>
    public void LeaveOut(string reason, int row)
    {
        var (known, rows) = leftOut.TryGetValue(reason, out var found) ? found : (0, []);
        if (rows.Count < MostRowsListed && !rows.Contains(row))
        {
            rows.Add(row);
        }

        leftOut[reason] = (known + 1, rows);
    }
}
