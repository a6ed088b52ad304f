namespace BlockStacking.Files.Reading;

/// <summary>A table's header: one row, two rows joined, or none.</summary>
/// <param name="Rows">The rows that it stands on.</param>
/// <param name="Headings">The heading of each column that has one.</param>
/// <param name="LastRow">The number of the last row before the data.</param>
internal sealed record Header(IReadOnlyList<KeptRow> Rows, IReadOnlyDictionary<int, Heading> Headings, int LastRow)
{
    public static Header Of(KeptRow row) =>
        new([row], row.Cells.ToDictionary(cell => cell.Column, cell => new Heading(cell.Text)), row.Number);

    public static Header None(KeptRow firstData) => new([], new Dictionary<int, Heading>(), firstData.Number - 1);

    /// <summary>Joins names with the row of units below them, or with the groups above them.</summary>
    public static Header Of(KeptRow upper, KeptRow lower, bool nameIsUpper)
    {
        var headings = new Dictionary<int, Heading>();
        var group = "";
        foreach (var column in upper.Cells.Concat(lower.Cells).Select(cell => cell.Column).Distinct().Order())
        {
            var top = upper.Text(column);
            var bottom = lower.Text(column) == top ? "" : lower.Text(column);

            // A group's name is written once, over its first column, and lasts while there are names under it.
            if (top.Length > 0 || lower[column - 1] is null)
            {
                group = bottom.Length > 0 ? top : "";
            }

            top = top.Length > 0 ? top : group;
            string[] lines = nameIsUpper ? [top, bottom] : [bottom, top];
            headings[column] = top.Length == 0 || bottom.Length == 0 ? new Heading(top + bottom) : new Heading($"{top} {bottom}", lines);
        }

        return new Header([upper, lower], headings, lower.Number);
    }

    public bool IsRepeatedBy(KeptRow row) => Rows.Any(line =>
        line.Cells.Length == row.Cells.Length && line.Cells.Zip(row.Cells).All(pair => pair.First.Text == pair.Second.Text));
}
