using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>
/// Four walls, a ceiling and the docks. Lanes run along the length and aisles along the width. Floor lengths are in
/// pallets, or in the unit of the <see cref="Footprint"/> if there is one.
/// </summary>
public sealed record Building
{
    private static readonly IReadOnlyList<Dock> FrontMiddle = [new(Wall.Front)];

    /// <summary>Describes a building with both docks in the middle of the front wall.</summary>
    /// <param name="length">The inside length, along the lanes.</param>
    /// <param name="width">The inside width, along the aisles.</param>
    /// <param name="aisle">a, the width of an aisle.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Building(double length, double width, double aisle)
    {
        new Checks()
            .Between("length", length, Limits.SmallestLength, Limits.LargestLength, "the building's length along the lanes,")
            .Between("width", width, Limits.SmallestLength, Limits.LargestLength, "the building's width along the aisles,")
            .Between("aisle", aisle, Limits.SmallestLength, Limits.LargestLength, "the aisle's width,")
            .ThrowIfAny();
        Length = length;
        Width = width;
        Aisle = aisle;
    }

    /// <summary>The inside length, along the lanes, from the left wall to the right.</summary>
    public double Length { get; init => field = Checked("length", value); }

    /// <summary>The inside width, along the aisles, from the front wall to the back.</summary>
    public double Width { get; init => field = Checked("width", value); }

    /// <summary>a, the width of an aisle.</summary>
    public double Aisle { get; init => field = Checked("aisle", value); }

    /// <summary>The width of a cross aisle; that of an aisle unless set.</summary>
    public double CrossAisle { get => field > 0 ? field : Aisle; init => field = Checked("cross_aisle", value); }

    /// <summary>C, in the unit of the pallet heights; null for the tallest stack.</summary>
    public double? ClearHeight { get; init => field = value is { } height ? Checked("clear_height", height) : null; }

    /// <summary>The real size of a floor position, whose unit all floor lengths and travel then share; null for pallets.</summary>
    public Footprint? Footprint { get; init; }

    /// <summary>Where pallets enter. Several docks share the traffic equally.</summary>
    public IReadOnlyList<Dock> Inbound { get; init => field = Checked("inbound", value); } = FrontMiddle;

    /// <summary>Where pallets leave. Several docks share the traffic equally.</summary>
    public IReadOnlyList<Dock> Outbound { get; init => field = Checked("outbound", value); } = FrontMiddle;

    /// <summary>The fewest cross aisles: one along each wall that has a dock.</summary>
    public int FewestCrossAisles => (HasDockIn(Wall.Front) ? 1 : 0) + (HasDockIn(Wall.Back) ? 1 : 0);

    /// <summary>The whole floor, in positions.</summary>
    public double Floor => Length * Width / (PositionDepth * LaneWidth);

    /// <summary>The aisle in pallet depths and the ceiling, as the paper's models take them.</summary>
    public Warehouse Warehouse => new(Aisle / PositionDepth, ClearHeight);

    /// <summary>Whether every size and every dock is the same.</summary>
    public bool Equals(Building? other) =>
        other is not null && Sizes == other.Sizes && Inbound.SequenceEqual(other.Inbound) && Outbound.SequenceEqual(other.Outbound);

    /// <inheritdoc/>
    public override int GetHashCode() => Sizes.GetHashCode();

    private (double, double, double, double, double?, Footprint?) Sizes => (Length, Width, Aisle, CrossAisle, ClearHeight, Footprint);

    internal double PositionDepth => Footprint?.Depth ?? 1;

    internal double LaneWidth => Footprint?.Width ?? 1;

    internal double MiddleOfDocks => (Inbound.Average(PlaceOf) + Outbound.Average(PlaceOf)) / 2;

    /// <summary>A length as its user would type it: bare in pallets, and otherwise with its unit.</summary>
    internal string Typed(double length) => FormattableString.Invariant($"{length:G6}{Footprint?.Unit.Symbol()}");

    /// <summary>A dock's distance from the left wall.</summary>
    internal double PlaceOf(Dock dock) => dock.At ?? Length / 2;

    internal bool HasDockIn(Wall wall) => Inbound.Any(dock => dock.Wall == wall) || Outbound.Any(dock => dock.Wall == wall);

    /// <summary>The floor positions that fit along the length beside this many aisles.</summary>
    internal int PositionsBeside(int aisles) => Whole((Length - (aisles * Aisle)) / PositionDepth);

    /// <summary>The lanes that fit in one bay beside this many cross aisles.</summary>
    internal int LanesBeside(int crossAisles) => Whole((Width - (crossAisles * CrossAisle)) / LaneWidth);

    // The nudge lets three positions of 1.1 fit in 3.3, though the quotient in binary is a hair under 3.
    private static int Whole(double count) => (int)Math.Clamp(Math.Floor(count + 1e-9), 0, int.MaxValue);

    private static double Checked(string field, double length)
    {
        new Checks().Between(field, length, Limits.SmallestLength, Limits.LargestLength, "a length").ThrowIfAny();
        return length;
    }

    private static IReadOnlyList<Dock> Checked(string field, IReadOnlyList<Dock> docks)
    {
        Guard.NoNulls(docks, field);
        new Checks()
            .Between(field, docks.Count, 1, LayoutLimits.Docks, "a number of docks")
            .That(docks.All(dock => Enum.IsDefined(dock.Wall)), field, "A dock is in no wall.", "Put it in the front or the back.")
            .ThrowIfAny();
        return [.. docks];
    }
}
