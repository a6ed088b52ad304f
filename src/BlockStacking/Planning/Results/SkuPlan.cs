namespace BlockStacking.Planning;

/// <summary>One SKU's part in a plan.</summary>
public sealed class SkuPlan
{
    internal SkuPlan(UnitLoad load, double meanStock, SpaceUse space, int? ownDepth, int? mixDepth)
    {
        Load = load;
        MeanStock = meanStock;
        Space = space;
        OwnDepth = ownDepth;
        MixDepth = mixDepth;
    }

    /// <summary>The SKU's name and stack.</summary>
    public UnitLoad Load { get; }

    /// <summary>The mean pallets on hand.</summary>
    public double MeanStock { get; }

    /// <summary>The space that it takes at the recommended depth.</summary>
    public SpaceUse Space { get; }

    /// <summary>The allowed depth that would suit it best on its own; null if it never holds a lane.</summary>
    public int? OwnDepth { get; }

    /// <summary>The distributions and season that the method took into account for it; null for a history.</summary>
    public Variability? Variability { get; internal init; }

    /// <summary>Its fill rate and backorders; null unless it has a reorder policy, and always by the formula method.</summary>
    public ServiceMeasures? Service { get; internal init; }

    /// <summary>Its depth in <see cref="LanePlan.Mix"/>; null if no mix was asked for.</summary>
    public int? MixDepth { get; }
}
