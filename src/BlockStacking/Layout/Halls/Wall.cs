namespace BlockStacking.Layout;

/// <summary>The two walls that the aisles run between, and that can hold docks.</summary>
public enum Wall
{
    /// <summary>The wall that distances along the aisles are measured from. Plans show it at the bottom.</summary>
    Front,

    /// <summary>The wall opposite.</summary>
    Back,
}
