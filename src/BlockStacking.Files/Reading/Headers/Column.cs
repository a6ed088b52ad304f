namespace BlockStacking.Files.Reading;

/// <summary>A column of a table: its header, a first look at its values, and what it is taken for.</summary>
internal sealed class Column(int index, Heading heading, Lazy<ColumnValues> values)
{
    public Column(int index, Heading heading, Cell[] cells)
        : this(index, heading, new Lazy<ColumnValues>(() => new ColumnValues(cells)))
    {
    }

    public int Index => index;

    public Heading Heading => heading;

    public string Text => heading.Text;

    public ColumnValues Values => values.Value;

    /// <summary>The column as its user would find it: C 'Batch size'.</summary>
    public string Label { get; set; } = heading.Text.Length == 0
        ? Grid.Letters(index)
        : $"{Grid.Letters(index)} {Wording.Quoted(heading.Text)}";

    public Spot Spot => new(Label, Field?.Name);

    /// <summary>Its header, or its label if it has none.</summary>
    public string Name => Text.Length > 0 ? Text : Label;

    /// <summary>The field that it holds; null if it is not used.</summary>
    public Field? Field { get; private set; }

    /// <summary>Why it holds that field, or why it is not used.</summary>
    public string? Reason { get; private set; }

    /// <summary>The label with a few values, for a question: C 'Qty' (90, 48, 30).</summary>
    public string Shown => Values.Count == 0 ? Label : $"{Label} ({string.Join(", ", Values.Examples)})";

    /// <summary>What its numbers are if they are no stock; null if they could be.</summary>
    public string? Aside => Values switch
    {
        { HasCurrency: true } => HeaderMeaning.Money,
        _ when heading.Meaning.Aside is { } aside => aside,
        { IsRowNumber: true } when !heading.Meaning.Claims.Any(claim => claim.Field.IsNumber) => "a row number",
        _ => null,
    };

    /// <summary>Whether it holds numbers that nothing accounts for.</summary>
    public bool IsUnexplained =>
        Reason is null && Values.IsNumbers && Aside is null && !Values.IsAllZero && !heading.Meaning.Names(Field.Sku);

    /// <summary>Its number in a row of the sample; 0 if the cell is empty, and NaN if it holds something else.</summary>
    public double NumberIn(KeptRow row) => row[index] is { } cell ? CellText.Number(cell) : 0;

    /// <summary>The same column before it was taken for anything.</summary>
    public Column Fresh() => new(index, heading, values);

    public void Explain(Field? field, string? reason)
    {
        Field = field;
        Reason = reason;
    }
}
