namespace BlockStacking;

/// <summary>One SKU's lots on hand, in FIFO order. It tells <paramref name="record"/> of every change to a lot.</summary>
internal sealed class LotAccount(int sku, Action<LotChange> record)
{
    // A lot that was emptied out of turn stays in the queue, with no pallets, until it reaches the front.
    private readonly Queue<Lot> oldestFirst = [];
    private readonly Dictionary<int, Lot> onHand = [];
    private Lot? lastFilled;

    /// <summary>Adds pallets to a lot. One that is not on hand becomes the newest.</summary>
    public void Receive(double time, int number, int pallets)
    {
        var isSameLot = lastFilled is { Pallets: > 0 } && lastFilled.Number == number;
        if (!isSameLot && !onHand.TryGetValue(number, out lastFilled))
        {
            lastFilled = new Lot(number);
            onHand.Add(number, lastFilled);
            oldestFirst.Enqueue(lastFilled);
        }

        Change(time, lastFilled!, pallets);
    }

    /// <summary>Ships from the oldest lots, and returns the pallets that were not on hand.</summary>
    public int ShipFifo(double time, int pallets)
    {
        while (pallets > 0 && oldestFirst.TryPeek(out var lot))
        {
            pallets -= Take(time, lot, pallets);
            if (lot.Pallets == 0)
            {
                oldestFirst.Dequeue();
            }
        }

        return pallets;
    }

    /// <summary>Ships from one lot, and returns the pallets that it did not hold.</summary>
    public int ShipFrom(double time, int number, int pallets) =>
        onHand.TryGetValue(number, out var lot) ? pallets - Take(time, lot, pallets) : pallets;

    private int Take(double time, Lot lot, int wanted)
    {
        var taken = Math.Min(wanted, lot.Pallets);
        if (taken > 0)
        {
            Change(time, lot, -taken);
        }

        return taken;
    }

    private void Change(double time, Lot lot, int pallets)
    {
        lot.Pallets += pallets;
        if (lot.Pallets == 0)
        {
            onHand.Remove(lot.Number);
        }

        record(new LotChange(time, sku, lot.Number, pallets, lot.Pallets));
    }

    private sealed class Lot(int number)
    {
        public int Number { get; } = number;

        public int Pallets { get; set; }
    }
}
