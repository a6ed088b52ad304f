namespace BlockStacking.Layout;

/// <summary>
/// Counts where pallets are put. A pallet leaves from the place it was put, so it is charged its whole journey then:
/// the drive there and back to store it, and the drive there and back to fetch it.
/// </summary>
internal sealed class TravelLog(LaneSet layout)
{
    private readonly long[] visits = new long[layout.Lanes.Count];
    private long pallets;

    // The stacks' places counted from the lanes' mouths, where the first is 1, summed over pallets.
    private long places;
    private bool holdsWarmUp;

    private bool IsEmpty => pallets == 0;

    /// <summary>Adds pallets put in a lane that already holds some. Lanes fill from the back, a stack at a time.</summary>
    public void Add(Lane lane, int stackHeight, int held, int count)
    {
        if (holdsWarmUp)
        {
            Array.Clear(visits);
            (pallets, places, holdsWarmUp) = (0, 0, false);
        }

        visits[lane.Number] += count;
        pallets += count;
        places += count == 1
            ? lane.Depth - (held / stackHeight)
            : ((long)count * lane.Depth) - (StacksBehind(held + count, stackHeight) - StacksBehind(held, stackHeight));
    }

    /// <summary>Forgets the pallets so far, but only once there is another, so that a very short run still has a figure.</summary>
    public void EndWarmUp() => holdsWarmUp = true;

    /// <summary>Per pallet, four times the drive from the aisle's centre line to the middle of its position.</summary>
    public double IntoLanes()
    {
        var positionDepth = (layout as FloorPlan)?.Building.PositionDepth ?? 1;
        return IsEmpty ? 0 : 4 * positionDepth * ((layout.Warehouse.Aisle / 2) + ((double)places / pallets) - 0.5);
    }

    /// <summary>Per pallet, the drive along aisles and cross aisles.</summary>
    /// <param name="pairedShare">
    /// The share of put-aways after which the truck fetches a pallet on its way back. The two empty legs then give way
    /// to one between the lanes and one between the docks. Where that is longer on average, no trips are paired.
    /// </param>
    public double AlongAisles(double pairedShare)
    {
        if (IsEmpty || layout is not FloorPlan plan)
        {
            return 0;
        }

        var loaded = plan.Lanes.Sum(lane => lane.Distance * visits[lane.Number]) / pallets;
        var saving = pairedShare > 0 ? loaded - Routes.BetweenLanes(plan.Grid, visits) - Routes.BetweenDocks(plan.Grid) : 0;
        return (2 * loaded) - (pairedShare * Math.Max(0, saving));
    }

    // The sum of ⌊i/z⌋ over the first n pallets of a lane.
    private static long StacksBehind(long n, int z) => (z * (n / z) * ((n / z) - 1) / 2) + (n / z * (n % z));
}
