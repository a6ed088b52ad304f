namespace BlockStacking.Layout;

/// <summary>What a layout costs in a year at the given <see cref="Prices"/>. What has no price counts as 0.</summary>
public readonly record struct YearlyCost
{
    /// <summary>The truck hours.</summary>
    public double Trucks { get; internal init; }

    /// <summary>The pallet-days without a lane.</summary>
    public double Overflow { get; internal init; }

    /// <summary>The floor, less the lanes that are empty at the peak.</summary>
    public double Floor { get; internal init; }

    /// <summary>All three.</summary>
    public double Total => Trucks + Overflow + Floor;
}
