using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>Groups a hall's lanes for labels and dimensions.</summary>
internal static class LaneRows
{
    private const double SamePlace = 1e-6;

    public static bool RunsAlongX(this MarkedLane lane) => lane.Opens is Side.Left or Side.Right;

    /// <summary>Each unbroken row of lanes on one side of an aisle, as one wide lane that is as deep as its deepest.</summary>
    public static List<MarkedLane> Of(Hall hall)
    {
        var rows = new List<MarkedLane>();
        foreach (var lane in hall.Lanes)
        {
            if (rows is [.., var row] && IsBeside(row, lane))
            {
                rows[^1] = new MarkedLane(Around(row.Area, lane.Area), row.Opens, Math.Max(row.Depth, lane.Depth));
            }
            else
            {
                rows.Add(lane);
            }
        }

        return rows;
    }

    /// <summary>The middle one of a row's lanes that have its full depth.</summary>
    public static MarkedLane MiddleLane(Hall hall, MarkedLane row)
    {
        bool IsInRow(MarkedLane lane) =>
            Around(row.Area, lane.Area) is var both && both.SizeX + both.SizeY < row.Area.SizeX + row.Area.SizeY + SamePlace;
        var full = hall.Lanes.Where(lane => lane.Depth == row.Depth && lane.Opens == row.Opens && IsInRow(lane)).ToList();
        return full[full.Count / 2];
    }

    /// <summary>The part of a lane that so many stacks cover. They stand at its back.</summary>
    public static FloorArea Stacks(MarkedLane lane, int stacks)
    {
        var area = lane.Area;
        var share = (double)stacks / lane.Depth;
        return lane.Opens switch
        {
            Side.Right => area with { SizeX = share * area.SizeX },
            Side.Left => area with { X = area.X + ((1 - share) * area.SizeX), SizeX = share * area.SizeX },
            Side.Back => area with { SizeY = share * area.SizeY },
            _ => area with { Y = area.Y + ((1 - share) * area.SizeY), SizeY = share * area.SizeY },
        };
    }

    private static bool IsBeside(MarkedLane row, MarkedLane lane)
    {
        var both = Around(row.Area, lane.Area);
        var gap = lane.RunsAlongX() ? both.SizeY - row.Area.SizeY - lane.Area.SizeY : both.SizeX - row.Area.SizeX - lane.Area.SizeX;
        return row.Opens == lane.Opens && Math.Abs(Mouth(row) - Mouth(lane)) < SamePlace && Math.Abs(gap) < SamePlace;
    }

    private static double Mouth(MarkedLane lane) => lane.Opens switch
    {
        Side.Left => lane.Area.X,
        Side.Right => lane.Area.X + lane.Area.SizeX,
        Side.Front => lane.Area.Y,
        _ => lane.Area.Y + lane.Area.SizeY,
    };

    private static FloorArea Around(FloorArea one, FloorArea other)
    {
        var x = Math.Min(one.X, other.X);
        var y = Math.Min(one.Y, other.Y);
        var right = Math.Max(one.X + one.SizeX, other.X + other.SizeX);
        var back = Math.Max(one.Y + one.SizeY, other.Y + other.SizeY);
        return new FloorArea(x, y, right - x, back - y);
    }
}
