using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A column that moves stock in one direction, in a table with several such.</summary>
/// <param name="Column">The column.</param>
/// <param name="Sign">What its numbers are multiplied by: 1 for arrivals, −1 for departures.</param>
internal readonly record struct Flow(Column Column, int Sign);

/// <summary>
/// One reading of a table: its kind, and the column of each field. Each of the <see cref="Interpreter"/>'s steps gives a fuller one.
/// </summary>
/// <param name="Claims">Which columns could hold each field.</param>
/// <param name="Options">The user's word.</param>
internal sealed record TableReading(Claims Claims, ReadOptions Options)
{
    public FoundTable Table => Claims.Table;

    /// <summary>The doubts and questions that were met in deciding.</summary>
    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>Whether its page's name, beside the others', says that it holds only arrivals or only departures.</summary>
    public bool IsNamedOneWay { get; init; }

    /// <summary>The column that stands in for the amounts while the user has not said which holds them.</summary>
    public Column? StandIn { get; init; }

    /// <summary>Null for a table of SKU details, and where the columns make no table.</summary>
    public InventoryKind? Kind { get; init; }

    public IReadOnlyList<Flow> Flows { get; init; } = [];

    /// <summary>The column whose sign the quantity takes, where that has none of its own.</summary>
    public Column? SignColumn { get; init; }

    /// <summary>The columns by which the stock changes from row to row, if it is a ledger's balance.</summary>
    public IReadOnlyList<Column> MovesOfStock { get; init; } = [];

    /// <summary>The date of a stock list that has it only in its sheet's or file's name.</summary>
    public string? NamedTime { get; init; }

    /// <summary>Whether a column was chosen only to find the other questions, so that its bad cells mean nothing yet.</summary>
    public bool IsProvisional => Remarks.Questions.Any(question => question.Topic is Topic.WhichColumn or Topic.TableKind);

    private Column?[] ByField { get; init; } = new Column?[Field.Every.Count];

    public Column? this[Field field] => ByField[field.Index];

    public bool Has(Field field) => this[field] is not null;

    /// <summary>The columns that hold stock, batches or movements.</summary>
    public IEnumerable<Column> Amounts =>
        new[] { this[Field.Batch], this[Field.Stock], this[Field.Quantity] }
            .OfType<Column>()
            .Concat(Kind == InventoryKind.Movements ? Flows.Select(flow => flow.Column) : []);

    /// <summary>The columns of numbers that nothing accounts for, under headers that say nothing.</summary>
    public IEnumerable<Column> Unknown => Table.Columns.Where(column => column.IsUnexplained && !column.Heading.Meaning.IsKnown);

    /// <summary>The columns that tell a product's SKUs apart.</summary>
    public IEnumerable<Column> Variants => Table.Columns.Where(column => column.Field == Field.Variant);

    /// <summary>Whether the SKU and the amounts stand under their fields' own names, letter for letter.</summary>
    public bool HasOurHeaders => this[Field.Sku]?.Text == Field.Sku.Name && Amounts.All(column => column.Text == column.Field?.Name);

    /// <summary>Whether the table is plainly made for this tool, so that its bare numbers are pallets.</summary>
    public bool IsOurFormat
    {
        get
        {
            var isWhole = Has(Field.Time) || Has(Field.DemandRate);
            var hasMoney = Table.Columns.Any(column => column.Aside == HeaderMeaning.Money);
            return (HasOurHeaders && isWhole && !hasMoney) || HasStacks;
        }
    }

    /// <summary>Whether it also has no other columns. An export may well have the headers "sku" and "quantity".</summary>
    public bool IsOnlyOurFormat => IsOurFormat && (HasStacks || Table.Columns.All(column => column.Field is not null));

    private bool HasStacks => this[Field.StackHeight] is { } stacks && Claims.Distance(Field.StackHeight, stacks) < Claim.Vague;

    /// <summary>With a field given to a column, or to none.</summary>
    public TableReading With(Field field, Column? column) =>
        this with { ByField = [.. ByField.Select((held, place) => place == field.Index ? column : held)] };

    /// <summary>With what a column is taken for, and why.</summary>
    public TableReading Explain(Column column, Field? field, string? reason)
    {
        var explained = column with { Field = field, Reason = reason };
        return this with
        {
            Claims = Claims with { Table = Table.With(explained) },
            ByField = [.. ByField.Select(held => held == column ? explained : held)],
        };
    }

    /// <summary>Whether the user neither named the field's column nor is being asked about it.</summary>
    public bool IsOurChoice(Field field) => !Claims.WasAsked(field) && !Remarks.IsAskingAbout(field);

    public ReadingChoice Choice(Field field, Column? column, string meaning) => new(meaning, ColumnFlag(field, column));

    /// <summary>The choice that leaves a field with the column that it has, or with none.</summary>
    public ReadingChoice Confirm(Field field) => Instead(field, this[field]) with { Confirms = true };

    /// <summary>The choice that gives a field another column, or none.</summary>
    public ReadingChoice Instead(Field field, Column? column) =>
        Choice(field, column, column is null ? $"no column holds {field}" : $"column {column.Shown} holds {field}");

    /// <summary>The choice that leaves out the rows with a value in a column.</summary>
    public ReadingChoice Without(Column column, string value) => new(
        value.Length > 0 ? $"the rows of {Wording.Quoted(value)} do not count" : $"rows with nothing in column {column.Label} do not count",
        [Flags.Where, $"{Table.NameOf(column)}!={value}"]);

    /// <summary>The flag that names a field's column, or says that it has none.</summary>
    public string[] ColumnFlag(Field field, Column? column) => [Flags.Column, $"{field}={(column is null ? "" : Table.NameOf(column))}"];

    /// <summary>The flag that keeps only the rows with a value in a column.</summary>
    public string[] WhereFlag(Column column, string value) => [Flags.Where, $"{Table.NameOf(column)}={value}"];

    /// <summary>The flag that names the variant's columns, with these added.</summary>
    public string[] VariantFlag(IEnumerable<Column> more)
    {
        string Name(Column column) => column.Text.Contains('+') ? Grid.Letters(column.Index) : Table.NameOf(column);
        return [Flags.Column, $"{Field.Variant}={string.Join('+', Variants.Concat(more).OrderBy(column => column.Index).Select(Name))}"];
    }

    /// <summary>What goes before a message about one of several tables.</summary>
    public string PrefixAmong(IReadOnlyList<TableReading> all)
    {
        var page = Table.Page;
        var needsFile = page.Sheet is not null && all.Any(other => other.Table.Page.File != page.File);
        var file = needsFile ? $" of {Wording.Quoted(page.File)}" : "";
        return all.Count == 1 ? "" : $"In {Wording.Quoted(page.Name)}{file}: ";
    }

    /// <summary>The sample's rows as pairs of SKU and time.</summary>
    public IEnumerable<(string Sku, string Time, KeptRow Row)> Records()
    {
        var skuColumn = this[Field.Sku]?.Index ?? -1;
        var timeColumn = this[Field.Time]?.Index ?? -1;
        var yearColumn = this[Field.Year]?.Index ?? -1;
        var variants = Claims.WasAsked(Field.Variant) ? Claims.All(Field.Variant).Select(column => column.Index).ToList() : [];
        var sku = "";
        var time = "";
        foreach (var row in Table.Sample)
        {
            if (row[skuColumn] is { } code)
            {
                sku = variants.Count == 0 ? code.Text : string.Join('\n', variants.Select(row.Text).Prepend(code.Text));
            }

            time = row[timeColumn] is { } cell ? row.Text(yearColumn) + cell.Text : time;
            yield return (sku, time, row);
        }
    }

    /// <summary>Each of the sample's rows with the next of its SKU.</summary>
    public IEnumerable<(KeptRow First, KeptRow Second)> Steps() =>
        Records().GroupBy(record => record.Sku, record => record.Row).SelectMany(rows => rows.Zip(rows.Skip(1)));

    /// <summary>Whether a size, colour or the like tells the rows of one SKU apart.</summary>
    public bool HasVariantsIn(Column column) => column.Heading.Mentions("variant") && ChangesWithinSku(column);

    /// <summary>Whether each SKU has just one value in the column.</summary>
    public bool DescribesSku(Column column) => Has(Field.Sku) && !ChangesWithinSku(column);

    public bool ChangesWithinSku(Column column, bool isEmptyAValue = false) => Records()
        .Where(record => isEmptyAValue || record.Row[column.Index] is not null)
        .GroupBy(record => record.Sku, record => record.Row.Text(column.Index))
        .Any(texts => texts.Distinct().Count() > 1);
}
