namespace BlockStacking.Files.Reading;

/// <summary>Carries a SKU, date or site that is written once for its group down to the group's other rows.</summary>
internal sealed class GroupLabels
{
    private readonly Column[] columns;
    private readonly Cell?[] carried;
    private readonly int[] filled;

    public GroupLabels(TableReading reading)
    {
        // In a plain list each row is a SKU of its own, so an empty cell there is a fault.
        var skusHaveSeveralRows = reading.Has(Field.Time) || reading.Has(Field.Location) || reading.Has(Field.Lot);
        Field[] fields = skusHaveSeveralRows ? [Field.Sku, Field.Time, Field.Site, Field.Year] : [Field.Site];
        columns = [.. fields.Select(field => reading[field]).OfType<Column>().Where(column => IsWrittenOnce(reading, column))];
        carried = new Cell?[columns.Length];
        filled = new int[columns.Length];
    }

    public bool Any => columns.Length > 0;

    public bool Carries(Column? column) => column is not null && columns.Contains(column);

    public void Remember(Row row)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            var index = columns[i].Index;
            if (!row[index].IsEmpty)
            {
                carried[i] = new Cell(index, row.Text(index), row.Kind(index));
            }
        }
    }

    public void Fill(Row row)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            if (row[columns[i].Index].IsEmpty && carried[i] is { } label)
            {
                row.Set(label);
                filled[i]++;
            }
        }
    }

    public void Tell(RowLog log)
    {
        foreach (var (column, count) in columns.Zip(filled).Where(pair => pair.Second > 0))
        {
            var cause = $"In column {column.Label}, {Wording.Count(count, "empty cell")} took the value above, "
                + "as if it were written once for its group.";
            var isCertain = column.Values.Distinct == column.Values.Count;
            log.Add(isCertain ? Remark.Note(cause) : Remark.Doubt(Topic.FilledDown, column.Spot, cause));
        }
    }

    // Where labels are written once, the first row has one, many have none, and no two rows in a run have the same.
    private static bool IsWrittenOnce(TableReading reading, Column column)
    {
        var rows = reading.Table.Sample;
        var labels = rows.Select(row => row.Text(column.Index)).ToList();
        var written = labels.FindAll(label => label.Length > 0);
        var repeats = written.Zip(written.Skip(1)).Count(pair => pair.First == pair.Second);
        var startsWithLabel = labels is [{ Length: > 0 }, ..] || written.Count == 0;
        var blanks = labels.Count - written.Count;
        return startsWithLabel && blanks >= 2 && blanks >= 0.15 * labels.Count && repeats <= 0.02 * written.Count;
    }
}
