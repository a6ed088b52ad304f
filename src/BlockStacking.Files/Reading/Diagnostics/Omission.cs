namespace BlockStacking.Files.Reading;

/// <summary>The rows of one table that are left out for one reason. A loop over the rows counts them as it goes.</summary>
/// <param name="table">The table's place among those that are read.</param>
internal sealed class Omission(int table)
{
    /// <summary>So many of the lowest numbers are kept, which is enough to mark a preview of as many rows.</summary>
    public const int MostKept = 40;

    private readonly SortedSet<int> rows = [];

    public int Table => table;

    public int Count { get; private set; }

    public IEnumerable<int> Rows => rows;

    public void Add(int row)
    {
        Count++;
        if ((rows.Count < MostKept || row < rows.Max) && rows.Add(row) && rows.Count > MostKept)
        {
            rows.Remove(rows.Max);
        }
    }

    public Remark Because(string reason) => new(Severity.LeftOut, Topic.RowsLeftOut, default, reason, "", []) { Omission = this };
}
