namespace BlockStacking.Files.Reading;

/// <summary>Tells the rows of data from totals, repeated headers, headings and footers.</summary>
internal sealed class RowScreen(TableRows rows, GroupLabels groups)
{
    private readonly TableReading reading = rows.Reading;
    private readonly Column[] amounts =
        [.. rows.Reading.Kind is null ? Field.Details.Select(field => rows.Reading[field]).OfType<Column>() : rows.Reading.Amounts];
    private readonly int time = rows.Reading[Field.Time]?.Index ?? -1;
    private readonly TextCache<RunningTotals> totalsByColumn = new(_ => new RunningTotals());
    private readonly int wideDates = rows.Reading.Table.Fixed.GetValueOrDefault(Field.Time)?.Index ?? -1;
    private readonly RunningTotals totals = new();
    private readonly HashSet<int> outlineTotals = OutlineTotals.Of(rows.Reading);
    private readonly TotalWords totalWords = new();
    private readonly List<(int Row, double Value, RunningTotals Totals, int RowsBefore)> unlabelled = [];
    private (int Row, int RowsBefore)? grandTotal;

    private Row Row => rows.Row;

    // A table with a column for each date has a total for each.
    private RunningTotals Totals => wideDates < 0 ? totals : totalsByColumn[Row[wideDates]];

    private double Figure => amounts.Length == 0 ? double.NaN : rows.Numbers.Peek(amounts[0]);

    /// <summary>Whether the row in hand is data. If not, it has been noted or reported.</summary>
    public bool Admits()
    {
        if (outlineTotals.Count > 0 && outlineTotals.Contains(Row.Number))
        {
            groups.Remember(Row);
            rows.Log.LeaveOut(LeftOut.Totals, Row.Number);
            return false;
        }

        if (IsPlainlyData() || WhyNotData(rows.Label) is not { } reason)
        {
            Totals.Add(Figure);
            return true;
        }

        NoteIfGrandTotal();
        if (reason == LeftOut.Totals)
        {
            Totals.EndGroup();
        }
        else if (reason == LeftOut.Text)
        {
            groups.Remember(Row);
        }

        if (reason != LeftOut.Unmatched)
        {
            rows.Log.LeaveOut(reason, Row.Number);
        }

        return false;
    }

    /// <summary>Settles the rows with a figure and no SKU, now that the sum of all and the last row of data are known.</summary>
    public void Finish()
    {
        WarnOfRowsBelowTotal();
        foreach (var (row, value, series, rowsBefore) in unlabelled)
        {
            if (rowsBefore == 0 && series.IsSum(value, leastRows: 2))
            {
                rows.Log.LeaveOut(LeftOut.Totals, row);
            }
            else if (rowsBefore == rows.DataRows)
            {
                rows.Log.LeaveOut(LeftOut.Unmatched, row);
            }
            else
            {
                rows.ReportNoSku(row);
            }
        }
    }

    private void NoteIfGrandTotal()
    {
        if (!double.IsNaN(Figure))
        {
            grandTotal = Totals.IsGrandTotal(Figure) ? (Row.Number, rows.DataRows) : null;
        }
    }

    // Below its total, a list may go on with its capacity or its free places.
    private void WarnOfRowsBelowTotal()
    {
        if (grandTotal is var (row, rowsBefore) && rows.DataRows > rowsBefore && time < 0)
        {
            var cause = FormattableString.Invariant($"The figures below the total in row {row} were read as SKUs ")
                + $"({Wording.Count(rows.DataRows - rowsBefore, "row")}).";
            var doubt = Remark.Doubt(Topic.Totals, new Spot(Row: row), cause, "If they are none, delete them or leave them out.");
            rows.Log.Add(doubt with { Flag = Flags.Where });
        }
    }

    // Nearly every row of a long log passes this, and is spared the closer look.
    private bool IsPlainlyData()
    {
        var when = Row[time];
        var hasUsualTime = time < 0 || (!when.IsEmpty && !totalWords.AreIn(when));
        return rows.Label is { IsPlain: true, Item: not null } && hasUsualTime && HasFigure();
    }

    private bool HasFigure()
    {
        foreach (var column in amounts)
        {
            if (!Row[column.Index].IsEmpty)
            {
                return true;
            }
        }

        return amounts.Length == 0;
    }

    private string? WhyNotData(SkuLabel label)
    {
        var cells = Row.Keep();
        if (reading.Table.Header.IsRepeatedBy(cells) || label.IsTotal || totalWords.AreIn(Row[time]))
        {
            return LeftOut.Totals;
        }

        var hasNoSku = label.Name.Length == 0 || KeptRow.IsDrawn(label.Name);
        if (hasNoSku && cells.Cells.Any(cell => totalWords.AreIn(cell.Text)))
        {
            return LeftOut.Totals;
        }

        if (IsOnlyText(cells, label))
        {
            return label.MentionsTotal ? LeftOut.Totals : LeftOut.Text;
        }

        var lacksTime = time >= 0 && Row[time].IsEmpty && !groups.Carries(reading[Field.Time]);
        if (label is { MentionsTotal: true, Item: null } && (lacksTime || (Figure != 0 && Totals.IsSum(Figure, leastRows: 1))))
        {
            return LeftOut.Totals;
        }

        return hasNoSku ? WithoutSku() : null;
    }

    private string? WithoutSku()
    {
        var isUndated = time >= 0 && Row[time].IsEmpty;
        var takesSku = groups.Carries(reading[Field.Sku]);
        var takesTime = groups.Carries(reading[Field.Time]);
        if (takesSku && (!isUndated || takesTime))
        {
            return isUndated && Totals.IsSum(Figure, leastRows: 3) ? LeftOut.Totals : null;
        }

        if (Totals.IsSum(Figure, leastRows: isUndated ? 1 : 2) || (isUndated && amounts.Length > 1 && double.IsNaN(Figure)))
        {
            return LeftOut.Totals;
        }

        if (!HasFigure() || Figure == 0)
        {
            return LeftOut.Text;
        }

        if (unlabelled.Count < FileLimits.Skus)
        {
            unlabelled.Add((Row.Number, Figure, Totals, rows.DataRows));
        }

        return LeftOut.Unmatched;
    }

    // A heading or footer has neither a figure nor a date. A SKU with a mistyped figure is no heading.
    private bool IsOnlyText(KeptRow cells, SkuLabel label)
    {
        var isLoneText = cells.Cells.Length == 1 && !Row.IsUnfinished && label.Item is null;
        if (cells.IsRule || (isLoneText && (time >= 0 || !IsListed(label))))
        {
            return true;
        }

        if (time < 0)
        {
            return label.Name.Length == 0 && !amounts.Any(column => cells[column.Index] is { } cell && CellText.IsNumber(cell));
        }

        var hasTime = cells[time] is { } when
            && (CellText.IsFigure(when) || PeriodText.Read(when.Text) is not null || label.Item is not null);
        var hasFigure = amounts.Any(column => cells[column.Index] is { } cell && (CellText.IsNumber(cell) || cell.Text[0] == '#'));
        var hasDirection = cells[reading[Field.Direction]?.Index ?? -1] is not null;
        var isFull = amounts.Length == 0 && hasDirection && label.Name.Length > 0 && cells.Cells.Length >= reading.Table.Fields - 1;
        return !hasTime && !hasFigure && !isFull;
    }

    // In a list, a name alone may be a SKU whose figures are missing; a line of text has no separators after it.
    private bool IsListed(SkuLabel label)
    {
        var hasAllFields = reading.Table.Grid.Separator is null || Row.Fields >= reading.Table.Fields;
        var isSentence = label.Name.Count(letter => letter == ' ') >= 3 || label.Name.Contains(':');
        return label.Name.Length > 0 && hasAllFields && !isSentence;
    }
}
