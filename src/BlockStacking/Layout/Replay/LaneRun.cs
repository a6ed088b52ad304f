namespace BlockStacking.Layout;

/// <summary>
/// The reference engine, which replays every movement. It serves users' own lane rules and the pictures of a run, and the
/// tests hold <see cref="EventRun"/> to it. A state counts once all the moves of its moment are in.
/// </summary>
internal sealed class LaneRun(LaneSet layout, Schedule schedule, LaneRule rule, OccupancyRecorder? recorder = null) : ILaneRun
{
    private readonly LaneStore store = new(layout, schedule, rule);

    public long Work { get; private set; }

    public RunTally? Play(double mostOverflow, CancellationToken cancellation)
    {
        var now = double.NegativeInfinity;
        for (var turn = 0; turn < schedule.TimeAt.Length; turn++)
        {
            var time = schedule.TimeAt[turn];
            if (time > now)
            {
                cancellation.ThrowIfCancellationRequested();
                Hold(now, time);
                now = time;
                if (store.Tally.OverflowExceeds(mostOverflow))
                {
                    return null;
                }
            }

            store.Step(schedule.LotAt[turn], time);
            Work++;
        }

        Hold(now, schedule.End);
        return store.Tally;
    }

    private void Hold(double from, double to)
    {
        store.Admit(from);
        if (store.Tally.Hold(from, to))
        {
            recorder?.Hold(store, store.Tally, Math.Max(from, schedule.Start), to);
        }
    }
}
