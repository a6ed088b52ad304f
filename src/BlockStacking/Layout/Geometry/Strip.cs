namespace BlockStacking.Layout;

/// <summary>A band of floor, as its two distances from the left wall or from the front wall.</summary>
/// <param name="From">Its nearer edge.</param>
/// <param name="To">Its farther edge.</param>
public readonly record struct Strip(double From, double To)
{
    /// <summary>The distance between its edges.</summary>
    public double Size => To - From;

    /// <summary>Its centre line.</summary>
    public double Middle => (From + To) / 2;
}
