namespace BlockStacking.Files.Reading;

/// <summary>Copies a few rows of each table while its file is still open.</summary>
internal static class TablePreviews
{
    private const int MostTables = 12;
    private const int TopRows = Omission.MostKept;
    private const int MostColumns = 100;
    private const int MostRowsSearched = 20_000;

    /// <summary>The tables that were found; if there are none, whatever the first file shows.</summary>
    public static List<TablePreview> Of(InputFiles input, Attempt attempt)
    {
        IEnumerable<Remark> LeftOutOf(int table) => attempt.Remarks.Where(remark => remark.Omission?.Table == table);
        try
        {
            var tables = attempt.Tables.Take(MostTables).Select(reading => (reading.Table.Grid as WideTable)?.Source ?? reading.Table);
            return attempt.Tables.Count > 0
                ? [.. tables.Select((table, place) => Preview(table.Page, table.Grid, table.Header.LastRow, LeftOutOf(place)))]
                : [.. input.Files[0].Where(page => !page.IsHidden).Take(MostTables).SelectMany(Unrecognised)];
        }
        catch (InvalidInputException)
        {
            // The attempt has met the same damage, and reports it.
            return [];
        }
    }

    private static IEnumerable<TablePreview> Unrecognised(Page page) =>
        page.Grids.MaxBy(RawCells.FilledCellsAtTop) is { } grid ? [Preview(page, grid, headerRow: 0, leftOut: [])] : [];

    private static TablePreview Preview(Page page, Grid grid, int headerRow, IEnumerable<Remark> leftOut)
    {
        var reasons = leftOut.SelectMany(rows => rows.Omission!.Rows, (rows, number) => (Number: number, rows.Cause))
            .ToLookup(row => row.Number, row => row.Cause);
        var lastSought = grid.RowCount <= MostRowsSearched ? reasons.Select(row => row.Key).DefaultIfEmpty().Max() : 0;

        List<PreviewRow> shown = [];
        foreach (var row in grid.Rows())
        {
            var isAtTop = shown.Count < TopRows;
            if (!isAtTop && row.Number > lastSought)
            {
                break;
            }

            if (isAtTop || reasons.Contains(row.Number))
            {
                string[] cells = [.. Enumerable.Range(0, Math.Min(row.Width, MostColumns)).Select(row.Text)];
                shown.Add(new PreviewRow(row.Number, cells, row.Number <= headerRow, reasons[row.Number].FirstOrDefault()));
            }
        }

        var width = shown.Select(row => row.Cells.Count).DefaultIfEmpty().Max();
        return new TablePreview(page.Name, [.. Enumerable.Range(0, width).Select(Grid.Letters)], shown);
    }
}
