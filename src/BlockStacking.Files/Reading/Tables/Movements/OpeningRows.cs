using System.Runtime.InteropServices;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The rows of a log that give opening stock in place of a movement.</summary>
internal sealed class OpeningRows(Pass pass, Ledger ledger)
{
    private readonly List<Entry> rows = [];
    private readonly Dictionary<int, string> dates = [];
    private (TableRows Table, int Row)? laterRow;
    private string word = "";

    /// <summary>The rows, in pallets once <see cref="PalletsBySku"/> has run.</summary>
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
            laterRow ??= (table, table.Row.Number);
        }

        if (!table.IsBad)
        {
            rows.Add(entry);
        }
    }

    /// <summary>Converts the rows to pallets, which must happen only once, and adds them up.</summary>
    public Dictionary<int, double> PalletsBySku()
    {
        ledger.ToPallets(CollectionsMarshal.AsSpan(rows));
        return rows.GroupBy(entry => entry.Sku).ToDictionary(group => group.Key, group => group.Sum(entry => entry.Amount));
    }

    // They all count from the first movement, which overstates the stock of a SKU that really came later.
    public void WarnOfDates()
    {
        if (laterRow is var (table, row))
        {
            pass.Log.Warn(
                Topic.OpeningStock,
                new Spot(Row: row),
                Invariant($"{table.Prefix}A SKU has opening stock on several dates, as in row {row}, and all of it was added up."),
                "If the later rows only carry a balance forward, delete them.");
        }
        else if (dates.Values.Where(date => date.Length > 0).Distinct().Count() > 1)
        {
            var dated = new ReadingChoice("each counts from its own date", [Flags.Inbound, word]);
            pass.Log.Warn(
                Topic.OpeningStock,
                default,
                "The rows of opening stock have different dates, but all were counted from the first movement.",
                Advice.CountFromOwnDates(dated),
                dated);
        }
    }
}
