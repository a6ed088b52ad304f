namespace BlockStacking.Files.Reading;

/// <summary>Makes a history of stock counts. A count stands until the next date, and the last for as long as the one before it.</summary>
internal static class CountTable
{
    public static (Scan, Contents) Build(Scan scan, CountRows rows)
    {
        var ledger = rows.Ledger;
        scan = HistoryTable.Order(scan, ledger, new Dictionary<WordUse, int>(), rows.Flows.Quantities(scan));
        if (ledger.Entries.IsEmpty)
        {
            return HistoryTable.Finish(scan, ledger, null);
        }

        scan = scan.With(CountTimes.JoinScans(scan, ledger));
        scan = rows.Running.KeepLast(scan);
        scan = TotalSkus.Remove(scan, ledger);
        scan = scan.Drop(Uncounted(scan, ledger));
        var (replay, remarks) = Replay(scan, ledger);
        scan = scan.With([.. remarks, .. CarriedCounts.Check(scan, ledger), .. rows.Flows.Check(scan)]);
        scan = scan.With(HistoryTable.CheckFractions(scan, ledger));
        return HistoryTable.Finish(scan, ledger, replay with { Throughput = rows.Flows.Throughput(scan) });
    }

    private static (Replay, Remark[]) Replay(Scan scan, Ledger ledger)
    {
        var next = 0;
        var numbers = scan.Items.Select(item => scan.Dropped.Contains(item) ? -1 : next++).ToArray();
        var levels = new int[numbers.Length];
        var sums = new double[numbers.Length];
        var lastCounted = new int[numbers.Length];
        var opening = new int[next];
        var changes = new List<StockChange>(ledger.Entries.Length);
        var dates = new List<double>();
        var duplicates = new DuplicateCounts(ledger);
        var tally = new CountTally();
        var limit = new StockLimit(scan);
        List<Entry> before = [];
        foreach (var moment in ledger.Moments())
        {
            var entries = ledger.Entries[moment];
            dates.Add(entries[0].Time);
            var counted = new List<Entry>();
            foreach (var entry in entries)
            {
                var isFirst = lastCounted[entry.Sku] != dates.Count;
                if (isFirst)
                {
                    tally.Count(dates.Count, lastCounted[entry.Sku]);
                    counted.Add(entry);
                }

                sums[entry.Sku] = isFirst ? entry.Amount : sums[entry.Sku] + entry.Amount;
                lastCounted[entry.Sku] = dates.Count;
            }

            if (counted.Count < entries.Length)
            {
                duplicates.Check(entries);
            }

            counted.ForEach(entry => tally.NoteIfNegative(entry, sums[entry.Sku]));
            int LevelAt(Entry entry) => limit.WholePallets(sums[entry.Sku], entry.Sku, entry.Row, Field.Stock);
            var stated = counted.Select(entry => (entry.Sku, Level: LevelAt(entry)));
            var gone = before
                .Where(entry => !scan.Options.CarryCounts && lastCounted[entry.Sku] != dates.Count)
                .Select(entry => (entry.Sku, Level: 0));

            // Departures go first, so that the lanes they free can take the arrivals.
            long Turn((int Sku, int Level) count) => (count.Level > levels[count.Sku] ? levels.Length : 0L) + count.Sku;
            foreach (var (sku, level) in stated.Concat(gone).OrderBy(Turn).ToList())
            {
                if (dates.Count == 1)
                {
                    opening[numbers[sku]] = level;
                }
                else if (level != levels[sku])
                {
                    changes.Add(new StockChange(dates[^1], numbers[sku], level - levels[sku]));
                }

                levels[sku] = level;
            }

            before = counted;
        }

        Remark[] remarks = [.. limit.Problems, .. duplicates.Tell(scan), .. tally.Tell(scan, dates.Count, opening.Length)];
        return (new Replay(opening, () => changes, EndOfWindow(dates)), remarks);
    }

    // A name with no figure on any row is a heading, or a product that was not counted.
    private static IEnumerable<Item> Uncounted(Scan scan, Ledger ledger)
    {
        var isCounted = new bool[scan.Items.Count];
        foreach (var entry in ledger.Entries)
        {
            isCounted[entry.Sku] = true;
        }

        return scan.Items.Where(item => !isCounted[item.Index]);
    }

    private static double EndOfWindow(List<double> dates) => dates switch
    {
        [.., var previous, var last] => last + (last - previous),
        [var only] => Math.Max(only + 1, Math.BitIncrement(only)),
        _ => 1,
    };
}
