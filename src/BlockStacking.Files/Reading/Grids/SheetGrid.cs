namespace BlockStacking.Files.Reading;

/// <summary>A sheet in memory. Only cells that hold something are kept, so a far-off coloured cell costs nothing.</summary>
internal sealed class SheetGrid(CancellationToken cancellation) : Grid
{
    private const int MostSharedTexts = 100_000;

    private readonly List<KeptRow> rows = [];
    private readonly List<Cell> pending = [];
    private readonly HashSet<string> texts = [];
    private long cells;

    public override int RowCount => rows.Count;

    public override bool HasOutline => rows.Exists(row => row.Level > 0);

    public static InvalidInputException TooManyCells() =>
        new($"The sheet is above the limit of {Wording.Count(FileLimits.SheetCells, "cell")}.", "Save the columns that are needed as CSV.");

    /// <summary>Adds a cell to the row being built.</summary>
    public void Add(Cell cell)
    {
        var text = Row.Trim(cell.Text);
        if (!text.IsEmpty)
        {
            pending.Add(cell with { Text = Shared(text.Length == cell.Text.Length ? cell.Text : text.ToString()) });
        }
    }

    /// <summary>Ends the row being built. OpenDocument writes a run of equal rows once, with their number.</summary>
    public void EndRow(int number, bool isHidden = false, int times = 1, int level = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        if (pending.Count == 0)
        {
            return;
        }

        var content = InOrder(pending);
        pending.Clear();
        if (content[^1].Column >= FileLimits.Columns)
        {
            throw FileLimits.TooManyColumns(number);
        }

        if (number < 1 || (long)number + times > FileLimits.Rows + 2)
        {
            throw FileLimits.TooManyRows();
        }

        Count((long)content.Length * times);
        for (var i = 0; i < times; i++)
        {
            rows.Add(new KeptRow(number + i, content) { IsHidden = isHidden, Level = level });
        }
    }

    /// <summary>Lets the value of a merged cell stand in each of its rows that holds anything else.</summary>
    public void Merge(int column, int firstRow, int lastRow)
    {
        cancellation.ThrowIfCancellationRequested();
        var top = rows.BinarySearch(new KeptRow(firstRow, []), Comparer<KeptRow>.Create((a, b) => a.Number.CompareTo(b.Number)));
        if (top < 0 || rows[top][column] is not { } value)
        {
            return;
        }

        for (var i = top + 1; i < rows.Count && rows[i].Number <= lastRow; i++)
        {
            Count(1);
            if (rows[i][column] is null)
            {
                rows[i] = rows[i] with { Cells = InOrder([.. rows[i].Cells, value with { IsCopy = true }]) };
            }
        }
    }

    /// <summary>Puts other text in a cell that has been added.</summary>
    public void Replace(IReadOnlySet<(int Row, int Column)> places, string text)
    {
        foreach (var row in rows)
        {
            for (var i = 0; i < row.Cells.Length; i++)
            {
                if (places.Contains((row.Number, row.Cells[i].Column)))
                {
                    row.Cells[i] = new Cell(row.Cells[i].Column, text);
                }
            }
        }
    }

    public override IEnumerable<Row> Rows()
    {
        var row = new Row();
        foreach (var kept in rows)
        {
            row.Start(kept.Number);
            row.IsHidden = kept.IsHidden;
            row.Level = kept.Level;
            foreach (var cell in kept.Cells)
            {
                row.Set(cell);
            }

            yield return row;
        }
    }

    private static Cell[] InOrder(List<Cell> cells)
    {
        for (var i = 1; i < cells.Count; i++)
        {
            if (cells[i].Column <= cells[i - 1].Column)
            {
                return [.. cells.DistinctBy(cell => cell.Column).OrderBy(cell => cell.Column)];
            }
        }

        return [.. cells];
    }

    private void Count(long more)
    {
        cells += more;
        if (cells > FileLimits.SheetCells)
        {
            throw TooManyCells();
        }
    }

    // A long sheet repeats few dates and quantities.
    private string Shared(string text)
    {
        if (texts.TryGetValue(text, out var known))
        {
            return known;
        }

        if (texts.Count < MostSharedTexts)
        {
            texts.Add(text);
        }

        return text;
    }
}
