namespace BlockStacking.Files.Reading;

/// <summary>Collects what one kind of table has in its rows. It is filled by one loop, and only read after that.</summary>
internal interface IRowReader
{
    /// <summary>Gives what reads a table's row in hand, with that row's SKU.</summary>
    Action<Item> ReaderOf(TableRows rows);
}

/// <summary>The one loop over all rows. Its tallies do not outlive it.</summary>
internal static class Scanner
{
    public static (Scan Scan, T Rows) Run<T>(IReadOnlyList<TableReading> tables, Scan? details, Effort effort, Func<T> start)
        where T : IRowReader
    {
        var conventions = new Conventions(tables[0].Options);
        while (true)
        {
            var reader = start();
            var scan = Once(tables, details, effort, conventions, reader);
            if (scan.Fatal.Count > 0 || !conventions.Restart())
            {
                return (scan, reader);
            }
        }
    }

    private static Scan Once(IReadOnlyList<TableReading> tables, Scan? details, Effort effort, Conventions conventions, IRowReader reader)
    {
        var catalog = new Catalog(tables, details);
        var timeline = new Timeline();
        List<TableRows> all = [];
        IReadOnlyList<Remark> fatal = [];
        try
        {
            foreach (var (index, table) in tables.Index())
            {
                var placed = new PlacedTable(table, index, table.PrefixAmong(tables), Offset: all.LastOrDefault()?.Place ?? 0);
                var rows = new TableRows(placed, conventions, timeline);
                all.Add(rows);
                var read = reader.ReaderOf(rows);
                var itemOf = catalog.ReaderOf(rows);
                void Report(double share) => effort.Progress?.Report((index + share) / tables.Count);
                rows.ForEach(() => read(itemOf()), effort.MostRows / tables.Count, Report, effort.Cancellation);
            }

            catalog.AddStockThatNeverMoves();
            fatal = all.TrueForAll(rows => rows.DataRows == 0 && !rows.Log.All.HasProblems) ? [all[0].WhyEmpty!] : [];
        }
        catch (InvalidInputException invalid)
        {
            fatal = Remark.Of(invalid);
        }

        Remark[] remarks = [.. all.SelectMany(rows => rows.Log.All), .. fatal.Count == 0 ? conventions.Tell() : []];
        return new Scan([.. all.Select(rows => rows.Table)], catalog.Items, timeline, details, remarks)
        {
            Fatal = fatal,
            Cancellation = effort.Cancellation,
            DataRowsOfEach = all.ConvertAll(rows => rows.DataRows),
            Steps = all.Sum(rows => (long)rows.Steps),
            IsCutShort = all.Exists(rows => rows.IsCutShort),
            BadRows = all.Sum(rows => rows.BadRows),
            RowsWithoutSku = all.Sum(rows => rows.RowsWithoutSku),
            Sites = [.. catalog.Sites],
            Mark = (DecimalMark?)conventions.Marks.Only,
            Order = (DateOrder?)conventions.Orders.Only,
        };
    }
}
