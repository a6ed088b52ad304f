namespace BlockStacking.Files.Reading;

/// <summary>A column of a table: its header, a first look at its values, and what one reading takes it for.</summary>
internal sealed record Column
{
    private readonly Lazy<ColumnValues> values;

    public Column(int index, Heading heading, Cell[] cells)
    {
        Index = index;
        Heading = heading;
        Label = Text.Length == 0 ? Grid.Letters(index) : $"{Grid.Letters(index)} {Wording.Quoted(Text)}";
        values = new Lazy<ColumnValues>(() => new ColumnValues(cells));
    }

    public int Index { get; }

    public Heading Heading { get; }

    public string Text => Heading.Text;

    public ColumnValues Values => values.Value;

    /// <summary>The column as its user would find it: C 'Batch size'.</summary>
    public string Label { get; init; }

    public Spot Spot => new(Label, Field?.Name);

    /// <summary>Its header, or its label if it has none.</summary>
    public string Name => Text.Length > 0 ? Text : Label;

    /// <summary>The field that it holds; null if it is not used.</summary>
    public Field? Field { get; init; }

    /// <summary>Why it holds that field, or why it is not used.</summary>
    public string? Reason { get; init; }

    /// <summary>The label with a few values, for a question: C 'Qty' (90, 48, 30).</summary>
    public string Shown => Values.Count == 0 ? Label : $"{Label} ({string.Join(", ", Values.Examples)})";

    /// <summary>What its numbers are if they are no stock; null if they could be.</summary>
    public string? Aside => Values switch
    {
        { HasCurrency: true } => HeaderMeaning.Money,
        _ when Heading.Meaning.Aside is { } aside => aside,
        { IsRowNumber: true } when !Heading.Meaning.Claims.Any(claim => claim.Field.IsNumber) => "a row number",
        _ => null,
    };

    /// <summary>Whether it holds numbers that nothing accounts for.</summary>
    public bool IsUnexplained =>
        Reason is null && Values.IsNumbers && Aside is null && !Values.IsAllZero && !Heading.Meaning.Names(Field.Sku);

    /// <summary>Its number in a row of the sample; 0 if the cell is empty, and NaN if it holds something else.</summary>
    public double NumberIn(KeptRow row) => row[Index] is { } cell ? CellText.Number(cell) : 0;

    /// <summary>Whether it is the same column of the same table, whatever either is taken for.</summary>
    public bool Equals(Column? other) => values == other?.values;

    public override int GetHashCode() => Index;
}
