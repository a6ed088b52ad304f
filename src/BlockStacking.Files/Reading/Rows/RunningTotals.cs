namespace BlockStacking.Files.Reading;

/// <summary>Adds up a column as the rows go by, so that a total can be told by its sum.</summary>
internal sealed class RunningTotals
{
    private const int MostMarks = 2_000;

    // Where a group may have begun: at the top, and after each total so far.
    private readonly List<(double Sum, int Rows)> marks = [(0, 0)];
    private double sum;
    private int rows;

    public void Add(double value)
    {
        if (!double.IsNaN(value))
        {
            sum += value;
            rows++;
        }
    }

    /// <summary>Whether a figure is the sum of at least so many rows since the top, or since an earlier total.</summary>
    public bool IsSum(double value, int leastRows) =>
        marks.Exists(mark => rows - mark.Rows >= leastRows && Matches(sum - mark.Sum, value));

    /// <summary>Whether a figure is the sum of all the rows so far.</summary>
    public bool IsGrandTotal(double value) => rows > 1 && Matches(sum, value);

    public void EndGroup()
    {
        if (marks.Count == MostMarks)
        {
            marks.RemoveRange(1, MostMarks / 2);
        }

        marks.Add((sum, rows));
    }

    private static bool Matches(double sum, double value) => Math.Abs(sum - value) <= 0.011 + (1e-9 * Math.Abs(value));
}
