namespace BlockStacking.Layout;

/// <summary>A design set against the same aisles and bays in a hall with no columns.</summary>
public sealed record ColumnCost
{
    internal ColumnCost()
    {
    }

    /// <summary>How many columns there are.</summary>
    public int Count { get; internal init; }

    /// <summary>The floor positions that they take from the lanes, with those that they hide.</summary>
    public int Positions { get; internal init; }

    /// <summary>The share by which they raise the travel per pallet.</summary>
    public double Travel { get; internal init; }
}
