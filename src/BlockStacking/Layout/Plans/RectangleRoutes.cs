namespace BlockStacking.Layout;

/// <summary>Shortest drives along the centre lines of a rectangle's aisles and cross aisles, in closed form.</summary>
internal sealed class RectangleRoutes : IRoutes
{
    private readonly FloorGrid grid;
    private readonly double[] toCrossAisle;

    // For each block between cross aisles, its rows from the farthest from a cross aisle to the nearest.
    private readonly List<int[]> blocks = [];

    public RectangleRoutes(FloorGrid grid)
    {
        this.grid = grid;
        toCrossAisle = [.. grid.Rows.Select(row => grid.CrossAisles.Min(cross => Math.Abs(cross.Middle - row.Middle)))];
        var first = 0;
        foreach (var rows in grid.Blocks)
        {
            blocks.Add([.. Enumerable.Range(first, rows).OrderByDescending(row => toCrossAisle[row])]);
            first += rows;
        }

        var building = grid.Building;
        BetweenDoors = building.Outbound.Average(from => building.Inbound.Average(to => Between(from, to)));
        FarthestCorner = Math.Max(AcrossFromDocks(building, 0), AcrossFromDocks(building, building.Length))
            + Math.Max(UpFromDocks(building, 0), UpFromDocks(building, building.Width));
    }

    public double BetweenDoors { get; }

    public double FarthestCorner { get; }

    /// <summary>The legs along the dock walls, from the inbound docks to an aisle and from it to the outbound docks.</summary>
    public static double AcrossFromDocks(Building building, double aisle) =>
        OverDocks(building, dock => Math.Abs(building.PlaceOf(dock) - aisle));

    /// <summary>The legs along an aisle, from the inbound docks' walls to a row and from it to the outbound docks' walls.</summary>
    public static double UpFromDocks(Building building, double row) =>
        OverDocks(building, dock => dock.Wall == Wall.Front ? row : building.Width - row);

    /// <remarks>
    /// The drive is |Δx| + |Δy|, plus a detour if the lanes are on different aisles in one block of rows: twice the
    /// smaller of their distances to a cross aisle. So the detours are those of all pairs, less those of pairs on one aisle.
    /// </remarks>
    public double BetweenLanes(ReadOnlySpan<double> visits)
    {
        var rows = grid.Rows.Count;
        var byAisle = new double[grid.Aisles.Count];
        var byRow = new double[rows];
        var onAisle = new double[rows];
        var drive = 0d;
        for (var aisle = 0; aisle < byAisle.Length; aisle++)
        {
            var hasSecondBay = (2 * aisle) + 1 < grid.Bays.Count;
            for (var row = 0; row < rows; row++)
            {
                var lane = (2 * aisle * rows) + row;
                onAisle[row] = visits[lane] + (hasSecondBay ? visits[lane + rows] : 0);
                byAisle[aisle] += onAisle[row];
                byRow[row] += onAisle[row];
            }

            drive -= Detours(onAisle);
        }

        var total = byAisle.Sum();
        drive += Detours(byRow) + Gaps(grid.Aisles, byAisle) + Gaps(grid.Rows, byRow);
        return drive / (total * total);
    }

    private static double OverDocks(Building building, Func<Dock, double> leg) =>
        building.Inbound.Average(leg) + building.Outbound.Average(leg);

    // The sum over ordered pairs of both weights times the gap between the strips, which are in rising order.
    private static double Gaps(List<Strip> strips, double[] weights)
    {
        double sum = 0, before = 0, moment = 0;
        for (var i = 0; i < weights.Length; i++)
        {
            sum += weights[i] * ((strips[i].Middle * before) - moment);
            before += weights[i];
            moment += weights[i] * strips[i].Middle;
        }

        return 2 * sum;
    }

    // The sum over ordered pairs in one block of both weights times twice the smaller distance to a cross aisle.
    private double Detours(double[] weights)
    {
        var sum = 0d;
        foreach (var block in blocks)
        {
            var farther = 0d;
            foreach (var row in block)
            {
                sum += toCrossAisle[row] * weights[row] * (weights[row] + (2 * farther));
                farther += weights[row];
            }
        }

        return 2 * sum;
    }

    private double Between(Dock from, Dock to)
    {
        var start = grid.Building.PlaceOf(from);
        var end = grid.Building.PlaceOf(to);
        return from.Wall == to.Wall
            ? Math.Abs(start - end)
            : grid.Building.Width + grid.Aisles.Min(aisle => Math.Abs(start - aisle.Middle) + Math.Abs(end - aisle.Middle));
    }
}
