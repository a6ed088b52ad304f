using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads stock counts. A count stands until the next date, and the last for as long as the one before it.</summary>
internal sealed class CountTable(Pass pass) : HistoryTable(pass, InventoryKind.Counts)
{
    protected override void ReadRow(Item item)
    {
        var (time, stock) = (Pass.Times.Read(), Pass.Numbers.Required(Field.Stock));
        if (stock < 0)
        {
            var header = Table.Column(Field.Stock)?.Text;
            Table.Report(
                Field.Stock,
                Invariant($"The stock is negative, {stock}."),
                $"Correct the count. If the rows are movements, give --column \"quantity={header}\".");
        }

        Add(item, time, stock < 0 ? double.NaN : stock);
    }

    protected override (int[] Opening, List<StockChange> Changes, double End) Replay()
    {
        Catalog.CheckUnits(Field.Stock);
        var perPallet = Catalog.Items.Select(item => Catalog.UnitsPerPallet(item, Table.Column(Field.Stock))).ToArray();
        NoteFractions(perPallet);
        var (levels, opening) = (new int[perPallet.Length], new int[perPallet.Length]);
        var (changes, dates, counted) = (new List<StockChange>(Entries.Length), new List<double>(), 0L);
        Dictionary<int, Entry> before = [];
        for (int start = 0, end; start < Entries.Length; start = end)
        {
            end = EndOfMoment(start);
            var time = Entries[start].Time;
            var counts = CountsOf(Entries[start..end]);
            var next =
                counts.Values.Select(count => (count.Sku, Level: Pallets(count.Amount, perPallet[count.Sku], count, Field.Stock)));
            var gone = before.Keys.Where(sku => !Pass.Options.CarryCounts && !counts.ContainsKey(sku))
                .Select(sku => (Sku: sku, Level: 0));

            // Departures go first, so that the lanes they free can take the arrivals.
            foreach (var (sku, level) in next.Concat(gone).OrderBy(count => (count.Level > levels[count.Sku], count.Sku)).ToList())
            {
                if (start == 0)
                {
                    opening[sku] = level;
                }
                else if (level != levels[sku])
                {
                    changes.Add(new StockChange(time, sku, level - levels[sku]));
                }

                levels[sku] = level;
            }

            dates.Add(time);
            (before, counted) = (counts, counted + counts.Count);
        }

        NoteGaps(dates.Count, ((long)dates.Count * levels.Length) - counted);
        return (opening, changes, EndOfWindow(dates));
    }

    private static double EndOfWindow(List<double> dates) => dates switch
    {
        [.., var previous, var last] => last + (last - previous),
        [var only] => Math.Max(only + 1, Math.BitIncrement(only)),
        _ => 1,
    };

    private Dictionary<int, Entry> CountsOf(ReadOnlySpan<Entry> date)
    {
        var counts = new Dictionary<int, Entry>(date.Length);
        foreach (var entry in date)
        {
            if (counts.TryAdd(entry.Sku, entry))
            {
                continue;
            }

            var first = counts[entry.Sku];
            counts[entry.Sku] = first with { Amount = first.Amount + entry.Amount };
            if (!Pass.Options.SumCounts)
            {
                var cause = Invariant($"It is a duplicate: row {first.Row} also counts this SKU at {Pass.Times.Moment(entry.Time)}.");
                Report(entry, Field.Sku, cause, "Keep one row, or add up such rows with --sum-counts.");
            }
        }

        return counts;
    }

    private void NoteGaps(int dates, long missing)
    {
        if (dates == 1)
        {
            Notes.Add("All counts are from one date, so the answer fits that day's stock and knows nothing of how it varies.");
        }

        if (missing > 0 && !Pass.Options.CarryCounts)
        {
            Notes.Add(
                $"A SKU with no row on a date was taken to have no stock then ({Wording.Count(missing, "time")}). "
                + "--carry-counts keeps its last count instead.");
        }
    }
}
