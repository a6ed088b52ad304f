namespace BlockStacking.Layout;

/// <summary>A part of the floor made of rectangles. It is kept as the cells into which their edges cut the plane, each in or out.</summary>
internal sealed class Region
{
    private readonly double[] xs;
    private readonly double[] ys;
    private readonly bool[,] inside;

    /// <summary>The cells between these lines for which a test holds.</summary>
    public Region(double[] xs, double[] ys, Func<int, int, bool> isInside)
    {
        CheckSize(xs.Length, ys.Length);
        this.xs = xs;
        this.ys = ys;
        inside = new bool[Columns, Rows];
        for (var column = 0; column < Columns; column++)
        {
            for (var row = 0; row < Rows; row++)
            {
                inside[column, row] = isInside(column, row);
            }
        }
    }

    public double Area => Pieces().Sum(piece => piece.Area);

    private int Columns => Math.Max(0, xs.Length - 1);

    private int Rows => Math.Max(0, ys.Length - 1);

    /// <summary>The floor that some of these boxes cover, and none of those.</summary>
    public static Region Of(IReadOnlyCollection<Box> boxes, IEnumerable<Box>? without = null)
    {
        var bounds = boxes.Count > 0 ? Box.Around(boxes) : default;
        var holes = without?.Where(bounds.Overlaps).ToList() ?? [];
        var all = boxes.Concat(holes).ToList();
        var xs = Lines(all.SelectMany(box => new[] { box.Left, box.Right }));
        var ys = Lines(all.SelectMany(box => new[] { box.Front, box.Back }));
        var region = new Region(xs, ys, (_, _) => false);
        foreach (var (index, box) in all.Index())
        {
            region.Paint(box, isInside: index < boxes.Count);
        }

        return region;
    }

    /// <summary>The coordinates in order, with those that are the same taken once.</summary>
    public static double[] Lines(IEnumerable<double> coordinates)
    {
        var lines = new List<double>();
        foreach (var coordinate in coordinates.Order())
        {
            if (lines.Count == 0 || !Box.Same(coordinate, lines[^1]))
            {
                lines.Add(coordinate);
            }
        }

        return [.. lines];
    }

    /// <summary>The first line that is not before a coordinate.</summary>
    public static int IndexOf(double[] lines, double coordinate)
    {
        var index = Array.BinarySearch(lines, coordinate - Box.Tolerance);
        return index < 0 ? ~index : index;
    }

    public static void CheckSize(long columns, long rows) => new Checks()
        .That(
            columns * rows <= LayoutLimits.Cells,
            "building",
            "Its walls, columns and areas have too many different edges to work with.",
            "Round their places and sizes, or take one part of the hall at a time.")
        .ThrowIfAny();

    /// <summary>The region as rectangles that do not overlap, each as wide as it can be.</summary>
    public List<Box> Pieces()
    {
        var pieces = new List<Box>();
        var growing = new Dictionary<(int From, int To), int>();
        for (var row = 0; row < Rows; row++)
        {
            var next = new Dictionary<(int, int), int>();
            foreach (var run in RunsIn(row))
            {
                if (!growing.TryGetValue(run, out var piece))
                {
                    piece = pieces.Count;
                    pieces.Add(new Box(xs[run.From], ys[row], xs[run.To], ys[row]));
                }

                pieces[piece] = pieces[piece] with { Back = ys[row + 1] };
                next[run] = piece;
            }

            growing = next;
        }

        return pieces;
    }

    /// <summary>Every rectangle in the region that cannot grow in any direction, and has both sides at least so long.</summary>
    public List<Box> LargestBoxes(double side)
    {
        var boxes = new List<Box>();

        // How many cells in a line are inside, from this row towards the front. One more entry closes the last rectangle.
        var heights = new int[Columns + 1];
        var started = new Stack<(int Column, int Height)>();
        for (var row = 0; row < Rows; row++)
        {
            for (var column = 0; column <= Columns; column++)
            {
                heights[column] = column < Columns && inside[column, row] ? heights[column] + 1 : 0;
                var from = column;
                while (started.TryPeek(out var open) && open.Height > heights[column])
                {
                    from = started.Pop().Column;
                    if (!IsInside(from, column, row + 1))
                    {
                        boxes.Add(new Box(xs[from], ys[row + 1 - open.Height], xs[column], ys[row + 1]));
                    }
                }

                if (heights[column] > (started.TryPeek(out var last) ? last.Height : 0))
                {
                    started.Push((from, heights[column]));
                }
            }
        }

        return boxes.FindAll(box => Math.Min(box.SizeX, box.SizeY) >= side - Box.Tolerance);
    }

    private bool IsInside(int from, int to, int row) => row < Rows && Enumerable.Range(from, to - from).All(column => inside[column, row]);

    private IEnumerable<(int From, int To)> RunsIn(int row)
    {
        for (var column = 0; column < Columns; column++)
        {
            var from = column;
            while (column < Columns && inside[column, row])
            {
                column++;
            }

            if (column > from)
            {
                yield return (from, column);
            }
        }
    }

    private void Paint(Box box, bool isInside)
    {
        var right = IndexOf(xs, box.Right);
        var front = IndexOf(ys, box.Front);
        var back = IndexOf(ys, box.Back);
        for (var column = IndexOf(xs, box.Left); column < right; column++)
        {
            for (var row = front; row < back; row++)
            {
                inside[column, row] = isInside;
            }
        }
    }
}
