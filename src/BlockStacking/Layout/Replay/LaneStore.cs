namespace BlockStacking.Layout;

/// <summary>
/// What stands in every lane at one moment. A pallet that finds no lane waits in the overflow until it is demanded or a
/// lane comes free, so the pallets in lanes and those waiting always add up to the stock.
/// </summary>
internal sealed class LaneStore(LaneSet layout, Schedule schedule, LaneRule rule)
{
    private readonly int[] pallets = new int[layout.All.Length];
    private readonly Lot?[] holders = new Lot?[layout.All.Length];
    private readonly Lot[] lots = Array.ConvertAll(schedule.Lots, path => new Lot(path));
    private readonly LinkedList<Lot> waiting = [];
    private readonly FreeLanes free = new(layout);

    public RunTally Tally { get; } = new(layout, schedule);

    public long Stock { get; private set; }

    /// <summary>Makes a lot's next movement.</summary>
    public void Step(int index, double time)
    {
        var lot = lots[index];
        var step = ++lot.Step;
        var change = schedule.Levels[step] - schedule.Levels[step - 1];
        Stock += change;
        if (change < 0)
        {
            Pick(lot, -change);
            return;
        }

        Admit(time);
        lot.Later = schedule.Later.Length > 0 ? schedule.Later[step] : 0;
        var left = PutAway(lot, change, time);
        if (left > 0)
        {
            ChangeOverflow(lot, left);
            Tally.Travel.AddOutside(time >= schedule.TravelFrom ? left * lot.Path.Weight : 0);
        }
    }

    /// <summary>Gives free lanes to the overflow, longest waiting first.</summary>
    public void Admit(double time)
    {
        while (waiting.First?.Value is { } lot && free.Count > 0)
        {
            var moved = lot.Overflow - PutAway(lot, lot.Overflow, time);
            ChangeOverflow(lot, -moved);
            Tally.Travel.AddMovedIn(time >= schedule.TravelFrom ? moved * lot.Path.Weight : 0);
        }
    }

    public FloorSnapshot Snapshot(double time)
    {
        var overflow = new int[schedule.SkuCount];
        foreach (var lot in waiting)
        {
            overflow[lot.Path.Sku] += lot.Overflow;
        }

        var lanes = holders.Select((lot, lane) => new LaneContent { Load = lot?.Path.Load, Pallets = pallets[lane] });
        return new FloorSnapshot(time, [.. lanes], [.. overflow]);
    }

    // Returns the pallets for which there was no lane.
    private int PutAway(Lot lot, int count, double time)
    {
        while (count > 0 && (lot.PartFilled is not null || free.Count > 0))
        {
            var lane = lot.PartFilled ??= TakeLane(lot, count, time);
            var room = (lane.Depth * lot.Path.Load.StackHeight) - pallets[lane.Number];
            var placed = Math.Min(count, room);
            if (time >= schedule.TravelFrom)
            {
                Tally.Travel.Add(lane, lot.Path, pallets[lane.Number], placed);
            }

            pallets[lane.Number] += placed;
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
        if (lot.Overflow > 0)
        {
            var outside = Math.Min(count, lot.Overflow);
            ChangeOverflow(lot, -outside);
            count -= outside;
        }

        while (count > 0)
        {
            var lane = lot.PartFilled ??= lot.Full.Dequeue();
            var taken = Math.Min(count, pallets[lane.Number]);
            count -= taken;
            pallets[lane.Number] -= taken;
            if (pallets[lane.Number] == 0)
            {
                lot.PartFilled = null;
                holders[lane.Number] = null;
                free.Release(lane);
                Tally.ReleaseLane(lane.Depth, lot.Path.Load.FullHeight);
            }
        }
    }

    private Lane TakeLane(Lot lot, int atHand, double time)
    {
        var lane = rule.Choose(new LaneRequest { Load = lot.Path.Load, Incoming = atHand + lot.Later, Time = time }, free);
        if (!free.Contains(lane))
        {
            throw new InvalidInputException(
                $"The lane rule '{rule.Name}' chose a lane that is not free.", "Return one of the free lanes that it is given.");
        }

        free.Take(lane);
        holders[lane.Number] = lot;
        Tally.TakeLane(lane.Depth, lot.Path.Load.FullHeight);
        return lane;
    }

    private void ChangeOverflow(Lot lot, int change)
    {
        lot.Overflow += change;
        Tally.ChangeOverflow(lot.Path.Load, change);
        lot.PlaceInQueue ??= waiting.AddLast(lot);
        if (lot.Overflow == 0)
        {
            waiting.Remove(lot.PlaceInQueue);
            lot.PlaceInQueue = null;
        }
    }

    private sealed class Lot(LotPath path)
    {
        public LotPath Path { get; } = path;

        /// <summary>The last step that it made.</summary>
        public int Step { get; set; } = path.Before;

        public Queue<Lane> Full { get; } = [];

        public Lane? PartFilled { get; set; }

        public int Overflow { get; set; }

        public int Later { get; set; }

        public LinkedListNode<Lot>? PlaceInQueue { get; set; }
    }
}
