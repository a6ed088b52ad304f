using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Reads stock counts. A count stands until the next date, and the last for as long as the one before it.</summary>
internal sealed class CountTable(Pass pass) : HistoryTable(pass, InventoryKind.Counts)
{
    private static readonly Unit OnePallet = new(UnitKind.Pallet, 1, "pallets");

    private readonly PeriodFlows flows = new(pass);
    private readonly HashSet<(string Id, double Time)> pallets = [];

    private RunningStock Running => field ??= new RunningStock(Pass, Ledger);

    protected override Action<Item> ReaderOf(TableRows rows)
    {
        var palletIds = rows.Reading[Field.PalletId];
        var column = palletIds ?? rows.Reading[Field.Stock]!;
        var placeInHand = Ledger.Places.ReaderOf(rows);
        var merged = new MergedQuantities(rows);
        var figures = new List<(double Amount, AmountSource Source)>();
        return item =>
        {
            if (palletIds is null)
            {
                ReadFigures(rows, column, figures);
            }
            else
            {
                ReadPallet(rows, palletIds, figures);
            }

            var time = figures.Count == 0 ? 0 : rows.Times.Read();
            if (!IsSound(rows, item))
            {
                return;
            }

            if (figures.Count == 0)
            {
                Log.LeaveOut(palletIds is null ? LeftOut.NoFigures : LeftOut.NoPalletId, rows.Row.Number);
            }
            else if (palletIds is not null && figures[0].Amount > 0 && !pallets.Add((rows.Row.Text(palletIds.Index), time)))
            {
                Log.LeaveOut(LeftOut.SamePallet, rows.Row.Number);
            }
            else if (!merged.Repeats(column, time))
            {
                var total = 0d;
                foreach (var (amount, source) in figures)
                {
                    Ledger.Add(Ledger.EntryOf(rows, time, amount, source, placeInHand()));
                    total += amount;
                }

                flows.Read(rows, item, total);
                Running.Read(rows, total);
            }
        };
    }

    protected override Replay? Run()
    {
        CountTimes.JoinScans(Pass, Ledger);
        Running.KeepLast();
        TotalSkus.Remove(Pass, Ledger);
        LeaveOutUncounted();
        var duplicates = new DuplicateCounts(Pass, Ledger);
        var numbers = TotalSkus.Renumbered(Items);
        var levels = new int[Items.Count];
        var sums = new double[Items.Count];
        var lastCounted = new int[Items.Count];
        var opening = new int[Items.Count(item => !item.IsLeftOut)];
        var changes = new List<StockChange>(Ledger.Entries.Length);
        var dates = new List<double>();
        var tally = new CountTally();
        List<Entry> before = [];
        for (int start = 0, end; start < Ledger.Entries.Length; start = end)
        {
            end = Ledger.EndOfMoment(start);
            dates.Add(Ledger.Entries[start].Time);
            var counted = new List<Entry>();
            foreach (var entry in Ledger.Entries[start..end])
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

            if (counted.Count < end - start)
            {
                duplicates.Check(Ledger.Entries[start..end]);
            }

            counted.ForEach(entry => tally.NoteIfNegative(entry, sums[entry.Sku]));
            var next = counted.Select(entry => (entry.Sku, Level: WholePallets(sums[entry.Sku], entry, Field.Stock)));
            var gone = before
                .Where(entry => !Pass.Options.CarryCounts && lastCounted[entry.Sku] != dates.Count)
                .Select(entry => (entry.Sku, Level: 0));

            // Departures go first, so that the lanes they free can take the arrivals.
            foreach (var (sku, level) in next.Concat(gone).OrderBy(count => (count.Level > levels[count.Sku], count.Sku)).ToList())
            {
                if (start == 0)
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

        duplicates.Tell();
        tally.Tell(Pass, dates.Count, opening.Length);
        CarriedCounts.WarnIfStale(Pass, Ledger);
        flows.Tell();
        NoteFractions();
        return new Replay(opening, () => changes, EndOfWindow(dates)) { Throughput = flows.Throughput() };
    }

    /// <summary>The row's stock, and that of any further columns. Each keeps its unit, as loose cases do beside full pallets.</summary>
    private static void ReadFigures(TableRows rows, Column column, List<(double Amount, AmountSource Source)> figures)
    {
        figures.Clear();

        // A dash in a count is a zero; an empty cell may be a SKU that was not counted.
        var stock = rows.Numbers.Optional(column) ?? (rows.Row[column.Index] is "-" or "–" or "—" ? 0 : null);
        var source = new AmountSource(column, rows.Numbers.UnitOf(column), null);
        if (stock is not null)
        {
            figures.Add((stock.Value, source));
        }

        foreach (var (further, _) in rows.Reading.Flows)
        {
            if (rows.Numbers.Optional(further) is { } more)
            {
                figures.Add((more, rows.Numbers.UnitOf(further) is { } unit ? new AmountSource(further, unit, null) : source));
            }
        }
    }

    private static void ReadPallet(TableRows rows, Column ids, List<(double Amount, AmountSource Source)> figures)
    {
        figures.Clear();
        var isEmpty = rows.Numbers.Peek(rows.Reading[Field.Stock]) <= 0;
        if (isEmpty || (rows.Row.Text(ids.Index) is { Length: > 0 } id && !CellText.IsNothing(id)))
        {
            figures.Add((isEmpty ? 0 : 1, new AmountSource(ids, OnePallet, null)));
        }
    }

    // A name with no figure on any row is a heading, or a product that was not counted.
    private void LeaveOutUncounted()
    {
        var isCounted = new bool[Items.Count];
        foreach (var entry in Ledger.Entries)
        {
            isCounted[entry.Sku] = true;
        }

        foreach (var item in Items.Where(item => !isCounted[item.Index]))
        {
            item.IsLeftOut = true;
        }
    }

    private static double EndOfWindow(List<double> dates) => dates switch
    {
        [.., var previous, var last] => last + (last - previous),
        [var only] => Math.Max(only + 1, Math.BitIncrement(only)),
        _ => 1,
    };
}
