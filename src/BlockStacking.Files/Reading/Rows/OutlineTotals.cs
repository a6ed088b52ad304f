namespace BlockStacking.Files.Reading;

/// <summary>Finds the rows of a sheet's outline that sum up their groups. They bear ordinary names, and often stand above.</summary>
internal static class OutlineTotals
{
    /// <summary>The numbers of the rows that have deeper rows beside them, if most such rows are the sums of those.</summary>
    public static HashSet<int> Of(TableReading reading)
    {
        if (!reading.Table.Grid.HasOutline || reading.Amounts.FirstOrDefault() is not { } column)
        {
            return [];
        }

        var rows = reading.Table.Grid.Rows()
            .Where(row => row.Number > reading.Table.Header.LastRow)
            .Select(row => new Line(row.Number, row.Level, Value(row, column)))
            .ToList();
        var above = Heads(rows);
        rows.Reverse();
        var below = Heads(rows);
        return above.Count >= below.Count ? above : below;
    }

    private static double Value(Row row, Column column) =>
        CellText.Number(new Cell(0, row.Text(column.Index), row.Kind(column.Index))) is not double.NaN and var value ? value : 0;

    private static HashSet<int> Heads(List<Line> rows)
    {
        var open = new Stack<Line>();
        foreach (var row in rows)
        {
            while (open.Count > 0 && open.Peek().Level >= row.Level)
            {
                open.Pop();
            }

            if (open.TryPeek(out var head))
            {
                head.SumOfMembers = (head.SumOfMembers ?? 0) + row.Value;
            }

            open.Push(row);
        }

        var heads = rows.FindAll(row => row.SumOfMembers is not null);
        var telling = heads.FindAll(head => head.Value != 0);
        var sums = telling.Count(head => Math.Abs(head.Value - head.SumOfMembers!.Value) < 0.011);
        return telling.Count > 0 && sums >= 0.8 * telling.Count ? [.. heads.Select(head => head.Number)] : [];
    }

    private sealed record Line(int Number, int Level, double Value)
    {
        public double? SumOfMembers { get; set; }
    }
}
