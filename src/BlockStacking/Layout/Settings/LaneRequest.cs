namespace BlockStacking.Layout;

/// <summary>A SKU's need for an empty lane, as a <see cref="LaneRule"/> sees it.</summary>
public readonly record struct LaneRequest
{
    /// <summary>The SKU's name and stack height.</summary>
    public UnitLoad Load { get; internal init; }

    /// <summary>
    /// The pallets that still need a place: those at hand, and the further rise in stock as the rest of their batch arrives.
    /// </summary>
    public int Incoming { get; internal init; }

    /// <summary>When, in the stock's unit of time.</summary>
    public double Time { get; internal init; }
}
