namespace BlockStacking.Layout;

/// <summary>A hall's walls: a closed line of right angles.</summary>
internal sealed class Outline
{
    /// <summary>Takes corners in order. Points that repeat, or lie along a straight wall, are dropped.</summary>
    public Outline(IEnumerable<FloorPoint> points)
    {
        var all = points.ToList();
        all = [.. all.Where((point, i) => !IsSame(point, all[(i + 1) % all.Count]))];
        Corners = [.. all.Where((point, i) => !IsOnTheWay(all[(i + all.Count - 1) % all.Count], point, all[(i + 1) % all.Count]))];
        Walls = [.. Corners.Select((corner, i) => Box.Between(corner, Corners[(i + 1) % Corners.Length]))];
    }

    public FloorPoint[] Corners { get; }

    /// <summary>Wall i runs from corner i to the next, as a box with no thickness.</summary>
    public Box[] Walls { get; }

    public Box Bounds => Box.Around(Walls);

    /// <summary>The floor inside, as rectangles that are as wide as they can be.</summary>
    public List<Box> Rooms()
    {
        var xs = Region.Lines(Corners.Select(corner => corner.X));
        var ys = Region.Lines(Corners.Select(corner => corner.Y));
        return new Region(xs, ys, (column, row) => Encloses(new((xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2))).Pieces();
    }

    /// <summary>Whether a point that is on no wall is inside: a line from it to the left then crosses an odd number of walls.</summary>
    public bool Encloses(FloorPoint at) => Walls.Count(wall => wall.Right < at.X && wall.Front <= at.Y && at.Y < wall.Back) % 2 == 1;

    /// <summary>The wall that a point is on; at a corner, the one that runs from left to right.</summary>
    public Box? WallAt(FloorPoint at) =>
        Walls.Where(wall => wall.Contains(Box.Between(at, at))).OrderBy(wall => wall.SizeY).Cast<Box?>().FirstOrDefault();

    /// <summary>The direction in which the inside lies from a wall.</summary>
    public Side Inward(Box wall)
    {
        const double Step = 10 * Box.Tolerance;
        var middle = wall.Middle;
        if (wall.SizeX > wall.SizeY)
        {
            return Encloses(middle with { Y = middle.Y + Step }) ? Side.Back : Side.Front;
        }

        return Encloses(middle with { X = middle.X + Step }) ? Side.Right : Side.Left;
    }

    private static bool IsSame(FloorPoint one, FloorPoint other) => Box.Same(one.X, other.X) && Box.Same(one.Y, other.Y);

    private static bool IsOnTheWay(FloorPoint from, FloorPoint via, FloorPoint to) =>
        (Box.Same(from.X, to.X) || Box.Same(from.Y, to.Y)) && Box.Between(from, to).Contains(Box.Between(via, via));
}
