using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Leaves out the rows that the user does not want, and those that are marked as cancelled.</summary>
internal sealed class RowFilter
{
    private readonly TableReading reading;
    private readonly (Column Column, TextCache<bool> Passes)[] conditions;
    private readonly TextCache<bool> isVoid;
    private readonly TextCache<bool> isCancelled =
        new(text => Vocabulary.Word("yes").Has(Words.Key(text)) || Vocabulary.Word("cancelled").Has(Words.Key(text)));
    private readonly int status;
    private readonly int cancelled;

    // Ruling out one status says nothing of the others, so only a positive condition can bring cancelled rows back.
    private readonly bool statusIsChosen;
    private readonly HashSet<string> seen = [];
    private int hiddenRows;

    public RowFilter(TableReading reading)
    {
        this.reading = reading;
        status = reading[Field.Status]?.Index ?? -1;
        cancelled = reading[Field.Cancelled]?.Index ?? -1;
        isVoid = new TextCache<bool>(IsVoid);
        var wanted = reading.Kind is null ? [] : reading.Options.Where.Select(Condition.Parse).OfType<Condition>();
        statusIsChosen = wanted.Any(condition => !condition.IsNegated && ColumnOf(condition.Header).Index == status);
        conditions = [.. wanted.GroupBy(condition => ColumnOf(condition.Header)).Select(group => (group.Key, Test([.. group])))];
    }

    /// <summary>Why the row is left out; null if it stays.</summary>
    public string? Excludes(Row row)
    {
        if (row.IsHidden && reading.Options.SkipHiddenRows)
        {
            return LeftOut.Hidden;
        }

        foreach (var (column, passes) in conditions)
        {
            if (!passes[row[column.Index]])
            {
                return LeftOut.NotWanted;
            }
        }

        if ((status >= 0 && isVoid[row[status]]) || (cancelled >= 0 && isCancelled[row[cancelled]]))
        {
            return LeftOut.Cancelled;
        }

        if (reading.Options.SkipDuplicateRows && !seen.Add(string.Join('\0', Enumerable.Range(0, row.Width).Select(row.Text))))
        {
            return LeftOut.Copied;
        }

        hiddenRows += row.IsHidden ? 1 : 0;
        return null;
    }

    /// <summary>The problem to report if the conditions left no row; null if there are none.</summary>
    public Remark? NothingSelected()
    {
        var values = conditions.Select(tested => $"Column {tested.Column.Label} has {Wording.Quoted(tested.Passes.Known.Keys, 10)}.");
        return conditions.Length == 0 ? null : Remark.Problem(default, "No row meets your conditions.", string.Join(' ', values));
    }

    public void Tell(RowLog log)
    {
        if (hiddenRows > 0)
        {
            var cause = $"The sheet hides {Wording.Count(hiddenRows, "row")}, by a filter or by hand, and they were read too.";
            log.Add(Remark.Doubt(Topic.HiddenRows, default, cause, new ReadingChoice("leave them out", [Flags.SkipHiddenRows])));
        }

        var standing = isVoid.Known.Where(pair => !pair.Value && pair.Key.Length > 0).Select(pair => pair.Key).ToList();
        var unknown = standing.FindAll(word => !Vocabulary.Word("done").Has(Words.Key(word)));

        // The status of a stay only says whether it has ended.
        var isLog = reading.Kind == InventoryKind.Movements && !reading.Has(Field.TimeOut);
        if (isLog && !statusIsChosen && standing.Count > 1 && unknown.Count > 0)
        {
            var column = reading[Field.Status]!;
            var cause = $"Rows with the status {Wording.Quoted(unknown, 5)} were counted. One of these may mean that no stock moved.";
            log.Add(Remark.Doubt(Topic.MarkedRows, column.Spot, cause, unknown.Take(5).Select(word => reading.Without(column, word))));
        }
    }

    private static TextCache<bool> Test(List<Condition> conditions) => new(text =>
    {
        bool Matches(Condition condition) => condition.Value.Equals(text, StringComparison.OrdinalIgnoreCase);
        var allowed = conditions.FindAll(condition => !condition.IsNegated);
        var isRuledOut = conditions.Exists(condition => condition.IsNegated && Matches(condition));
        return !isRuledOut && (allowed.Count == 0 || allowed.Exists(Matches));
    });

    // Pallets that are "pending" or "rejected" in a count still stand on the floor.
    private bool IsVoid(string word)
    {
        var key = Words.Key(word);
        var hasNotMoved = reading.Kind == InventoryKind.Movements && Vocabulary.Word("not done").Has(key);
        return !statusIsChosen && (hasNotMoved || Vocabulary.Word("cancelled").Has(key));
    }

    private Column ColumnOf(string header) => reading.Table.Called(header).FirstOrDefault()
        ?? throw Remark.Problem(
            default, $"There is no column {Wording.Quoted(header)}. {reading.Table.Seen}", "Choose the rows by one of them.", Flags.Where)
            .AsException();
}
