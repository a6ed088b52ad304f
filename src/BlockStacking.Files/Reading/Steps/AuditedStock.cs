using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The step from tables to the stock that their rows add up to, audited.</summary>
/// <param name="Contents">The SKUs or the history.</param>
/// <param name="Figures">Null if the rows are at fault.</param>
/// <param name="TablesOverlap">Whether the periods of two tables overlap.</param>
internal sealed record AuditedStock(Contents Contents, StockFigures? Figures, bool TablesOverlap)
{
    /// <summary>The stock; null if a later cell settled an earlier doubt, so that another pass will do better.</summary>
    public static AuditedStock? Read(Pass pass)
    {
        HistoryTable? history = pass.Tables[0].Reading.Kind switch
        {
            InventoryKind.Counts => new CountTable(pass),
            InventoryKind.Movements => new MovementTable(pass),
            _ => null,
        };
        if ((history is null ? new SkuTable(pass).Read() : history.Read()) is not { } contents)
        {
            return null;
        }

        var figures = StockFigures.Of(contents);
        pass.Packs.Tell();
        SizeAudit.Check(pass, figures);
        CopyAudit.Check(pass);
        PlaceholderAudit.Check(pass, contents);
        pass.Catalog.Sites.WarnIfPooled(pass);
        TotalSkus.WarnOfNames(pass);
        pass.OfferToSkip();
        LeftOut.Tell(pass.Log);
        return new AuditedStock(contents, figures, history?.TablesOverlap == true);
    }
}
