using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Steps through one table's rows of data, and reports problems at the row and column in hand.</summary>
internal sealed class TableRows
{
    private readonly TextCache<SkuLabel> labels;
    private readonly int skuColumn;

    // A table with no column of SKUs is about one, which takes the table's name.
    private readonly string onlySku;
    private int lastBadRow;

    public TableRows(PlacedTable table, Conventions conventions, Timeline timeline)
    {
        var reading = table.Reading;
        Table = table;
        Log = new RowLog(table.Index, table.Prefix);
        skuColumn = reading[Field.Sku]?.Index ?? -1;
        onlySku = reading.Table.Page.Name.Length > 0 ? reading.Table.Page.Name : "SKU";
        labels = new TextCache<SkuLabel>(text => new SkuLabel(text, reading[Field.Sku]?.Text ?? ""));
        Numbers = new NumberCells(this, conventions.Marks, reading.Options.DecimalMark is not null);
        Times = new TimeCells(this, Field.Time, timeline, conventions.Orders);
        TimesOut = new TimeCells(this, Field.TimeOut, timeline, conventions.Orders);
        Label = labels[""];
    }

    public PlacedTable Table { get; }

    public TableReading Reading => Table.Reading;

    public RowLog Log { get; }

    public NumberCells Numbers { get; }

    public TimeCells Times { get; }

    public TimeCells TimesOut { get; }

    /// <summary>The row in hand.</summary>
    public Row Row { get; private set; } = new();

    /// <summary>The balance that was brought forward just above the row in hand.</summary>
    public BroughtForward? Opening { get; private set; }

    /// <summary>The SKU of the row in hand.</summary>
    public SkuLabel Label { get; private set; }

    /// <summary>The place of the row in hand among all rows.</summary>
    public int Place => Table.Offset + Row.Number;

    /// <summary>The rows that were handed on to be read.</summary>
    public int DataRows { get; private set; }

    /// <summary>The rows that were looked at, data or not.</summary>
    public int Steps { get; private set; }

    /// <summary>Whether only the top of the table was read.</summary>
    public bool IsCutShort { get; private set; }

    public int BadRows { get; private set; }

    /// <summary>The bad rows that have a figure and no SKU. They are not among the <see cref="DataRows"/>.</summary>
    public int RowsWithoutSku { get; private set; }

    /// <summary>Whether a cell of the row in hand could not be read.</summary>
    public bool IsBad => lastBadRow == Row.Number;

    private ReadOnlySpan<char> SkuText => skuColumn >= 0 ? Row[skuColumn] : onlySku;

    /// <summary>Calls <paramref name="read"/> with each row of data in hand. Every other row is reported or noted.</summary>
    public void ForEach(Action read, int mostRows, Action<double> report, CancellationToken cancellation)
    {
        var table = Reading.Table;
        var shape = new RowShape(this);
        var groups = new GroupLabels(Reading);
        var screen = new RowScreen(this, groups);
        var filter = new RowFilter(Reading);
        foreach (var row in table.Grid.Rows())
        {
            if (++Steps > mostRows)
            {
                IsCutShort = true;
                break;
            }

            if (Steps % 1024 == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                report(Math.Min(1, (double)Steps / table.Grid.RowCount));
                CheckSize();
            }

            Row = row;
            if (row.Number > table.Header.LastRow && IsData(shape, screen, groups, filter))
            {
                DataRows++;
                read();
                Opening = null;
            }
        }

        screen.Finish();
        groups.Tell(Log);
        filter.Tell(Log);
        var cause = Invariant($"There is no data below the header in row {table.Header.LastRow}.");
        WhyEmpty = DataRows > 0 ? null : filter.NothingSelected() ?? Remark.Problem(default, cause, "Add a row for each record.");
    }

    /// <summary>What to report if no table has a row of data.</summary>
    public Remark? WhyEmpty { get; private set; }

    /// <summary>Remembers which SKU the label in hand stands for.</summary>
    public void Identify(Item item)
    {
        if (item != Label.Item)
        {
            Label = Label.StandingFor(item);
            labels[SkuText] = Label;
        }
    }

    /// <summary>Whether the row in hand could be read. If not, what follows from its SKU's other rows is not reported.</summary>
    public bool IsSound(Item item)
    {
        if (IsBad && !Reading.Options.SkipBadRows)
        {
            item.IsFaulty = true;
        }

        return !IsBad;
    }

    /// <summary>A cell of the row in hand.</summary>
    public Spot SpotOf(Column? column) => new(column?.Label, column?.Field?.Name, Row.Number, Label.Name.Length > 0 ? Label.Name : null);

    public void Report(Column? column, string cause, string remedy, string? flag = null) =>
        Report(Remark.Problem(SpotOf(column), cause, remedy, flag));

    /// <summary>Reports a cell, and gives what stands in for its number.</summary>
    public double Bad(Column column, string cause, string remedy)
    {
        Report(column, cause, remedy);
        return double.NaN;
    }

    public void ReportNoSku(int row) => Report(Remark.Problem(
        new Spot(Reading[Field.Sku]?.Label, Field.Sku.Name, row), "The cell is empty.", "Give the SKU's name or code, or delete the row."));

    /// <summary>Reports a problem that leaving out its row would avoid; or, if the user chose so, leaves the row out.</summary>
    public void Report(Remark problem)
    {
        var row = problem.Spot.Row ?? Row.Number;
        var isNew = row != lastBadRow;
        lastBadRow = row;
        BadRows += isNew ? 1 : 0;
        RowsWithoutSku += isNew && problem.Spot.Field == Field.Sku.Name && problem.Spot.Sku is null ? 1 : 0;
        if (!Reading.Options.SkipBadRows)
        {
            Log.Add(problem);
        }
        else if (isNew)
        {
            Log.LeaveOut(LeftOut.Unreadable, row);
        }
    }

    /// <summary>Counts the row in hand as bad, for a cause that has been reported already.</summary>
    public void CountAsBad()
    {
        BadRows += IsBad ? 0 : 1;
        lastBadRow = Row.Number;
    }

    /// <summary>Reports a row whose cells cannot be matched to the columns.</summary>
    public void ReportWholeRow(string cause, string remedy)
    {
        Label = labels[SkuText];
        Report(null, cause, remedy);
    }

    private bool IsData(RowShape shape, RowScreen screen, GroupLabels groups, RowFilter filter)
    {
        if (!shape.IsWhole())
        {
            return false;
        }

        Label = labels[SkuText];
        if (BroughtForward.In(Row, Reading, Numbers) is { } opening)
        {
            groups.Remember(Row);
            Log.LeaveOut(LeftOut.BroughtForward, Row.Number);
            Opening = opening;
            return false;
        }

        if (!screen.Admits())
        {
            return false;
        }

        if (groups.Any)
        {
            groups.Remember(Row);
            groups.Fill(Row);
            Label = labels[SkuText];
        }

        if (filter.Excludes(Row) is { } reason)
        {
            Log.LeaveOut(reason, Row.Number);
            Opening = null;
            return false;
        }

        return Label.IsPlain || HasSoundSku();
    }

    private void CheckSize()
    {
        if (Log.IsFull && 5L * BadRows > DataRows)
        {
            throw Remarks.Overflow.AsException();
        }

        if (Table.Offset + DataRows > FileLimits.Rows)
        {
            throw FileLimits.TooManyRows();
        }
    }

    private bool HasSoundSku()
    {
        if (Label.Name.Length == 0)
        {
            ReportNoSku(Row.Number);
            return false;
        }

        if (Label.Name[0] == '#' && BrokenCells.Explain(Label.Name) is var (cause, remedy))
        {
            Report(Reading[Field.Sku], cause, remedy);
            return false;
        }

        return true;
    }
}
