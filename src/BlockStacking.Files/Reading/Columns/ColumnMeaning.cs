namespace BlockStacking.Files;

/// <summary>What a column was taken for, and why.</summary>
/// <param name="Table">The name of its sheet, or else of its file.</param>
/// <param name="Letter">Its letter, as a spreadsheet shows it.</param>
/// <param name="Header">Its header; empty if it has none.</param>
/// <param name="Field">The field that it holds, such as <c>quantity</c>; null if it is not used.</param>
/// <param name="Reason">Why it holds that field, or why it is not used.</param>
/// <param name="Examples">Its first few different values.</param>
public sealed record ColumnMeaning(
    string Table, string Letter, string Header, string? Field, string Reason, IReadOnlyList<string> Examples)
{
    /// <summary>Its first few different values.</summary>
    public IReadOnlyList<string> Examples { get; init => field = Guard.Copy(value); } = Guard.Copy(Examples);

    /// <summary>Every field that a column can hold: the keys of <see cref="ReadOptions.Columns"/>.</summary>
    internal static IReadOnlyList<string> Fields { get; } =
        [.. Reading.Field.Every.Except([Reading.Field.Amount]).Select(known => known.Name)];
}
