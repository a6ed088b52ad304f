using System.Numerics;
using System.Runtime.CompilerServices;

namespace BlockStacking.Layout;

/// <summary>
/// Which lanes each lot holds in the fast engine, by the rules of <see cref="LaneStore"/>. It keeps no count for a lane:
/// the open one holds whatever of the lot's level is neither in full lanes nor outside.
/// </summary>
internal sealed class LotLanes
{
    private readonly Schedule schedule;
    private readonly LaneRule rule;
    private readonly Lane[] lanes;
    private readonly int[] nextFull;
    private readonly List<int> waiting = [];

    // Bit r is set while the lane of rank r is taken. No word before firstWithRoom has a free lane.
    private readonly ulong[] taken;
    private int firstWithRoom;

    // Null under the nearest-free rule, which needs only the bits.
    private readonly FreeLanes? byDepth;

    public LotLanes(LaneSet layout, Schedule schedule, LaneRule rule)
    {
        this.schedule = schedule;
        this.rule = rule;
        lanes = layout.NearestFirst;
        nextFull = new int[lanes.Length];
        taken = new ulong[(lanes.Length / 64) + 1];
        byDepth = rule == LaneRule.NearestFree ? null : new FreeLanes(layout);
        Lots = Array.ConvertAll(schedule.Lots, path => new LotState(path));
        Tally = new RunTally(layout, schedule);
    }

    public LotState[] Lots { get; }

    public RunTally Tally { get; }

    /// <summary>Makes a lot's next movement.</summary>
    public void Step(int index, double time)
    {
        ref var lot = ref Lots[index];
        var before = schedule.Levels[lot.Step];
        var after = schedule.Levels[lot.Step + 1];
        if (after < before)
        {
            lot.Step++;
            Pick(index, before - after, after);
            return;
        }

        Admit(time);
        lot.Step++;
        lot.Later = byDepth is null ? 0 : schedule.Later[lot.Step];
        var left = PutAway(index, before - lot.Overflow, after - before, time);
        if (left > 0)
        {
            ChangeOverflow(index, left);
            Tally.Travel.AddOutside(time >= schedule.TravelFrom ? left * lot.Weight : 0);
        }
    }

    /// <summary>Gives free lanes to the overflow, longest waiting first.</summary>
    public void Admit(double time)
    {
        while (waiting.Count > 0 && Tally.FreeLanes > 0)
        {
            var index = waiting[0];
            ref var lot = ref Lots[index];
            var moved = lot.Overflow - PutAway(index, schedule.Levels[lot.Step] - lot.Overflow, lot.Overflow, time);
            ChangeOverflow(index, -moved);
            Tally.Travel.AddMovedIn(time >= schedule.TravelFrom ? moved * lot.Weight : 0);
        }
    }

    /// <summary>Opens the nearest free lane for a lot, if that is all there is to decide.</summary>
    public bool TryTakeNearest(ref LotState lot)
    {
        if (byDepth is not null || Tally.Overflow > 0 || Tally.FreeLanes == 0)
        {
            return false;
        }

        lot.Open = Nearest();
        Tally.TakeLane(lanes[lot.Open].Depth, lot.FullHeight);
        return true;
    }

    /// <summary>Gives back the lot's open lane, now empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(ref LotState lot)
    {
        taken[lot.Open >> 6] &= ~(1UL << lot.Open);
        firstWithRoom = Math.Min(firstWithRoom, lot.Open >> 6);
        byDepth?.Release(lanes[lot.Open]);
        Tally.ReleaseLane(lanes[lot.Open].Depth, lot.FullHeight);
        lot.Open = LotState.None;
    }

    /// <summary>The lot's open lane. If all its lanes are full, the one that has been full the longest is opened.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lane OpenLane(ref LotState lot)
    {
        if (lot.Open == LotState.None)
        {
            lot.Open = lot.OldestFull;
            lot.OldestFull = nextFull[lot.Open];
            lot.FullPositions -= lanes[lot.Open].Depth;
        }

        return lanes[lot.Open];
    }

    /// <summary>Puts the open lane, now full, at the end of the lot's queue.</summary>
    public void CloseFull(ref LotState lot)
    {
        if (lot.FullPositions == 0)
        {
            lot.OldestFull = lot.Open;
        }
        else
        {
            nextFull[lot.NewestFull] = lot.Open;
        }

        lot.NewestFull = lot.Open;
        lot.FullPositions += lanes[lot.Open].Depth;
        lot.Open = LotState.None;
    }

    // Returns the pallets for which there was no lane.
    private int PutAway(int index, int stored, int count, double time)
    {
        ref var lot = ref Lots[index];
        while (count > 0 && (lot.Open != LotState.None || Tally.FreeLanes > 0))
        {
            if (lot.Open == LotState.None)
            {
                lot.Open = byDepth is null ? Nearest() : Chosen(schedule.Lots[index].Load, count + lot.Later, time);
                Tally.TakeLane(lanes[lot.Open].Depth, lot.FullHeight);
            }

            var lane = lanes[lot.Open];
            var held = stored - (lot.FullPositions * lot.StackHeight);
            var room = (lane.Depth * lot.StackHeight) - held;
            var placed = Math.Min(count, room);
            if (time >= schedule.TravelFrom)
            {
                Tally.Travel.Add(lane, schedule.Lots[index], held, placed);
            }

            stored += placed;
            count -= placed;
            if (placed == room)
            {
                CloseFull(ref lot);
            }
        }

        return count;
    }

    private void Pick(int index, int count, int level)
    {
        ref var lot = ref Lots[index];
        if (lot.Overflow > 0)
        {
            ChangeOverflow(index, -Math.Min(count, lot.Overflow));
        }

        while (lot.Open != LotState.None || level < lot.FullPositions * lot.StackHeight)
        {
            OpenLane(ref lot);
            if (level > lot.FullPositions * lot.StackHeight)
            {
                return;
            }

            Release(ref lot);
        }
    }

    private int Nearest()
    {
        while (taken[firstWithRoom] == ulong.MaxValue)
        {
            firstWithRoom++;
        }

        var rank = (firstWithRoom * 64) + BitOperations.TrailingZeroCount(~taken[firstWithRoom]);
        taken[firstWithRoom] |= 1UL << rank;
        return rank;
    }

    private int Chosen(UnitLoad load, int incoming, double time)
    {
        var lane = rule.Choose(new LaneRequest { Load = load, Incoming = incoming, Time = time }, byDepth!);
        byDepth!.Take(lane);
        return byDepth.RankOf(lane);
    }

    private void ChangeOverflow(int index, int change)
    {
        ref var lot = ref Lots[index];
        if (lot.Overflow == 0)
        {
            waiting.Add(index);
        }

        lot.Overflow += change;
        Tally.ChangeOverflow(schedule.Lots[index].Load, change);
        if (lot.Overflow == 0)
        {
            waiting.Remove(index);
        }
    }
}
