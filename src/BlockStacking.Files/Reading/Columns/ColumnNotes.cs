namespace BlockStacking.Files.Reading;

/// <summary>Tells the user what each column was taken for.</summary>
internal static class ColumnNotes
{
    public static IEnumerable<Remark> Of(TableReading reading)
    {
        var named = reading.Table.Columns.Where(column => column.Text.Length > 0 && !reading.Table.Fixed.ContainsValue(column)).ToList();
        var renamed = named
            .Where(column => column.Field is { } field && !reading.Claims.WasAsked(field) && column.Heading.Keys[0] != "date")
            .Where(column => column.Heading.Keys.All(key => column.Field!.Tier(key) != 0))
            .Select(column => $"{Wording.Quoted(column.Text)} as {column.Field}")
            .ToList();
        var unused = named.Where(column => column.Field is null && column.Reason is null).Select(column => column.Text).ToList();
        string?[] notes =
        [
            reading.Table.Header.Rows.Count == 0 ? "The table has no header row, so its first row is data." : null,
            renamed.Count > 0 ? $"Read {string.Join(", ", renamed)}." : null,
            unused.Count > 0 ? $"Columns not used: {Wording.Quoted(unused)}." : null,
        ];
        return notes.OfType<string>().Select(note => Remark.Note(note)).Prepend(reading.Table.Page.Note).OfType<Remark>();
    }

    public static IEnumerable<ColumnMeaning> Meanings(TableReading reading) => reading.Table.Columns.Select(column => new ColumnMeaning(
        reading.Table.Page.Name,
        reading.Table.Fixed.ContainsValue(column) ? column.Label.Split(' ')[0] : Grid.Letters(column.Index),
        reading.Table.Fixed.ContainsValue(column) ? "" : column.Text,
        column.Field?.Name,
        reading.Table.Fixed.ContainsValue(column) ? WideReason(reading, column) : column.Reason ?? WhyUnused(column),
        [.. column.Values.Examples]));

    private static string WideReason(TableReading reading, Column column) =>
        column == reading.Table.Fixed[Field.Amount]
            ? "the table is wide, and these are its cells"
            : "the table is wide, and these are its headers";

    private static string WhyUnused(Column column) => column switch
    {
        { Values.Count: 0 } => "it is empty",
        { Aside: { } aside, Values.IsNumbers: true } => $"it is {aside}",
        { Heading.Meaning.Claims: [var claim, ..] } when column.Values.IsNumbers || !claim.Field.IsNumber =>
            $"it could be {(claim.Field == Field.Amount ? Field.Quantity : claim.Field)}, which is found elsewhere or not needed",
        { Values.IsNumbers: true } => "its header is not known",
        { Values.IsDates: true } => "it holds other dates",
        _ => "it is text that the plan does not need",
    };
}
