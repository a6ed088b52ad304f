namespace BlockStacking.Layout;

/// <summary>
/// Where the middle of a truck or a person can be: the floor that is left when every obstacle is grown by half their width.
/// It is kept on a grid whose even places are lines and whose odd places are the gaps between them, so that a passage of
/// exactly that width, which is only a line, still counts.
/// </summary>
internal sealed class FreeSpace
{
    private const int Solid = -1;

    private readonly Site site;
    private readonly double width;
    private readonly double[] xs;
    private readonly double[] ys;

    // For each place, Solid or the number of its connected part, from 1.
    private readonly int[,] parts;
    private readonly List<Box> extents = [];

    /// <summary>The space for trucks in an empty hall.</summary>
    public FreeSpace(Site site)
        : this(site, site.Truck, site.Doors.Select(door => door.Threshold), [])
    {
    }

    /// <param name="site">The hall.</param>
    /// <param name="width">The width of the way that is needed.</param>
    /// <param name="places">The squares of that width that will be asked about.</param>
    /// <param name="stored">What is in the way besides the site's solids.</param>
    public FreeSpace(Site site, double width, IEnumerable<Box> places, IEnumerable<Box> stored)
    {
        this.site = site;
        this.width = width;
        var room = site.Bounds.Grown(-width / 2);
        List<Box> grown = [.. site.Solids.Concat(stored).Select(solid => solid.Grown(width / 2))];
        var all = grown.Append(room).Concat(places.Append(Start).Select(place => Box.Between(place.Middle, place.Middle))).ToList();
        xs = Region.Lines(all.SelectMany(box => new[] { box.Left, box.Right }).Where(x => IsWithin(x, room.Left, room.Right)));
        ys = Region.Lines(all.SelectMany(box => new[] { box.Front, box.Back }).Where(y => IsWithin(y, room.Front, room.Back)));
        Region.CheckSize(2 * xs.Length, 2 * ys.Length);
        parts = new int[Math.Max(0, (2 * xs.Length) - 1), Math.Max(0, (2 * ys.Length) - 1)];
        grown.ForEach(Forbid);
        for (var x = 0; x < parts.GetLength(0); x += 2)
        {
            for (var y = 0; y < parts.GetLength(1); y += 2)
            {
                Flood((x, y));
            }
        }
    }

    private Box Start => site.Doors[0].Threshold;

    public bool HasRoomAt(Box place) => site.Bounds.Contains(place) && PartOf(place) != Solid;

    /// <summary>Whether there is a way to a place from the first door.</summary>
    public bool Reaches(Box place) => HasRoomAt(place) && PartOf(place) == PartOf(Start);

    /// <summary>The extent of each part of the floor that has room, but no way to the doors.</summary>
    public IEnumerable<Box> CutOff() => extents.Where((_, index) => index + 1 != PartOf(Start)).Select(extent => extent.Grown(width / 2));

    /// <summary>Aisles that join every door to the first.</summary>
    public List<Box> WaysBetweenDoors()
    {
        var legs = WaysFrom(site.Doors.Select(door => door.Threshold))
            .SelectMany(way => way.Zip(way.Skip(1), (from, to) => from.Joined(to)));
        var ways = legs.Distinct().ToList();
        return ways.FindAll(way => !ways.Exists(other => other != way && other.Contains(way)));
    }

    /// <summary>From each of some places that are reached, the way to the first door with the fewest turns, as its corners.</summary>
    public List<List<Box>> WaysFrom(IEnumerable<Box> places)
    {
        // From each place that is reached, the way goes straight on in all four directions.
        var start = PlaceOf(Start);
        var cameFrom = new Dictionary<(int X, int Y), (int X, int Y)> { [start] = start };
        var queue = new Queue<(int X, int Y)>([start]);
        while (queue.TryDequeue(out var from))
        {
            foreach (var (dx, dy) in Directions)
            {
                foreach (var to in StraightOn(from, dx, dy))
                {
                    if (cameFrom.TryAdd(to, from))
                    {
                        queue.Enqueue(to);
                    }
                }
            }
        }

        return [.. places.Select(place => Corners(PlaceOf(place)).ToList())];

        IEnumerable<Box> Corners((int X, int Y) place)
        {
            for (; place != start; place = cameFrom[place])
            {
                yield return SquareAt(place);
            }

            yield return SquareAt(start);
        }
    }

    private static (int X, int Y)[] Directions { get; } = [(1, 0), (-1, 0), (0, 1), (0, -1)];

    private static bool IsWithin(double value, double from, double to) => value >= from - Box.Tolerance && value <= to + Box.Tolerance;

    // The places strictly between two coordinates.
    private static (int From, int To) Between(double[] lines, double from, double to)
    {
        var first = from < lines[0] - Box.Tolerance ? 0 : (2 * Region.IndexOf(lines, from)) + 1;
        return (first, Math.Min(2 * Region.IndexOf(lines, to), (2 * lines.Length) - 1));
    }

    private void Forbid(Box box)
    {
        if (parts.Length == 0)
        {
            return;
        }

        var (left, right) = Between(xs, box.Left, box.Right);
        var (front, back) = Between(ys, box.Front, box.Back);
        for (var x = left; x < right; x++)
        {
            for (var y = front; y < back; y++)
            {
                parts[x, y] = Solid;
            }
        }
    }

    private void Flood((int X, int Y) start)
    {
        if (parts[start.X, start.Y] != 0)
        {
            return;
        }

        var extent = Box.Between(PointAt(start), PointAt(start));
        var waiting = new Stack<(int X, int Y)>([start]);
        parts[start.X, start.Y] = extents.Count + 1;
        while (waiting.TryPop(out var place))
        {
            extent = extent.Joined(Box.Between(PointAt(place), PointAt(place)));
            foreach (var (dx, dy) in Directions)
            {
                var next = (X: place.X + dx, Y: place.Y + dy);
                if (IsFree(next) && parts[next.X, next.Y] == 0)
                {
                    parts[next.X, next.Y] = extents.Count + 1;
                    waiting.Push(next);
                }
            }
        }

        extents.Add(extent);
    }

    // The crossings of lines that a truck passes from one of them, until something stops it.
    private IEnumerable<(int X, int Y)> StraightOn((int X, int Y) place, int dx, int dy)
    {
        while (IsFree((place.X + dx, place.Y + dy)) && IsFree((place.X + (2 * dx), place.Y + (2 * dy))))
        {
            place = (place.X + (2 * dx), place.Y + (2 * dy));
            yield return place;
        }
    }

    private bool IsFree((int X, int Y) place) =>
        place.X >= 0 && place.Y >= 0 && place.X < parts.GetLength(0) && place.Y < parts.GetLength(1) && parts[place.X, place.Y] != Solid;

    private FloorPoint PointAt((int X, int Y) place) => new(xs[place.X / 2], ys[place.Y / 2]);

    private Box SquareAt((int X, int Y) place) => Box.Between(PointAt(place), PointAt(place)).Grown(width / 2);

    private (int X, int Y) PlaceOf(Box square) => (2 * Region.IndexOf(xs, square.Middle.X), 2 * Region.IndexOf(ys, square.Middle.Y));

    private int PartOf(Box square)
    {
        var (x, y) = PlaceOf(square);
        return parts[x, y];
    }
}
