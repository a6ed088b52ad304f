namespace BlockStacking.Layout;

/// <summary>One of the eight ways to turn and mirror a floor: x and y may be swapped, then each reversed, then shifted.</summary>
internal readonly record struct Frame(bool Swaps, int SignX, int SignY, FloorPoint Shift = default)
{
    public static Frame Identity => new(Swaps: false, 1, 1);

    public Frame Inverse => Swaps
        ? new(Swaps, SignY, SignX, new FloorPoint(-SignY * Shift.Y, -SignX * Shift.X))
        : new(Swaps, SignX, SignY, new FloorPoint(-SignX * Shift.X, -SignY * Shift.Y));

    // A record would print its inverse, and that its own, without end.
    public override string ToString() => FormattableString.Invariant($"Swaps {Swaps}, signs {SignX} and {SignY}, shift {Shift}");

    /// <summary>All eight, each of which puts the front left corner of the bounds at the origin.</summary>
    public static IEnumerable<Frame> AllOf(Box bounds) =>
        from swaps in (bool[])[false, true]
        from x in (int[])[1, -1]
        from y in (int[])[1, -1]
        let turned = new Frame(swaps, x, y).Of(bounds)
        select new Frame(swaps, x, y, new FloorPoint(-turned.Left, -turned.Front));

    /// <summary>The frame in which a direction points to the right.</summary>
    public static Frame Facing(Side side) => new(Swaps: side is Side.Front or Side.Back, side is Side.Left or Side.Front ? -1 : 1, 1);

    public FloorPoint Of(FloorPoint at) =>
        new(Box.Tidy((SignX * (Swaps ? at.Y : at.X)) + Shift.X), Box.Tidy((SignY * (Swaps ? at.X : at.Y)) + Shift.Y));

    public Box Of(Box box) => Box.Between(Of(new FloorPoint(box.Left, box.Front)), Of(new FloorPoint(box.Right, box.Back)));

    public LaneBox Of(LaneBox lane) => new(Of(lane.Box), Of(lane.Opens), lane.Depth);

    public Side Of(Side side)
    {
        var isAlongX = (side is Side.Left or Side.Right) != Swaps;
        var sign = side is Side.Right or Side.Back ? 1 : -1;
        if (isAlongX)
        {
            return sign * SignX > 0 ? Side.Right : Side.Left;
        }

        return sign * SignY > 0 ? Side.Back : Side.Front;
    }
}
