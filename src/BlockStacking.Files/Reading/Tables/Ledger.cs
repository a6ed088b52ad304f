using System.Runtime.InteropServices;

namespace BlockStacking.Files.Reading;

/// <summary>The figures of a history, from the rows as they come to pallets in time order.</summary>
internal sealed class Ledger(Pass pass)
{
    private readonly List<Entry> entries =
        new((int)Math.Min(
            pass.Tables.Sum(table => (long)table.Reading.Table.Grid.RowCount), Math.Min(FileLimits.Rows, pass.Effort.MostRows)));
    private readonly List<AmountSource> sources = [];
    private readonly Dictionary<AmountSource, int> sourceNumbers = [];
    private int lastSource;

    public Span<Entry> Entries => CollectionsMarshal.AsSpan(entries);

    public Places Places { get; } = new();

    /// <summary>Whether the rows run from the latest time to the earliest. Ask once they are sorted.</summary>
    public bool IsNewestFirst
    {
        get
        {
            // A ledger may be sorted by SKU or by site first, so only rows of one SKU at one site are compared.
            var previous = new Dictionary<(int Sku, int Site), Entry>();
            var votes = 0;
            foreach (var entry in Entries)
            {
                var account = (entry.Sku, Places[entry.Place].Site);
                votes += previous.TryGetValue(account, out var before) && before.Time < entry.Time ? Math.Sign(before.Row - entry.Row) : 0;
                previous[account] = entry;
            }

            return votes > 0;
        }
    }

    public AmountSource SourceOf(in Entry entry) => sources[entry.Source];

    /// <summary>A figure of the row in hand.</summary>
    public Entry EntryOf(TableRows rows, double time, double amount, AmountSource source, int place) =>
        new(time, amount, rows.Label.ItemIndex, rows.Offset + rows.Row.Number, NumberOf(source), place);

    public void Add(Entry entry) => entries.Add(entry);

    public void RemoveAll(Predicate<Entry> isUnwanted) => entries.RemoveAll(isUnwanted);

    /// <summary>Drops the entries that move nothing, and gives the others.</summary>
    public IEnumerable<Entry> Moving()
    {
        entries.RemoveAll(entry => entry.Amount == 0);
        return entries;
    }

    /// <summary>Gives figures their signs and converts them to pallets.</summary>
    public void ToPallets(Span<Entry> figures)
    {
        var items = pass.Catalog.Items;
        var lastSources = new int[items.Count];
        var perPallet = new double[items.Count];
        Array.Fill(lastSources, -1);
        foreach (ref var entry in figures)
        {
            // Nothing needs no pack size.
            if (entry.Amount == 0)
            {
                continue;
            }

            ref var source = ref CollectionsMarshal.AsSpan(sources)[entry.Source];
            var last = lastSources[entry.Sku];
            if (last < 0 || !ReferenceEquals(sources[last].Unit, source.Unit) || sources[last].Column != source.Column)
            {
                lastSources[entry.Sku] = entry.Source;
                perPallet[entry.Sku] = pass.Packs.PerPallet(items[entry.Sku], source.Column, source.Unit);
            }

            entry.Amount = entry.Amount * (source.Word?.Sign ?? 1) / perPallet[entry.Sku];
        }
    }

    // Most logs are in order already, or have the newest row first.
    public void Sort()
    {
        if (IsInTimeOrder())
        {
            return;
        }

        Entries.Reverse();
        if (!IsInTimeOrder())
        {
            Entries.Sort();
            return;
        }

        for (int start = 0, end; start < Entries.Length; start = end)
        {
            end = EndOfMoment(start);
            Entries[start..end].Sort();
        }
    }

    /// <summary>The place of the first entry that is later than the one at <paramref name="start"/>.</summary>
    public int EndOfMoment(int start)
    {
        pass.Cancellation.ThrowIfCancellationRequested();
        var all = Entries;
        var end = start + 1;
        while (end < all.Length && all[end].Time == all[start].Time)
        {
            end++;
        }

        return end;
    }

    /// <summary>Lets go of the figures, which the history no longer needs.</summary>
    public void Release()
    {
        entries.Clear();
        entries.TrimExcess();
    }

    private bool IsInTimeOrder()
    {
        var all = Entries;
        for (var i = 1; i < all.Length; i++)
        {
            if (all[i].Time < all[i - 1].Time)
            {
                return false;
            }
        }

        return true;
    }

    private int NumberOf(AmountSource source)
    {
        var last = sources.Count > 0 ? sources[lastSource] : default;
        if (last.Column == source.Column && last.Word == source.Word && ReferenceEquals(last.Unit, source.Unit))
        {
            return lastSource;
        }

        if (!sourceNumbers.TryGetValue(source, out lastSource))
        {
            lastSource = sources.Count;
            sourceNumbers[source] = lastSource;
            sources.Add(source);
        }

        return lastSource;
    }
}
