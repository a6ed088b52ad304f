using System.Runtime.InteropServices;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>What counts and movements share: dated rows in any order, which become a stock history.</summary>
internal abstract class HistoryTable(Pass pass, InventoryKind kind)
{
    private readonly List<Entry> entries = new(pass.Table.Grid.RowCount);

    protected Pass Pass { get; } = pass;

    protected Table Table => Pass.Table;

    protected Catalog Catalog => Pass.Catalog;

    protected List<string> Notes => Pass.Findings.Notes;

    /// <summary>The sound rows; in time order once all are read.</summary>
    protected Span<Entry> Entries => CollectionsMarshal.AsSpan(entries);

    /// <summary>The inventory, or null if the table must be read again.</summary>
    public Inventory? Read()
    {
        if (!Pass.TryReadRows(ReadRow))
        {
            return null;
        }

        Catalog.Complete(addStocked: kind == InventoryKind.Movements);
        var stacks = new Stacks(Catalog, Pass.Options, Pass.Findings);
        var loads = Catalog.Items.Select(stacks.Load).OfType<UnitLoad>().ToList();
        Pass.Times.Settle(Entries);
        SortByTime();
        RefuseNewYearWrap();
        NoteLongGap();
        var (opening, changes, end) = Replay();
        Pass.Findings.ThrowIfAny();

        var start = Entries[0].Time;

        // The history copies its changes; dropping the rows first keeps the peak of memory down.
        entries.Clear();
        entries.TrimExcess();
        return new Inventory(new StockHistory(loads, opening, changes, start, end))
        {
            Kind = kind,
            TimeUnit = Pass.Times.Unit,
            Origin = Pass.Times.Origin,
            HeightUnit = stacks.Unit,
            Notes = Notes.AsReadOnly(),
        };
    }

    protected abstract void ReadRow(Item item);

    /// <summary>Turns the sorted rows into pallets, reporting what is wrong with them.</summary>
    protected abstract (int[] Opening, List<StockChange> Changes, double End) Replay();

    /// <summary>Keeps the row in hand, unless one of its cells was bad.</summary>
    protected void Add(Item item, double time, double amount)
    {
        if (double.IsNaN(time) || double.IsNaN(amount))
        {
            item.IsFaulty = true;
        }
        else
        {
            entries.Add(new Entry(time, amount, item.Index, Table.Row));
        }
    }

    /// <summary>The whole pallets that hold this stock; 0, with the problem reported, if they are above the limit.</summary>
    protected int Pallets(double units, double unitsPerPallet, Entry entry, Field field)
    {
        var pallets = Item.Pallets(units, unitsPerPallet);
        if (Math.Abs(pallets) <= Limits.Stock)
        {
            return (int)pallets;
        }

        var cause = Invariant($"Stock reaches {pallets:N0} pallets, above the limit of {Limits.Stock:N0}.");
        ReportOnce(entry, field, cause, "If these are cases, add a units_per_pallet column.");
        return 0;
    }

    protected void Report(Entry entry, Field field, string cause, string remedy) => Pass.Findings.Add(
        Table.Locate(new InputProblem(cause, remedy) { Row = entry.Row, Sku = Catalog.Items[entry.Sku].Name, Field = field.Name }));

    /// <summary>Reports a problem that would recur in every later row of the SKU, or that an earlier problem explains.</summary>
    protected void ReportOnce(Entry entry, Field field, string cause, string remedy)
    {
        if (!Catalog.Items[entry.Sku].IsFaulty)
        {
            Catalog.Items[entry.Sku].IsFaulty = true;
            Report(entry, field, cause, remedy);
        }
    }

    /// <summary>The place of the first entry that is later than the one at <paramref name="start"/>.</summary>
    protected int EndOfMoment(int start)
    {
        Pass.Cancellation.ThrowIfCancellationRequested();
        var all = Entries;
        var end = start;
        while (end < all.Length && all[end].Time == all[start].Time)
        {
            end++;
        }

        return end;
    }

    /// <summary>Says so if a column that is in pallets holds fractions.</summary>
    protected void NoteFractions(double[] unitsPerPallet)
    {
        foreach (var entry in Entries)
        {
            if (unitsPerPallet[entry.Sku] == 1 && !double.IsInteger(entry.Amount))
            {
                Notes.Add(Invariant($"Stock was rounded up to whole pallets: row {entry.Row} has {entry.Amount}."));
                return;
            }
        }
    }

    // Weeks 51, 52, 1 and 2 are four in a row, but as plain numbers they would span a year.
    private void RefuseNewYearWrap()
    {
        var inAYear = Pass.Times.Unit switch { TimeUnit.Week => 52, TimeUnit.Month => 12, _ => 0 };
        if (inAYear == 0 || Entries.IsEmpty || Entries[^1].Time > inAYear + 1 || Entries[0].Time < 1 || !Table.Guessed(Field.Time))
        {
            return;
        }

        var times = entries.Select(entry => entry.Time).Distinct().ToList();
        var gaps = times.Zip(times.Skip(1), (before, after) => after - before).OrderDescending().ToList();
        var (acrossNewYear, usual) = (times[0] + inAYear - times[^1], Math.Max(gaps.ElementAtOrDefault(1), 1));
        if (acrossNewYear <= usual && gaps.FirstOrDefault() > 3 * usual)
        {
            var column = Table.Column(Field.Time);
            Pass.Findings.Add(new InputProblem(
                "The numbers stop short and go on at the end of the year, as if they ran across New Year.",
                $"Add a Year column, or confirm that they are of one year with --column \"time={column?.Text}\".")
            {
                Column = column?.Label,
                Field = Field.Time.Name,
            });
        }
    }

    // One mistyped year would stretch the window, and the stock before it would outweigh all the rest.
    private void NoteLongGap()
    {
        const int FewMoments = 5;
        var all = Entries;
        var (moments, longest, after) = (1, 0d, 0);
        for (var i = 1; i < all.Length; i++)
        {
            var gap = all[i].Time - all[i - 1].Time;
            moments += gap > 0 ? 1 : 0;
            (longest, after) = gap > longest ? (gap, i) : (longest, after);
        }

        if (moments > FewMoments && longest > (all[^1].Time - all[0].Time) / 2)
        {
            string Place(Entry entry) => Invariant($"{Pass.Times.Moment(entry.Time)} (row {entry.Row})");
            Notes.Add($"Over half of the period lies between {Place(all[after - 1])} and {Place(all[after])}. Check both times.");
        }
    }

    // Most logs are in order already.
    private void SortByTime()
    {
        var all = Entries;
        for (var i = 1; i < all.Length; i++)
        {
            if (all[i].Time < all[i - 1].Time)
            {
                all.Sort();
                return;
            }
        }
    }
}
