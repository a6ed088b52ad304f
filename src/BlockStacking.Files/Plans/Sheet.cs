namespace BlockStacking.Files.Plans;

/// <summary>A table to export. A cell is text, a number or null.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<string> Headers, IEnumerable<object?[]> Rows)
{
    /// <summary>The width of the first column in a workbook, in characters.</summary>
    public int FirstWidth { get; init; } = 14;

    public static Sheet Of<T>(
        string name, IEnumerable<T> items, params IReadOnlyList<(string Header, Func<T, object?> Value)> columns) =>
        new(
            name,
            [.. columns.Select(column => column.Header)],
            items.Select(item => columns.Select(column => column.Value(item)).ToArray()));
}
