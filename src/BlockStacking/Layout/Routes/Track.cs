namespace BlockStacking.Layout;

/// <summary>A straight line that the middle of a truck follows.</summary>
internal sealed class Track(bool alongY, double at, double from, double to, double halfWidth)
{
    /// <summary>Whether it runs from front to back, at an x; else it runs from left to right, at a y.</summary>
    public bool AlongY { get; } = alongY;

    public double At { get; } = at;

    public double From { get; set; } = from;

    public double To { get; set; } = to;

    /// <summary>The floor that is free on either side of it.</summary>
    public double HalfWidth { get; set; } = halfWidth;

    /// <summary>Whether it only leads from a door to the first other track. No lane opens on such a one.</summary>
    public bool IsDoorway { get; init; }

    /// <summary>Its ends and its crossings in order, each with its node in the map.</summary>
    public List<(double Place, int Node)> Stops { get; } = [];

    /// <summary>The map's number for the stretch from its first stop to its second. The others follow.</summary>
    public int FirstStretch { get; set; }

    public bool Covers(double place, double margin = 0) => place >= From + margin - Box.Tolerance && place <= To - margin + Box.Tolerance;

    /// <summary>Whether a truck can turn from one into the other: they meet, and one goes on far enough to make a whole corner.</summary>
    public bool Crosses(Track other)
    {
        var corner = Math.Min(HalfWidth, other.HalfWidth);
        return AlongY != other.AlongY && Covers(other.At) && other.Covers(At) && (Covers(other.At, corner) || other.Covers(At, corner));
    }

    /// <summary>The floor that a truck covers between two places on it.</summary>
    public Box Between(double from, double to) => new Box(At - HalfWidth, from, At + HalfWidth, to).TransposedIf(!AlongY);

    public FloorPoint PointAt(double place) => AlongY ? new(At, place) : new(place, At);
}
