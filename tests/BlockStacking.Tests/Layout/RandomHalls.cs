using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Tests.Layout;

/// <summary>Halls with corners and notches cut out, columns, rooms, clear areas and doors anywhere.</summary>
internal static class RandomHalls
{
    /// <summary>The first hall from a seed that has no mistake, such as a column in a doorway.</summary>
    public static Hall Of(int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            try
            {
                var hall = Draw(random);
                hall.Check();
                return hall;
            }
            catch (InvalidInputException)
            {
            }
        }
    }

    /// <summary>That hall with two exits, and by chance staging that is no through road and a pick-up point on its floor.</summary>
    public static (Hall Hall, SiteRules Rules) WithSite(int seed)
    {
        var random = new Random(seed);
        var plain = Of(seed);
        var rules = new SiteRules
        {
            WallGap = 0.25 * random.Next(3),
            Walkway = random.Next(2) == 0 ? null : 1.5,
            MaxDeadEnd = random.Next(3) == 0 ? random.Next(12, 25) : null,
        };
        while (true)
        {
            Door[] exits = [DoorIn([.. plain.Outline], DoorUse.Exit, random), DoorIn([.. plain.Outline], DoorUse.Exit, random)];
            Door[] inner = random.Next(4) == 0 ? [new(new(random.Next(4, 22), random.Next(4, 18)), DoorUse.In)] : [];
            var hall = plain with
            {
                Doors = [.. plain.Doors, .. exits, .. inner],
                Clear = [.. plain.Clear.Select(area => area with { IsThrough = random.Next(3) > 0 })],
            };
            try
            {
                hall.Check();
                return (hall, rules);
            }
            catch (InvalidInputException)
            {
            }
        }
    }

    /// <summary>The hall mirrored from left to right, or turned a quarter.</summary>
    public static Hall Moved(Hall hall, bool turns)
    {
        FloorPoint Point(FloorPoint at) => turns ? new(100 - at.Y, at.X) : new(100 - at.X, at.Y);
        FloorArea Area(FloorArea area) => turns
            ? new(100 - area.Y - area.SizeY, area.X, area.SizeY, area.SizeX)
            : area with { X = 100 - area.X - area.SizeX };

        // The grid runs to the right from its first column, which is now the one that was last.
        var columns = hall.Columns is not { } grid ? null : grid with
        {
            First = Point(turns
                ? grid.First with { Y = grid.First.Y + (20 * grid.SpacingY) }
                : grid.First with { X = grid.First.X + (20 * grid.SpacingX) }),
            SpacingX = turns ? grid.SpacingY : grid.SpacingX,
            SpacingY = turns ? grid.SpacingX : grid.SpacingY,
        };
        return hall with
        {
            Outline = [.. hall.Outline.Select(Point)],
            Doors = [.. hall.Doors.Select(door => door with { At = Point(door.At) }).Reverse()],
            Blocked = [.. hall.Blocked.Select(Area)],
            Clear = [.. hall.Clear.Select(Area)],
            Columns = columns,
        };
    }

    private static Hall Draw(Random random)
    {
        var length = random.Next(24, 56);
        var width = random.Next(20, 44);
        var outline = Outline(random, length, width);
        FloorArea Area() => new(random.Next(length - 4), random.Next(width - 4), random.Next(2, 12), random.Next(2, 9));
        Door Door(DoorUse use) => DoorIn(outline, use, random);
        Door[] doors =
            [Door(DoorUse.In), Door(DoorUse.Out), .. Enumerable.Range(0, random.Next(3)).Select(_ => Door((DoorUse)random.Next(3)))];
        return new Hall(outline, doors, aisle: random.Next(4, 8) / 2.0)
        {
            Footprint = random.Next(2) == 0 ? null : new Footprint(Length.Metres(1.1), Length.Metres(1.3)),
            Columns = random.Next(3) == 0
                ? null
                : new(new(random.Next(3, 7), random.Next(3, 7)), random.Next(7, 19), random.Next(7, 19), 0.5, 0.5),
            Blocked = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Area())],
            Clear = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Area())],
        };
    }

    private static Door DoorIn(FloorPoint[] outline, DoorUse use, Random random)
    {
        var wall = random.Next(outline.Length);
        var from = outline[wall];
        var to = outline[(wall + 1) % outline.Length];
        var share = random.NextDouble();
        var at = new FloorPoint(Math.Round(from.X + (share * (to.X - from.X))), Math.Round(from.Y + (share * (to.Y - from.Y))));
        return new(at, use, random.Next(1, 4));
    }

    // A rectangle, an L, a U, a T or a Z.
    private static FloorPoint[] Outline(Random random, int length, int width)
    {
        var left = random.Next(7, length / 2);
        var right = length - random.Next(7, length / 2);
        var low = random.Next(6, width / 2);
        var high = width - random.Next(5, width / 2);
        FloorPoint[] front = [new(0, 0), new(length, 0)];
        return random.Next(5) switch
        {
            0 => [new(0, 0), new(length, 0), new(length, width), new(0, width)],
            1 => [new(0, 0), new(length, 0), new(length, high), new(right, high), new(right, width), new(0, width)],
            2 => [.. front, new(length, width), new(right, width), new(right, high), new(left, high), new(left, width), new(0, width)],
            3 => [.. front, new(length, high), new(right, high), new(right, width), new(left, width), new(left, high), new(0, high)],
            _ =>
            [
                new(left, 0), front[1], new(length, high), new(right, high), new(right, width), new(0, width), new(0, low), new(left, low),
            ],
        };
    }
}
