namespace BlockStacking.Planning;

/// <summary>
/// The real size of one floor position: a load and the gaps beside and behind it. It turns real lengths into pallets,
/// in which the models work, and their answers back into m² or ft².
/// </summary>
public sealed record Footprint
{
    /// <summary>Describes a floor position. Answers are in feet if the load's depth is in feet or inches, else in metres.</summary>
    /// <param name="loadWidth">The side of a load that faces the aisle.</param>
    /// <param name="loadDepth">The side of a load that runs along the lane.</param>
    /// <param name="sideGap">The clearance between one lane and the next. Give 0 m if the width includes it.</param>
    /// <param name="depthGap">The clearance between one stack and the next in a lane.</param>
    /// <exception cref="InvalidInputException">A size has no real unit, or the load has no size.</exception>
    public Footprint(Length loadWidth, Length loadDepth, Length sideGap = default, Length depthGap = default)
    {
        const string Remedy = "Give it with a unit, such as 1.2m or 48in.";
        new Checks()
            .That(IsLoad(loadWidth), "load_width", $"{loadWidth} is not the size of a load (1 cm to 100 m).", Remedy)
            .That(IsLoad(loadDepth), "load_depth", $"{loadDepth} is not the size of a load (1 cm to 100 m).", Remedy)
            .That(IsGap(sideGap), "side_gap", $"{sideGap} is not the size of a gap (up to 100 m).", Remedy)
            .That(IsGap(depthGap), "depth_gap", $"{depthGap} is not the size of a gap (up to 100 m).", Remedy)
            .ThrowIfAny();
        Unit = loadDepth.Unit is LengthUnit.Feet or LengthUnit.Inches ? LengthUnit.Feet : LengthUnit.Metres;
        Width = loadWidth.In(Unit) + (sideGap.IsReal ? sideGap.In(Unit) : 0);
        Depth = loadDepth.In(Unit) + (depthGap.IsReal ? depthGap.In(Unit) : 0);
        HasSideGap = sideGap.IsReal;
    }

    /// <summary>The unit of the answers: metres or feet.</summary>
    public LengthUnit Unit { get; }

    /// <summary>The width of a lane with its gap, in <see cref="Unit"/>.</summary>
    public double Width { get; }

    /// <summary>The depth of a position with its gap, in <see cref="Unit"/>.</summary>
    public double Depth { get; }

    /// <summary>The unit of <see cref="Area"/>: m² or ft².</summary>
    public string AreaUnit => Unit.Symbol() + "²";

    /// <summary>Whether a side gap was given, be it of 0 m. A floor plan is warned of without one.</summary>
    internal bool HasSideGap { get; init; }

    /// <summary>Whether the two positions have the same size, however it is split between load and gap.</summary>
    public bool Equals(Footprint? other) => other is not null && (Unit, Width, Depth) == (other.Unit, other.Width, other.Depth);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Unit, Width, Depth);

    /// <summary>The area of so many floor positions, in <see cref="AreaUnit"/>.</summary>
    public double Area(double positions) => positions * Width * Depth;

    /// <summary>A length that runs along the lanes, such as an aisle's width, in floor positions.</summary>
    public double PalletsAlong(Length length) => InPallets(length, Depth);

    /// <summary>A length that runs across the lanes, in lane widths.</summary>
    public double PalletsAcross(Length length) => InPallets(length, Width);

    private static bool IsLoad(Length size) => size.IsReal && size.In(LengthUnit.Metres) is >= 0.01 and <= 100;

    private static bool IsGap(Length size) => size.IsReal ? size.In(LengthUnit.Metres) <= 100 : size.Value == 0;

    // Rounding makes 3.3 m over 1.1 m exactly 3, so that no position is lost when the result is floored.
    private double InPallets(Length length, double pitch) => length.IsReal ? Math.Round(length.In(Unit) / pitch, 10) : length.Value;
}
