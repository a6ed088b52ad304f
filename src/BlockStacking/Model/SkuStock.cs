namespace BlockStacking;

/// <summary>
/// A SKU's stock, as much of it as space depends on. The formulas, the exact cycle, the simulator and a real history
/// each yield one, and <see cref="Warehouse"/> prices them all alike.
/// </summary>
public sealed class SkuStock
{
    /// <summary>Stock with a known profile, whose lanes are counted exactly.</summary>
    public SkuStock(UnitLoad load, StockProfile profile)
    {
        ArgumentNullException.ThrowIfNull(load);
        ArgumentNullException.ThrowIfNull(profile);
        Load = load;
        Profile = profile;
        MeanStock = profile.MeanStock;
    }

    /// <summary>Stock known only by its mean, whose lanes are counted by the paper's relaxation.</summary>
    /// <param name="load">The SKU's pallets.</param>
    /// <param name="meanStock">I, in pallets.</param>
    /// <exception cref="InvalidInputException">The mean is out of range.</exception>
    public SkuStock(UnitLoad load, double meanStock)
    {
        ArgumentNullException.ThrowIfNull(load);
        new Checks(load.Name).Between("mean_stock", meanStock, 0, Limits.Stock, "the mean pallets on hand,").ThrowIfAny();
        Load = load;
        MeanStock = meanStock;
    }

    /// <summary>The SKU's pallets.</summary>
    public UnitLoad Load { get; }

    /// <summary>I, the mean pallets on hand.</summary>
    public double MeanStock { get; }

    /// <summary>The stock profile, or null where only the mean is known.</summary>
    public StockProfile? Profile { get; }

    /// <summary>The fill rate and backorders that go with this stock; null unless it comes from a <see cref="ReorderPolicy"/>.</summary>
    public ServiceMeasures? Service { get; internal init; }

    /// <summary>
    /// L(x), the mean lanes held at depth x: counted from the profile, or else (I + (zx − 1)/2)/(zx), to which
    /// equations 8–9, 23–24 and 31–32 all reduce.
    /// </summary>
    /// <param name="depth">x, floor positions in a lane.</param>
    public double MeanLanes(int depth)
    {
        new Checks().Between("depth", depth, 1, Limits.Depth, "a depth").ThrowIfAny();
        var capacity = Load.StackHeight * depth;
        return Profile?.MeanLanes(capacity) ?? (MeanStock + ((capacity - 1) / 2d)) / capacity;
    }
}
