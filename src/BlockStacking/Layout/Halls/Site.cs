using System.Globalization;

namespace BlockStacking.Layout;

/// <summary>A hall's fixed geometry as boxes, turned one way or another: what is solid, what is clear, and the doors.</summary>
internal sealed class Site
{
    // A blocked area that stands alone is a column if it is no more than so many positions each way.
    private const double LargestColumn = 2;

    public Site(Hall hall, Frame frame)
    {
        Hall = hall;
        Frame = frame;
        Outline = new Outline(hall.Outline.Select(frame.Of));
        Bounds = Outline.Bounds;
        Doors = [.. Doorway.AllOf(hall, new Outline(hall.Outline)).Select(door => door.In(frame))];

        var outside = Region.Of([Bounds], without: Outline.Rooms()).Pieces();
        var blocked = Region.Of([.. hall.Blocked.Select(area => frame.Of(Box.Of(area)))]).Pieces();
        var columns = ColumnsOf(hall).Select(frame.Of).OrderBy(column => (column.Left, column.Front));
        Columns = [.. columns, .. blocked.Where(piece => IsColumn(piece, blocked))];
        Solids = [.. outside.Concat(blocked).Union(Columns)];
        Clear = Region.Of([.. hall.Clear.Select(area => frame.Of(Box.Of(area)))]).Pieces();

        List<Box> staging = [.. hall.Clear.Where(area => !area.IsThrough).Select(area => frame.Of(Box.Of(area)))];
        Staging = [.. staging, .. Doors.Select(door => door.Threshold).Where(threshold => staging.Exists(threshold.Overlaps))];
    }

    public Hall Hall { get; }

    /// <summary>How the hall was turned.</summary>
    public Frame Frame { get; }

    public Outline Outline { get; }

    public Box Bounds { get; }

    /// <summary>The doors that pallets pass.</summary>
    public Doorway[] Doors { get; }

    /// <summary>Everything within the bounds that is not floor: the outside, blocked areas and columns.</summary>
    public List<Box> Solids { get; }

    public List<Box> Columns { get; }

    public List<Box> Clear { get; }

    /// <summary>The floor that trucks enter only for its doors, with those doors' thresholds.</summary>
    public List<Box> Staging { get; }

    /// <summary>The aisles that a design must keep.</summary>
    public List<Box> GivenAisles => field ??= Hall.Lanes.Count > 0 ? [] : [.. Hall.Aisles.Select(area => Frame.Of(Box.Of(area)))];

    /// <summary>The largest rectangles of clear floor that a truck fits in.</summary>
    public List<Box> Open => field ??= Region.Of(Clear, without: Solids).LargestBoxes(Truck);

    /// <summary>The narrowest way that a truck can use.</summary>
    public double Truck => Hall.Truck;

    /// <summary>The floor that is not solid, in positions.</summary>
    public double Floor => field > 0 ? field : field = Region.Of([Bounds], without: Solids).Area / (Hall.PositionDepth * Hall.LaneWidth);

    /// <summary>The drive from the inbound doors to the farthest corner and on to the outbound doors, if nothing were in the way.</summary>
    public double FarthestCorner => field > 0
        ? field
        : field = Outline.Corners.Max(corner => Doors.Sum(door => door.Weight * Box.Between(corner, door.At).HalfPerimeter));

    /// <summary>
    /// The hall in the one of its eight frames that comes first, in an order that depends on its shape alone. So a hall that is
    /// drawn turned or mirrored gets the same design.
    /// </summary>
    public static Site InStandardFrame(Hall hall)
    {
        var views = Frame.AllOf(new Outline(hall.Outline).Bounds).Select(frame => new Site(hall, frame)).ToList();
        views.ForEach(view => Array.Sort(view.Doors, (one, other) => Key(one).CompareTo(Key(other))));
        return views.MinBy(view => view.Shape(), StringComparer.Ordinal)!;

        static (double, double, double, double) Key(Doorway door) => (door.At.Y, door.At.X, -door.InShare, door.OutShare);
    }

    /// <summary>The columns of a hall's grid whose centres are inside it, or in a wall but not in a doorway.</summary>
    public static List<Box> ColumnsOf(Hall hall)
    {
        if (hall.Columns is not { } grid)
        {
            return [];
        }

        var outline = new Outline(hall.Outline);
        var doors = hall.Doors.Select((door, i) => Doorway.Of(hall, outline, i, door.Use == DoorUse.Exit ? hall.LaneWidth : hall.Truck))
            .ToList();
        var columns =
            from x in Steps(grid.First.X, grid.SpacingX, outline.Bounds.Left, outline.Bounds.Right)
            from y in Steps(grid.First.Y, grid.SpacingY, outline.Bounds.Front, outline.Bounds.Back)
            let centre = new FloorPoint(x, y)
            let column = new Box(x - (grid.SizeX / 2), y - (grid.SizeY / 2), x + (grid.SizeX / 2), y + (grid.SizeY / 2))
            where outline.WallAt(centre) is null ? outline.Encloses(centre) : !doors.Exists(door => door.Threshold.Overlaps(column))
            select column;
        return [.. columns];
    }

    /// <summary>Whether over three quarters of a way lie in clear areas, so that it hardly shows on a plan.</summary>
    public bool IsMostlyClear(Box way) => Clear.Sum(clear => way.Clipped(clear).Area) > (0.75 * way.Area) + Box.Tolerance;

    /// <summary>What a lane may not cover if it keeps a gap from the walls and from everything solid.</summary>
    public List<Box> SolidsWithGap(double gap) => gap == 0 ? Solids : [.. Solids.Concat(Outline.Walls).Select(solid => solid.Grown(gap))];

    private static IEnumerable<double> Steps(double first, double spacing, double from, double to)
    {
        var skipped = Math.Max(0, Math.Ceiling((from - Box.Tolerance - first) / spacing));
        for (var i = skipped; first + (i * spacing) <= to + Box.Tolerance; i++)
        {
            yield return first + (i * spacing);
        }
    }

    private bool IsColumn(Box piece, List<Box> blocked) =>
        Math.Max(piece.SizeX, piece.SizeY) <= (LargestColumn * Hall.PositionDepth) + Box.Tolerance && blocked.Count(piece.Touches) == 1;

    private string Shape()
    {
        var boxes = Solids.Append(Bounds).Concat(Clear).Concat(Staging).Concat(GivenAisles)
            .Select(box => Text($"{box.Left:0.####},{box.Front:0.####},{box.Right:0.####},{box.Back:0.####}"));
        var doors = Doors
            .Select(door => Text($"{door.At.Y:000000.####},{door.At.X:000000.####},{door.InShare:0.####},{door.OutShare:0.####}"));
        return string.Join(';', doors.Concat(boxes));

        static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
    }
}
