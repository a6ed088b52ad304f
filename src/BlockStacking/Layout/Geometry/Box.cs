namespace BlockStacking.Layout;

/// <summary>A rectangle of floor by its four edges. Everything in a hall is one, which is why no geometry library is needed.</summary>
internal readonly record struct Box(double Left, double Front, double Right, double Back)
{
    /// <summary>Lengths that differ by less than this are the same: far above rounding error, and far below any real size.</summary>
    public const double Tolerance = 1e-6;

    public double SizeX => Right - Left;

    public double SizeY => Back - Front;

    public double Area => SizeX * SizeY;

    /// <summary>The drive from one corner to the opposite one, along x and then y.</summary>
    public double HalfPerimeter => SizeX + SizeY;

    public FloorPoint Middle => new((Left + Right) / 2, (Front + Back) / 2);

    /// <summary>Its mirror image in the diagonal, so that code for one direction serves the other.</summary>
    public Box Transposed => new(Front, Left, Back, Right);

    public static bool Same(double one, double other) => Math.Abs(one - other) <= Tolerance;

    /// <summary>Drops rounding error, and the sign of a zero, from a length that people will read.</summary>
    public static double Tidy(double length) => Math.Round(length, 9) + 0.0;

    public static Box Of(FloorArea area) => new(area.X, area.Y, area.X + area.SizeX, area.Y + area.SizeY);

    public static Box Between(FloorPoint one, FloorPoint other) =>
        new(Math.Min(one.X, other.X), Math.Min(one.Y, other.Y), Math.Max(one.X, other.X), Math.Max(one.Y, other.Y));

    public static Box Around(IEnumerable<Box> boxes) => boxes.Aggregate((all, box) => all.Joined(box));

    public FloorArea ToArea() => new(Tidy(Left), Tidy(Front), Tidy(SizeX), Tidy(SizeY));

    public Box TransposedIf(bool condition) => condition ? Transposed : this;

    public Box Grown(double margin) => new(Left - margin, Front - margin, Right + margin, Back + margin);

    public Box Joined(Box other) =>
        new(Math.Min(Left, other.Left), Math.Min(Front, other.Front), Math.Max(Right, other.Right), Math.Max(Back, other.Back));

    /// <summary>The part of another box that is within this one.</summary>
    public Box Clipped(Box other) => new(
        Math.Clamp(other.Left, Left, Right),
        Math.Clamp(other.Front, Front, Back),
        Math.Clamp(other.Right, Left, Right),
        Math.Clamp(other.Back, Front, Back));

    /// <summary>Whether the two share some floor, and not just an edge.</summary>
    public bool Overlaps(Box other) =>
        Left < other.Right - Tolerance && other.Left < Right - Tolerance
        && Front < other.Back - Tolerance && other.Front < Back - Tolerance;

    public bool Touches(Box other) => Grown(3 * Tolerance).Overlaps(other);

    /// <summary>Whether something so wide can pass from one to the other.</summary>
    public bool Adjoins(Box other, double width) =>
        Touches(other) && Clipped(other) is var shared && Math.Max(shared.SizeX, shared.SizeY) >= width - Tolerance;

    public bool Contains(Box other) => SpansX(other) && SpansY(other);

    public bool SpansX(Box other) => Left <= other.Left + Tolerance && other.Right <= Right + Tolerance;

    public bool SpansY(Box other) => Front <= other.Front + Tolerance && other.Back <= Back + Tolerance;
}
