namespace BlockStacking.Layout;

/// <summary>A door as trucks meet it.</summary>
/// <param name="At">Its middle, on the wall.</param>
/// <param name="Inward">The direction in which it leads inside.</param>
/// <param name="Threshold">Where a truck stands just inside. Near a corner, that is a little to the side.</param>
/// <param name="InShare">Its share of the pallets that enter.</param>
/// <param name="OutShare">Its share of those that leave.</param>
internal sealed record Doorway(FloorPoint At, Side Inward, Box Threshold, double InShare, double OutShare)
{
    /// <summary>Its share of both kinds of trip. All doors' add up to 2.</summary>
    public double Weight => InShare + OutShare;

    /// <summary>The doors of a hall that has passed its checks.</summary>
    public static Doorway[] AllOf(Hall hall, Outline outline)
    {
        var truck = Math.Min(hall.Aisle, hall.CrossAisle);
        double ShareOf(Door door, DoorUse not) =>
            door.Use == not ? 0 : door.Share / hall.Doors.Where(any => any.Use != not).Sum(any => any.Share);
        return [.. hall.Doors.Select(door =>
        {
            var wall = outline.WallAt(door.At)!.Value;
            var inward = outline.Inward(wall);
            var threshold = ThresholdOf(door.At, wall, inward, truck);
            return new Doorway(door.At, inward, threshold, ShareOf(door, not: DoorUse.Out), ShareOf(door, not: DoorUse.In));
        })];
    }

    public Doorway In(Frame frame) => this with { At = frame.Of(At), Inward = frame.Of(Inward), Threshold = frame.Of(Threshold) };

    private static Box ThresholdOf(FloorPoint at, Box wall, Side inward, double truck)
    {
        var frame = Frame.Facing(inward);
        var turned = frame.Of(wall);
        var front = frame.Of(at).Y - (truck / 2);
        front = turned.SizeY >= truck ? Math.Clamp(front, turned.Front, Math.Max(turned.Front, turned.Back - truck)) : front;
        return frame.Inverse.Of(new Box(turned.Left, front, turned.Left + truck, front + truck));
    }
}
