namespace BlockStacking.Layout;

/// <summary>A door through which pallets enter or leave. A cross aisle runs along every wall that has one.</summary>
/// <param name="Wall">The wall that it is in.</param>
/// <param name="At">Its distance from the left wall, in the building's unit; null for the middle.</param>
public sealed record Dock(Wall Wall, double? At = null);
