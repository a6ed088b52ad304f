using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

// The rules of a site: a person is pushed over a raster of the free floor, and gaps and dead ends are measured lane by lane.
internal sealed partial class HallInspector
{
    public static void AssertKeepsTo(Hall hall, SiteRules rules)
    {
        AssertSound(hall);
        var inspector = new HallInspector(hall);
        inspector.CheckGaps(rules.WallGap);
        inspector.CheckExits(rules.Walkway ?? hall.Footprint?.Width ?? 1);
        inspector.CheckDeadEnds(rules.MaxDeadEnd ?? double.PositiveInfinity);
    }

    private static FloorArea Grown(FloorArea area, double by) =>
        new(area.X - by, area.Y - by, area.SizeX + (2 * by), area.SizeY + (2 * by));

    private static double Apart(FloorArea a, FloorArea b) =>
        Math.Max(0, Math.Max(a.X - b.X - b.SizeX, b.X - a.X - a.SizeX)) + Math.Max(0, Math.Max(a.Y - b.Y - b.SizeY, b.Y - a.Y - a.SizeY));

    private void CheckGaps(double gap)
    {
        foreach (var area in hall.Lanes.Select(lane => Grown(lane.Area, gap)))
        {
            Assert.True(IsInside(area) && !solids.Exists(solid => Overlap(solid, area)), "A lane stands too near something solid.");
        }
    }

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

    // No lane may be farther than the cap from the nearest turning. That is needed but not enough: SiteTests has a bent dead end.
    private void CheckDeadEnds(double cap)
    {
        var doors = hall.Doors.Where(door => door.Use != DoorUse.Exit).Select(door => new FloorArea(door.At.X, door.At.Y, 0, 0)).ToList();
        foreach (var lane in hall.Lanes.Where(_ => double.IsFinite(cap)))
        {
            var isAlongY = lane.Opens is Side.Left or Side.Right;
            var turnings = hall.Aisles.Where(aisle => (isAlongY ? aisle.SizeX : aisle.SizeY) > hall.Aisle + Slack)
                .Concat(hall.Clear).Concat(doors);
            Assert.InRange(turnings.Min(turning => Apart(turning, Before(lane))), 0, cap);
        }
    }
}
