using System.Runtime.CompilerServices;

namespace BlockStacking.Layout;

/// <summary>The totals of a run as it stands, and their sums over time. An engine reports each change to it.</summary>
internal sealed class RunTally(LaneSet layout, Schedule schedule)
{
    // As they stand: the volume that the lanes in use would hold if full, and the overflow's volume and floor.
    private double held, outsideVolume, outsideFloor;

    // Sums over time.
    private double overflowSum, overflowTime, freeLanesSum, freeFloorSum, heldSum, outsideVolumeSum;

    private long peakOverflow;
    private int fewestFree = int.MaxValue;
    private (double Floor, int Lanes, double Time) spare = (double.PositiveInfinity, 0, 0);

    public TravelLog Travel { get; } = new(layout);

    public int FreeLanes { get; private set; } = layout.All.Length;

    public long LanesTaken { get; private set; }

    public int FreeFloor { get; private set; } = layout.Positions;

    /// <summary>The pallets without a lane.</summary>
    public long Overflow { get; private set; }

    /// <summary>The floor positions in empty lanes, less those that the overflow would cover.</summary>
    public double SpareFloor => FreeFloor - outsideFloor;

    public void TakeLane(int depth, double fullHeight)
    {
        LanesTaken++;
        FreeLanes--;
        FreeFloor -= depth;
        held += depth * fullHeight;
    }

    public void ReleaseLane(int depth, double fullHeight)
    {
        FreeLanes++;
        FreeFloor += depth;
        held -= depth * fullHeight;
    }

    public void ChangeOverflow(UnitLoad load, int pallets)
    {
        Overflow += pallets;
        outsideVolume = Overflow == 0 ? 0 : outsideVolume + (pallets * load.PalletHeight);
        outsideFloor = Overflow == 0 ? 0 : outsideFloor + ((double)pallets / load.StackHeight);
    }

    public bool OverflowExceeds(double share) => overflowSum > share * schedule.PalletTime;

    /// <summary>
    /// Lets the present state stand from one time to another, and says whether any of that is measured. The closing state
    /// stands for no time, so it counts for the peaks but not for the means.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Hold(double from, double to)
    {
        var isClosing = from == schedule.End;
        from = from > schedule.Start ? from : schedule.Start;
        var time = to - from;
        if (time <= 0 && !isClosing)
        {
            return false;
        }

        heldSum += time * held;
        freeLanesSum += time * FreeLanes;
        freeFloorSum += time * FreeFloor;
        fewestFree = Math.Min(fewestFree, FreeLanes);
        if (Overflow > 0)
        {
            overflowSum += time * Overflow;
            outsideVolumeSum += time * outsideVolume;
            overflowTime += time;
            peakOverflow = Math.Max(peakOverflow, Overflow);
        }

        if (SpareFloor < spare.Floor - 1e-6)
        {
            spare = (SpareFloor, FreeLanes, from);
        }

        return true;
    }

    /// <summary>The figures of the finished run.</summary>
    public LayoutFigures Figures(double ceiling, double pairedShare)
    {
        var time = schedule.End - schedule.Start;
        var occupied = Excess(schedule.VolumeTime, outsideVolumeSum) / time;
        var withClose = overflowSum + (Overflow * schedule.ClosingSpan);
        var (alongAisles, intoLanes, forOverflow) = Travel.PerPallet(pairedShare);
        return new LayoutFigures
        {
            OverflowShare = overflowSum > 0 ? overflowSum / schedule.PalletTime : 0,
            OverflowWithClose = withClose > 0 ? withClose / (schedule.PalletTime + (schedule.ClosingStock * schedule.ClosingSpan)) : 0,
            OverflowTime = Math.Min(1, overflowTime / time),
            PeakOverflow = peakOverflow,
            SpareLanes = spare.Lanes,
            SpareFloor = spare.Floor,
            PeakTime = spare.Time,
            MeanLanes = Excess(layout.All.Length, freeLanesSum / time),
            PeakLanes = layout.All.Length - fewestFree,
            MeanStock = schedule.PalletTime / time,
            TravelAlongAisles = alongAisles,
            TravelIntoLanes = intoLanes,
            TravelForOverflow = forOverflow,
            Occupied = occupied,
            Honeycombing = Excess(heldSum / time, occupied),
            AboveStack = Excess(ceiling * layout.Positions, ((ceiling * freeFloorSum) + heldSum) / time),
            Aisle = ceiling * layout.AisleFloor,
            EmptyLanes = ceiling * freeFloorSum / time,
            Unused = ceiling * Excess(layout.Floor, layout.AisleFloor + layout.Positions),
        };
    }

    // A difference that is only rounding error is 0.
    private static double Excess(double whole, double part) => whole - part > 1e-9 * whole ? whole - part : 0;
}
