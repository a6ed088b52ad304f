using System.Buffers;
using System.Runtime.InteropServices;

namespace BlockStacking.Layout;

/// <summary>Sorts all lots' steps by time. Dealing them into short spans of time first leaves little to sort.</summary>
internal sealed class TurnOrder
{
    // Added to a lot's number, it sorts arrivals after the departures of their moment.
    private const int Arrival = 1 << 30;
    private const int MovesInASpan = 4;
    private const int FewEntries = 16;

    private readonly double opens;
    private readonly double spansPerUnit;
    private readonly int count;
    private readonly Entry[] entries;

    // Where the next entry of each span goes.
    private readonly int[] next;

    public TurnOrder(SkuMoves[] skus, double opens, double end)
    {
        this.opens = opens;
        count = skus.Sum(sku => sku.Moves.Count);
        entries = ArrayPool<Entry>.Shared.Rent(count);
        next = new int[(count / MovesInASpan) + 3];
        spansPerUnit = (next.Length - 3) / (end - opens);
        foreach (var sku in skus)
        {
            foreach (var move in CollectionsMarshal.AsSpan(sku.Moves))
            {
                next[SpanOf(move.Time) + 1]++;
            }
        }

        for (var span = 1; span < next.Length; span++)
        {
            next[span] += next[span - 1];
        }
    }

    public void Add(Move move, int lot) =>
        entries[next[SpanOf(move.Time)]++] = new Entry(move.Time, move.Pallets > 0 ? lot + Arrival : lot);

    /// <summary>Each turn's time and lot. This ends the object's use.</summary>
    public (double[] Times, int[] Lots) Sort()
    {
        var from = 0;
        foreach (var to in next)
        {
            Sort(entries.AsSpan(from..to));
            from = to;
        }

        var times = GC.AllocateUninitializedArray<double>(count);
        var lots = GC.AllocateUninitializedArray<int>(count);
        for (var turn = 0; turn < count; turn++)
        {
            var entry = entries[turn];
            times[turn] = entry.Time > opens ? entry.Time : opens;
            lots[turn] = entry.Rank & ~Arrival;
        }

        ArrayPool<Entry>.Shared.Return(entries);
        return (times, lots);
    }

    private static void Sort(Span<Entry> span)
    {
        if (span.Length > FewEntries)
        {
            span.Sort(static (one, other) => (one.Time, one.Rank).CompareTo((other.Time, other.Rank)));
            return;
        }

        for (var i = 1; i < span.Length; i++)
        {
            var entry = span[i];
            var place = i;
            for (; place > 0 && entry.IsBefore(span[place - 1]); place--)
            {
                span[place] = span[place - 1];
            }

            span[place] = entry;
        }
    }

    private int SpanOf(double time) => time > opens ? (int)((time - opens) * spansPerUnit) : 0;

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Entry(double Time, int Rank)
    {
        public bool IsBefore(Entry other) => Time < other.Time || (Time == other.Time && Rank < other.Rank);
    }
}
