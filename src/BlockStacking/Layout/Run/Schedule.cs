using System.Runtime.InteropServices;

namespace BlockStacking.Layout;

/// <summary>Pallets of one SKU arriving (positive) or leaving (negative), as a run meets them.</summary>
/// <param name="Time">When.</param>
/// <param name="Sku">The SKU's place in the list of loads.</param>
/// <param name="Pallets">How many.</param>
/// <param name="Batch">For arrivals, a number shared by just the pallets of one batch.</param>
/// <param name="Later">For arrivals, how much further the rest of the batch will raise the stock that may share their lanes.</param>
internal record struct Move(double Time, int Sku, int Pallets, int Batch, int Later);

/// <summary>
/// A history made ready once for runs in many layouts. The opening stock arrives first. Within a moment, departures come
/// before arrivals and SKUs go by name, so that the order of a file's rows changes nothing.
/// </summary>
internal sealed class Schedule
{
    private readonly List<Move> moves = [];
    private readonly Dictionary<(int Sku, int Batch), int> numberedBatches = [];
    private readonly (int Batch, double Time)[] lastUnnumbered;
    private readonly List<long> arrivedInBatch = [];
    private readonly int[] levels;
    private readonly LayoutSettings settings;

    /// <param name="history">The stock.</param>
    /// <param name="start">When measuring starts; anything earlier is warm-up.</param>
    /// <param name="settings">How batches are told apart, and whether they share lanes.</param>
    /// <param name="cancellation">Ends the work early.</param>
    public Schedule(StockHistory history, double start, LayoutSettings settings, CancellationToken cancellation)
    {
        (Loads, Opens, Start, End, this.settings) = (history.Loads, history.Start, start, history.End, settings);
        levels = new int[Loads.Count];
        lastUnnumbered = [.. Loads.Select(_ => (0, double.NegativeInfinity))];
        moves.Capacity = Loads.Count + history.Changes.Count;

        int[] byName = [.. Enumerable.Range(0, Loads.Count).OrderBy(sku => Loads[sku].Name, StringComparer.Ordinal)];
        foreach (var sku in byName.Where(sku => history.OpeningStock[sku] > 0))
        {
            Arrive(history.Start, sku, history.OpeningStock[sku], NewBatch());
        }

        AddChanges(history.ChangeSpan, byName, cancellation);
        LookAhead();
    }

    public IReadOnlyList<UnitLoad> Loads { get; }

    /// <summary>When the opening stock arrives.</summary>
    public double Opens { get; }

    /// <summary>When measuring starts.</summary>
    public double Start { get; }

    public double End { get; }

    public ReadOnlySpan<Move> Moves => CollectionsMarshal.AsSpan(moves);

    private void AddChanges(ReadOnlySpan<StockChange> changes, int[] byName, CancellationToken cancellation)
    {
        var rank = new int[byName.Length];
        for (var i = 0; i < byName.Length; i++)
        {
            rank[byName[i]] = i;
        }

        Comparison<StockChange> order = (a, b) =>
            (a.Pallets > 0, rank[a.Sku], a.Batch).CompareTo((b.Pallets > 0, rank[b.Sku], b.Batch));
        var (moment, owed) = (new List<StockChange>(), new int[Loads.Count]);
        for (var i = 0; i < changes.Length; i++)
        {
            moment.Add(changes[i]);
            if (i + 1 == changes.Length || changes[i + 1].Time > changes[i].Time)
            {
                cancellation.ThrowIfCancellationRequested();
                moment.Sort(order);
                AddMoment(moment, owed);
                moment.Clear();
            }
        }
    }

    // Departures beyond the stock on hand are owed, and met by the same moment's arrivals, which never enter a lane.
    private void AddMoment(List<StockChange> moment, int[] owed)
    {
        foreach (var change in moment)
        {
            var sku = change.Sku;
            if (change.Pallets < 0)
            {
                var leaving = Math.Min(-change.Pallets, levels[sku]);
                owed[sku] += -change.Pallets - leaving;
                levels[sku] -= leaving;
                if (leaving > 0)
                {
                    moves.Add(new Move(change.Time, sku, -leaving, 0, 0));
                }
            }
            else
            {
                var passing = Math.Min(owed[sku], change.Pallets);
                owed[sku] -= passing;
                if (change.Pallets > passing)
                {
                    Arrive(change.Time, sku, change.Pallets - passing, BatchOf(change));
                }
            }
        }
    }

    // Until LookAhead, Later holds the stock that may share lanes with the arrival, counted after it.
    private void Arrive(double time, int sku, int pallets, int batch)
    {
        levels[sku] += pallets;
        arrivedInBatch[batch] += pallets;
        var sharing = settings.SeparateBatches ? (int)Math.Min(levels[sku], arrivedInBatch[batch]) : levels[sku];
        moves.Add(new Move(time, sku, pallets, batch, sharing));
    }

    private void LookAhead()
    {
        var highest = new int[arrivedInBatch.Count];
        var all = CollectionsMarshal.AsSpan(moves);
        for (var i = all.Length - 1; i >= 0; i--)
        {
            ref var move = ref all[i];
            if (move.Pallets > 0)
            {
                highest[move.Batch] = Math.Max(highest[move.Batch], move.Later);
                move.Later = highest[move.Batch] - move.Later;
            }
        }
    }

    private int BatchOf(StockChange arrival)
    {
        if (arrival.Batch != 0)
        {
            var key = (arrival.Sku, arrival.Batch);
            return numberedBatches.TryGetValue(key, out var known) ? known : numberedBatches[key] = NewBatch();
        }

        ref var last = ref lastUnnumbered[arrival.Sku];
        last = (arrival.Time - last.Time <= settings.BatchGap * (1 + 1e-9) ? last.Batch : NewBatch(), arrival.Time);
        return last.Batch;
    }

    private int NewBatch()
    {
        arrivedInBatch.Add(0);
        return arrivedInBatch.Count - 1;
    }
}
