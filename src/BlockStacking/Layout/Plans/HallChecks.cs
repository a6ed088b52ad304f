using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>Finds the mistakes in a hall, and names each with its place. Each stage needs the ones before it to have passed.</summary>
internal sealed class HallChecks(Hall hall, Func<FloorPoint, string> place)
{
    // Floor that trucks cannot reach is a mistake above this share of the hall. Below it, it is only warned of.
    private const double MostCutOff = 0.05;

    private readonly Checks checks = new();

    /// <summary>Returns the hall's marking, or null if it has no lanes.</summary>
    /// <param name="hall">The hall.</param>
    /// <param name="place">Names a place as the user knows it.</param>
    public static Marking? Check(Hall hall, Func<FloorPoint, string> place)
    {
        var stages = new HallChecks(hall, place);
        stages.CheckNumbers();
        var outline = new Outline(hall.Outline);
        stages.CheckOutline(outline);
        stages.CheckContents(outline);
        var site = new Site(hall, Frame.Identity);
        stages.CheckReach(site);
        return hall.Lanes.Count == 0 ? null : MarkingChecks.Check(site, place);
    }

    private static bool IsPlace(double coordinate) => Math.Abs(coordinate) <= Limits.LargestLength;

    private static bool IsSize(double size) => size is > Box.Tolerance and <= Limits.LargestLength;

    private void CheckNumbers()
    {
        checks.Between("outline", hall.Outline.Count, 4, LayoutLimits.Corners, "a number of corners")
            .Between("doors", hall.Doors.Count, 1, LayoutLimits.Doors, "a number of doors")
            .Between("blocked", hall.Blocked.Count, 0, LayoutLimits.Obstacles, "a number of areas")
            .Between("clear", hall.Clear.Count, 0, LayoutLimits.OpenAreas, "a number of areas")
            .Between("aisles", hall.Aisles.Count, 0, LayoutLimits.OpenAreas, "a number of aisles")
            .Between("lanes", hall.Lanes.Count, 0, LayoutLimits.Lanes, "a number of lanes");
        CheckPoints("outline", hall.Outline);
        CheckPoints("doors", hall.Doors.Select(door => door.At));
        CheckAreas("blocked", hall.Blocked);
        CheckAreas("clear", hall.Clear);
        CheckAreas("aisles", hall.Aisles);
        CheckAreas("lanes", hall.Lanes.Select(lane => lane.Area));
        foreach (var door in hall.Doors.Where(door => !IsSize(door.Share) || !Enum.IsDefined(door.Use)))
        {
            var cause = $"The door at {place(door.At)} has no use or no share.";
            checks.That(false, "doors", cause, "Give in, out or both, and a share above 0.");
        }

        if (hall.Columns is { } grid)
        {
            CheckPoints("columns", [grid.First]);
            var isSound = IsSize(grid.SizeX) && IsSize(grid.SizeY) && grid.SpacingX > grid.SizeX && grid.SpacingY > grid.SizeY;
            checks.That(isSound, "columns", "Their size or their spacing is wrong.", "Give a size above 0, and a larger spacing.");
        }

        checks.ThrowIfAny();
        checks.That(hall.Doors.Any(door => door.Use != DoorUse.Out), "doors", "No door lets pallets in.", "Add one, or use one both ways.")
            .That(hall.Doors.Any(door => door.Use != DoorUse.In), "doors", "No door lets pallets out.", "Add one, or use one both ways.");
    }

    private void CheckPoints(string field, IEnumerable<FloorPoint> points)
    {
        foreach (var point in points.Where(point => !IsPlace(point.X) || !IsPlace(point.Y)).Take(1))
        {
            checks.That(false, field, $"The place {point} is out of range.", "Measure from a corner of the hall, up to 1,000,000.");
        }
    }

    private void CheckAreas(string field, IEnumerable<FloorArea> areas)
    {
        CheckPoints(field, areas.Select(area => new FloorPoint(area.X, area.Y)));
        foreach (var area in areas.Where(area => !IsSize(area.SizeX) || !IsSize(area.SizeY)).Take(1))
        {
            var cause = $"{Named(area)} has a size that is out of range.";
            checks.That(false, field, cause, "Give both sides above 0, from its front left corner.");
        }
    }

    private void CheckOutline(Outline outline)
    {
        var walls = outline.Walls;
        checks.That(walls.Length >= 3, "outline", "It encloses no floor.", "Give at least four different corners.");
        foreach (var (i, wall) in walls.Index().Where(wall => Math.Min(wall.Item.SizeX, wall.Item.SizeY) > Box.Tolerance).Take(3))
        {
            checks.That(
                false,
                "outline",
                $"The wall from {place(outline.Corners[i])} to {place(outline.Corners[(i + 1) % walls.Length])} is slanted.",
                "Give the corners in order around the hall, with right angles only. Draw a slanted wall as steps.");
        }

        checks.ThrowIfAny();
        var crossings =
            from i in Enumerable.Range(0, walls.Length)
            from j in Enumerable.Range(i + 1, walls.Length - i - 1)
            let areNeighbours = j == i + 1 || j == i + walls.Length - 1
            let areParallel = walls[i].SizeX > walls[i].SizeY == walls[j].SizeX > walls[j].SizeY
            where walls[i].Touches(walls[j]) && (!areNeighbours || areParallel)
            select new FloorPoint(Math.Max(walls[i].Left, walls[j].Left), Math.Max(walls[i].Front, walls[j].Front));
        foreach (var crossing in crossings.Take(1))
        {
            const string Remedy = "Give the corners in order around the hall.";
            checks.That(false, "outline", $"It crosses or touches itself at {place(crossing)}.", Remedy);
        }

        var positions = outline.Bounds.Area / (hall.PositionDepth * hall.LaneWidth);
        var cause = Invariant($"The rectangle around it has {positions:N0} floor positions, and the limit is {LayoutLimits.Floor:N0}.");
        checks.That(positions <= LayoutLimits.Floor, "outline", cause, "Check its unit, or take one hall at a time.").ThrowIfAny();
    }

    private void CheckContents(Outline outline)
    {
        foreach (var door in hall.Doors.Where(door => outline.WallAt(door.At) is null))
        {
            var nearest = outline.Walls
                .Select(wall => new FloorPoint(Math.Clamp(door.At.X, wall.Left, wall.Right), Math.Clamp(door.At.Y, wall.Front, wall.Back)))
                .MinBy(point => Math.Abs(point.X - door.At.X) + Math.Abs(point.Y - door.At.Y));
            var remedy = $"Move it onto one; the nearest point is {place(nearest)}.";
            checks.That(false, "doors", $"The door at {place(door.At)} is not in a wall.", remedy);
        }

        var rooms = outline.Rooms();
        foreach (var (field, areas) in new[] { ("blocked", hall.Blocked), ("clear", hall.Clear) })
        {
            foreach (var area in areas.Where(area => !rooms.Exists(Box.Of(area).Overlaps)))
            {
                checks.That(false, field, $"{Named(area)} is outside the hall.", "Give the place of its front left corner.");
            }
        }

        var bounds = outline.Bounds;
        var columns = hall.Columns is { } grid ? (1 + (bounds.SizeX / grid.SpacingX)) * (1 + (bounds.SizeY / grid.SpacingY)) : 0;
        var cause = Invariant($"There would be about {columns:N0}, and the limit is {LayoutLimits.Obstacles:N0}.");
        checks.That(columns <= LayoutLimits.Obstacles, "columns", cause, "Check the unit of their spacing.").ThrowIfAny();
    }

    private void CheckReach(Site site)
    {
        var space = new TruckSpace(site);
        var truck = Invariant($"truck that needs an aisle {site.Truck:0.###} wide");
        foreach (var door in site.Doors.Where(door => !space.HasRoomAt(door)))
        {
            var cause = $"Inside the door at {place(door.At)} there is no room for a {truck}.";
            checks.That(false, "doors", cause, "Move the door, or what stands before it.");
        }

        checks.ThrowIfAny();
        foreach (var door in site.Doors.Where(door => !space.Reaches(door)).Take(1))
        {
            var cause = $"No {truck} can get from the door at {place(site.Doors[0].At)} to the one at {place(door.At)}.";
            checks.That(false, "doors", cause, "Leave a way between them.");
        }

        checks.ThrowIfAny();
        var floor = site.Floor * hall.PositionDepth * hall.LaneWidth;
        foreach (var part in space.CutOff().Where(part => part.Area > MostCutOff * floor))
        {
            var cause = $"No {truck} can reach the floor around {place(part.Middle)}.";
            checks.That(false, "blocked", cause, "Leave a way to it, or mark it as blocked.");
        }

        checks.ThrowIfAny();
    }

    private string Named(FloorArea area) =>
        $"{(area.Name is null ? "The area" : Phrases.Quoted(area.Name))} at {place(new FloorPoint(area.X, area.Y))}";
}
