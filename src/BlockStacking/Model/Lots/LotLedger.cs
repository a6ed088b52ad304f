using System.Runtime.InteropServices;

namespace BlockStacking;

/// <summary>
/// A history retold lot by lot: the one account of lots that plans and layouts share. A departure leaves the lot that
/// it names, or else the oldest. Within a moment, departures come before arrivals, and the order of rows changes nothing.
/// Pallets that arrive and leave in one moment never join a lot.
/// </summary>
internal sealed class LotLedger
{
    private readonly StockHistory history;
    private readonly List<LotChange> changes;
    private readonly LotAccount[] accounts;
    private readonly LotNumbers numbers;

    // What a moment's departures have yet to find: pallets of any lot, for each SKU.
    private readonly int[] owed;

    private LotLedger(StockHistory history, double batchGap)
    {
        this.history = history;
        changes = new List<LotChange>(history.Loads.Count + history.Changes.Count);
        accounts = [.. history.Loads.Select((_, sku) => new LotAccount(sku, changes.Add))];
        numbers = new LotNumbers(history.Loads.Count, batchGap);
        owed = new int[history.Loads.Count];
    }

    /// <summary>Every change to a lot, in time order, the opening lots first.</summary>
    public ReadOnlySpan<LotChange> Changes => CollectionsMarshal.AsSpan(changes);

    /// <summary>How many of the first <see cref="Changes"/> bring in the opening stock.</summary>
    public int OpeningCount { get; private set; }

    /// <summary>How many lots there are, over all SKUs.</summary>
    public int LotCount => numbers.Count;

    /// <summary>Pallets that left the oldest lot because the lot that they named did not hold them.</summary>
    public long Misnamed { get; private set; }

    /// <param name="history">The stock.</param>
    /// <param name="batchGap">Arrivals that name no batch are one lot while they follow one another within this time.</param>
    /// <param name="cancellation">Ends the work early.</param>
    /// <exception cref="InvalidInputException">A SKU's opening lots do not add up to its opening stock.</exception>
    public static LotLedger Of(StockHistory history, double batchGap, CancellationToken cancellation)
    {
        var ledger = new LotLedger(history, batchGap);
        ledger.Open();
        var all = history.ChangeSpan;
        var moment = new List<StockChange>();
        for (var i = 0; i < all.Length; i++)
        {
            moment.Add(all[i]);
            var endsMoment = i + 1 == all.Length || all[i + 1].Time > all[i].Time;
            if (endsMoment)
            {
                cancellation.ThrowIfCancellationRequested();
                ledger.AddMoment(moment);
                moment.Clear();
            }
        }

        return ledger;
    }

    /// <summary>Each SKU's lot profile over the window, in the order of its loads, built as it is asked for.</summary>
    public IEnumerable<LotProfile> Profiles()
    {
        var chain = new SkuChain(history.Loads.Count, changes.Count, place => changes[place].Sku);
        for (var sku = 0; sku < history.Loads.Count; sku++)
        {
            var tally = new LotTally(history.Start, history.End);
            foreach (var place in chain.PlacesOf(sku))
            {
                tally.Record(changes[place]);
            }

            yield return tally.Profile();
        }
    }

    private void Open()
    {
        var listed = history.OpeningLots.Where(lot => lot.Pallets > 0).ToLookup(lot => lot.Sku);
        foreach (var (sku, stock) in history.OpeningStock.Index())
        {
            StockChange[] lots = listed.Contains(sku) ? [.. listed[sku]] : [new StockChange(history.Start, sku, stock)];
            var addsUp = lots.Sum(lot => (long)lot.Pallets) == stock;
            new Checks(history.Loads[sku].Name)
                .That(addsUp, "opening_stock", "The opening lots do not add up to it.", "List all of a SKU's lots, or none.")
                .ThrowIfAny();
            foreach (var lot in lots.Where(lot => lot.Pallets > 0))
            {
                accounts[sku].Receive(history.Start, lot.Batch == 0 ? numbers.New() : numbers.Of(lot), lot.Pallets);
            }
        }

        OpeningCount = changes.Count;
    }

    private void AddMoment(List<StockChange> moment)
    {
        moment.Sort(static (a, b) => (a.Sku, a.Batch).CompareTo((b.Sku, b.Batch)));
        var rows = CollectionsMarshal.AsSpan(moment);
        for (var first = 0; first < rows.Length;)
        {
            var sku = rows[first].Sku;
            var count = CountWhile(rows[first..], sku, batch: null);
            Ship(rows.Slice(first, count));
            first += count;
        }

        foreach (var arrival in rows)
        {
            if (arrival.Pallets > 0)
            {
                Receive(arrival);
            }
        }
    }

    /// <summary>Ships one SKU's departures of a moment: first those that name a lot, which no other may take from them.</summary>
    private void Ship(Span<StockChange> rows)
    {
        var sku = rows[0].Sku;
        var time = rows[0].Time;
        for (var first = 0; first < rows.Length;)
        {
            var batch = rows.Slice(first, CountWhile(rows[first..], sku, rows[first].Batch));
            owed[sku] += ShipNamed(batch);
            first += batch.Length;
        }

        owed[sku] = accounts[sku].ShipFifo(time, owed[sku]);
    }

    /// <summary>
    /// Takes the rows of one batch in one moment, and returns the pallets that must come from the oldest lots instead.
    /// It leaves what arrives of the batch in the first row, and nothing in the others.
    /// </summary>
    private int ShipNamed(Span<StockChange> rows)
    {
        var first = rows[0];
        var arriving = 0;
        var leaving = 0;
        foreach (var row in rows)
        {
            arriving += Math.Max(row.Pallets, 0);
            leaving += Math.Max(-row.Pallets, 0);
        }

        if (first.Batch != 0 && leaving > 0)
        {
            if (numbers.Find(first.Sku, first.Batch) is { } lot)
            {
                leaving = accounts[first.Sku].ShipFrom(first.Time, lot, leaving);
            }

            var passing = Math.Min(arriving, leaving);
            arriving -= passing;
            leaving -= passing;
            Misnamed += leaving;
        }

        rows.Clear();
        rows[0] = first with { Pallets = arriving };
        return leaving;
    }

    private void Receive(StockChange arrival)
    {
        var lot = numbers.Of(arrival);
        var passing = Math.Min(owed[arrival.Sku], arrival.Pallets);
        owed[arrival.Sku] -= passing;
        if (arrival.Pallets > passing)
        {
            accounts[arrival.Sku].Receive(arrival.Time, lot, arrival.Pallets - passing);
        }
    }

    /// <summary>How many rows at the front are of this SKU, and of this batch if one is given.</summary>
    private static int CountWhile(ReadOnlySpan<StockChange> rows, int sku, int? batch)
    {
        var count = 0;
        while (count < rows.Length && rows[count].Sku == sku && (batch is null || rows[count].Batch == batch))
        {
            count++;
        }

        return count;
    }
}
