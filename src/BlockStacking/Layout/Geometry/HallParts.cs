namespace BlockStacking.Layout;

/// <summary>A place on the floor, in the hall's unit.</summary>
/// <param name="X">To the right.</param>
/// <param name="Y">From the front wall towards the back.</param>
public readonly record struct FloorPoint(double X, double Y)
{
    /// <summary>The two coordinates, such as (12, 3.5).</summary>
    public override string ToString() => FormattableString.Invariant($"({X:0.###}, {Y:0.###})");
}

/// <summary>A rectangle of floor, in the hall's unit.</summary>
/// <param name="X">Its left edge.</param>
/// <param name="Y">Its front edge.</param>
/// <param name="SizeX">Its size to the right.</param>
/// <param name="SizeY">Its size towards the back.</param>
public sealed record FloorArea(double X, double Y, double SizeX, double SizeY)
{
    /// <summary>What drawings call it, such as "office".</summary>
    public string? Name { get; init; }

    /// <summary>For a clear area, whether trucks may drive through it, as by default. If not, they enter only for its doors.</summary>
    public bool IsThrough { get; init; } = true;
}

/// <summary>Columns at even spacings, from the first to the right and to the back. Those inside the hall count.</summary>
/// <param name="First">The centre of the first.</param>
/// <param name="SpacingX">From one centre to the next on its right.</param>
/// <param name="SpacingY">From one centre to the next behind it.</param>
/// <param name="SizeX">A column's size from left to right, with any guard around it.</param>
/// <param name="SizeY">Its size from front to back.</param>
public sealed record ColumnGrid(FloorPoint First, double SpacingX, double SpacingY, double SizeX, double SizeY);

/// <summary>Which way pallets pass through a door.</summary>
public enum DoorUse
{
    /// <summary>They enter.</summary>
    In,

    /// <summary>They leave.</summary>
    Out,

    /// <summary>They enter and leave.</summary>
    Both,

    /// <summary>None do. It is a fire exit or the door of a room, and people must be able to walk from it to an aisle.</summary>
    Exit,
}

/// <summary>A door of a hall, or a point inside it where trucks pick pallets up or set them down.</summary>
/// <param name="At">Its middle: in a wall, on the edge of a blocked area or, but for an exit, on the open floor.</param>
/// <param name="Use">Which way pallets pass.</param>
/// <param name="Share">Its traffic, relative to the other doors that are used the same way.</param>
public sealed record Door(FloorPoint At, DoorUse Use, double Share = 1)
{
    /// <summary>What messages and drawings call it, such as "Fire exit".</summary>
    public string? Name { get; init; }

    internal bool LetsIn => Use is DoorUse.In or DoorUse.Both;

    internal bool LetsOut => Use is DoorUse.Out or DoorUse.Both;
}

/// <summary>A direction on the floor.</summary>
public enum Side
{
    /// <summary>Towards smaller x.</summary>
    Left,

    /// <summary>Towards larger x.</summary>
    Right,

    /// <summary>Towards smaller y.</summary>
    Front,

    /// <summary>Towards larger y.</summary>
    Back,
}

/// <summary>A lane as it is painted on the floor.</summary>
/// <param name="Area">Its rectangle.</param>
/// <param name="Opens">The side on which trucks enter it.</param>
/// <param name="Depth">x, its floor positions.</param>
public sealed record MarkedLane(FloorArea Area, Side Opens, int Depth)
{
    /// <summary>Its rectangle.</summary>
    public FloorArea Area { get; init => field = Guard.NotNull(value, nameof(Area)); } = Guard.NotNull(Area);
}
