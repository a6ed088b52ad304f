namespace BlockStacking.Layout;

/// <summary>Watches a run whose peak is already known, and keeps enough of it to draw.</summary>
internal sealed class OccupancyRecorder(LaneSet layout, Schedule schedule, double peakTime)
{
    private const int Parts = 400;
    private const int Frames = 40;

    private readonly List<OccupancyPoint> points = [];
    private readonly List<OverflowSpell> spells = [];
    private readonly List<FloorSnapshot> snapshots = [];
    private (OccupancyPoint Point, double SpareFloor) fullest;
    private OccupancyPoint last;
    private int part = -1;
    private int frame;

    public void Hold(LaneStore store, RunTally tally, double from, double to)
    {
        AddPoint(tally, store.Stock, from);
        if (tally.Overflow > 0)
        {
            AddOverflow(tally.Overflow, from, to);
        }

        if (from == peakTime || FrameTime() < to)
        {
            snapshots.Add(store.Snapshot(from));
            while (FrameTime() < to)
            {
                frame++;
            }
        }
    }

    public Occupancy Finish(double[] visits)
    {
        ClosePart();
        return new Occupancy(snapshots.First(snapshot => snapshot.Time == peakTime))
        {
            Start = schedule.Start,
            End = schedule.End,
            Points = [.. points],
            Overflows = [.. spells],
            Snapshots = [.. snapshots],
            Visits = visits,
        };
    }

    private double FrameTime() =>
        frame < Frames ? schedule.Start + ((schedule.End - schedule.Start) * frame / Frames) : double.PositiveInfinity;

    private void AddPoint(RunTally tally, long stock, double time)
    {
        var point = new OccupancyPoint
        {
            Time = time,
            Stored = stock - tally.Overflow,
            Overflow = tally.Overflow,
            Lanes = layout.Lanes.Count - tally.FreeLanes,
            Positions = layout.Positions - tally.FreeFloor,
        };
        var itsPart = (int)(Parts * (time - schedule.Start) / (schedule.End - schedule.Start));
        if (itsPart > part)
        {
            ClosePart();
            part = itsPart;
            fullest = (point, tally.SpareFloor);
        }
        else if (tally.SpareFloor < fullest.SpareFloor)
        {
            fullest = (point, tally.SpareFloor);
        }

        last = point;
    }

    private void ClosePart()
    {
        if (part >= 0)
        {
            points.AddRange(last == fullest.Point ? [last] : [fullest.Point, last]);
        }
    }

    private void AddOverflow(long pallets, double from, double to)
    {
        if (spells is [.., var spell] && spell.End == from)
        {
            spells[^1] = pallets > spell.Pallets
                ? spell with { End = to, Pallets = pallets, PeakTime = from }
                : spell with { End = to };
        }
        else
        {
            spells.Add(new OverflowSpell { Start = from, End = to, Pallets = pallets, PeakTime = from });
        }
    }
}
