using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>An exit or a clear area, to which people must be able to walk from the aisles.</summary>
/// <param name="Field">The part of the hall that it is, such as doors[2].</param>
/// <param name="Name">What messages call it.</param>
/// <param name="Area">The clear area, or the floor just inside the exit.</param>
/// <param name="Starts">The squares at which a walkway to it may end.</param>
/// <param name="IsExit">Whether it is an exit, which a plan must reach.</param>
internal sealed record Destination(string Field, string Name, Box Area, Box[] Starts, bool IsExit)
{
    /// <summary>A site's clear areas and then its exits, for walkways so wide.</summary>
    public static List<Destination> AllOf(Site site, double width, Func<FloorPoint, string> place)
    {
        var hall = site.Hall;
        var outline = new Outline(hall.Outline);
        string Named(string? name, string kind, FloorPoint at) => $"{(name is null ? kind : Phrases.Quoted(name))} at {place(at)}";
        var areas =
            from area in hall.Clear.Index()
            let box = site.Bounds.Clipped(site.Frame.Of(Box.Of(area.Item)))
            let name = Named(area.Item.Name, "the clear area", new FloorPoint(area.Item.X, area.Item.Y))
            select new Destination(Part("clear", area.Index), name, box, Corners(box, width), IsExit: false);
        var exits =
            from door in hall.Doors.Index()
            where door.Item.Use == DoorUse.Exit
            let box = Doorway.Of(hall, outline, door.Index, width).In(site.Frame).Threshold
            select new Destination(Part("doors", door.Index), Named(door.Item.Name, "the exit", door.Item.At), box, [box], IsExit: true);
        return [.. areas, .. exits];
    }

    /// <summary>The name of an entry in one of a hall's lists, as its JSON has it.</summary>
    public static string Part(string list, int index) => FormattableString.Invariant($"{list}[{index}]");

    // A square in each corner. Where the area is narrower than a walkway, they stand out of it.
    private static Box[] Corners(Box area, double width) =>
    [
        .. from x in (double[])[area.Left, area.Right - width]
           from y in (double[])[area.Front, area.Back - width]
           select new Box(x, y, x + width, y + width),
    ];
}
