using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The step from tables to the stock that their rows add up to, audited. Its <see cref="Pass"/> does not outlive it.</summary>
/// <param name="Remarks">What was met in the rows.</param>
/// <param name="DataRows">The rows of data.</param>
/// <param name="Steps">The rows that were looked at, data or not.</param>
/// <param name="IsCutShort">Whether only the top of a table was read.</param>
internal sealed record RowsRead(Remarks Remarks, int DataRows, long Steps, bool IsCutShort)
{
    /// <summary>What ended the reading early.</summary>
    public IReadOnlyList<Finding> Fatal { get; private init; } = [];

    /// <summary>The SKUs or the history; null if the reading ended early.</summary>
    public Contents? Contents { get; private init; }

    /// <summary>Null if the rows are at fault.</summary>
    public StockFigures? Figures { get; private init; }

    public string? Overview { get; private init; }

    /// <summary>The decimal mark and the date order, where the cells leave only one.</summary>
    public (DecimalMark? Mark, DateOrder? Order) Conventions { get; private init; }

    public static RowsRead Of(IReadOnlyList<TableReading> tables, Catalog? details, Effort effort)
    {
        // Where a later cell settles an earlier doubt, another pass will do better.
        var conventions = new Conventions(tables[0].Options);
        while (true)
        {
            var pass = new Pass(tables, conventions, details, effort);
            try
            {
                if (Read(pass) is { } contents)
                {
                    return Audited(pass, contents);
                }
            }
            catch (InvalidInputException invalid)
            {
                return Of(pass) with { Fatal = Finding.Of(invalid) };
            }
        }
    }

    private static RowsRead Of(Pass pass) =>
        new(pass.Log.Remarks, pass.DataRows, pass.Tables.Sum(table => (long)table.Steps), pass.Tables.Any(table => table.IsCutShort));

    private static Contents? Read(Pass pass) => pass.Tables[0].Reading.Kind switch
    {
        InventoryKind.Counts => new CountTable(pass).Read(),
        InventoryKind.Movements => new MovementTable(pass).Read(),
        _ => new SkuTable(pass).Read(),
    };

    private static RowsRead Audited(Pass pass, Contents contents)
    {
        var figures = StockFigures.Of(contents);
        pass.Packs.Tell();
        SizeAudit.Check(pass, figures);
        CopyAudit.Check(pass);
        PlaceholderAudit.Check(pass, contents);
        pass.Catalog.Sites.WarnIfPooled(pass);
        TotalSkus.WarnOfNames(pass);
        pass.OfferToSkip();
        LeftOut.Tell(pass.Log);
        return Of(pass) with
        {
            Contents = contents,
            Figures = figures,
            Overview = figures?.Overview(pass, contents),
            Conventions = ((DecimalMark?)pass.Conventions.Marks.Only, (DateOrder?)pass.Conventions.Orders.Only),
        };
    }
}
