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
        CheckExits(site, Math.Min(hall.LaneWidth, hall.Truck) / 2, place);
        MarkingChecks.CheckClashes(site, place);
        return hall.Lanes.Count == 0 ? null : MarkingChecks.Check(site, place);
    }

    /// <summary>Refuses a site in which nobody could walk from some exit to the doors, even with nothing stored.</summary>
    public static void CheckExits(Site site, double width, Func<FloorPoint, string> place)
    {
        var checks = new Checks();
        if (Destination.AllOf(site, width, place).FindAll(destination => destination.IsExit) is [_, ..] exits)
        {
            var space = new FreeSpace(site, width, exits.Select(exit => exit.Area), []);
            foreach (var exit in exits.Where(exit => !space.Reaches(exit.Area)))
            {
                var cause = Invariant($"No walkway {width:0.###} wide can lead to {exit.Name}.");
                checks.That(false, exit.Field, cause, "Move the exit, or what stands before it, or narrow the walkway.");
            }
        }

        checks.ThrowIfAny();
    }

    private static bool IsPlace(double coordinate) => Math.Abs(coordinate) <= Limits.LargestLength;

    private static string Part(string list, int index) => list == "columns" ? list : Destination.Part(list, index);

    private static bool IsSize(double size) => size is > Box.Tolerance and <= Limits.LargestLength;

    private void CheckNumbers()
    {
        checks.Between("outline", hall.Outline.Count, 4, LayoutLimits.Corners, "a number of corners")
            .Between("doors", hall.Doors.Count, 1, LayoutLimits.Doors, "a number of doors")
            .Between("blocked", hall.Blocked.Count, 0, LayoutLimits.Obstacles, "a number of areas")
            .Between("clear", hall.Clear.Count, 0, LayoutLimits.OpenAreas, "a number of areas")
            .Between("aisles", hall.Aisles.Count, 0, LayoutLimits.OpenAreas, "a number of aisles")
            .Between("walkways", hall.Walkways.Count, 0, LayoutLimits.Obstacles, "a number of walkways")
            .Between("lanes", hall.Lanes.Count, 0, LayoutLimits.Lanes, "a number of lanes");
        CheckPoints("outline", hall.Outline);
        CheckPoints("doors", hall.Doors.Select(door => door.At));
        CheckAreas("blocked", hall.Blocked);
        CheckAreas("clear", hall.Clear);
        CheckAreas("aisles", hall.Aisles);
        CheckAreas("walkways", hall.Walkways);
        CheckAreas("lanes", hall.Lanes.Select(lane => lane.Area));
        foreach (var (i, door) in hall.Doors.Index().Where(door => !IsSize(door.Item.Share) || !Enum.IsDefined(door.Item.Use)))
        {
            var cause = $"The door at {place(door.At)} has no use or no share.";
            checks.That(false, Part("doors", i), cause, "Give in, out, both or exit, and a share above 0.");
        }

        if (hall.Columns is { } grid)
        {
            CheckPoints("columns", [grid.First]);
            var isSound = IsSize(grid.SizeX) && IsSize(grid.SizeY) && grid.SpacingX > grid.SizeX && grid.SpacingY > grid.SizeY;
            checks.That(isSound, "columns", "Their size or their spacing is wrong.", "Give a size above 0, and a larger spacing.");
        }

        checks.ThrowIfAny();
        checks.That(hall.Doors.Any(door => door.LetsIn), "doors", "No door lets pallets in.", "Add one, or use one both ways.")
            .That(hall.Doors.Any(door => door.LetsOut), "doors", "No door lets pallets out.", "Add one, or use one both ways.");
    }

    private void CheckPoints(string field, IEnumerable<FloorPoint> points)
    {
        foreach (var (i, point) in points.Index().Where(point => !IsPlace(point.Item.X) || !IsPlace(point.Item.Y)).Take(1))
        {
            const string Remedy = "Measure from a corner of the hall, up to 1,000,000.";
            checks.That(false, Part(field, i), $"The place {point} is out of range.", Remedy);
        }
    }

    private void CheckAreas(string field, IEnumerable<FloorArea> areas)
    {
        CheckPoints(field, areas.Select(area => new FloorPoint(area.X, area.Y)));
        foreach (var (i, area) in areas.Index().Where(area => !IsSize(area.Item.SizeX) || !IsSize(area.Item.SizeY)).Take(1))
        {
            var cause = $"{Named(area)} has a size that is out of range.";
            checks.That(false, Part(field, i), cause, "Give both sides above 0, from its front left corner.");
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
                Part("outline", hall.Outline.ToList().IndexOf(outline.Corners[i])),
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
        foreach (var (i, door) in hall.Doors.Index().Where(door => IsAstray(outline, door.Index)))
        {
            var nearest = outline.Walls
                .Select(wall => new FloorPoint(Math.Clamp(door.At.X, wall.Left, wall.Right), Math.Clamp(door.At.Y, wall.Front, wall.Back)))
                .MinBy(point => Math.Abs(point.X - door.At.X) + Math.Abs(point.Y - door.At.Y));
            var remedy = $"Move it onto one; the nearest point is {place(nearest)}.";
            checks.That(false, Part("doors", i), $"The door at {place(door.At)} is not in a wall.", remedy);
        }

        var rooms = outline.Rooms();
        foreach (var (field, areas) in new[] { ("blocked", hall.Blocked), ("clear", hall.Clear) })
        {
            foreach (var (i, area) in areas.Index().Where(area => !rooms.Exists(Box.Of(area.Item).Overlaps)))
            {
                checks.That(false, Part(field, i), $"{Named(area)} is outside the hall.", "Give the place of its front left corner.");
            }
        }

        var bounds = outline.Bounds;
        var columns = hall.Columns is { } grid ? (1 + (bounds.SizeX / grid.SpacingX)) * (1 + (bounds.SizeY / grid.SpacingY)) : 0;
        var cause = Invariant($"There would be about {columns:N0}, and the limit is {LayoutLimits.Obstacles:N0}.");
        checks.That(columns <= LayoutLimits.Obstacles, "columns", cause, "Check the unit of their spacing.").ThrowIfAny();
    }

    // A point for trucks may lie on the open floor. One that is outside, or just beside a wall, was meant to be in that wall.
    private bool IsAstray(Outline outline, int index)
    {
        var door = Doorway.Of(hall, outline, index, hall.Truck);
        var isOnFloor = outline.Encloses(door.At) && !outline.Walls.Any(door.Threshold.Overlaps);
        return door.StandsFree && (!isOnFloor || hall.Doors[index].Use == DoorUse.Exit);
    }

    private void CheckReach(Site site)
    {
        var space = new FreeSpace(site);
        var truck = Invariant($"truck that needs an aisle {site.Truck:0.###} wide");
        foreach (var door in site.Doors.Where(door => !space.HasRoomAt(door.Threshold)))
        {
            var cause = $"Inside the door at {place(door.At)} there is no room for a {truck}.";
            checks.That(false, Part("doors", door.Index), cause, "Move the door, or what stands before it.");
        }

        checks.ThrowIfAny();
        foreach (var door in site.Doors.Where(door => !space.Reaches(door.Threshold)).Take(1))
        {
            var cause = $"No {truck} can get from the door at {place(site.Doors[0].At)} to the one at {place(door.At)}.";
            checks.That(false, Part("doors", door.Index), cause, "Leave a way between them.");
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
