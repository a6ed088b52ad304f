namespace BlockStacking.Layout;

/// <summary>A layout from a published formula, to measure the search against.</summary>
public sealed class Baseline
{
    internal Baseline(double value, LayoutResult result)
    {
        Value = value;
        Result = result;
    }

    /// <summary>What the formula gave: a depth, or a number of aisles before rounding.</summary>
    public double Value { get; }

    /// <summary>How its layout fared, with the number of cross aisles that suits it best.</summary>
    public LayoutResult Result { get; }
}
