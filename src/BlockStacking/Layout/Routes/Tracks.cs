namespace BlockStacking.Layout;

/// <summary>
/// Lays the lines that trucks follow. An aisle has its centre line. A wider area has a line half an aisle inside each edge.
/// Every line goes on through other aisles and clear areas for as long as it has its width.
/// </summary>
internal sealed class Tracks
{
    private readonly Site site;
    private readonly List<Box> areas;

    public Tracks(Site site, List<Box> roads)
    {
        this.site = site;
        areas = [.. roads, .. site.Open];
        foreach (var area in areas)
        {
            AddLines(area, alongY: true);
            AddLines(area.Transposed, alongY: false);
        }
    }

    public List<Track> All { get; } = [];

    /// <summary>The track that ends at a door, laid if need be, and how far to its side the door is; null if none can.</summary>
    public (Track Track, bool AtItsStart, double Aside)? Serve(Doorway door) => door.StandsFree ? ServePoint(door.At) : ServeWall(door);

    // A point on the open floor is joined to the track that passes nearest, or else to the first one in line with it.
    private (Track Track, bool AtItsStart, double Aside)? ServePoint(FloorPoint point)
    {
        double Across(Track track) => track.AlongY ? point.X : point.Y;
        double Along(Track track) => track.AlongY ? point.Y : point.X;
        var passing = All.Where(track => !track.IsDoorway && track.Covers(Along(track)))
            .Where(track => Math.Abs(track.At - Across(track)) <= track.HalfWidth + Box.Tolerance)
            .MinBy(track => Math.Abs(track.At - Across(track)));
        if (passing is not null)
        {
            var (from, to) = (Math.Min(passing.At, Across(passing)), Math.Max(passing.At, Across(passing)));
            All.Add(new Track(!passing.AlongY, Along(passing), from, to, halfWidth: 0) { IsDoorway = true });
        }

        var way = passing is not null ? All[^1] : WayIn(alongY: true, point.X, point.Y) ?? WayIn(alongY: false, point.Y, point.X);
        return way is null ? null : (way, Box.Same(way.From, Along(way)), 0);
    }

    private (Track Track, bool AtItsStart, double Aside)? ServeWall(Doorway door)
    {
        var alongY = door.Inward is Side.Front or Side.Back;
        var isStart = door.Inward is Side.Back or Side.Right;
        var threshold = door.Threshold.TransposedIf(!alongY);
        var wall = isStart ? threshold.Front : threshold.Back;
        var line = threshold.Middle.X;
        var arriving = All.FindAll(track => track.AlongY == alongY && Box.Same(isStart ? track.From : track.To, wall));
        var track = arriving.Find(track => Box.Same(track.At, line))
            ?? WayIn(alongY, line, wall)
            ?? arriving.Find(track => Math.Abs(track.At - line) <= track.HalfWidth + Box.Tolerance);
        return track is null ? null : (track, isStart, Math.Abs(track.At - (alongY ? door.At.X : door.At.Y)));
    }

    // The box is turned so that the lines run along its y.
    private void AddLines(Box area, bool alongY)
    {
        var widest = Math.Max(site.Hall.Aisle, site.Hall.CrossAisle) + Box.Tolerance;
        var half = site.Hall.Aisle / 2;
        if (area.SizeX <= widest)
        {
            Add(alongY, area.Middle.X, area.SizeX / 2, area);
        }
        else if (area.SizeY > widest)
        {
            Add(alongY, area.Left + half, half, area);
            Add(alongY, area.Right - half, half, area);
        }
    }

    private void Add(bool alongY, double at, double half, Box area)
    {
        var (from, to) = FreeAround(alongY, at, half, area.Middle.Y);
        var track = new Track(alongY, at, from, to, half);
        for (var i = All.Count - 1; i >= 0; i--)
        {
            var other = All[i];
            if (other.AlongY == alongY && Box.Same(other.At, at) && other.From <= to + Box.Tolerance && from <= other.To + Box.Tolerance)
            {
                track.From = Math.Min(track.From, other.From);
                track.To = Math.Max(track.To, other.To);
                track.HalfWidth = Math.Max(track.HalfWidth, other.HalfWidth);
                All.RemoveAt(i);
            }
        }

        All.Add(track);
    }

    // From the wall straight in, as far as the first track that crosses.
    private Track? WayIn(bool alongY, double line, double wall)
    {
        var half = site.Truck / 2;
        var (from, to) = FreeAround(alongY, line, half, wall);
        var free = new Track(alongY, line, from, to, half);
        if (All.Where(track => !track.IsDoorway && track.Crosses(free)).MinBy(track => Math.Abs(track.At - wall)) is not { } first)
        {
            return null;
        }

        All.Add(new Track(alongY, line, Math.Min(wall, first.At), Math.Max(wall, first.At), half) { IsDoorway = true });
        return All[^1];
    }

    // The unbroken part of a line, around one place on it, that has so much free floor on both sides.
    private (double From, double To) FreeAround(bool alongY, double at, double half, double place)
    {
        var strip = new Box(at - half, 0, at + half, 0);
        var from = place;
        var to = place;
        for (var hasGrown = true; hasGrown;)
        {
            hasGrown = false;
            foreach (var any in areas)
            {
                var area = any.TransposedIf(!alongY);
                var joins = area.SpansX(strip) && area.Front <= to + Box.Tolerance && from <= area.Back + Box.Tolerance;
                if (joins && (area.Front < from || area.Back > to))
                {
                    from = Math.Min(from, area.Front);
                    to = Math.Max(to, area.Back);
                    hasGrown = true;
                }
            }
        }

        return (from, to);
    }
}
