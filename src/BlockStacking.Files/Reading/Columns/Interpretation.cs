using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A reading while its columns are being decided. It does not leave this folder.</summary>
internal sealed class Interpretation(FoundTable table, ReadOptions options) : TableReading(table, options)
{
    private const int MostChoices = 8;

    public override Claims Claims { get; } = new(table, options);

    /// <summary>The column that stands in for the amounts while the user has not said which holds them.</summary>
    public Column? StandIn { get; set; }

    public void ReadAs(InventoryKind? kind) => Kind = kind;

    public void AddFlow(Flow flow) => Flows = [.. Flows, flow];

    public void SignBy(Column? column) => SignColumn = column;

    public void RunStockBy(IReadOnlyList<Column> moves) => MovesOfStock = moves;

    public void DateAs(string? time) => NamedTime = time;

    public void Assign(Field field, Column column, string reason)
    {
        ByField[field.Index] = column;
        var isNamed = Claims.WasAsked(field) && Claims.All(field).Contains(column);
        var why = column == StandIn ? "it is a guess" : reason;
        column.Explain(field, isNamed ? "you named it" : why);
    }

    public void Release(Field field, string? reason)
    {
        this[field]?.Explain(null, reason);
        ByField[field.Index] = null;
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
                ? Table.Columns.Where(other => other.IsUnexplained && !other.Heading.Meaning.IsKnown)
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
        Topic.GuessedColumn,
        this[field]!.Spot,
        cause,
        Advice.ConfirmOrCorrect(Confirm(field)),
        Confirm(field));

    /// <summary>Gives the field the column that the user named for it, and never one of our own choice.</summary>
    public Column? TakeIfNamed(Field field) => Claims.WasAsked(field) ? Take(field) : null;

    /// <summary>Asks which of some columns holds a field.</summary>
    public void AskWhich(Field field, IEnumerable<Column> columns, string cause, params IEnumerable<ReadingChoice> others) =>
        Ask(Topic.WhichColumn, field, cause, columns.Take(MostChoices).Select(one => Choice(field, one, $"column {one.Shown}"))
            .Concat(others));

    public void Ask(Topic topic, Field field, string cause, IEnumerable<ReadingChoice> choices) =>
        Log.Ask(topic, new Finding(cause, "") { Field = field.Name }, choices);

    private IEnumerable<ReadingChoice> OtherUsesOfDates() =>
        DirectionColumns.Exist(this) ? StayColumns.Choices(this) : [.. StayColumns.Choices(this), CountColumns.OneListChoice];

    // A code and its name tell the same SKUs apart, so either will do.
    private bool AreAlike(Column first, Column second, Field field)
    {
        var pairs = Table.Sample.Select(row => (First: row.Text(first.Index), Second: row.Text(second.Index))).Distinct().ToList();
        var isOneToOne = pairs.DistinctBy(pair => pair.First).Count() == pairs.Count
            && pairs.DistinctBy(pair => pair.Second).Count() == pairs.Count;
        return field == Field.Sku ? isOneToOne : pairs.TrueForAll(pair => pair.First == pair.Second);
    }
}
