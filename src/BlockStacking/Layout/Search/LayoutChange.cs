namespace BlockStacking.Layout;

/// <summary>One change to today's layout, and how the layout then fares.</summary>
public sealed class LayoutChange
{
    internal LayoutChange(string description, LayoutResult result)
    {
        Description = description;
        Result = result;
    }

    /// <summary>The change in a few words, such as "one more cross aisle, at y = 24".</summary>
    public string Description { get; }

    /// <summary>The layout with that change.</summary>
    public LayoutResult Result { get; }
}
