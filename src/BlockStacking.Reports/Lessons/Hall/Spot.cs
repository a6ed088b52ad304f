namespace BlockStacking.Reports.Lessons;

/// <summary>
/// A place in the hall, in pallets, and where it falls on the page. The viewer stands above the aisle's near end, and
/// so sees the tops of things, the mouths of the lanes, and the side of the last lane.
/// </summary>
/// <param name="Along">The distance along the aisle. Lane j lies between j and j + 1.</param>
/// <param name="Into">The distance into the lanes. The aisle lies below 0.</param>
/// <param name="Up">The height above the floor.</param>
internal readonly record struct Spot(double Along, double Into, double Up = 0)
{
    /// <summary>Pixels to the right of the origin.</summary>
    public double Right => (34 * Along) + (24 * Into);

    /// <summary>Pixels below the origin.</summary>
    public double Down => (11 * Along) - (15 * Into) - (36 * Up);

    public static Spot operator +(Spot spot, Spot step) => new(spot.Along + step.Along, spot.Into + step.Into, spot.Up + step.Up);
}
