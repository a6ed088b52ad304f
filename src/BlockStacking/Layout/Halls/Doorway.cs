namespace BlockStacking.Layout;

/// <summary>A door as trucks or people meet it.</summary>
/// <param name="At">Its middle, on the wall.</param>
/// <param name="Inward">The direction in which it leads inside.</param>
/// <param name="Threshold">Where a truck stands just inside. Near a corner, that is a little to the side.</param>
/// <param name="InShare">Its share of the pallets that enter.</param>
/// <param name="OutShare">Its share of those that leave.</param>
internal sealed record Doorway(FloorPoint At, Side Inward, Box Threshold, double InShare, double OutShare)
{
    /// <summary>Its share of both kinds of trip. All doors' add up to 2.</summary>
    public double Weight => InShare + OutShare;

    /// <summary>Its place in <see cref="Hall.Doors"/>.</summary>
    public int Index { get; init; }

    /// <summary>Whether it is a point on the open floor, which is the middle of its threshold.</summary>
    public bool StandsFree { get; init; }

    /// <summary>The doors that pallets pass, of a hall that has passed its checks.</summary>
    public static Doorway[] AllOf(Hall hall, Outline outline) =>
        [.. hall.Doors.Index().Where(door => door.Item.Use != DoorUse.Exit).Select(door => Of(hall, outline, door.Index, hall.Truck))];

    /// <summary>One of a hall's doors, for a truck or a person that needs a way so wide.</summary>
    public static Doorway Of(Hall hall, Outline outline, int index, double width)
    {
        var door = hall.Doors[index];
        double ShareOf(Func<Door, bool> isUsed) => isUsed(door) ? door.Share / hall.Doors.Where(isUsed).Sum(any => any.Share) : 0;
        var around = Box.Between(door.At, door.At).Grown(width / 2);
        var free = new Doorway(door.At, Side.Back, around, ShareOf(any => any.LetsIn), ShareOf(any => any.LetsOut)) { Index = index };
        Doorway InWall(Box wall, Side inward) => free with { Inward = inward, Threshold = ThresholdOf(door.At, wall, inward, width) };
        if (outline.WallAt(door.At) is { } outer)
        {
            return InWall(outer, outline.Inward(outer));
        }

        // At a corner of a blocked area, it faces the side that has room, and if it can a clear area.
        var inEdges = hall.Blocked.SelectMany(area => Edges(Box.Of(area)))
            .Where(edge => edge.Line.Contains(Box.Between(door.At, door.At)))
            .Select(edge => InWall(edge.Line, edge.Outward));
        return inEdges.MinBy(way => (
            hall.Blocked.Select(Box.Of).Concat(outline.Walls).Any(way.Threshold.Overlaps),
            !hall.Clear.Select(Box.Of).Any(clear => clear.Contains(way.Threshold))))
            ?? free with { StandsFree = true };
    }

    public Doorway In(Frame frame) => this with { At = frame.Of(At), Inward = frame.Of(Inward), Threshold = frame.Of(Threshold) };

    private static (Box Line, Side Outward)[] Edges(Box box) =>
    [
        (box with { Back = box.Front }, Side.Front), (box with { Front = box.Back }, Side.Back),
        (box with { Right = box.Left }, Side.Left), (box with { Left = box.Right }, Side.Right),
    ];

    private static Box ThresholdOf(FloorPoint at, Box wall, Side inward, double truck)
    {
        var frame = Frame.Facing(inward);
        var turned = frame.Of(wall);
        var front = frame.Of(at).Y - (truck / 2);
        front = turned.SizeY >= truck ? Math.Clamp(front, turned.Front, Math.Max(turned.Front, turned.Back - truck)) : front;
        return frame.Inverse.Of(new Box(turned.Left, front, turned.Left + truck, front + truck));
    }
}
