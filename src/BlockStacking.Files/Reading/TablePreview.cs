namespace BlockStacking.Files;

/// <summary>Some of a table's rows as its file has them, to show to its owner.</summary>
/// <param name="Table">The name of its sheet, or else of its file, as in <see cref="ColumnMeaning.Table"/>.</param>
/// <param name="Letters">Its columns' letters, up to the hundredth.</param>
/// <param name="Rows">Its first rows and, unless it is long, later ones that were left out.</param>
internal sealed record TablePreview(string Table, IReadOnlyList<string> Letters, IReadOnlyList<PreviewRow> Rows);

/// <summary>A row of a <see cref="TablePreview"/>.</summary>
/// <param name="Number">Its number, as a spreadsheet shows it.</param>
/// <param name="Cells">Its cells as text, from column A to the last that holds something.</param>
/// <param name="IsHeader">Whether it is the header, or stands above it.</param>
/// <param name="LeftOut">The <see cref="RowsLeftOut.Reason"/> without flags, if it was left out.</param>
internal sealed record PreviewRow(int Number, IReadOnlyList<string> Cells, bool IsHeader, string? LeftOut);
