using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BlockStacking.Layout;

/// <summary>
/// The fast engine. Lots meet only when one takes a lane or gives one back. In between, a lot's stock is the same in every
/// layout, so this looks ahead for the step at which its open lane runs empty or over, and takes the travel until then
/// from the schedule's running sums. Only a lot with overflow is followed step by step.
/// </summary>
internal sealed class EventRun(LaneSet layout, Schedule schedule, LaneRule rule) : ILaneRun
{
    private const int LevelsInCacheLine = 16;

    private readonly int[] levels = schedule.Levels;
    private readonly StepSums[] sums = schedule.Sums;
    private readonly LotLanes lanes = new(layout, schedule, rule);

    // Bit t is set if turn t is the next that some lot must wait for.
    private ulong[] due = [];

    public long Work { get; private set; }

    public RunTally? Play(double mostOverflow, CancellationToken cancellation)
    {
        var words = (schedule.TimeAt.Length + 63) / 64;
        due = ArrayPool<ulong>.Shared.Rent(words);
        Array.Clear(due, 0, words);
        foreach (ref var lot in lanes.Lots.AsSpan())
        {
            SkipAhead(ref lot);
        }

        var finished = PlayDueTurns(words, mostOverflow, cancellation);
        ArrayPool<ulong>.Shared.Return(due);
        Work += lanes.Lots.Length + lanes.Tally.LanesTaken;
        return finished ? lanes.Tally : null;
    }

    private bool PlayDueTurns(int words, double mostOverflow, CancellationToken cancellation)
    {
        var tally = lanes.Tally;
        var now = double.NegativeInfinity;
        for (var word = 0; word < words; word++)
        {
            cancellation.ThrowIfCancellationRequested();
            while (due[word] != 0)
            {
                var turn = (word * 64) + BitOperations.TrailingZeroCount(due[word]);
                due[word] &= due[word] - 1;
                var time = schedule.TimeAt[turn];
                if (time > now)
                {
                    if (tally.Overflow > 0)
                    {
                        lanes.Admit(now);
                    }

                    tally.Hold(now, time);
                    now = time;
                    if (tally.Overflow > 0 && tally.OverflowExceeds(mostOverflow))
                    {
                        return false;
                    }
                }

                Take(schedule.LotAt[turn], time);
            }
        }

        lanes.Admit(now);
        tally.Hold(now, schedule.End);
        return true;
    }

    // One lot's turn. A lane that is opened for it is filled by the skip that follows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int index, double time)
    {
        ref var lot = ref lanes.Lots[index];
        if (lot.Next == NextStep.EmptiesLane)
        {
            lanes.Release(ref lot);
            lot.Step++;
        }
        else if (lot.Next != NextStep.NeedsLane || !lanes.TryTakeNearest(ref lot))
        {
            lanes.Step(index, time);
        }

        var from = lot.Step;
        SkipAhead(ref lot);
        FetchForNextSkip(lot, lot.Step - from);
        Work++;
    }

    // Half of a run would be spent waiting for memory. Other lots take their turns first, which leaves time to fetch what the next
    // skip will read. A falling lot goes on to empty its oldest full lane, and any other skip is mostly as long as the last.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FetchForNextSkip(in LotState lot, int lastSkip)
    {
        var end = lot.Step + lastSkip;
        if (lot.Next == NextStep.EmptiesLane && lot.FullPositions > 0)
        {
            end = lot.Step + 1 + (layout.NearestFirst[lot.OldestFull].Depth * lot.StackHeight);
        }
        else
        {
            Prefetch.Item(levels, lot.Step + 1);
            Prefetch.Item(levels, lot.Step + 1 + LevelsInCacheLine);
            Prefetch.Item(levels, lot.Step + 1 + (2 * LevelsInCacheLine));
        }

        Prefetch.Item(sums, end - 1);
        Prefetch.Item(sums, end + 2);
    }

    // Makes the lot's steps up to the next that concerns other lots, and marks that one as due.
    private void SkipAhead(ref LotState lot)
    {
        var isFalling = lot.Next == NextStep.EmptiesLane && schedule.LeavesSingly;
        lot.Next = NextStep.Other;
        while (lot.Step < lot.Last && lot.Overflow == 0)
        {
            if (lot.Open == LotState.None && sums[lot.Step + 1].Level > sums[lot.Step].Level)
            {
                lot.Next = NextStep.NeedsLane;
                break;
            }

            if (!SkipWithinLane(ref lot, isFalling))
            {
                break;
            }
        }

        if (lot.Step < lot.Last)
        {
            var turn = sums[lot.Step + 1].Turn;
            due[turn >> 6] |= 1UL << turn;
            Prefetch.Item(schedule.TimeAt, turn);
            Prefetch.Item(schedule.LotAt, turn);
        }
    }

    // Returns true if the open lane came to be exactly full, which concerns no other lot.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SkipWithinLane(ref LotState lot, bool isFalling)
    {
        var lane = lanes.OpenLane(ref lot);
        var empty = lot.FullPositions * lot.StackHeight;
        var full = empty + (lane.Depth * lot.StackHeight);
        var from = sums[lot.Step];

        // If single pallets empty the lane in as many steps as it holds, none arrived in between.
        var soonest = lot.Step + from.Level - empty;
        if (isFalling && soonest <= lot.Last && sums[soonest].Level == empty)
        {
            lot.Step = soonest - 1;
            lot.Next = NextStep.EmptiesLane;
            return false;
        }

        var outside = FirstOutside(lot.Step + 1, empty, full);
        var level = levels[outside];
        var fills = level == full;
        lot.Step = fills ? outside : outside - 1;
        lot.Next = level == empty ? NextStep.EmptiesLane : NextStep.Other;

        // An arrival that finds s full stacks goes to place depth − (s − the positions of the full lanes).
        var to = sums[lot.Step];
        var arrived = to.Arrived - from.Arrived;
        var places = (arrived * (uint)(lane.Depth + lot.FullPositions)) - (to.StacksBelow - from.StacksBelow);
        lanes.Tally.Travel.Add(lane.Number, lot.Weight * arrived, lot.Weight * places);
        if (fills)
        {
            lanes.CloseFull(ref lot);
        }

        return fills;
    }

    // The first step whose level is not strictly between two others. The 0 that follows every lot's steps ends the search.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstOutside(int step, int low, int high)
    {
        for (; ; step += Vector256<int>.Count)
        {
            var ahead = Vector256.Create<int>(levels.AsSpan(step));
            var isOutside = Vector256.LessThanOrEqual(ahead, Vector256.Create(low))
                | Vector256.GreaterThanOrEqual(ahead, Vector256.Create(high));
            if (isOutside.ExtractMostSignificantBits() is not 0 and var bits)
            {
                return step + BitOperations.TrailingZeroCount(bits);
            }
        }
    }
}
