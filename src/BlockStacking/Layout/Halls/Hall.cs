using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>
/// A real building: a right-angled outline, what stands in it, its doors, and the aisles and lanes that it may have already.
/// Lengths are in pallets, or in the unit of the <see cref="Footprint"/> if there is one.
/// </summary>
public sealed partial record Hall
{
    /// <summary>Describes an empty hall.</summary>
    /// <param name="outline">The corners of the inside walls in order, either way round.</param>
    /// <param name="doors">At least one way in and one way out.</param>
    /// <param name="aisle">a, the width of an aisle.</param>
    /// <exception cref="InvalidInputException">The aisle's width is out of range.</exception>
    public Hall(IReadOnlyList<FloorPoint> outline, IReadOnlyList<Door> doors, double aisle)
    {
        Outline = Guard.Copy(outline);
        Doors = Guard.Copy(doors);
        Aisle = aisle;
    }

    /// <summary>The corners of the inside walls in order.</summary>
    public IReadOnlyList<FloorPoint> Outline { get; init => field = Guard.Copy(value, nameof(Outline)); }

    /// <summary>The doors.</summary>
    public IReadOnlyList<Door> Doors { get; init => field = Guard.Copy(value, nameof(Doors)); }

    /// <summary>a, the width of an aisle.</summary>
    public double Aisle { get; init => field = Checked("aisle", value); }

    /// <summary>The width of a cross aisle; that of an aisle unless set.</summary>
    public double CrossAisle { get => field > 0 ? field : Aisle; init => field = Checked("cross_aisle", value); }

    /// <summary>C, in the unit of the pallet heights; null for the tallest stack.</summary>
    public double? ClearHeight { get; init => field = value is { } height ? Checked("clear_height", height) : null; }

    /// <summary>The real size of a floor position, whose unit all floor lengths and travel then share; null for pallets.</summary>
    public Footprint? Footprint { get; init; }

    /// <summary>The columns; null for none.</summary>
    public ColumnGrid? Columns { get; init; }

    /// <summary>Areas where nothing is stored and no truck drives. A small one that stands alone counts as a column.</summary>
    public IReadOnlyList<FloorArea> Blocked { get; init => field = Guard.Copy(value, nameof(Blocked)); } = [];

    /// <summary>Areas that trucks may cross, and where nothing is stored.</summary>
    public IReadOnlyList<FloorArea> Clear { get; init => field = Guard.Copy(value, nameof(Clear)); } = [];

    /// <summary>The aisles and cross aisles that are marked out. They may overlap. If there are no lanes, a design keeps them.</summary>
    public IReadOnlyList<FloorArea> Aisles { get; init => field = Guard.Copy(value, nameof(Aisles)); } = [];

    /// <summary>The ways on foot from exits and clear areas to the aisles. Nothing is stored on them, and no truck drives there.</summary>
    public IReadOnlyList<FloorArea> Walkways { get; init => field = Guard.Copy(value, nameof(Walkways)); } = [];

    /// <summary>The lanes that are marked out. Of two that are equally near the doors, the earlier is filled first.</summary>
    public IReadOnlyList<MarkedLane> Lanes { get; init => field = Guard.Copy(value, nameof(Lanes)); } = [];

    /// <summary>The unit of its lengths.</summary>
    public LengthUnit Unit => Footprint?.Unit ?? LengthUnit.Pallets;

    internal double PositionDepth => Footprint?.Depth ?? 1;

    internal double LaneWidth => Footprint?.Width ?? 1;

    internal Warehouse Warehouse => new(Aisle / PositionDepth, ClearHeight);

    /// <summary>The narrowest way that a truck can use.</summary>
    internal double Truck => Math.Min(Aisle, CrossAisle);

    private (double, double, double?, Footprint?, ColumnGrid?) Sizes => (Aisle, CrossAisle, ClearHeight, Footprint, Columns);

    /// <summary>Whether every size and every part is the same, in the same order.</summary>
    public bool Equals(Hall? other) =>
        other is not null
        && Sizes == other.Sizes
        && Outline.SequenceEqual(other.Outline)
        && Doors.SequenceEqual(other.Doors)
        && Blocked.SequenceEqual(other.Blocked)
        && Clear.SequenceEqual(other.Clear)
        && Aisles.SequenceEqual(other.Aisles)
        && Walkways.SequenceEqual(other.Walkways)
        && Lanes.SequenceEqual(other.Lanes);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Sizes, Outline.Count, Doors.Count, Lanes.Count);

    /// <summary>
    /// This hall, which is in pallets, in real lengths. A position's depth runs from left to right, unless most of the lanes
    /// that are marked out open to the front or the back.
    /// </summary>
    /// <exception cref="InvalidOperationException">It is in real lengths already.</exception>
    public Hall ScaledTo(Footprint footprint)
    {
        ArgumentNullException.ThrowIfNull(footprint);
        if (Footprint is not null)
        {
            throw new InvalidOperationException("The hall is in real lengths already.");
        }

        var isTurned = 2 * Lanes.Count(lane => lane.Opens is Side.Front or Side.Back) > Lanes.Count;
        double X(double pallets) => Box.Tidy(pallets * (isTurned ? footprint.Width : footprint.Depth));
        double Y(double pallets) => Box.Tidy(pallets * (isTurned ? footprint.Depth : footprint.Width));
        FloorPoint Point(FloorPoint at) => new(X(at.X), Y(at.Y));
        FloorArea Area(FloorArea area) => area with { X = X(area.X), Y = Y(area.Y), SizeX = X(area.SizeX), SizeY = Y(area.SizeY) };
        return this with
        {
            Footprint = footprint,
            Aisle = Math.Round(Aisle * footprint.Depth, 8),
            CrossAisle = Math.Round(CrossAisle * footprint.Depth, 8),
            Outline = [.. Outline.Select(Point)],
            Doors = [.. Doors.Select(door => door with { At = Point(door.At) })],
            Columns = Columns is { } grid ? new(Point(grid.First), X(grid.SpacingX), Y(grid.SpacingY), X(grid.SizeX), Y(grid.SizeY)) : null,
            Blocked = [.. Blocked.Select(Area)],
            Clear = [.. Clear.Select(Area)],
            Aisles = [.. Aisles.Select(Area)],
            Walkways = [.. Walkways.Select(Area)],
            Lanes = [.. Lanes.Select(lane => lane with { Area = Area(lane.Area) })],
        };
    }

    private static double Checked(string field, double length) =>
        Checks.Within(field, length, Limits.SmallestLength, Limits.LargestLength, "a length");
}
