using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The step from tables to the stock that their rows add up to, audited.</summary>
/// <param name="Scan">The rows, with all that was met in them.</param>
/// <param name="Contents">The SKUs or the history; null if the reading ended early.</param>
/// <param name="Figures">Null if the rows are at fault.</param>
internal sealed record RowsRead(Scan Scan, Contents? Contents = null, StockFigures? Figures = null)
{
    public string? Overview => Figures?.Overview(Scan, Contents!);

    public static RowsRead Of(IReadOnlyList<TableReading> tables, Scan? details, Effort effort)
    {
        var rows = (int)Math.Min(tables.Sum(table => (long)table.Table.Grid.RowCount), Math.Min(FileLimits.Rows, effort.MostRows));
        Ledger NewLedger() => new(rows, effort.Cancellation);
        return tables[0].Kind switch
        {
            InventoryKind.Counts => Of(Scanner.Run(tables, details, effort, () => new CountRows(NewLedger())), CountTable.Build),
            InventoryKind.Movements =>
                Of(Scanner.Run(tables, details, effort, () => new MovementLog(NewLedger(), tables.Count > 1)), MovementTable.Build),
            _ => Of(Scanner.Run(tables, details, effort, () => new SkuRows()), SkuTable.Build),
        };
    }

    private static RowsRead Of<T>((Scan Scan, T Rows) read, Func<Scan, T, (Scan, Contents)> build)
    {
        try
        {
            return read.Scan.Fatal.Count > 0 ? new RowsRead(read.Scan) : Audited(build(read.Scan, read.Rows));
        }
        catch (InvalidInputException invalid)
        {
            return new RowsRead(read.Scan with { Fatal = Remark.Of(invalid) });
        }
    }

    private static RowsRead Audited((Scan, Contents) built)
    {
        var (scan, contents) = built;
        var figures = StockFigures.Of(contents);
        Remark[] found =
        [
            .. DetailAudit.Check(scan),
            .. SizeAudit.Check(scan, figures),
            .. CopyAudit.Check(scan),
            .. PlaceholderAudit.Check(scan, contents),
            .. Sites.Check(scan),
            .. TotalSkus.CheckNames(scan),
            .. OfferToSkip(scan),
            .. LeftOut.In(scan.Remarks).Select(LeftOut.Tell),
        ];
        return new RowsRead(scan.With(found), contents, figures);
    }

    /// <summary>Offers to leave out the rows that cannot be read, if they are few.</summary>
    private static IEnumerable<Remark> OfferToSkip(Scan scan)
    {
        if (scan.BadRows > 0 && 5L * scan.BadRows <= scan.DataRows && !scan.Options.SkipBadRows && !scan.IsProvisional)
        {
            var all = Wording.Count(scan.DataRows + scan.RowsWithoutSku, "row");
            var cause = $"{Wording.Count(scan.BadRows, "row")} of {all} cannot be read.";
            var skip = new ReadingChoice("plan without them", [Flags.SkipBadRows]);
            yield return Remark.Question(Topic.BadRows, default, cause, "Mending them is better.", skip);
        }
    }
}
