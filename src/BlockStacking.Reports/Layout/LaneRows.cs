using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>Groups a hall's lanes for labels and dimensions.</summary>
internal static class LaneRows
{
    private const double SamePlace = 1e-6;

    public static bool RunsAlongX(this MarkedLane lane) => lane.Opens is Side.Left or Side.Right;

    /// <summary>Each unbroken row of lanes on one side of an aisle, as one wide lane of its commonest depth.</summary>
    public static List<MarkedLane> Of(Hall hall) =>
    [
        .. from row in Rows(hall)
           let usual = row.GroupBy(lane => lane.Depth).MaxBy(same => (same.Count(), same.Key))!
           select usual.First() with { Area = usual.Select(lane => lane.Area).Aggregate(Around) },
    ];

    /// <summary>The lanes to label: in each row, the middle one of each bay's depth, with the number that have that depth.</summary>
    public static IEnumerable<(MarkedLane Lane, int Lanes)> MiddleLanes(HallPlan plan) =>
        from row in Rows(plan.Hall)
        from same in row.GroupBy(lane => lane.Depth)
        where plan.BayDepths.Contains(same.Key)
        select (same.ElementAt(same.Count() / 2), same.Count());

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

    private static List<List<MarkedLane>> Rows(Hall hall)
    {
        var rows = new List<List<MarkedLane>>();
        foreach (var lane in hall.Lanes)
        {
            if (rows is not [.., var row] || !IsBeside(row[^1], lane))
            {
                rows.Add([]);
            }

            rows[^1].Add(lane);
        }

        return rows;
    }

    private static bool IsBeside(MarkedLane last, MarkedLane lane)
    {
        var both = Around(last.Area, lane.Area);
        var gap = lane.RunsAlongX() ? both.SizeY - last.Area.SizeY - lane.Area.SizeY : both.SizeX - last.Area.SizeX - lane.Area.SizeX;
        return last.Opens == lane.Opens && Math.Abs(Mouth(last) - Mouth(lane)) < SamePlace && Math.Abs(gap) < SamePlace;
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
