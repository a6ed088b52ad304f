using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>An aisle of a wing, or a piece of one, with the depths of the bays on its two sides.</summary>
internal readonly record struct WingAisle(Box Box, int LeftDepth, int RightDepth);

/// <summary>How one wing is marked out. Aisles step aside for columns, and end at anything larger.</summary>
internal sealed record WingDesign(Wing Wing, Strips Strips)
{
    public bool CrossAtFront { get; init; }

    public bool CrossAtBack { get; init; }

    /// <summary>Whether two bays that meet near a line of columns part to take it between their backs.</summary>
    public bool HidesColumns { get; init; }

    public string Key => $"{Wing.IsTurned} {CrossAtFront} {CrossAtBack} {HidesColumns} {Strips.Key}";

    private StripRoom Room => Wing.Room;

    /// <summary>Bays of about one depth that fill a wing; null if it has no room for any.</summary>
    public static int[]? BaysNear(double depth, StripRoom room, bool startsWithAisle = false)
    {
        var perAisle = (2 * depth * room.PositionDepth) + room.Aisle;
        var count = Math.Max(1, (int)Math.Round(2 * room.Length / perAisle));
        count -= count > 1 && count % 2 == (startsWithAisle ? 0 : 1) ? 1 : 0;
        var mostFirst = Enumerable.Range(1, count).Reverse();
        return mostFirst.Select(bays => room.EvenBays(bays, startsWithAisle)).FirstOrDefault(bays => bays is not null);
    }

    public WingDesign Vary(RandomStream random) => random.NextUniform() switch
    {
        < 0.04 => this with { CrossAtFront = !CrossAtFront },
        < 0.08 => this with { CrossAtBack = !CrossAtBack },
        < 0.11 when Wing.Columns.Count > 0 => this with { HidesColumns = !HidesColumns },
        < 0.14 when BaysNear(Strips.Bays.Max(), Wing.Other.Room) is { } bays => this with
        {
            Wing = Wing.Other,
            Strips = new Strips(bays, Math.Min(Strips.CrossAisles, Wing.Other.Room.CrossAisles.Most)),
            CrossAtFront = random.NextUniform() < 0.5,
            CrossAtBack = random.NextUniform() < 0.5,
        },
        _ => this with { Strips = StripSteps.Vary(Strips, Room, random) },
    };

    public List<WingAisle> Aisles()
    {
        var aisles = new List<WingAisle>();
        var area = Wing.Area;
        var edge = area.Left;
        foreach (var (index, centre) in Strips.Centres(Room).Index())
        {
            var left = Strips.Bays[2 * index];
            var start = Math.Max(edge + Strips.GapBefore(index), area.Left + centre - (Room.Aisle / 2) - (left * Room.PositionDepth));
            start = HidesColumns ? PastNearbyColumns(start) : start;
            var from = ClearOf(Wing.ColumnLines, start + (left * Room.PositionDepth), Room.Aisle, direction: 1);
            var positionsLeft = (int)Math.Floor((area.Right - from - Room.Aisle + Box.Tolerance) / Room.PositionDepth);
            if (positionsLeft < 0)
            {
                break;
            }

            var right = Math.Min(Strips.Bays.ElementAtOrDefault((2 * index) + 1), positionsLeft);
            var strip = new Box(from, area.Front, from + Room.Aisle, area.Back);
            aisles.AddRange(Pieces(strip, Wing.Solids).Select(piece => new WingAisle(piece, left, right)));
            edge = strip.Right + (right * Room.PositionDepth);
        }

        return aisles;
    }

    /// <summary>The cross aisles at full length, from wall to wall.</summary>
    public List<Box> CrossAisles(double width)
    {
        var area = Wing.Area;
        List<double> fronts = CrossAtFront ? [ClearOf(Wing.ColumnRows, area.Front, width, direction: 1)] : [];
        var last = CrossAtBack ? ClearOf(Wing.ColumnRows, area.Back - width, width, direction: -1) : area.Back;
        for (var cross = 0; cross < Strips.CrossAisles; cross++)
        {
            // A whole number of lanes after the one before.
            var edge = fronts.Count > 0 ? fronts[^1] + width : area.Front;
            var lanes = Math.Round((area.Front + (Strips.CrossShare(cross) * area.SizeY) - (width / 2) - edge) / Room.LaneWidth);
            var front = ClearOf(Wing.ColumnRows, edge + (lanes * Room.LaneWidth), width, direction: 1);
            if (lanes >= 1 && front + width + Room.LaneWidth <= last)
            {
                fronts.Add(front);
            }
        }

        if (CrossAtBack && (fronts.Count == 0 || fronts[^1] + width <= last))
        {
            fronts.Add(last);
        }

        var strips = fronts.Select(front => new Box(area.Left, front, area.Right, front + width)).Where(area.Contains);
        var solids = Wing.Solids.Select(solid => solid.Transposed);
        return [.. strips.SelectMany(strip => Pieces(strip.Transposed, solids)).Select(piece => piece.Transposed)];
    }

    // The nearest place in one direction where a band of this width meets no column. If that is far, the columns will cut it.
    private static double ClearOf(List<Strip> columns, double from, double width, int direction)
    {
        var place = from;
        for (var i = 0; i < columns.Count; i++)
        {
            var column = columns[direction > 0 ? i : ^(i + 1)];
            if (column.From < place + width - Box.Tolerance && place < column.To - Box.Tolerance)
            {
                place = direction > 0 ? column.To : column.From - width;
            }
        }

        return Math.Abs(place - from) <= 2 * width ? place : from;
    }

    private double PastNearbyColumns(double start)
    {
        var near = Wing.ColumnLines.FindIndex(line => line.To > start && line.From < start + (2 * Room.PositionDepth));
        return near < 0 ? start : Wing.ColumnLines[near].To;
    }

    // The parts of a strip along y that nothing solid stands in, and that are long enough to be of use.
    private IEnumerable<Box> Pieces(Box strip, IEnumerable<Box> solids)
    {
        var from = strip.Front;
        foreach (var solid in solids.Where(strip.Overlaps).OrderBy(solid => solid.Front).Append(strip with { Front = strip.Back }))
        {
            if (solid.Front - from >= Math.Max(strip.SizeX, Room.Aisle) + Room.LaneWidth - Box.Tolerance)
            {
                yield return strip with { Front = from, Back = solid.Front };
            }

            from = Math.Max(from, solid.Back);
        }
    }
}
