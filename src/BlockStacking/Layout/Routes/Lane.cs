namespace BlockStacking.Layout;

/// <summary>A row of floor positions that opens on an aisle and holds one SKU at a time.</summary>
public readonly record struct Lane
{
    internal Lane(int number, int depth, double distance)
    {
        Number = number;
        Depth = depth;
        Distance = distance;
    }

    /// <summary>Its place in <see cref="LaneSet.Lanes"/>. A floor plan numbers bay by bay from the left, each from the front.</summary>
    public int Number { get; }

    /// <summary>x, its floor positions.</summary>
    public int Depth { get; }

    /// <summary>
    /// The drive from the inbound docks to the aisle in front of it, and on to the outbound docks; 0 without a floor plan.
    /// </summary>
    public double Distance { get; }
}
