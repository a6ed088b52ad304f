namespace BlockStacking.Files.Reading;

/// <summary>A header with the rows below it, and a first look at each column.</summary>
internal sealed record FoundTable
{
    private readonly Dictionary<int, int> places;

    public FoundTable(Page page, Grid grid, Header header)
    {
        Page = page;
        Grid = grid;
        Header = header;
        var top = Reading.Sample.Of(grid);
        var below = top.Where(row => row.Number > header.LastRow).ToList();
        Sample = [.. below.Where(LooksLikeData)];
        Fields = (header.Rows.Count > 0 ? header.Rows : Sample.Take(1))
            .Select(row => Math.Max(row.Fields, row.Width))
            .DefaultIfEmpty().Max();

        var cells = Sample.SelectMany(row => row.Cells).ToLookup(cell => cell.Column);
        var indexes = header.Headings.Keys.Union(cells.Select(group => group.Key)).Order();
        Columns =
            [.. indexes.Select(index => new Column(index, header.Headings.GetValueOrDefault(index) ?? new Heading(""), [.. cells[index]]))];
        places = Enumerable.Range(0, Columns.Count).ToDictionary(place => Columns[place].Index);
    }

    public Page Page { get; }

    public Grid Grid { get; }

    public Header Header { get; }

    /// <summary>The first rows of data.</summary>
    public IReadOnlyList<KeptRow> Sample { get; }

    public IReadOnlyList<Column> Columns { get; private init; }

    /// <summary>How many fields a line of text should have.</summary>
    public int Fields { get; }

    /// <summary>The columns whose meaning follows from the table's shape, as in a table with a column for each date.</summary>
    public Dictionary<Field, Column> Fixed { get; init; } = [];

    /// <summary>"Row 1 has 'Item', 'Qty'.", for messages.</summary>
    public string Seen => Header.Rows.Count == 0
        ? "The table has no header row."
        : FormattableString.Invariant(
            $"Row {Header.Rows[0].Number} has {Wording.Quoted(Columns.Select(column => column.Text).Where(text => text.Length > 0))}.");

    /// <summary>The column with this index, and what it is taken for here.</summary>
    public Column this[int index] => Columns[places[index]];

    /// <summary>The table with one column under another label, or taken for something else.</summary>
    public FoundTable With(Column changed) => this with { Columns = [.. Columns.Select(column => column == changed ? changed : column)] };

    /// <summary>Whether a column holds only a figure or two that someone jotted beside a long table.</summary>
    public bool IsJotting(Column column) => column.Values.Count <= 2 && Sample.Count >= 20;

    /// <summary>The columns with this header, or the one with this letter.</summary>
    public List<Column> Called(string name)
    {
        var key = Words.Key(name);
        Func<Column, bool>[] tests =
        [
            column => column.Text == name,
            column => key.Length > 0 && column.Heading.Keys[0] == key,
            column => Grid.Letters(column.Index) == name,
            column => key.Length > 0 && column.Heading.Lines.Any(line => Words.Key(line) == key),
        ];
        return tests.Select(test => Columns.Where(test).ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    /// <summary>What to write after <c>--column FIELD=</c>: the header, or the letter where that would not do.</summary>
    public string NameOf(Column column) =>
        column.Text.Length is > 0 and <= 60 && !column.Text.Any(letter => char.IsControl(letter) || letter == '=')
            && Called(column.Text).Count == 1
            ? column.Text
            : Grid.Letters(column.Index);

    private bool LooksLikeData(KeptRow row) =>
        row.Cells.Length > 1
        && !Header.IsRepeatedBy(row)
        && !Vocabulary.Word("total").Has(Words.Key(row.Cells[0].Text));
}
