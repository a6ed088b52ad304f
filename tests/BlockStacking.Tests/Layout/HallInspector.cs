using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

/// <summary>
/// Checks a marked-out hall from its description alone, with none of the library's geometry. Rectangles are compared pair by
/// pair, and a square truck is pushed over a raster of the aisles and clear areas.
/// </summary>
internal sealed partial class HallInspector
{
    private const double Slack = 1e-5;
    private const double Cell = 0.25;

    private readonly Hall hall;
    private readonly List<FloorArea> solids;
    private readonly FloorArea bounds;

    private HallInspector(Hall hall)
    {
        this.hall = hall;
        var left = hall.Outline.Min(corner => corner.X);
        var front = hall.Outline.Min(corner => corner.Y);
        bounds = new FloorArea(left, front, hall.Outline.Max(corner => corner.X) - left, hall.Outline.Max(corner => corner.Y) - front);
        solids = [.. hall.Blocked, .. Columns()];
    }

    public static void AssertSound(Hall hall)
    {
        var inspector = new HallInspector(hall);
        Assert.NotEmpty(hall.Lanes);
        inspector.CheckRectangles();
        inspector.CheckReach();
    }

    private static bool Overlap(FloorArea a, FloorArea b) =>
        a.X < b.X + b.SizeX - Slack && b.X < a.X + a.SizeX - Slack && a.Y < b.Y + b.SizeY - Slack && b.Y < a.Y + a.SizeY - Slack;

    private IEnumerable<FloorArea> Columns()
    {
        for (var x = hall.Columns?.First.X; x < bounds.X + bounds.SizeX; x += hall.Columns.SpacingX)
        {
            for (var y = hall.Columns.First.Y; y < bounds.Y + bounds.SizeY; y += hall.Columns.SpacingY)
            {
                var (_, _, _, sizeX, sizeY) = hall.Columns;
                var column = new FloorArea(x.Value - (sizeX / 2), y - (sizeY / 2), sizeX, sizeY);
                if (IsInside(column))
                {
                    yield return column;
                }
            }
        }
    }

    // No wall passes through it, and a line upwards from its middle crosses an odd number of walls.
    private bool IsInside(FloorArea area)
    {
        var walls = hall.Outline.Zip(hall.Outline.Skip(1).Append(hall.Outline[0]), (a, b) =>
            new FloorArea(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y))).ToList();
        var x = area.X + (area.SizeX / 2);
        return !walls.Exists(wall => Overlap(wall, area))
            && walls.Count(wall => wall.Y > area.Y + (area.SizeY / 2) && wall.X <= x && x < wall.X + wall.SizeX) % 2 == 1;
    }

    private void CheckRectangles()
    {
        foreach (var aisle in hall.Aisles)
        {
            Assert.True(IsInside(aisle) && !solids.Exists(solid => Overlap(solid, aisle)), $"The aisle {aisle} is obstructed.");
            Assert.True(Math.Min(aisle.SizeX, aisle.SizeY) >= hall.Aisle - Slack, $"The aisle {aisle} is narrow.");
        }

        List<FloorArea> taken = [.. solids, .. hall.Aisles, .. hall.Clear, .. hall.Walkways];
        foreach (var (area, opens, depth) in hall.Lanes)
        {
            var (length, width) = opens is Side.Left or Side.Right ? (area.SizeX, area.SizeY) : (area.SizeY, area.SizeX);
            Assert.Equal(depth * (hall.Footprint?.Depth ?? 1), length, Slack);
            Assert.Equal(hall.Footprint?.Width ?? 1, width, Slack);
            if (!IsInside(area) || taken.Exists(other => Overlap(other, area)))
            {
                Assert.Fail($"The lane {area} is outside, or on something.");
            }

            taken.Add(area);
        }
    }

    private void CheckReach()
    {
        var doors = hall.Doors.Where(door => door.Use != DoorUse.Exit).Select(door => new FloorArea(door.At.X, door.At.Y, 0, 0)).ToList();
        var reached = Flood(WhereATruckFits(closed: []), TrucksOver(doors[0]));
        Assert.All(doors, door => Assert.Contains(TrucksOver(door), reached.Contains));
        AssertAllLanesAreIn(reached);

        // From lane to lane, no truck may need staging that is no through road.
        if (hall.Clear.Where(area => !area.IsThrough).ToList() is [_, ..] staging)
        {
            AssertAllLanesAreIn(Flood(WhereATruckFits(staging), TrucksOver(Before(hall.Lanes[0]))));
        }
    }

    private void AssertAllLanesAreIn(HashSet<(int X, int Y)> reached)
    {
        foreach (var lane in hall.Lanes.Where(lane => !TrucksOver(Before(lane)).Any(reached.Contains)))
        {
            Assert.Fail($"No truck reaches the lane {lane.Area}.");
        }
    }

    // The truck must be able to stand before the lane's whole mouth.
    private FloorArea Before(MarkedLane lane) => lane.Opens switch
    {
        Side.Left => lane.Area with { X = lane.Area.X - hall.Aisle, SizeX = hall.Aisle },
        Side.Right => lane.Area with { X = lane.Area.X + lane.Area.SizeX, SizeX = hall.Aisle },
        Side.Front => lane.Area with { Y = lane.Area.Y - hall.Aisle, SizeY = hall.Aisle },
        _ => lane.Area with { Y = lane.Area.Y + lane.Area.SizeY, SizeY = hall.Aisle },
    };

    // The raster places of a truck's front left corner at which it covers an area, give or take a cell.
    private IEnumerable<(int X, int Y)> TrucksOver(FloorArea area) =>
        from x in Cells(area.X + area.SizeX - hall.Aisle - bounds.X, area.X - bounds.X + Cell)
        from y in Cells(area.Y + area.SizeY - hall.Aisle - bounds.Y, area.Y - bounds.Y + Cell)
        select (x, y);

    private static IEnumerable<int> Cells(double from, double to)
    {
        var first = (int)Math.Floor((from / Cell) + Slack);
        return Enumerable.Range(first, Math.Max(0, (int)Math.Ceiling((to / Cell) - Slack) - first));
    }

    private Func<(int X, int Y), bool> WhereATruckFits(List<FloorArea> closed)
    {
        var open = new bool[Cells(0, bounds.SizeX).Count(), Cells(0, bounds.SizeY).Count()];
        void Paint(FloorArea area, bool isOpen)
        {
            foreach (var x in Cells(area.X - bounds.X, area.X + area.SizeX - bounds.X).Where(x => x >= 0 && x < open.GetLength(0)))
            {
                foreach (var y in Cells(area.Y - bounds.Y, area.Y + area.SizeY - bounds.Y).Where(y => y >= 0 && y < open.GetLength(1)))
                {
                    open[x, y] = isOpen;
                }
            }
        }

        hall.Clear.ToList().ForEach(area => Paint(area, true));
        solids.ForEach(area => Paint(area, false));
        hall.Aisles.ToList().ForEach(area => Paint(area, true));
        closed.ForEach(area => Paint(Grown(area, -Cell), false));
        return SquaresIn(open, hall.Aisle);
    }

    private static Func<(int X, int Y), bool> SquaresIn(bool[,] open, double width)
    {
        // The side of the largest open square that has its front left corner at each cell.
        var side = new int[open.GetLength(0) + 1, open.GetLength(1) + 1];
        for (var x = open.GetLength(0) - 1; x >= 0; x--)
        {
            for (var y = open.GetLength(1) - 1; y >= 0; y--)
            {
                side[x, y] = open[x, y] ? 1 + Math.Min(side[x + 1, y + 1], Math.Min(side[x + 1, y], side[x, y + 1])) : 0;
            }
        }

        bool IsOnRaster((int X, int Y) at) => at.X >= 0 && at.Y >= 0 && at.X < open.GetLength(0) && at.Y < open.GetLength(1);
        return at => IsOnRaster(at) && side[at.X, at.Y] * Cell >= width - Slack;
    }

    private static HashSet<(int X, int Y)> Flood(Func<(int X, int Y), bool> fits, IEnumerable<(int X, int Y)> starts) =>
        [.. Drives(fits, starts.Where(fits).Take(1)).Keys];

    // The cells that can be reached, each with its steps from the nearest start.
    private static Dictionary<(int X, int Y), int> Drives(Func<(int X, int Y), bool> fits, IEnumerable<(int X, int Y)> starts)
    {
        var steps = starts.Where(fits).Distinct().ToDictionary(start => start, _ => 0);
        var waiting = new Queue<(int X, int Y)>(steps.Keys);
        while (waiting.TryDequeue(out var at))
        {
            foreach (var next in (ReadOnlySpan<(int, int)>)[(at.X + 1, at.Y), (at.X - 1, at.Y), (at.X, at.Y + 1), (at.X, at.Y - 1)])
            {
                if (fits(next) && steps.TryAdd(next, steps[at] + 1))
                {
                    waiting.Enqueue(next);
                }
            }
        }

        return steps;
    }
}
