namespace BlockStacking.Files.Reading;

/// <summary>Reads the second table, which has a row of details for each SKU.</summary>
internal static class SkuDetails
{
    public static IReadOnlyList<Page> Open(string name, Func<IReadOnlyList<Page>> open) => Remark.Within(Prefix(name), open);

    public static Scan Read(IReadOnlyList<Page> pages, ReadOptions options, CancellationToken cancellation)
    {
        var prefix = Prefix(options.SkuDetails!);
        var table = Remark.Within(prefix, () => Find(pages, options));
        var (scan, _) = Scanner.Run([table], null, new Effort(Effort.AllRows, null, cancellation), () => new DetailsOnly());
        var leftOut = LeftOut.In(scan.Remarks).Select(LeftOut.Tell);
        Remark[] remarks = [.. ColumnNotes.Of(table), .. table.Remarks, .. scan.Remarks, .. leftOut, .. scan.Fatal];
        return scan with { Remarks = [.. remarks.Where(remark => remark.Omission is null).Select(remark => remark.After(prefix))] };
    }

    private static string Prefix(string name) => $"In the SKU details {Wording.Quoted(Path.GetFileName(name))}: ";

    private static TableReading Find(IReadOnlyList<Page> pages, ReadOptions options)
    {
        var visible = pages.Where(page => !page.IsHidden).ToList();
        var tables = visible.Select(page => Interpreter.Details(page, options)).OfType<TableReading>().ToList();
        return tables switch
        {
            [var only] => only,
            [] => throw new InvalidInputException(
                "No table of SKU details was found. "
                + $"{visible.Select(page => HeaderFinder.Find(page, options)?.Seen).FirstOrDefault()}".TrimEnd(),
                "Give it the column sku and any of stack_height, pallet_height, units_per_pallet and opening_stock."),
            _ => throw new InvalidInputException(
                "Several sheets hold a table: "
                + $"{Wording.Quoted(tables.Select(table => table.Table.Page.Name))}.", "Give a file with just one of them."),
        };
    }

    // The catalog reads the details of any table's rows.
    private sealed class DetailsOnly : IRowReader
    {
        public Action<Item> ReaderOf(TableRows rows) => _ => { };
    }
}
