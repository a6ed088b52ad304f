using System.Runtime.InteropServices;

namespace BlockStacking.Files.Reading;

/// <summary>
/// The figures of a history, from the rows as they come to pallets in time order. A copy of millions of them would double the
/// memory, so this is the one thing that steps change in place.
/// </summary>
internal sealed class Ledger(int capacity, CancellationToken cancellation)
{
    private readonly List<Entry> entries = new(capacity);
    private readonly List<AmountSource> sources = [];
    private readonly Dictionary<AmountSource, int> sourceNumbers = [];
    private int lastSource;

    public Span<Entry> Entries => CollectionsMarshal.AsSpan(entries);

    /// <summary>About as many as the tables have rows.</summary>
    public int Capacity { get; } = capacity;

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
        new(time, amount, rows.Label.ItemIndex, rows.Place, NumberOf(source), place);

    public void Add(Entry entry) => entries.Add(entry);

    /// <summary>Removes some entries, and gives the scan with their rows left out.</summary>
    public Scan LeaveOut(Scan scan, string reason, Func<Entry, bool> isUnwanted)
    {
        scan = scan.LeaveOut(reason, entries.Where(isUnwanted).Select(entry => entry.Row));
        entries.RemoveAll(isUnwanted.Invoke);
        return scan;
    }

    /// <summary>Drops the entries that move nothing, and gives the others.</summary>
    public IEnumerable<Entry> Moving()
    {
        entries.RemoveAll(entry => entry.Amount == 0);
        return entries;
    }

    /// <summary>Gives figures their signs and converts them to pallets.</summary>
    /// <returns>What they were counted in.</returns>
    public IEnumerable<Counted> ToPallets(Scan scan, Span<Entry> figures, IReadOnlyDictionary<WordUse, int> signs)
    {
        var items = scan.Items;
        var counted = new HashSet<Counted>();
        var signOfSource = sources.ConvertAll(source => source.Word is { } word ? signs.GetValueOrDefault(word, 1) : 1);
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
                perPallet[entry.Sku] = scan.Packs.PerPallet(items[entry.Sku], source.Column, source.Unit);
                counted.Add(new Counted(items[entry.Sku], source.Column, source.Unit));
            }

            entry.Amount = entry.Amount * signOfSource[entry.Source] / perPallet[entry.Sku];
        }

        return counted;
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

        foreach (var moment in Moments())
        {
            Entries[moment].Sort();
        }
    }

    /// <summary>Each run of entries that have one time, from the earliest. Ask once they are sorted.</summary>
    public IEnumerable<Range> Moments()
    {
        for (int start = 0, end; start < entries.Count; start = end)
        {
            end = EndOfMoment(start);
            yield return start..end;
        }
    }

    /// <summary>Lets go of the figures, which the history no longer needs.</summary>
    public void Release()
    {
        entries.Clear();
        entries.TrimExcess();
    }

    private int EndOfMoment(int start)
    {
        cancellation.ThrowIfCancellationRequested();
        var all = Entries;
        var end = start + 1;
        while (end < all.Length && all[end].Time == all[start].Time)
        {
            end++;
        }

        return end;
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
