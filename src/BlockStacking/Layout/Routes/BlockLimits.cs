namespace BlockStacking.Layout;

/// <summary>
/// Caps of the kind that fire rules set, in the building's unit; null for no cap. A block is a group of lanes with no
/// aisle between them, so two bays that stand back to back are one. Meeting these caps shows compliance with no code.
/// </summary>
public sealed record BlockLimits
{
    /// <summary>The longest side of a block.</summary>
    public double? Length { get; init => field = Checked("max_block_length", value); }

    /// <summary>The floor under a block's lanes, in the square of the unit.</summary>
    public double? Area { get; init => field = Checked("max_block_area", value); }

    /// <summary>The way along an aisle from any lane to the middle of the nearest cross aisle, or to a door.</summary>
    public double? ToCrossAisle { get; init => field = Checked("max_to_cross_aisle", value); }

    internal bool IsSet => Length is not null || Area is not null || ToCrossAisle is not null;

    /// <summary>Whether blocks whose largest sizes are <paramref name="largest"/> keep to these caps.</summary>
    internal bool Allow(BlockSizes largest) =>
        Within(largest.Length, Length) && Within(largest.Area, Area) && Within(largest.ToCrossAisle, ToCrossAisle);

    internal static bool Within(double size, double? cap) => cap is null || size <= cap + Box.Tolerance;

    private static double? Checked(string field, double? cap) =>
        cap is { } size ? Checks.Within(field, size, Limits.SmallestLength, 1e12, "a size") : null;
}
