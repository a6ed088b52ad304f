namespace BlockStacking.Layout;

/// <summary>
/// A rectangle of a hall whose lanes all run one way, with what stands in it. Its boxes are turned so that the lanes run along
/// x and the aisles along y.
/// </summary>
internal sealed class Wing
{
    private const int MostCrossAisles = 12;

    public Wing(Site site, Box area, bool isTurned, LayoutSettings settings)
    {
        var hall = site.Hall;
        IsTurned = isTurned;
        Area = area.TransposedIf(isTurned);
        List<Box> Within(List<Box> boxes) => [.. boxes.Where(area.Overlaps).Select(box => box.TransposedIf(isTurned))];
        Solids = Within(site.Solids);
        Columns = Within(site.Columns);
        Clear = Within(site.Clear);
        ColumnLines = Merged(Columns.Select(column => new Strip(column.Left, column.Right)));
        ColumnRows = Merged(Columns.Select(column => new Strip(column.Front, column.Back)));

        double Along(Doorway door) => Math.Clamp((isTurned ? door.At.Y : door.At.X) - Area.Left, 0, Area.SizeX);
        var roomForCross = (int)(Area.SizeY / (hall.CrossAisle + (2 * hall.LaneWidth))) - 1;
        Room = new StripRoom(Area.SizeX, Area.SizeY, hall.Aisle, hall.PositionDepth, hall.LaneWidth, settings)
        {
            Doors = [.. site.Doors.Select(Along)],
            DoorsMiddle = hall.PositionDepth * Math.Round(site.Doors.Sum(door => door.Weight * Along(door)) / 2 / hall.PositionDepth),
            CrossAisles = (0, Math.Clamp(roomForCross, 0, settings.BlockLimits.IsSet ? LayoutLimits.CrossAisles : MostCrossAisles)),
            MayStartWithAisle = true,
        };
    }

    /// <summary>Whether its lanes run along the site's y.</summary>
    public bool IsTurned { get; }

    public Box Area { get; }

    public StripRoom Room { get; }

    public List<Box> Solids { get; }

    public List<Box> Columns { get; }

    public List<Box> Clear { get; }

    /// <summary>The bands of x in which columns stand, in order. Aisles keep out of them.</summary>
    public List<Strip> ColumnLines { get; }

    /// <summary>The same for y, and cross aisles.</summary>
    public List<Strip> ColumnRows { get; }

    /// <summary>The same wing with its lanes running the other way.</summary>
    public Wing Other { get; private set; } = null!;

    public static Wing BothWays(Site site, Box area, LayoutSettings settings)
    {
        var straight = new Wing(site, area, isTurned: false, settings);
        straight.Other = new Wing(site, area, isTurned: true, settings) { Other = straight };
        return straight;
    }

    private static List<Strip> Merged(IEnumerable<Strip> strips)
    {
        var merged = new List<Strip>();
        foreach (var strip in strips.OrderBy(strip => strip.From))
        {
            if (merged is [.., var last] && strip.From <= last.To)
            {
                merged[^1] = last with { To = Math.Max(last.To, strip.To) };
            }
            else
            {
                merged.Add(strip);
            }
        }

        return merged;
    }
}
