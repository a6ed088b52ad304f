namespace BlockStacking.Layout;

/// <summary>
/// What stands in every lane at one moment. A pallet that finds no lane waits in the overflow until it is demanded or a
/// lane comes free, so the pallets in lanes and those waiting always add up to the stock.
/// </summary>
internal sealed class LaneStore(LaneSet layout, IReadOnlyList<UnitLoad> loads, LayoutSettings settings)
{
    private readonly UnitLoad[] loads = [.. loads];
    private readonly int[] pallets = new int[layout.Lanes.Count];
    private readonly Lot?[] holders = new Lot?[layout.Lanes.Count];
    private readonly Queue<Lot>[] lotsOldestFirst = [.. loads.Select(_ => new Queue<Lot>())];
    private readonly Dictionary<int, Lot> lotOfBatch = [];
    private readonly Lot?[] newestLot = new Lot?[loads.Count];
    private readonly LinkedList<Lot> waiting = [];
    private double overflowFloor;

    public FreeLanes Free { get; } = new(layout);

    public TravelLog Travel { get; } = new(layout);

    public long Stock { get; private set; }

    public long Overflow { get; private set; }

    /// <summary>The volume of the pallets in lanes.</summary>
    public double Occupied { get; private set; }

    /// <summary>The volume that the lanes in use would hold if they were full.</summary>
    public double Held { get; private set; }

    /// <summary>The floor positions in empty lanes, less those that the overflow would cover.</summary>
    public double SpareFloor => Overflow > 0 ? Free.Positions - overflowFloor : Free.Positions;

    public void Arrive(in Move move)
    {
        Admit(move.Time);
        var lot = LotFor(move);
        (lot.Stock, lot.Later, Stock) = (lot.Stock + move.Pallets, move.Later, Stock + move.Pallets);
        var left = PutAway(lot, move.Pallets, move.Time);
        if (left > 0)
        {
            ChangeOverflow(lot, left);
        }
    }

    public void Leave(int sku, int count)
    {
        Stock -= count;
        while (count > 0)
        {
            var lot = lotsOldestFirst[sku].Peek();
            var taken = Math.Min(count, lot.Stock);
            Pick(lot, taken);
            count -= taken;
            if (lot.Stock == 0)
            {
                lotsOldestFirst[sku].Dequeue();
                lotOfBatch.Remove(lot.Batch);
            }
        }
    }

    /// <summary>Gives free lanes to the overflow, longest waiting first.</summary>
    public void Admit(double time)
    {
        while (waiting.First?.Value is { } lot && Free.Count > 0)
        {
            ChangeOverflow(lot, PutAway(lot, lot.Overflow, time) - lot.Overflow);
        }
    }

    public FloorSnapshot Snapshot(double time) => new(
        time,
        [.. holders.Select((lot, lane) => lot is null ? default : new LaneContent { Load = lot.Load, Pallets = pallets[lane] })],
        [.. lotsOldestFirst.Select(lots => lots.Sum(lot => lot.Overflow))]);

    private Lot LotFor(in Move move)
    {
        var batch = settings.SeparateBatches ? move.Batch : move.Sku;
        var lot = newestLot[move.Sku];
        if ((lot is not { Stock: > 0 } || lot.Batch != batch) && !lotOfBatch.TryGetValue(batch, out lot))
        {
            lotOfBatch[batch] = lot = new Lot(loads[move.Sku], batch);
            lotsOldestFirst[move.Sku].Enqueue(lot);
        }

        return newestLot[move.Sku] = lot;
    }

    // Returns the pallets for which there was no lane.
    private int PutAway(Lot lot, int count, double time)
    {
        while (count > 0 && (lot.PartFilled is not null || Free.Count > 0))
        {
            var lane = lot.PartFilled ??= TakeLane(lot, count, time);
            var room = (lane.Depth * lot.Load.StackHeight) - pallets[lane.Number];
            var placed = Math.Min(count, room);
            Travel.Add(lane, lot.Load.StackHeight, pallets[lane.Number], placed);
            pallets[lane.Number] += placed;
            Occupied += placed * lot.Load.PalletHeight;
            count -= placed;
            if (placed == room)
            {
                lot.Full.Enqueue(lane);
                lot.PartFilled = null;
            }
        }

        return count;
    }

    // The overflow goes first, then the part-filled lane, then the lane that has been full the longest.
    private void Pick(Lot lot, int count)
    {
        lot.Stock -= count;
        if (lot.Overflow > 0)
        {
            var outside = Math.Min(count, lot.Overflow);
            ChangeOverflow(lot, -outside);
            count -= outside;
        }

        Occupied -= count * lot.Load.PalletHeight;
        while (count > 0)
        {
            var lane = lot.PartFilled ??= lot.Full.Dequeue();
            var taken = Math.Min(count, pallets[lane.Number]);
            count -= taken;
            if ((pallets[lane.Number] -= taken) == 0)
            {
                (lot.PartFilled, holders[lane.Number]) = (null, null);
                Held -= lane.Depth * lot.Load.FullHeight;
                Free.Release(lane);
            }
        }
    }

    private Lane TakeLane(Lot lot, int atHand, double time)
    {
        var lane = settings.LaneRule.Choose(new LaneRequest { Load = lot.Load, Incoming = atHand + lot.Later, Time = time }, Free);
        if (!Free.Contains(lane))
        {
            throw new InvalidInputException(
                $"The lane rule '{settings.LaneRule.Name}' chose a lane that is not free.",
                "Return one of the free lanes that it is given.");
        }

        Free.Take(lane);
        holders[lane.Number] = lot;
        Held += lane.Depth * lot.Load.FullHeight;
        return lane;
    }

    private void ChangeOverflow(Lot lot, int change)
    {
        lot.Overflow += change;
        Overflow += change;
        overflowFloor = Overflow == 0 ? 0 : overflowFloor + ((double)change / lot.Load.StackHeight);
        lot.PlaceInQueue ??= waiting.AddLast(lot);
        if (lot.Overflow == 0)
        {
            waiting.Remove(lot.PlaceInQueue);
            lot.PlaceInQueue = null;
        }
    }

    /// <summary>Pallets that may share a lane: a SKU's whole stock, or one batch of it.</summary>
    private sealed class Lot(UnitLoad load, int batch)
    {
        public UnitLoad Load { get; } = load;

        public int Batch { get; } = batch;

        public Queue<Lane> Full { get; } = [];

        public Lane? PartFilled { get; set; }

        public int Stock { get; set; }

        public int Overflow { get; set; }

        public int Later { get; set; }

        public LinkedListNode<Lot>? PlaceInQueue { get; set; }
    }
}
