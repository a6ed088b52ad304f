namespace BlockStacking.Layout;

/// <summary>A <see cref="MarkedLane"/> as a value, because a search lays millions of them.</summary>
internal readonly record struct LaneBox(Box Box, Side Opens, int Depth)
{
    /// <summary>Whether it opens left or right, and so on an aisle that runs along y.</summary>
    public bool RunsAlongX => Opens is Side.Left or Side.Right;

    /// <summary>The x or the y of its open end.</summary>
    public double Mouth => Opens switch
    {
        Side.Left => Box.Left,
        Side.Right => Box.Right,
        Side.Front => Box.Front,
        _ => Box.Back,
    };

    public static LaneBox Of(MarkedLane lane) => new(Box.Of(lane.Area), lane.Opens, lane.Depth);

    public MarkedLane ToMarked() => new(Box.ToArea(), Opens, Depth);
}
