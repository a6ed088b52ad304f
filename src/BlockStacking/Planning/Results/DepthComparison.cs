namespace BlockStacking.Planning;

/// <summary>The recommended depth set against another, both counted by the plan's method.</summary>
public sealed class DepthComparison
{
    internal DepthComparison(SpaceUse other, SpaceUse best, double? margin)
    {
        Other = other;
        FloorSaved = other.Floor - best.Floor;
        Margin = margin;
    }

    /// <summary>The space taken at the other depth.</summary>
    public SpaceUse Other { get; }

    /// <summary>The mean floor positions that the recommendation saves; negative if the other depth takes less.</summary>
    public double FloorSaved { get; }

    /// <summary>The saving as a share of the other depth's floor.</summary>
    public double ShareSaved => FloorSaved / Other.Floor;

    /// <summary>Half the 95% confidence interval of <see cref="FloorSaved"/>; null unless simulated more than once.</summary>
    public double? Margin { get; }
}
