namespace BlockStacking.Layout;

/// <summary>
/// A rectangle of a hall whose lanes all run one way, with what stands in it. Its boxes are turned so that the lanes run along
/// x and the aisles along y.
/// </summary>
internal sealed class Wing
{
    private Wing(HallSpace hall, Box area, bool isTurned)
    {
        var site = hall.Site;
        var settings = hall.Settings;
        var gap = settings.SiteRules.WallGap;
        Hall = hall;
        IsTurned = isTurned;
        Area = area.TransposedIf(isTurned);
        List<Box> Within(IEnumerable<Box> boxes) => [.. boxes.Where(area.Overlaps).Select(box => box.TransposedIf(isTurned))];
        Barriers = Within(hall.Barriers);
        Columns = Within(site.Columns.Select(column => column.Grown(gap)));
        Obstacles = Within(site.SolidsWithGap(gap).Concat(site.Clear));
        Given = Within(site.GivenAisles);
        bool HasWallAt(double x) =>
            site.Outline.Walls.Any(wall => (Area with { Left = x, Right = x }).Adjoins(wall.TransposedIf(isTurned), site.Truck));
        Span = new Strip(Area.Left + (HasWallAt(Area.Left) ? gap : 0), Area.Right - (HasWallAt(Area.Right) ? gap : 0));
        ColumnLines = Merged(Columns.Select(column => new Strip(column.Left, column.Right)));
        ColumnRows = Merged(Within(site.Columns).Select(column => new Strip(column.Front, column.Back)));

        var doors = site.Doors.Select(door => door.Threshold.TransposedIf(isTurned)).ToList();
        var large = Within(site.Solids.Except(site.Columns).Concat(site.Clear));
        var aisle = site.Hall.Aisle;
        var cross = site.Hall.CrossAisle;
        AislePlaces = Region.Lines(doors.Select(door => door.Middle.X - (aisle / 2))
            .Concat(large.SelectMany(box => new[] { box.Left - aisle, box.Right }))
            .Concat(Given.Where(given => given.SizeY > given.SizeX).SelectMany(given => new[] { given.Left, given.Right - aisle })));
        CrossPlaces = Region.Lines(doors.Select(door => door.Middle.Y - (cross / 2))
            .Concat(large.SelectMany(box => new[] { box.Front - cross, box.Back }))
            .Select(front => Math.Clamp(front, Area.Front, Math.Max(Area.Front, Area.Back - cross)))
            .Concat([Area.Front, Area.Back - cross])
            .Select(CrossAisleNear));

        var roomForCross = (int)(Area.SizeY / (cross + (2 * site.Hall.LaneWidth))) - 1;
        Room = new StripRoom(Span.Size, Area.SizeY, aisle, site.Hall.PositionDepth, site.Hall.LaneWidth, settings)
        {
            Doors = [],
            DoorsMiddle = Span.Size / 2,
            CrossAisles = (0, Math.Clamp(roomForCross, 0, LayoutLimits.CrossAisles)),
            MayStartWithAisle = true,
        };
        Values = new BayValues(this);
    }

    public HallSpace Hall { get; }

    /// <summary>Whether its lanes run along the site's y.</summary>
    public bool IsTurned { get; }

    public Box Area { get; }

    public StripRoom Room { get; }

    /// <summary>The x between which lanes may stand.</summary>
    public Strip Span { get; }

    public BayValues Values { get; }

    /// <summary>What ends an aisle.</summary>
    public List<Box> Barriers { get; }

    /// <summary>What ends a lane, with the gap that it must keep.</summary>
    public List<Box> Obstacles { get; }

    /// <summary>The columns among those.</summary>
    public List<Box> Columns { get; }

    /// <summary>The aisles that must be kept.</summary>
    public List<Box> Given { get; }

    /// <summary>The left edges at which an aisle is in line with a door or a given aisle, or runs along something large.</summary>
    public double[] AislePlaces { get; }

    /// <summary>The same for the front edge of a cross aisle, with the wing's two ends.</summary>
    public double[] CrossPlaces { get; }

    /// <summary>The bands of x in which columns stand, in order. Aisles keep out of them.</summary>
    public List<Strip> ColumnLines { get; }

    /// <summary>The same for y, and cross aisles.</summary>
    public List<Strip> ColumnRows { get; }

    /// <summary>The same wing with its lanes running the other way.</summary>
    public Wing Other { get; private set; } = null!;

    public static Wing BothWays(HallSpace hall, Box area)
    {
        var straight = new Wing(hall, area, isTurned: false);
        straight.Other = new Wing(hall, area, isTurned: true) { Other = straight };
        return straight;
    }

    /// <summary>Whether an aisle with this left edge would run into a line of columns.</summary>
    public bool MeetsColumns(double at)
    {
        foreach (var line in ColumnLines)
        {
            if (line.From < at + Room.Aisle - Box.Tolerance && at < line.To - Box.Tolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The nearest front edge at which a cross aisle meets no column. If there is none near, the columns will cut it.</summary>
    public double CrossAisleNear(double front)
    {
        var width = Hall.Site.Hall.CrossAisle;
        bool IsFree(double at) => at >= Area.Front - Box.Tolerance && at + width <= Area.Back + Box.Tolerance
            && !ColumnRows.Exists(row => row.From < at + width - Box.Tolerance && at < row.To - Box.Tolerance);
        return IsFree(front) ? front : ColumnRows.SelectMany(row => new[] { row.From - width, row.To })
            .Where(at => Math.Abs(at - front) <= 2 * width && IsFree(at))
            .DefaultIfEmpty(front)
            .MinBy(at => Math.Abs(at - front));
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
