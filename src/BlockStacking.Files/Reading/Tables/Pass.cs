namespace BlockStacking.Files.Reading;

/// <summary>One pass over the tables of an inventory: everything that the reader of each kind of table works with.</summary>
internal sealed class Pass
{
    public Pass(IReadOnlyList<TableReading> tables, Conventions conventions, Catalog? details, Effort effort)
    {
        Options = tables[0].Options;
        Conventions = conventions;
        Effort = effort;
        Tables = [.. tables.Select(table => new TableRows(table, Log, conventions, Timeline, table.PrefixAmong(tables)))];
        Catalog = new Catalog(this, details);
        Packs = new PackSizes(this);
    }

    public ReadOptions Options { get; }

    public Conventions Conventions { get; }

    public Effort Effort { get; }

    public CancellationToken Cancellation => Effort.Cancellation;

    public ReadingLog Log { get; } = new();

    public Timeline Timeline { get; } = new();

    public IReadOnlyList<TableRows> Tables { get; }

    public Catalog Catalog { get; }

    public PackSizes Packs { get; }

    public int DataRows => Tables.Sum(table => table.DataRows);

    /// <summary>The first column that any table has for a field.</summary>
    public Column? Column(Field field) => Tables.Select(table => table.Reading[field]).FirstOrDefault(column => column is not null);

    /// <summary>The table of a row, given by its place among all rows.</summary>
    public TableRows TableOf(int place) => Tables.LastOrDefault(table => table.Offset < place) ?? Tables[0];

    /// <summary>A row's number in its own table, given its place among all rows.</summary>
    public int RowNumber(int place) => place - TableOf(place).Offset;

    /// <summary>A field's cell in a row, given by its place among all rows.</summary>
    public Spot SpotOf(int place, Field field) =>
        new(TableOf(place).Reading[field]?.Label, field.Name, place > 0 ? RowNumber(place) : null);

    /// <summary>A problem with a row that has been read, given by its place among all rows.</summary>
    public Finding Problem(int place, Item item, Field field, Sentence cause, Sentence remedy) =>
        new Finding(TableOf(place).Prefix + cause, remedy, SpotOf(place, field)) { Sku = item.Name };

    /// <summary>Reads every row. False means that a later cell settled an earlier doubt, so that the pass must be repeated.</summary>
    /// <param name="readerOf">Gives what reads a row of a table, with that row's SKU.</param>
    public bool TryReadRows(Func<TableRows, Action<Item>> readerOf)
    {
        var offset = 0;
        foreach (var (place, table) in Tables.Index())
        {
            table.Offset = offset;
            var read = readerOf(table);
            var itemOf = Catalog.ReaderOf(table);
            void Report(double share) => Effort.Progress?.Report((place + share) / Tables.Count);
            table.ForEach(() => read(itemOf()), Effort.MostRows / Tables.Count, Report, Cancellation);
            offset += table.Row.Number;
        }

        if (DataRows == 0 && !Log.HasProblems)
        {
            throw Tables[0].WhyEmpty!.AsException();
        }

        return Conventions.AreSettled(Log);
    }

    /// <summary>Offers to leave out the rows that cannot be read, if they are few.</summary>
    public void OfferToSkip()
    {
        var bad = Tables.Sum(table => table.BadRows);
        if (bad == 0 || Options.SkipBadRows || Tables.Any(table => table.Reading.IsProvisional))
        {
            return;
        }

        if (5L * bad <= DataRows)
        {
            var all = Math.Max(DataRows + Tables.Sum(table => table.RowsWithoutSku), bad);
            var cause = $"{Wording.Count(bad, "row")} of {Wording.Count(all, "row")} cannot be read.";
            Log.Ask(Topic.BadRows, new Finding(cause, "Mending them is better."), new ReadingChoice(
                "plan without them", [Flags.SkipBadRows]));
        }
    }
}
