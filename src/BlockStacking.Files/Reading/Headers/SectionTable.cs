namespace BlockStacking.Files.Reading;

/// <summary>Gives a column of SKUs to a report that has a section for each, under a line such as "Item: A-100".</summary>
internal sealed class SectionTable(FoundTable source, string label, int column) : Grid
{
    private const int MostCellsOfHeading = 6;

    public override char? Separator => source.Grid.Separator;

    public override int RowCount => source.Grid.RowCount;

    /// <summary>The table with that column, or as it is if it has one of its own or no such sections.</summary>
    public static FoundTable Labelled(FoundTable table, ReadOptions options)
    {
        var claims = new Claims(table, options);
        var hasSku = claims.All(Field.Sku).Any(own => claims.Distance(Field.Sku, own) < Claim.Unlikely);
        if (hasSku || claims.WasRefused(Field.Sku) || table.Header.Rows.Count == 0 || LabelOfSections(table) is not { } label)
        {
            return table;
        }

        var column = Math.Max(table.Fields, table.Columns[^1].Index + 1);
        var header = table.Header with
        {
            Rows = [.. table.Header.Rows.Select(row => row with { Fields = column + 1 })],
            Headings = new Dictionary<int, Heading>(table.Header.Headings) { [column] = new(Field.Sku.Name) },
        };
        var found = new FoundTable(table.Page, new SectionTable(table, label, column), header);
        return found.With(found.Columns[^1] with { Label = $"{Wording.Quoted(label)} of the sections" });
    }

    public override IEnumerable<Row> Rows()
    {
        var sku = "";
        foreach (var row in source.Grid.Rows())
        {
            var kept = row.Keep();
            if (HeadingIn(kept) is var (name, value) && (name == label || IsVariant(name)))
            {
                sku = string.Join(' ', VariantsIn(kept).Prepend(name == label ? value : sku));
                continue;
            }

            row.Fields += row.Fields == source.Fields ? 1 : 0;
            if (kept.Cells.Length > 1 && kept.Cells.Any(CellText.IsFigure) && !IsTotal(kept) && !kept.Cells[0].Text.EndsWith(':'))
            {
                row.Set(Math.Max(column, row.Width), sku);
            }

            yield return row;
        }
    }

    private static bool IsTotal(KeptRow row) => Vocabulary.Word("total").Has(Words.Key(row.Cells[0].Text));

    private static bool IsVariant(string label) => Vocabulary.Cue("variant").Has(Words.Key(label));

    private static IEnumerable<string> VariantsIn(KeptRow row) => Enumerable.Range(0, row.Cells.Length)
        .Select(place => HeadingIn(row with { Cells = row.Cells[place..] }))
        .OfType<(string Label, string Value)>()
        .Where(heading => IsVariant(heading.Label))
        .Select(heading => heading.Value);

    // One such line alone may be a report's filter, as in "Item: all".
    private static string? LabelOfSections(FoundTable table) => Sample.Of(table.Grid)
        .Select(HeadingIn)
        .OfType<(string Label, string Value)>()
        .Distinct()
        .CountBy(heading => heading.Label)
        .Where(labels => labels.Value > 1)
        .SelectMany(labels => new Heading(labels.Key).Meaning.Claims, (labels, claim) => (Label: labels.Key, Claim: claim))
        .Where(found => found.Claim.Field == Field.Sku)
        .OrderBy(found => found.Claim.Distance)
        .Select(found => found.Label)
        .FirstOrDefault();

    /// <summary>The two parts of "Item: A-100", which may stand in one cell or in two.</summary>
    private static (string Label, string Value)? HeadingIn(KeptRow row)
    {
        if (row.Cells is not [var first, ..] || row.Cells.Length > MostCellsOfHeading || !char.IsLetter(first.Text[0])
            || first.Text.Split([':', '：'], 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            return null;
        }

        value = value.Length == 0 && row.Cells.Length > 1 ? row.Cells[1].Text : value;
        return value.Length > 0 ? (name, value) : null;
    }
}
