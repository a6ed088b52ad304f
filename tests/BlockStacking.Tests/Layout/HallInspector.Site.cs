using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

// The rules of a site: a person is pushed over a raster of the free floor, and gaps, dead ends and strips are measured lane by lane.
internal sealed partial class HallInspector
{
    public static void AssertKeepsTo(Hall hall, SiteRules rules)
    {
        AssertSound(hall);
        var inspector = new HallInspector(hall);
        Assert.True(hall.Lanes.All(lane => inspector.KeepsGap(lane.Area, rules.WallGap)), "A lane stands too near something solid.");
        inspector.CheckExits(rules.Walkway ?? hall.Footprint?.Width ?? 1);
        if (rules.MaxDeadEnd is { } cap)
        {
            inspector.CheckDeadEnds(cap);
        }
    }

    public static void AssertLeavesNoStrip(Hall hall, double gap) => new HallInspector(hall).CheckStrips(gap);

    private static FloorArea Grown(FloorArea area, double by) =>
        new(area.X - by, area.Y - by, area.SizeX + (2 * by), area.SizeY + (2 * by));

    private static double Apart(FloorArea a, FloorArea b) =>
        Math.Max(0, Math.Max(a.X - b.X - b.SizeX, b.X - a.X - a.SizeX)) + Math.Max(0, Math.Max(a.Y - b.Y - b.SizeY, b.Y - a.Y - a.SizeY));

    private bool KeepsGap(FloorArea area, double gap) =>
        Grown(area, gap) is var grown && IsInside(grown) && !solids.Exists(solid => Overlap(solid, grown));

    private void CheckExits(double walkway)
    {
        // A cell is free if its middle is.
        var free = new bool[Cells(0, bounds.SizeX).Count(), Cells(0, bounds.SizeY).Count()];
        IEnumerable<int> Middles(double from, double size, int cells) =>
            Cells(from, from + size)
                .Where(i => i >= 0 && i < cells && (i + 0.5) * Cell > from + Slack && (i + 0.5) * Cell < from + size + Slack);
        void Paint(FloorArea area, Func<bool, bool> paint)
        {
            foreach (var x in Middles(area.X - bounds.X, area.SizeX, free.GetLength(0)))
            {
                foreach (var y in Middles(area.Y - bounds.Y, area.SizeY, free.GetLength(1)))
                {
                    free[x, y] = paint(free[x, y]);
                }
            }
        }

        // The inside is what lies below an odd number of walls.
        foreach (var (from, to) in hall.Outline.Zip(hall.Outline.Skip(1).Append(hall.Outline[0])))
        {
            Paint(new FloorArea(Math.Min(from.X, to.X), bounds.Y, Math.Abs(from.X - to.X), from.Y - bounds.Y), isFree => !isFree);
        }

        solids.Concat(hall.Lanes.Select(lane => lane.Area)).ToList().ForEach(area => Paint(area, _ => false));
        var width = Cell * Math.Floor((walkway / Cell) + Slack);
        IEnumerable<(int X, int Y)> PeopleAt(FloorPoint at) =>
            from x in Cells(at.X - width - Cell - bounds.X, at.X + Cell - bounds.X)
            from y in Cells(at.Y - width - Cell - bounds.Y, at.Y + Cell - bounds.Y)
            select (x, y);
        var reached = Flood(SquaresIn(free, width), PeopleAt(hall.Doors.First(door => door.Use != DoorUse.Exit).At));
        Assert.All(hall.Doors.Where(door => door.Use == DoorUse.Exit), exit => Assert.Contains(PeopleAt(exit.At), reached.Contains));
    }

    // A place has two ways out if, with its aisle cut right across there, trucks on both sides of the cut still reach a door.
    private void CheckDeadEnds(double cap)
    {
        var fits = WhereATruckFits(closed: []);
        var doors = hall.Doors.Where(door => door.Use != DoorUse.Exit)
            .SelectMany(door => TrucksOver(new FloorArea(door.At.X, door.At.Y, 0, 0))).Where(fits).ToList();
        HashSet<(int X, int Y)> Line((int X, int Y) at, int dx, int dy) =>
            [.. Drives(cell => fits(cell) && ((cell.X - at.X) * dy) + ((cell.Y - at.Y) * dx) == 0, [at]).Keys];
        bool HasTwoWays((int X, int Y) at)
        {
            var (cut, dx, dy) = new[] { (Line(at, 0, 1), 1, 0), (Line(at, 1, 0), 0, 1) }.MinBy(line => line.Item1.Count);
            var reached = Drives(cell => fits(cell) && !cut.Contains(cell), doors);
            return cut.Any(cell => reached.ContainsKey((cell.X + dx, cell.Y + dy)))
                && cut.Any(cell => reached.ContainsKey((cell.X - dx, cell.Y - dy)));
        }

        var wide = hall.Clear.Where(area => Math.Min(area.SizeX, area.SizeY) > hall.Aisle).ToList();
        bool IsInClear((int X, int Y) at) =>
            wide.Exists(area => Overlap(area, new(bounds.X + (at.X * Cell), bounds.Y + (at.Y * Cell), hall.Aisle, hall.Aisle)));

        var fromDoor = Drives(fits, doors);
        IEnumerable<(int X, int Y)> TowardsDoor((int X, int Y) at)
        {
            for (var steps = fromDoor[at]; steps >= 0; steps--)
            {
                yield return at;
                (int, int)[] around = [(at.X + 1, at.Y), (at.X - 1, at.Y), (at.X, at.Y + 1), (at.X, at.Y - 1)];
                at = Array.Find(around, next => fromDoor.GetValueOrDefault(next, steps) < steps);
            }
        }

        // Cuts are slow, so each place that has passed one is kept.
        var safe = doors.ToHashSet();
        foreach (var lane in hall.Lanes)
        {
            var start = TrucksOver(Before(lane)).Where(fromDoor.ContainsKey).MinBy(at => fromDoor[at]);
            var way = TowardsDoor(start).Take((int)(cap / Cell) + 2).Reverse().ToList();
            if (!way.Exists(safe.Contains))
            {
                safe.UnionWith(way.Where(at => IsInClear(at) || HasTwoWays(at)).Take(1));
                Assert.True(way.Exists(safe.Contains), $"A dead end is longer than {cap}, from the lane {lane.Area}.");
            }
        }
    }

    // No three lanes in a row may have a free position behind them.
    private void CheckStrips(double gap)
    {
        var step = hall.Footprint?.Depth ?? 1;
        FloorArea Behind(MarkedLane lane) => lane.Opens switch
        {
            Side.Left => lane.Area with { X = lane.Area.X + lane.Area.SizeX, SizeX = step },
            Side.Right => lane.Area with { X = lane.Area.X - step, SizeX = step },
            Side.Front => lane.Area with { Y = lane.Area.Y + lane.Area.SizeY, SizeY = step },
            _ => lane.Area with { Y = lane.Area.Y - step, SizeY = step },
        };
        List<FloorArea> taken = [.. hall.Lanes.Select(lane => lane.Area), .. hall.Aisles, .. hall.Clear, .. hall.Walkways];
        bool IsFree(FloorArea area) => !taken.Exists(other => Overlap(other, area)) && KeepsGap(area, gap);
        bool AreInRow(MarkedLane one, MarkedLane next) => one.Opens == next.Opens && Apart(Before(one), Before(next)) < Slack
            && Math.Min(Math.Abs(Before(one).X - Before(next).X), Math.Abs(Before(one).Y - Before(next).Y)) < Slack;
        Assert.DoesNotContain(hall.Lanes.Zip(hall.Lanes.Skip(1), hall.Lanes.Skip(2)), row =>
            AreInRow(row.First, row.Second) && AreInRow(row.Second, row.Third)
            && IsFree(Behind(row.First)) && IsFree(Behind(row.Second)) && IsFree(Behind(row.Third)));
    }
}
