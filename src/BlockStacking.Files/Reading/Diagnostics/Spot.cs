namespace BlockStacking.Files.Reading;

/// <summary>Where in a table something arises. Any part may be unknown.</summary>
/// <param name="Column">The column's label.</param>
/// <param name="Field">The name of the field concerned.</param>
/// <param name="Row">The row's number.</param>
/// <param name="Sku">The SKU's name.</param>
/// <param name="Prefix">"In 'March': " where several tables are read.</param>
internal readonly record struct Spot(
    string? Column = null, string? Field = null, int? Row = null, string? Sku = null, string? Prefix = null);
