namespace BlockStacking.Layout;

/// <summary>Turns a painting into a hall: its doors, its outline, what is blocked and clear, and its aisles and lanes.</summary>
internal static class PaintedHall
{
    public static Hall Read(Painting painting, double aisle)
    {
        var doorCells = painting.Groups(IsDoor).SelectMany(group => TakeDoors(painting, group)).ToList();
        var outside = Outside(painting);
        var hall = new Hall(Trace(painting, outside), [.. doorCells.Select(door => DoorOf(painting, door, outside))], aisle)
        {
            Blocked = Areas(painting.Where(cell => painting[cell] == '#' && !outside.Contains(cell)).Pieces()),
            Clear = Areas(painting.Where(cell => painting[cell] == '=').Pieces()),
            Lanes = PaintedLanes.Of(painting),
        };
        if (hall.Lanes.Count > 0)
        {
            // A cell is not square in a real hall, so an aisle may be painted a fraction of one narrower than it is given.
            var narrowest = Math.Max(1, Math.Floor(aisle + Box.Tolerance));
            hall = hall with { Aisles = Areas(painting.Where(cell => painting[cell] is '.' or '=').LargestBoxes(narrowest)) };
        }

        HallChecks.Check(hall, painting.CellAt);
        return hall;
    }

    private static bool IsDoor(char symbol) => symbol is 'I' or 'O' or 'D' or 'E';

    private static bool IsFloor(char symbol) => symbol is not ('#' or Painting.Blank) && !IsDoor(symbol);

    private static FloorArea[] Areas(List<Box> boxes) => [.. boxes.Select(box => box.ToArea())];

    // Doors with floor on one side only are in the wall. Others are painted on the floor's last row, and are floor themselves.
    private static List<DoorCell> TakeDoors(Painting painting, List<(int X, int Y)> group)
    {
        var floorSides = Enum.GetValues<Side>().Where(side => group.Exists(cell => IsFloor(painting[Painting.Next(cell, side)]))).ToList();
        var doors = group.ConvertAll(cell => new DoorCell(cell, painting[cell], floorSides is [var only] ? only : null));
        group.ForEach(cell => painting[cell] = floorSides.Count == 1 ? '#' : '.');
        return doors;
    }

    private static Door DoorOf(Painting painting, DoorCell door, HashSet<(int, int)> outside)
    {
        Side[] sides = [Side.Front, Side.Back, Side.Left, Side.Right];
        Side? IfBeforeFloor(Side inward) => IsFloor(painting[Painting.Next(door.Cell, inward)]) ? inward : null;
        var wallSide = door.Inward is { } inward
            ? IfBeforeFloor(inward)
            : sides.Cast<Side?>().FirstOrDefault(side => outside.Contains(Painting.Next(door.Cell, side!.Value)));
        if (wallSide is null)
        {
            throw painting.Mistake(
                door.Cell, "This door is not in a wall.", "Paint it in a wall or in the edge of a blocked area, with floor beside it.");
        }

        var (dx, dy) = Painting.Directions[(int)wallSide];
        var at = new FloorPoint(door.Cell.X + ((1 + dx) / 2.0), door.Cell.Y + ((1 + dy) / 2.0));
        return new Door(at, door.Symbol switch { 'I' => DoorUse.In, 'O' => DoorUse.Out, 'E' => DoorUse.Exit, _ => DoorUse.Both });
    }

    // The cells that are not floor and join the edge of the sheet, even by a corner, with a ring of cells around the sheet.
    private static HashSet<(int, int)> Outside(Painting painting)
    {
        var floors = painting.Groups(IsFloor);
        if (floors.Count == 0)
        {
            throw new InvalidInputException("The painted hall has no floor.", "Paint each position of floor as a dot.");
        }

        if (floors.OrderByDescending(floor => floor.Count).Skip(1).FirstOrDefault() is [var apart, ..])
        {
            throw painting.Mistake(apart, "No truck can reach this floor from the rest.", "Leave a way to it, or paint it as #.");
        }

        HashSet<(int, int)> outside = [(-1, -1)];
        var waiting = new Stack<(int X, int Y)>(outside);
        while (waiting.TryPop(out var cell))
        {
            var around =
                from x in Enumerable.Range(cell.X - 1, 3)
                from y in Enumerable.Range(cell.Y - 1, 3)
                where x >= -1 && y >= -1 && x <= painting.Width && y <= painting.Height && !IsFloor(painting[(x, y)]) && outside.Add((x, y))
                select (x, y);
            around.ToList().ForEach(waiting.Push);
        }

        foreach (var gap in painting.All().Where(cell => painting[cell] == Painting.Blank && !outside.Contains(cell)))
        {
            throw painting.Mistake(
                gap,
                "This cell inside the hall is empty.",
                "Paint it as . for floor, or as # if it is blocked. A colour alone counts only with a legend.");
        }

        return outside;
    }

    // Follows the edges between inside and outside, with the inside on the left.
    private static FloorPoint[] Trace(Painting painting, HashSet<(int, int)> outside)
    {
        var next = new Dictionary<(int X, int Y), (int X, int Y)>();
        foreach (var (x, y) in painting.All().Where(cell => !outside.Contains(cell)))
        {
            (int, int)[] corners = [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1), (x, y)];
            (int, int)[] beyond = [(x, y - 1), (x + 1, y), (x, y + 1), (x - 1, y)];
            foreach (var edge in Enumerable.Range(0, 4).Where(edge => outside.Contains(beyond[edge])))
            {
                next[corners[edge]] = corners[edge + 1];
            }
        }

        List<(int X, int Y)> path = [next.Keys.Min()];
        while (next[path[^1]] != path[0])
        {
            path.Add(next[path[^1]]);
        }

        return new Outline(path.Select(corner => new FloorPoint(corner.X, corner.Y))).Corners;
    }

    /// <summary>A painted door. Inward is null if it is painted on the floor and not in the wall.</summary>
    private sealed record DoorCell((int X, int Y) Cell, char Symbol, Side? Inward);
}
