namespace BlockStacking.Files.Reading;

/// <summary>Why a row is not part of the inventory. Each reason completes "Left out 3 rows …".</summary>
internal static class LeftOut
{
    public const string Totals = "of totals or repeated headers";
    public const string Text = "of headings, footers or drawn lines";
    public const string NotWanted = "that your conditions do not select";
    public const string Hidden = "that the sheet hides";
    public const string Copied = "with the same cells as an earlier row";
    public const string Cancelled = "marked as cancelled or not yet done";
    public const string Neutral = "with movements that leave the stock as it is";
    public const string Closing = "of closing stock, which the movements imply";
    public const string BroughtForward = "of balances brought forward, which move no stock";
    public const string Merged = "under a merged quantity, which counts once";
    public const string Superseded = "whose balance a later row of the same date replaces";
    public const string NoFigures = "with no quantity";
    public const string NoPalletId = "with no pallet id";
    public const string SamePallet = "of a pallet that another row has counted";
    public const string NoDemand = "of SKUs with no demand or no batch";
    public const string Unreadable = "that cannot be read";
    public const string Unmatched = "without a SKU, whose figure is no sum of the rows above";

    public const int MostListed = 20;

    /// <summary>The rows of all tables, by reason.</summary>
    public static IEnumerable<RowsLeftOut> In(IEnumerable<Remark> remarks) => remarks
        .Where(remark => remark.Omission is not null)
        .GroupBy(remark => remark.Cause, remark => remark.Omission!)
        .Select(alike => new RowsLeftOut(
            alike.Key, alike.Sum(some => some.Count), [.. alike.SelectMany(some => some.Rows).Distinct().Take(MostListed)]));

    /// <summary>Tells the user: as a doubt where the rows might have counted, and else as a note.</summary>
    public static Remark Tell(RowsLeftOut rows)
    {
        var cause = $"Left out {Wording.Count(rows.Count, "row")} {rows.Reason} (row {Wording.List(rows.Rows, 5)}).";
        var spot = new Spot(Row: rows.Rows[0]);
        var keep = new ReadingChoice("they did move stock", [Flags.Column, "status=", Flags.Column, "cancelled="]);
        return rows.Reason switch
        {
            Cancelled => Remark.Doubt(Topic.RowsLeftOut, spot, cause, keep),
            NoFigures or NoPalletId or NoDemand or Unreadable or Unmatched =>
                Remark.Doubt(Topic.RowsLeftOut, spot, cause, "Any stock that they stand for is not in the plan."),
            _ => Remark.Note(cause),
        };
    }
}
