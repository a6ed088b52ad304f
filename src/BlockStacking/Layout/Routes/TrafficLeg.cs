namespace BlockStacking.Layout;

/// <summary>A straight piece of aisle and its traffic.</summary>
public readonly record struct TrafficLeg
{
    /// <summary>One end, on the centre line.</summary>
    public FloorPoint From { get; internal init; }

    /// <summary>The other end.</summary>
    public FloorPoint To { get; internal init; }

    /// <summary>The share of all loaded trips, in and out, that pass along it.</summary>
    public double Share { get; internal init; }
}
