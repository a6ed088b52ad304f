namespace BlockStacking.Reports.Lessons;

/// <summary>
/// Figures to play with, in which a slider moves the lanes, the stock and the waste together. Every frame is computed
/// here, so a figure needs no kernel once it is shown. Times and batches are deterministic.
/// </summary>
public static class Sliders
{
    /// <summary>One cycle of a SKU, event by event, or at 40 events spread over a longer cycle.</summary>
    /// <param name="warehouse">The aisle.</param>
    /// <param name="sku">The SKU.</param>
    /// <param name="depth">x, the stacks in a full lane.</param>
    /// <param name="timeUnit">The rates' unit of time, such as "hours".</param>
    public static Plot Cycle(Warehouse warehouse, Sku sku, int depth, string timeUnit)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(sku);
        return CycleSlider.Of(warehouse, sku, depth, timeUnit);
    }

    /// <summary>The same pallets in shallow and in deep lanes, through the longest of the SKUs' cycles.</summary>
    /// <param name="warehouse">The aisle.</param>
    /// <param name="skus">The SKUs, each with its own name.</param>
    /// <param name="shallow">The depth on the left.</param>
    /// <param name="deep">The depth on the right.</param>
    /// <param name="timeUnit">The rates' unit of time, such as "days".</param>
    public static Plot ShallowAndDeep(Warehouse warehouse, IReadOnlyList<Sku> skus, int shallow, int deep, string timeUnit)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        Guard.NoNulls(skus);
        return TwinHallSlider.Of(warehouse, skus, [shallow, deep], timeUnit);
    }

    /// <summary>A SKU in lanes of each of the depths, priced on the exact cycle.</summary>
    public static Plot Depth(Warehouse warehouse, Sku sku, DepthRange depths)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(sku);
        ArgumentNullException.ThrowIfNull(depths);
        return SweepSlider.OverDepths(warehouse, sku, depths);
    }

    /// <summary>A SKU with each of the batch sizes, at the depth that the formula chooses.</summary>
    /// <exception cref="InvalidInputException">There are no batches, or one is out of range.</exception>
    public static Plot Batch(Warehouse warehouse, Sku sku, IEnumerable<int> batches)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(sku);
        ArgumentNullException.ThrowIfNull(batches);
        return SweepSlider.OverBatches(warehouse, sku, Steps(batches));
    }

    /// <summary>A SKU beside an aisle of each of the widths, in pallets, at the depth that the formula chooses.</summary>
    /// <exception cref="InvalidInputException">There are no widths, or one is out of range.</exception>
    public static Plot Aisle(Warehouse warehouse, Sku sku, IEnumerable<double> widths)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(sku);
        ArgumentNullException.ThrowIfNull(widths);
        return SweepSlider.OverAisles(warehouse, sku, Steps(widths));
    }

    /// <summary>
    /// The finite and the infinite model side by side, at each of the ratios λ/P. Each model chooses a depth, and the exact
    /// cycle prices both. The SKU keeps its demand rate.
    /// </summary>
    /// <exception cref="InvalidInputException">There are no ratios, or one is negative.</exception>
    public static Plot Rates(Warehouse warehouse, Sku sku, IEnumerable<double> ratios)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(sku);
        ArgumentNullException.ThrowIfNull(ratios);
        return RateSlider.Of(warehouse, sku, Steps(ratios));
    }

    /// <summary>The index of the step nearest to a value, at which a slider starts.</summary>
    internal static int Nearest(IEnumerable<double> steps, double value) => steps.Index().MinBy(step => Math.Abs(step.Item - value)).Index;

    private static List<T> Steps<T>(IEnumerable<T> values)
    {
        var steps = values.ToList();
        return steps.Count > 0 ? steps : throw new InvalidInputException("The slider has no steps.", "Give at least one value.");
    }
}
