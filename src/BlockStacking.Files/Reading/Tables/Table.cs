using System.Collections.Frozen;
using System.Text;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Steps through the data rows below a header, and reports problems at the row and column in hand.</summary>
internal sealed class Table
{
    private static readonly FrozenSet<string> TotalWords = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "total",
        "totals",
        "total:",
        "grand total",
        "subtotal",
        "sum",
        "summe",
        "gesamt",
        "gesamtergebnis");

    private readonly Dictionary<Field, Heading> columns = [];

    // The same by each field's index, −1 for none, since it is asked several times for each of millions of rows.
    private readonly int[] places;
    private readonly HeaderRow header;
    private GridRow row;

    /// <exception cref="InvalidInputException">Two columns fit one field equally well.</exception>
    public Table(Grid grid, HeaderRow header, IEnumerable<Field> fields, Findings findings)
    {
        (Grid, this.header, Findings) = (grid, header, findings);
        foreach (var field in fields.Where(header.Has))
        {
            var candidates = header.Candidates(field);
            columns[field] = candidates[0];
            if (candidates.Count > 1)
            {
                var cause = $"Columns {string.Join(" and ", candidates.Select(heading => heading.Label))} could each be this field.";
                var remedy = $"Choose one by its header or letter, as in --column {field}={Grid.Letters(candidates[0].Column)}.";
                findings.Add(new InputProblem(cause, remedy) { Row = header.Row.Number, Field = field.Name });
            }
        }

        findings.ThrowIfAny();
        places = [.. Field.Every.Select(field => Column(field)?.Column ?? -1)];
        NoteColumns();
    }

    public Grid Grid { get; }

    public Findings Findings { get; }

    /// <summary>The number of the row in hand.</summary>
    public int Row => row.Number;

    /// <summary>The SKU of the row in hand.</summary>
    public string Sku { get; private set; } = "";

    /// <summary>The columns that hold no field.</summary>
    public IEnumerable<Heading> Unused => header.Headings.Except(columns.Values).Where(heading => heading.Text.Length > 0);

    /// <summary>Whether the field's column was found by its header, not named by the user.</summary>
    public bool Guessed(Field field) => !header.WasAsked(field);

    public Heading? Column(Field field) => columns.GetValueOrDefault(field);

    public bool Has(Field field) => places[field.Index] >= 0;

    /// <summary>The field's cell in the row in hand; null if it is empty or the table has no such column.</summary>
    public object? Cell(Field field) => row[places[field.Index]];

    public string Text(Field field) => row.Text(places[field.Index]);

    /// <summary>Calls <paramref name="read"/> with each data row in hand. Any row that it skips is reported or noted.</summary>
    public void ForEachRow(Action read, IProgress<double>? progress, CancellationToken cancellation)
    {
        var (skipped, any) = (new List<int>(), false);
        foreach (var next in Grid.Rows().Skip(header.Row.Number))
        {
            if (next.Number % 1024 == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(Math.Min(1, (double)next.Number / Grid.RowCount));
            }

            row = next;
            Sku = Code(Text(Field.Sku));
            if (IsTotalOrHeader())
            {
                skipped.Add(Row);
            }
            else if (IsSound())
            {
                any = true;
                read();
            }
        }

        if (skipped.Count > 0)
        {
            var rows = string.Join(", ", skipped.Take(5)) + (skipped.Count > 5 ? ", …" : "");
            Findings.Notes.Add($"Skipped {Wording.Count(skipped.Count, "row")} of totals or repeated headers (row {rows}).");
        }

        if (!any && !Findings.HasProblems)
        {
            throw new InvalidInputException(
                Invariant($"There is no data below the header in row {header.Row.Number}."), "Add a row for each record.");
        }
    }

    public InputProblem Problem(Field field, string cause, string remedy) =>
        Locate(new InputProblem(cause, remedy) { Field = field.Name });

    public void Report(Field field, string cause, string remedy) => Findings.Add(Problem(field, cause, remedy));

    /// <summary>Adds the column of the problem's field, and the row and SKU in hand unless it has its own.</summary>
    public InputProblem Locate(InputProblem problem) => problem with
    {
        Row = problem.Row ?? Row,
        Sku = problem.Sku ?? (Sku.Length > 0 ? Sku : null),
        Column = columns.FirstOrDefault(pair => pair.Key.Name == problem.Field).Value?.Label,
    };

    // Exports write ="00123" to keep Excel from dropping the zeros. macOS stores accents apart from their letters,
    // and text copied from a web page has no-break spaces.
    private static string Code(string text)
    {
        var code = text is ['=', '"', .. var inside, '"'] ? inside.Trim() : text.Trim();
        if (Ascii.IsValid(code))
        {
            return code;
        }

        code = code.Replace('\u00a0', ' ').Replace('\u202f', ' ').Replace("\u200b", "");
        return code.Any(c => char.IsSurrogate(c) || c >= '\ufffe') ? code : code.Normalize();
    }

    private bool IsTotalOrHeader()
    {
        var isHeader = Sku.Length > 0 && Sku == header.Headings[places[Field.Sku.Index]].Text
            && columns.Values.All(heading => row.Text(heading.Column) == heading.Text);
        return isHeader || TotalWords.Contains(Sku.Length > 0 ? Sku : row.Text(row.FirstFilled()));
    }

    private bool IsSound()
    {
        if (row.HasOpenQuote)
        {
            Findings.Add(
                new InputProblem("A quote (\") opens here and runs on into the next rows.", "Close or remove it.") { Row = Row });
        }
        else if (Grid.Separator is { } separator && row.FirstFilled(header.Row.Cells.Length) >= 0)
        {
            var excess = Invariant($"The row has {row.Cells.Length} cells, but the header has {header.Row.Cells.Length}.");
            Findings.Add(
                Locate(new InputProblem(excess, $"Put quotes around any value that holds '{separator}'.")) with { Column = null });
        }
        else if (Sku.Length == 0 && row.FirstFilled() >= 0)
        {
            var units = Row == header.Row.Number + 1 ? " If it is a row of units, put them in the headers: Height (m)." : "";
            Report(Field.Sku, "The cell is empty.", $"Give the SKU's name or code, or delete the row.{units}");
        }
        else if (Sku is ['#', ..] && BrokenCells.Explain(Sku) is var (cause, remedy))
        {
            Report(Field.Sku, cause, remedy);
        }
        else
        {
            return Sku.Length > 0;
        }

        return false;
    }

    private void NoteColumns()
    {
        var renamed = columns
            .Where(pair => Guessed(pair.Key) && pair.Key.Distance(pair.Value) is not (0 or 1) && pair.Value.Keys[0] != "date")
            .OrderBy(pair => pair.Value.Column)
            .Select(pair => $"{Wording.Quoted(pair.Value.Text)} as {pair.Key}")
            .ToList();
        var unused = Unused.Select(heading => heading.Text).ToList();
        if (renamed.Count > 0)
        {
            Findings.Notes.Add($"Read {string.Join(", ", renamed)}.");
        }

        if (unused.Count > 0)
        {
            Findings.Notes.Add($"Columns not used: {Wording.Quoted(unused)}.");
        }
    }
}
