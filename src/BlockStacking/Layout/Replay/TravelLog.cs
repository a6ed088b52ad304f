namespace BlockStacking.Layout;

/// <summary>
/// Counts where pallets are put. A pallet leaves from the place it was put, so it is charged its whole journey then:
/// the drive there and back to store it, and the drive there and back to fetch it.
/// </summary>
/// <remarks>
/// A pallet that finds no lane is charged as if it stood at the back of the deepest lane, at the far end of the building,
/// so that overflow never saves travel. If it later moves into a lane, it is charged for that too.
/// </remarks>
internal sealed class TravelLog(LaneSet layout)
{
    // The stacks' places counted from the lanes' mouths, where the first is 1, summed over pallets.
    private double places;
    private double outside;
    private double movedIn;

    /// <summary>The pallets put in each lane.</summary>
    public double[] Visits { get; } = new double[layout.All.Length];

    /// <summary>Adds pallets put in a lane, with the sum of their places.</summary>
    public void Add(int lane, double pallets, double sumOfPlaces)
    {
        Visits[lane] += pallets;
        places += sumOfPlaces;
    }

    /// <summary>Adds pallets put in a lane that already holds some. Lanes fill from the back, a stack at a time.</summary>
    public void Add(Lane lane, in LotPath lot, int held, int count)
    {
        var behind = Schedule.StacksBelow(held, count, lot.Load.StackHeight);
        Add(lane.Number, lot.Weight * count, lot.Weight * (((long)count * lane.Depth) - behind));
    }

    public void AddOutside(double pallets) => outside += pallets;

    /// <summary>Notes that pallets just put in a lane came from the overflow, and so are not new.</summary>
    public void AddMovedIn(double pallets) => movedIn += pallets;

    /// <summary>
    /// Per pallet, the drive along aisles, and four times the drive from the aisle's centre line to its position. The third figure
    /// is how far their sum exceeds the mean journey to a lane.
    /// </summary>
    /// <param name="pairedShare">
    /// The share of put-aways after which the truck fetches a pallet on its way back. The two empty legs then give way
    /// to one between the lanes and one between the doors. Where that is longer on average, no trips are paired.
    /// </param>
    public (double AlongAisles, double IntoLanes, double ForOverflow) PerPallet(double pairedShare)
    {
        double stored = 0, loaded = 0, farthest = layout.Routes?.FarthestCorner ?? 0;
        var deepest = 0;
        foreach (var lane in layout.All)
        {
            stored += Visits[lane.Number];
            loaded += Visits[lane.Number] * lane.Distance;
            farthest = lane.Distance > farthest ? lane.Distance : farthest;
            deepest = Math.Max(deepest, lane.Depth);
        }

        var journeys = stored + outside;
        if (journeys == 0)
        {
            return (0, 0, 0);
        }

        var saving = 0d;
        if (pairedShare > 0 && stored > 0 && layout.Routes is { } routes)
        {
            saving = pairedShare * Math.Max(0, loaded - (stored * (routes.BetweenLanes(Visits) + routes.BetweenDoors)));
        }

        // Pallets from the warm-up may move in when none is new.
        var pallets = journeys - movedIn > 0.5 ? journeys - movedIn : journeys;
        var toFirstPlace = (layout.Warehouse.Aisle / 2) - 0.5;
        var alongAisles = ((2 * (loaded + (outside * farthest))) - saving) / pallets;
        var intoLanes = 4 * layout.PositionDepth * (places + (outside * deepest) + (journeys * toFirstPlace)) / pallets;
        if (outside + movedIn == 0)
        {
            return (alongAisles, intoLanes, 0);
        }

        var toLanes = (2 * loaded) - saving + (4 * layout.PositionDepth * (places + (stored * toFirstPlace)));
        return (alongAisles, intoLanes, Math.Max(0, alongAisles + intoLanes - (stored > 0 ? toLanes / stored : 0)));
    }
}
