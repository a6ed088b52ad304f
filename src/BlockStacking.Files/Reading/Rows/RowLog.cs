namespace BlockStacking.Files.Reading;

/// <summary>Gathers remarks while the rows of one table go by. Nothing reads it after that loop but through <see cref="All"/>.</summary>
/// <param name="table">The table's place among those that are read.</param>
/// <param name="prefix">What goes before a message about it.</param>
internal sealed class RowLog(int table, string prefix)
{
    private readonly OrderedDictionary<string, Omission> leftOut = [];
    private readonly List<Remark> remarks = [];
    private readonly HashSet<Topic> topics = [];
    private int problems;

    public IEnumerable<Remark> All => remarks.Concat(leftOut.Select(pair => pair.Value.Because(pair.Key)));

    public bool IsFull => problems >= Remarks.MostProblems;

    // One answer settles a question in every table, but a doubt is about this table's rows.
    public void Add(Remark remark)
    {
        topics.Add(remark.Topic);
        if (remark.Severity != Severity.Problem || problems++ < Remarks.MostProblems)
        {
            remarks.Add(remark.Severity == Severity.Doubt ? remark with { Cause = prefix + remark.Cause } : remark.After(prefix));
        }
    }

    /// <summary>For what may arise in every row, and is told of the first.</summary>
    public bool Lacks(Topic topic) => !topics.Contains(topic);

    /// <summary>Counts a row that is not part of the inventory, for one of the reasons in <see cref="LeftOut"/>.</summary>
    public void LeaveOut(string reason, int row)
    {
        if (!leftOut.TryGetValue(reason, out var omission))
        {
            omission = new Omission(table);
            leftOut[reason] = omission;
        }

        omission.Add(row);
    }
}
