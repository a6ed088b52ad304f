namespace BlockStacking.Layout;

/// <summary>Pallets of one batch arriving (positive) or leaving (negative).</summary>
/// <param name="Time">When; <see cref="Opening"/> for the stock that is there at the start.</param>
/// <param name="Batch">The batch, counted from 0 within its SKU.</param>
/// <param name="Pallets">How many.</param>
internal readonly record struct Move(double Time, int Batch, int Pallets)
{
    public const double Opening = double.NegativeInfinity;
}

/// <summary>One SKU's movements in time order, with departures first within a moment.</summary>
internal sealed class SkuMoves(int sku, UnitLoad load, int capacity = 0)
{
    /// <summary>The SKU's place in the inventory.</summary>
    public int Sku { get; } = sku;

    public UnitLoad Load { get; } = load;

    public List<Move> Moves { get; } = new(capacity);

    public int Batches { get; set; }

    /// <summary>How many pallets each arrival stands for in travel. It is above 1 where counts hide part of the throughput.</summary>
    public double Weight { get; private set; } = 1;

    /// <summary>Pallets shipped for each unit of pallet-time.</summary>
    public double Turnover { get; private set; }

    /// <summary>A history's movements by SKU, in the lots that <c>plan</c> counts too.</summary>
    public static SkuMoves[] Of(StockHistory history, LotLedger ledger)
    {
        SkuMoves[] skus = [.. history.Loads.Select((load, sku) => new SkuMoves(sku, load))];
        var batchOfLot = new int?[ledger.LotCount];
        for (var i = 0; i < ledger.Changes.Length; i++)
        {
            var change = ledger.Changes[i];
            var sku = skus[change.Sku];
            var batch = batchOfLot[change.Lot] ??= sku.Batches++;
            sku.Moves.Add(new Move(i < ledger.OpeningCount ? Move.Opening : change.Time, batch, change.Pallets));
        }

        return skus;
    }

    /// <summary>
    /// The order in which SKUs get lanes within one moment: the fastest-moving first. Ties are settled by the movements
    /// themselves, so that neither names nor the order of a file's rows can change an answer.
    /// </summary>
    public static int FastestFirst(SkuMoves one, SkuMoves other)
    {
        var order = one.Traits().CompareTo(other.Traits());
        for (var i = 0; order == 0 && i < one.Moves.Count; i++)
        {
            var mine = one.Moves[i];
            var theirs = other.Moves[i];
            order = (mine.Time, mine.Pallets, mine.Batch).CompareTo((theirs.Time, theirs.Pallets, theirs.Batch));
        }

        return order != 0 ? order : one.Sku.CompareTo(other.Sku);
    }

    /// <summary>Works out the totals, once the movements are complete.</summary>
    /// <param name="start">When measuring starts.</param>
    /// <param name="end">When it ends.</param>
    /// <param name="throughput">The pallets that really arrived, where the movements are only net changes.</param>
    public void Total(double start, double end, double? throughput)
    {
        long opening = 0, arrived = 0, level = 0;
        double palletTime = 0, since = start;
        foreach (var move in Moves)
        {
            if (move.Time > since)
            {
                palletTime += level * (move.Time - since);
                since = move.Time;
            }

            level += move.Pallets;
            opening += move.Time == Move.Opening ? move.Pallets : 0;
            arrived += Math.Max(0, move.Pallets);
        }

        var handled = Math.Max(arrived, opening + (throughput ?? 0));
        palletTime += level * (end - since);
        Weight = arrived > 0 ? handled / arrived : 1;
        Turnover = palletTime > 0 ? (handled - level) / palletTime : 0;
    }

    private (double, double, int, double, int) Traits() => (-Turnover, Weight, Load.StackHeight, Load.PalletHeight, Moves.Count);
}
