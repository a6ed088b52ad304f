using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>A hall that is marked out in aisles and lanes. Trucks take the shortest way along its aisles and clear areas.</summary>
public sealed class HallPlan : LaneSet
{
    /// <summary>Takes a hall's aisles and lanes as they are. Lane n is <c>hall.Lanes[n]</c>.</summary>
    /// <exception cref="InvalidInputException">The hall has no lanes, or has a mistake.</exception>
    public HallPlan(Hall hall)
        : this(hall, Checked(hall))
    {
    }

    internal HallPlan(Hall hall, Marking marking)
        : base(marking.Lanes, hall.Warehouse, marking.DrivingFloor(), marking.Site.Floor)
    {
        Hall = hall;
        Marking = marking;
        Routes = marking;
        Footprint = hall.Footprint;
        Complexity = marking.Complexity;
    }

    /// <summary>The hall, with its aisles and lanes.</summary>
    public Hall Hall { get; }

    /// <summary>The columns of the hall's grid that stand inside it.</summary>
    public IReadOnlyList<FloorArea> Columns => field ??= [.. Site.ColumnsOf(Hall).Select(column => column.ToArea())];

    /// <summary>For each of the hall's doors, the direction in which it leads inside.</summary>
    public IReadOnlyList<Side> DoorsFace =>
        field ??= [.. Hall.Doors.Select((_, index) => Doorway.Of(Hall, Marking.Site.Outline, index, Hall.Truck).Inward)];

    /// <summary>The depth of each bay, which is the lanes along one side of one aisle. Some may be cut short or run on.</summary>
    public IReadOnlyList<int> BayDepths => Marking.BayDepths.AsReadOnly();

    /// <summary>How many aisles have bays on them. A few lanes in a pocket do not make a cross aisle an aisle.</summary>
    public int AisleCount => Marking.Counts.Aisles;

    /// <summary>How many other straight ways run across those, leaving out clear areas and short ways to doors.</summary>
    public int CrossAisleCount => Marking.Counts.CrossAisles;

    internal Marking Marking { get; }

    /// <inheritdoc/>
    public override HallPlan ToHallPlan() => this;

    /// <summary>The plan in a line, such as "3 aisles, 2 cross aisles, 412 lanes in bays 6 and 11 deep".</summary>
    public override string ToString() =>
        $"{Phrases.Count(AisleCount, "aisle")}, {Phrases.Count(CrossAisleCount, "cross aisle")}, "
        + $"{Phrases.Count(Lanes.Count, "lane")} in bays {LayoutNotation.Bays(this)}";

    /// <summary>A site with markings that are known to be sound, measured from the very numbers that would be saved.</summary>
    internal static HallPlan Measured(Site site, Hall marked)
    {
        var aisles = marked.Aisles.Select(Box.Of).ToList();
        return new HallPlan(marked, new Marking(site, aisles, [.. marked.Lanes.Select(LaneBox.Of)], new RoadMap(site, aisles)));
    }

    private static Marking Checked(Hall hall)
    {
        ArgumentNullException.ThrowIfNull(hall);
        return HallChecks.Check(hall, at => at.ToString())
            ?? throw new InvalidInputException("The hall has no lanes to judge.", "Mark some out, or search for a design.");
    }
}
