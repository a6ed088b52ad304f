namespace BlockStacking;

/// <summary>
/// The largest inputs accepted. They keep memory bounded and sums finite, and catch a value typed in the wrong column.
/// Properties, not constants, so that a later release can raise them for programs already compiled.
/// </summary>
public static class Limits
{
    /// <summary>Pallets in one batch, and pallets of safety stock.</summary>
    public static int Batch => 1_000_000;

    /// <summary>Pallets of one SKU on hand at once.</summary>
    public static int Stock => 5_000_000;

    /// <summary>Pallets in one stack.</summary>
    public static int StackHeight => 100;

    /// <summary>Floor positions in one lane.</summary>
    public static int Depth => 1_000;

    /// <summary>Pallet movements in one simulation, over all SKUs and replications.</summary>
    public static double SimulatedMovements => 1e12;

    internal const double SmallestRate = 1e-9;
    internal const double LargestRate = 1e12;
    internal const double SmallestLength = 1e-6;
    internal const double LargestLength = 1e6;
}
