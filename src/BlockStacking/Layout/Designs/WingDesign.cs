using System.Globalization;

namespace BlockStacking.Layout;

/// <summary>How one wing is marked out. Every aisle has a place of its own, so a change to one leaves the others where they are.</summary>
/// <param name="Wing">The wing and its direction.</param>
/// <param name="Aisles">From the left.</param>
/// <param name="CrossAt">The front edges of the cross aisles, from the front.</param>
internal sealed record WingDesign(Wing Wing, WingAisle[] Aisles, double[] CrossAt)
{
    public string Key => string.Join(
        ' ',
        Aisles.Select(aisle => string.Create(CultureInfo.InvariantCulture, $"{aisle.Left}|{aisle.At:0.##}|{aisle.Right}"))
            .Concat(CrossAt.Select(front => front.ToString("0.##", CultureInfo.InvariantCulture)))
            .Prepend($"{Wing.IsTurned}"));

    public IEnumerable<int> Bays => Aisles.SelectMany(aisle => new[] { aisle.Left, aisle.Right });

    public double[] Places => Array.ConvertAll(Aisles, aisle => aisle.At);

    private double CrossWidth => Wing.Hall.Site.Hall.CrossAisle;

    /// <summary>The design with cross aisles near these places. Of two that leave no lane between them, the earlier stays.</summary>
    public WingDesign WithCrossAisles(IEnumerable<double> fronts)
    {
        var kept = new List<double>();
        var last = Wing.Area.Back - CrossWidth;
        foreach (var wanted in last >= Wing.Area.Front ? fronts : [])
        {
            var front = Wing.CrossAisleNear(Math.Clamp(wanted, Wing.Area.Front, last));
            if (kept.TrueForAll(other => Math.Abs(other - front) >= CrossWidth + Wing.Room.LaneWidth - Box.Tolerance))
            {
                kept.Add(front);
            }
        }

        return this with { CrossAt = [.. kept.Order()] };
    }

    /// <summary>The front edge of a cross aisle at a share of the width, a whole number of lanes after the one before it.</summary>
    public double CrossAisleAt(double share)
    {
        var wanted = Wing.Area.Front + (share * Wing.Area.SizeY) - (CrossWidth / 2);
        var edge = CrossAt.Select(front => front + CrossWidth).LastOrDefault(back => back < wanted, Wing.Area.Front);
        return edge + (Wing.Room.LaneWidth * Math.Round((wanted - edge) / Wing.Room.LaneWidth));
    }

    /// <summary>The aisles, cut wherever something stands in them.</summary>
    public IEnumerable<(Box Box, WingAisle Aisle)> AislePieces() =>
        from aisle in Aisles
        from piece in Pieces(Wing.Area with { Left = aisle.At, Right = aisle.At + Wing.Room.Aisle }, Wing.Barriers)
        select (piece, aisle);

    /// <summary>The cross aisles at full length, from wall to wall.</summary>
    public IEnumerable<Box> CrossAislePieces() =>
        from front in CrossAt
        let strip = Wing.Area with { Front = front, Back = front + CrossWidth }
        from piece in Pieces(strip.Transposed, Wing.Barriers.Select(barrier => barrier.Transposed))
        select piece.Transposed;

    // The parts of a strip along y that nothing stands in, and that are long enough to be of use.
    private IEnumerable<Box> Pieces(Box strip, IEnumerable<Box> barriers)
    {
        var from = strip.Front;
        foreach (var barrier in barriers.Where(strip.Overlaps).OrderBy(barrier => barrier.Front).Append(strip with { Front = strip.Back }))
        {
            if (barrier.Front - from >= Math.Max(strip.SizeX, Wing.Room.Aisle) + Wing.Room.LaneWidth - Box.Tolerance)
            {
                yield return strip with { Front = from, Back = barrier.Front };
            }

            from = Math.Max(from, barrier.Back);
        }
    }
}
