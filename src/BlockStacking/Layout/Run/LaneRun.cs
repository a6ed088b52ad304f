namespace BlockStacking.Layout;

/// <summary>Plays one schedule in one layout and measures it. A state counts once all the moves of its moment are in.</summary>
internal sealed class LaneRun(LaneSet layout, Schedule schedule, LayoutSettings settings, OccupancyRecorder? recorder = null)
{
    private readonly LaneStore store = new(layout, schedule.Loads, settings);

    // Integrals over time.
    private double stock, overflow, overflowTime, freeLanes, freeFloor, occupied, held;

    private long peakOverflow;
    private int fewestFree = int.MaxValue;
    private (double Floor, int Lanes, double Time) spare = (double.PositiveInfinity, 0, 0);

    public LayoutFigures Play(double ceiling, CancellationToken cancellation)
    {
        var moves = schedule.Moves;
        var (now, warm) = (double.NegativeInfinity, schedule.Start <= schedule.Opens);
        for (var i = 0; i < moves.Length; i++)
        {
            ref readonly var move = ref moves[i];
            cancellation.ThrowIfCancellationRequested();
            if (move.Time > now)
            {
                Hold(now, move.Time);
                now = move.Time;
                if (!warm && now >= schedule.Start)
                {
                    store.Travel.EndWarmUp();
                    warm = true;
                }
            }

            if (move.Pallets > 0)
            {
                store.Arrive(move);
            }
            else
            {
                store.Leave(move.Sku, -move.Pallets);
            }
        }

        Hold(now, schedule.End);
        return Figures(ceiling, schedule.End - schedule.Start);
    }

    private void Hold(double from, double to)
    {
        store.Admit(from);
        from = Math.Max(from, schedule.Start);
        var time = to - from;
        if (time <= 0)
        {
            return;
        }

        stock += time * store.Stock;
        occupied += time * store.Occupied;
        held += time * store.Held;
        freeLanes += time * store.Free.Count;
        freeFloor += time * store.Free.Positions;
        fewestFree = Math.Min(fewestFree, store.Free.Count);
        if (store.Overflow > 0)
        {
            overflow += time * store.Overflow;
            overflowTime += time;
            peakOverflow = Math.Max(peakOverflow, store.Overflow);
        }

        if (store.SpareFloor < spare.Floor - 1e-6)
        {
            spare = (store.SpareFloor, store.Free.Count, from);
        }

        recorder?.Hold(store, from, to);
    }

    private LayoutFigures Figures(double ceiling, double time) => new()
    {
        OverflowShare = overflow > 0 ? overflow / stock : 0,
        OverflowTime = Math.Min(1, overflowTime / time),
        PeakOverflow = peakOverflow,
        SpareLanes = spare.Lanes,
        SpareFloor = spare.Floor,
        PeakTime = spare.Time,
        MeanLanes = Excess(layout.Lanes.Count, freeLanes / time),
        PeakLanes = layout.Lanes.Count - fewestFree,
        MeanStock = stock / time,
        TravelAlongAisles = store.Travel.AlongAisles(settings.PairedTrips),
        TravelIntoLanes = store.Travel.IntoLanes(),
        Occupied = Math.Max(0, occupied / time),
        Honeycombing = Excess(held / time, occupied / time),
        AboveStack = Excess(ceiling * layout.Positions, ((ceiling * freeFloor) + held) / time),
        Aisle = ceiling * layout.AisleFloor,
        EmptyLanes = ceiling * freeFloor / time,
        Unused = ceiling * Excess(layout.Floor, layout.AisleFloor + layout.Positions),
    };

    // A difference that is only rounding error is 0.
    private static double Excess(double whole, double part) => whole - part > 1e-9 * whole ? whole - part : 0;
}
