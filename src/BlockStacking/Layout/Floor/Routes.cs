namespace BlockStacking.Layout;

/// <summary>Shortest drives along the centre lines of aisles and cross aisles.</summary>
internal static class Routes
{
    /// <summary>The legs along the dock walls, from the inbound docks to an aisle and from it to the outbound docks.</summary>
    public static double AcrossFromDocks(Building building, double aisle) =>
        OverDocks(building, dock => Math.Abs(building.PlaceOf(dock) - aisle));

    /// <summary>The legs along an aisle, from the inbound docks' walls to a row and from it to the outbound docks' walls.</summary>
    public static double UpFromDocks(Building building, double row) =>
        OverDocks(building, dock => dock.Wall == Wall.Front ? row : building.Width - row);

    /// <summary>The mean drive from an outbound dock to an inbound one.</summary>
    public static double BetweenDocks(FloorGrid grid)
    {
        var building = grid.Building;
        return building.Outbound.Average(from => building.Inbound.Average(to =>
        {
            var (start, end) = (building.PlaceOf(from), building.PlaceOf(to));
            return from.Wall == to.Wall
                ? Math.Abs(start - end)
                : building.Width + grid.Aisles.Min(aisle => Math.Abs(start - aisle.Middle) + Math.Abs(end - aisle.Middle));
        }));
    }

    /// <summary>The mean drive between two lanes, each drawn in proportion to its visits.</summary>
    /// <remarks>
    /// The drive is |Δx| + |Δy|, plus a detour if the lanes are on different aisles in one block of rows: twice the
    /// smaller of their distances to a cross aisle. All three are sums of minima over pairs, which a sort gives at once.
    /// </remarks>
    public static double BetweenLanes(FloorGrid grid, ReadOnlySpan<long> visits)
    {
        var (shares, rows) = (SharesByAisleAndRow(grid, visits), grid.Rows.Count);
        double[] byRow = [.. Enumerable.Range(0, rows).Select(row => shares.Sum(aisle => aisle[row]))];
        var drive = MeanGap([.. grid.Aisles.Select((aisle, i) => (aisle.Middle, shares[i].Sum()))])
            + MeanGap([.. grid.Rows.Select((row, i) => (row.Middle, byRow[i]))]);

        var toCrossAisle = grid.Rows.Select(row => grid.CrossAisles.Min(cross => Math.Abs(cross.Middle - row.Middle))).ToArray();
        var blocks = Enumerable.Range(0, rows).GroupBy(row => grid.CrossAisles.Count(cross => cross.From < grid.Rows[row].From));
        foreach (var block in blocks)
        {
            double Detours(double[] share) => 2 * PairMinima([.. block.Select(row => (toCrossAisle[row], share[row]))]);
            drive += Detours(byRow) - shares.Sum(Detours);
        }

        return drive;
    }

    private static double OverDocks(Building building, Func<Dock, double> leg) =>
        building.Inbound.Average(leg) + building.Outbound.Average(leg);

    private static double[][] SharesByAisleAndRow(FloorGrid grid, ReadOnlySpan<long> visits)
    {
        var (rows, total) = (grid.Rows.Count, 0d);
        foreach (var count in visits)
        {
            total += count;
        }

        var shares = grid.Aisles.Select(_ => new double[rows]).ToArray();
        for (var lane = 0; lane < visits.Length; lane++)
        {
            shares[lane / rows / 2][lane % rows] += visits[lane] / total;
        }

        return shares;
    }

    // |u − v| = u + v − 2·min(u, v)
    private static double MeanGap((double Value, double Share)[] points) =>
        2 * (points.Sum(point => point.Value * point.Share) - PairMinima(points));

    // The sum over ordered pairs of both shares times the smaller value.
    private static double PairMinima((double Value, double Share)[] points)
    {
        Array.Sort(points);
        var (sum, larger) = (0d, 0d);
        for (var i = points.Length - 1; i >= 0; i--)
        {
            var (value, share) = points[i];
            sum += value * share * (share + (2 * larger));
            larger += share;
        }

        return sum;
    }
}
