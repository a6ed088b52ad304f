namespace BlockStacking.Planning;

/// <summary>A number of lanes and the floor that they take.</summary>
public readonly record struct LaneLevel
{
    /// <summary>Lanes in use, over all SKUs.</summary>
    public double Lanes { get; internal init; }

    /// <summary>The floor positions under those lanes and their share of the aisle.</summary>
    public double Floor { get; internal init; }

    /// <summary>Half the 95% confidence interval of <see cref="Lanes"/>, where it was sampled; else null.</summary>
    public double? Margin { get; internal init; }
}
