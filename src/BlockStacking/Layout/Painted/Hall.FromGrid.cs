namespace BlockStacking.Layout;

public sealed partial record Hall
{
    /// <summary>
    /// Reads a hall that is painted with a cell for each floor position, the back row first: <c>.</c> floor, <c>#</c> blocked,
    /// <c>=</c> clear, <c>I</c>, <c>O</c> or <c>D</c> a door, <c>E</c> an exit, and <c>&lt; &gt; ^ v</c> a lane that opens
    /// that way. <c>0</c> is storage that opens on the nearest aisle. SLAPStack's number codes are read too. Words above or below
    /// the plan are passed over.
    /// </summary>
    /// <param name="cells">The rows of cells.</param>
    /// <param name="aisle">a, the width of an aisle in pallets.</param>
    /// <exception cref="InvalidInputException">The hall has a mistake, which is named by its cell.</exception>
    public static Hall FromGrid(IReadOnlyList<IReadOnlyList<string>> cells, double aisle)
    {
        Guard.NoNulls(Guard.Each(cells).SelectMany(row => row), nameof(cells));
        return PaintedHall.Read(new Painting(cells), aisle);
    }
}
