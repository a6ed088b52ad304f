namespace BlockStacking.Layout;

/// <summary>
/// Prices a bay without a replay. If a stored pallet were worth a drive of λ, each position would earn λ less the drive to it.
/// A low λ asks for short drives, and a high one for room. Drives are taken as if nothing stood in the way.
/// </summary>
internal sealed class BayValues
{
    private const int RowsSampled = 10;

    // What a position beyond λ still earns, as a share of λ, so that the far end of a hall is marked out too.
    private const double WorthOfSpare = 0.02;

    private readonly Wing wing;
    private readonly StripRoom room;
    private readonly (double X, double Weight)[] doors;
    private readonly (double Drive, Strip[] Obstacles, Strip[] Barriers)[] rows;
    private readonly (Strip Line, double Share)[] columns;

    public BayValues(Wing wing)
    {
        this.wing = wing;
        room = wing.Room;
        var area = wing.Area;
        var places = Array.ConvertAll(wing.Hall.Site.Doors, door => (At: new Frame(wing.IsTurned, 1, 1).Of(door.At), door.Weight));
        doors = Array.ConvertAll(places, door => (door.At.X, door.Weight));
        var large = wing.Obstacles.Except(wing.Columns).Concat(wing.Given.Where(given => given.SizeX > given.SizeY)).ToList();
        var barriers = wing.Barriers.FindAll(barrier => !wing.Columns.Exists(column => column.Contains(barrier)));
        static Strip[] At(double y, List<Box> boxes) =>
            [.. boxes.Where(box => box.Front <= y && y < box.Back).Select(box => new Strip(box.Left, box.Right))];
        large.AddRange(wing.Given.Where(given => given.SizeX <= given.SizeY));
        rows =
        [
            .. from row in Enumerable.Range(0, RowsSampled)
               let y = area.Front + ((row + 0.5) * area.SizeY / RowsSampled)
               select (places.Sum(door => door.Weight * Math.Abs(door.At.Y - y)), At(y, large), At(y, barriers)),
        ];

        // A column spoils the lanes that it touches, which is on average one more than it is wide.
        double ShareOf(Strip line) => wing.Columns.Where(column => column.Left >= line.From && column.Right <= line.To)
            .Sum(column => column.SizeY + room.LaneWidth) / area.SizeY;
        columns = [.. wing.ColumnLines.Select(line => (line, Math.Min(1, ShareOf(line))))];
    }

    /// <summary>The loaded drives from the doors to an aisle and back, along x alone.</summary>
    public double DriveAcross(double aisle)
    {
        var drive = 0d;
        foreach (var (x, weight) in doors)
        {
            drive += weight * Math.Abs(x - aisle - (room.Aisle / 2));
        }

        return drive;
    }

    /// <summary>What a bay earns, in positions along one row that are next to the doors.</summary>
    /// <param name="aisle">The left edge of its aisle.</param>
    /// <param name="across">That aisle's <see cref="DriveAcross"/>.</param>
    /// <param name="isLeft">Whether it stands on the aisle's left.</param>
    /// <param name="depth">Its depth.</param>
    /// <param name="worth">λ.</param>
    public double Of(double aisle, double across, bool isLeft, int depth, double worth)
    {
        var mouth = isLeft ? aisle : aisle + room.Aisle;
        var total = 0d;
        foreach (var (drive, obstacles, barriers) in rows)
        {
            var free = depth;
            foreach (var obstacle in obstacles)
            {
                free = Math.Min(free, FreeBefore(obstacle, mouth, isLeft));
            }

            foreach (var barrier in barriers)
            {
                free = barrier.From < aisle + room.Aisle - Box.Tolerance && aisle < barrier.To - Box.Tolerance ? 0 : free;
            }

            var journey = across + drive + (free * room.PositionDepth);
            total += free * (Math.Max(0, 1 - (journey / worth)) + WorthOfSpare);
        }

        var lost = 0d;
        foreach (var (line, share) in columns)
        {
            lost += share * Math.Max(0, depth - FreeBefore(line, mouth, isLeft));
        }

        return depth == 0 ? 0 : wing.Hall.Stock.Filled(depth) * Math.Max(0, 1 - (lost / depth)) * total / RowsSampled;
    }

    private int FreeBefore(Strip obstacle, double mouth, bool isLeft)
    {
        var isBehind = isLeft ? obstacle.From >= mouth - Box.Tolerance : obstacle.To <= mouth + Box.Tolerance;
        var gap = isLeft ? mouth - obstacle.To : obstacle.From - mouth;
        return isBehind ? int.MaxValue : Math.Max(0, (int)((gap + Box.Tolerance) / room.PositionDepth));
    }
}
