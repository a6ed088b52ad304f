using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A column that moves stock in one direction, in a table with several such.</summary>
/// <param name="Column">The column.</param>
/// <param name="Sign">What its numbers are multiplied by: 1 for arrivals, −1 for departures.</param>
internal readonly record struct Flow(Column Column, int Sign);

/// <summary>What one table is taken for: its kind, each column's meaning, and the doubts met in deciding.</summary>
internal sealed class Interpretation(FoundTable table, ReadOptions options)
{
    private const int MostChoices = 8;

    private readonly Column?[] byField = new Column?[Field.Every.Count];
    private readonly HashSet<string?> guessed = [];

    public FoundTable Table => table;

    public ReadOptions Options => options;

    public Claims Claims { get; } = new(table, options);

    public ReadingLog Log { get; } = new();

    /// <summary>Null for a table of SKU details, and where the columns make no table.</summary>
    public InventoryKind? Kind { get; set; }

    public List<Flow> Flows { get; } = [];

    /// <summary>The column whose sign the quantity takes, where that has none of its own.</summary>
    public Column? SignColumn { get; set; }

    /// <summary>The columns by which the stock changes from row to row, if it is a ledger's balance.</summary>
    public IReadOnlyList<Column> MovesOfStock { get; set; } = [];

    /// <summary>The date of a stock list that has it only in its sheet's or file's name.</summary>
    public string? NamedTime { get; set; }

    /// <summary>Whether a column was chosen only to find the other questions, so that its bad cells mean nothing yet.</summary>
    public bool IsProvisional => Log.Questions.Any(question => guessed.Contains(question.Problem.Field));

    /// <summary>The column that stands in for the amounts while the user has not said which holds them.</summary>
    public Column? StandIn { get; set; }

    /// <summary>The columns that hold stock, batches or movements.</summary>
    public IEnumerable<Column> Amounts =>
        new[] { this[Field.Batch], this[Field.Stock], this[Field.Quantity] }
            .OfType<Column>()
            .Concat(Kind == InventoryKind.Movements ? Flows.Select(flow => flow.Column) : []);

    /// <summary>The columns that tell a product's SKUs apart.</summary>
    public IEnumerable<Column> Variants => table.Columns.Where(column => column.Field == Field.Variant);

    /// <summary>Whether the SKU and the amounts stand under their fields' own names, letter for letter.</summary>
    public bool HasOurHeaders => this[Field.Sku]?.Text == Field.Sku.Name && Amounts.All(column => column.Text == column.Field?.Name);

    /// <summary>Whether the table is plainly made for this tool, so that its bare numbers are pallets.</summary>
    public bool IsOurFormat
    {
        get
        {
            var isWhole = Has(Field.Time) || Has(Field.DemandRate);
            var hasMoney = table.Columns.Any(column => column.Aside == HeaderMeaning.Money);
            return (HasOurHeaders && isWhole && !hasMoney) || HasStacks;
        }
    }

    /// <summary>Whether it also has no other columns. An export may well have the headers "sku" and "quantity".</summary>
    public bool IsOnlyOurFormat => IsOurFormat && (HasStacks || table.Columns.All(column => column.Field is not null));

    private bool HasStacks => this[Field.StackHeight] is { } stacks && Claims.Distance(Field.StackHeight, stacks) < Claim.Vague;

    public Column? this[Field field] => byField[field.Index];

    public bool Has(Field field) => byField[field.Index] is not null;

    /// <summary>Whether the user neither named the field's column nor is being asked about it.</summary>
    public bool IsOurChoice(Field field) => !Claims.WasAsked(field) && !Log.IsAskingAbout(field);

    public void Assign(Field field, Column column, string reason)
    {
        byField[field.Index] = column;
        var isNamed = Claims.WasAsked(field) && Claims.All(field).Contains(column);
        var why = column == StandIn ? "it is a guess" : reason;
        column.Explain(field, isNamed ? "you named it" : why);
    }

    public void Release(Field field, string? reason)
    {
        this[field]?.Explain(null, reason);
        byField[field.Index] = null;
    }

    /// <summary>Gives the field its best column, and asks if two are as good.</summary>
    /// <param name="field">The field.</param>
    /// <param name="claimedAs">The field whose headers the column bears, if another.</param>
    /// <param name="among">Which columns may be taken.</param>
    public Column? Take(Field field, Field? claimedAs = null, Func<Column, bool>? among = null)
    {
        claimedAs = Claims.WasAsked(field) ? field : claimedAs ?? field;
        var best = Claims.WasRefused(field) ? [] : Claims.Best(claimedAs, Claims.WasAsked(field) ? null : among);
        if (best.Count == 0)
        {
            return null;
        }

        var column = best[0];
        var isLoose = Claims.Distance(claimedAs, column) >= Claim.Loose;
        var matters = field.IsNumber || field == Field.Sku || field == Field.Time || field == Field.Direction;
        if (matters && !best.Skip(1).All(other => AreAlike(column, other, field)))
        {
            var unknown = isLoose && field.IsNumber
                ? table.Columns.Where(other => other.IsUnexplained && !other.Heading.Meaning.IsKnown)
                : [];
            AskWhich(
                field,
                best.Concat(unknown),
                $"Columns {string.Join(" and ", best.Take(MostChoices).Select(other => other.Label))} could each be this field.",
                field == Field.Time ? OtherUsesOfDates() : []);
        }

        Assign(field, column, isLoose ? "its header suggests it, and its values fit" : "its header says so");
        if (matters && isLoose && !Log.IsAskingAbout(field))
        {
            WarnOfGuess(field, $"Column {column.Label} was read as {field}, though its header is not a known one.");
        }

        return column;
    }

    /// <summary>Says that a field's column is a guess.</summary>
    public void WarnOfGuess(Field field, string cause) => Log.Warn(
        Topic.GuessedColumn, this[field]!.Spot, cause, $"{Confirm(field)} confirms this, and another header there corrects it.", Confirm(field));

    /// <summary>Gives the field the column that the user named for it, and never one of our own choice.</summary>
    public Column? TakeIfNamed(Field field) => Claims.WasAsked(field) ? Take(field) : null;

    /// <summary>Asks which of some columns holds a field.</summary>
    public void AskWhich(Field field, IEnumerable<Column> columns, string cause, params IEnumerable<ReadingChoice> others) =>
        Ask(Topic.WhichColumn, field, cause, [.. columns.Take(MostChoices).Select(column => Choice(field, column, $"column {column.Shown}")), .. others]);

    public void Ask(Topic topic, Field field, string cause, IEnumerable<ReadingChoice> choices)
    {
        guessed.Add(field.Name);
        Log.Ask(topic, new InputProblem(cause, "") { Field = field.Name }, choices);
    }

    public ReadingChoice Choice(Field field, Column? column, string meaning) => new(meaning, ColumnFlag(field, column));

    /// <summary>The choice that leaves a field with the column that it has, or with none.</summary>
    public ReadingChoice Confirm(Field field) => Instead(field, this[field]) with { Confirms = true };

    /// <summary>The choice that gives a field another column, or none.</summary>
    public ReadingChoice Instead(Field field, Column? column) =>
        Choice(field, column, column is null ? $"no column holds {field}" : $"column {column.Shown} holds {field}");

    /// <summary>The choice that leaves out the rows with a value in a column.</summary>
    public ReadingChoice Without(Column column, string value) => new(
        value.Length > 0 ? $"the rows of {Wording.Quoted(value)} do not count" : $"rows with nothing in column {column.Label} do not count",
        ["--where", $"{table.NameOf(column)}!={value}"]);

    /// <summary>The flag that names a field's column, or says that it has none.</summary>
    public string[] ColumnFlag(Field field, Column? column) => ["--column", $"{field}={(column is null ? "" : table.NameOf(column))}"];

    /// <summary>The flag that keeps only the rows with a value in a column.</summary>
    public string[] WhereFlag(Column column, string value) => ["--where", $"{table.NameOf(column)}={value}"];

    /// <summary>The flag that names the variant's columns, with these added.</summary>
    public string[] VariantFlag(IEnumerable<Column> more)
    {
        string Name(Column column) => column.Text.Contains('+') ? Grid.Letters(column.Index) : table.NameOf(column);
        return ["--column", $"{Field.Variant}={string.Join('+', Variants.Concat(more).OrderBy(column => column.Index).Select(Name))}"];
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
        foreach (var row in table.Sample)
        {
            if (row[skuColumn] is { } code)
            {
                sku = variants.Count == 0 ? code.Text : string.Join('\n', variants.Select(row.Text).Prepend(code.Text));
            }

            time = row[timeColumn] is { } cell ? row.Text(yearColumn) + cell.Text : time;
            yield return (sku, time, row);
        }
    }

    /// <summary>Whether each SKU has just one value in the column.</summary>
    public bool DescribesSku(Column column) => Has(Field.Sku) && !ChangesWithinSku(column);

    public bool ChangesWithinSku(Column column) => Records()
        .Where(record => record.Row[column.Index] is not null)
        .GroupBy(record => record.Sku, record => record.Row.Text(column.Index))
        .Any(texts => texts.Distinct().Count() > 1);

    private IEnumerable<ReadingChoice> OtherUsesOfDates() =>
        DirectionColumns.Exist(this) ? StayColumns.Choices(this) : [.. StayColumns.Choices(this), CountColumns.OneListChoice];

    // A code and its name tell the same SKUs apart, so either will do.
    private bool AreAlike(Column first, Column second, Field field)
    {
        var pairs = table.Sample.Select(row => (First: row.Text(first.Index), Second: row.Text(second.Index))).Distinct().ToList();
        var isOneToOne = pairs.DistinctBy(pair => pair.First).Count() == pairs.Count
            && pairs.DistinctBy(pair => pair.Second).Count() == pairs.Count;
        return field == Field.Sku ? isOneToOne : pairs.TrueForAll(pair => pair.First == pair.Second);
    }
}
