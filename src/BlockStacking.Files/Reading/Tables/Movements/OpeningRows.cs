using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The rows of a log that give opening stock in place of a movement.</summary>
internal sealed class OpeningRows(Ledger ledger)
{
    private readonly List<Entry> rows = [];
    private readonly Dictionary<int, string> dates = [];
    private int? laterRow;
    private string word = "";

    public IReadOnlyList<Entry> Entries => rows;

    public void Add(TableRows table, Entry entry, string direction)
    {
        word = direction;
        if (entry.Amount < 0)
        {
            table.Report(table.Reading[Field.Quantity], Invariant($"The opening stock is negative, {entry.Amount}."), "Correct it.");
        }

        var date = table.Row.Text(table.Reading[Field.Time]?.Index ?? -1);
        if (!dates.TryAdd(entry.Sku, date) && dates[entry.Sku] != date && ledger.Places[entry.Place].Lot == 0)
        {
            laterRow ??= table.Place;
        }

        if (!table.IsBad)
        {
            rows.Add(entry);
        }
    }

    // They all count from the first movement, which overstates the stock of a SKU that really came later.
    public IEnumerable<Remark> Check(Scan scan)
    {
        if (laterRow is { } row)
        {
            var cause = Invariant($"A SKU has opening stock on several dates, as in row {scan.RowNumber(row)}, ")
                + "and all of it was added up.";
            const string Remedy = "If the later rows only carry a balance forward, delete them.";
            yield return Remark.Doubt(Topic.OpeningStock, scan.SpotOf(row, Field.OpeningStock), cause, Remedy);
        }
        else if (dates.Values.Where(date => date.Length > 0).Distinct().Count() > 1)
        {
            const string Cause = "The rows of opening stock have different dates, but all were counted from the first movement.";
            var dated = new ReadingChoice("each counts from its own date", [Flags.Inbound, word]);
            yield return Remark.Doubt(Topic.OpeningStock, default, Cause, dated);
        }
    }
}
