namespace BlockStacking.Files.Reading;

/// <summary>One pass over a table: everything that the reader of each kind of table works with.</summary>
internal sealed class Pass
{
    private readonly IProgress<double>? progress;

    public Pass(
        Table table,
        Habits habits,
        ReadOptions options,
        Catalog? details,
        IProgress<double>? progress,
        CancellationToken cancellation)
    {
        (Table, Habits, Options, this.progress, Cancellation) = (table, habits, options, progress, cancellation);
        Numbers = new NumberCells(table, habits.Marks, options.DecimalMark is not null);
        Times = new TimeCells(table, Numbers, habits.Orders, options.DateOrder is not null);
        Catalog = new Catalog(table, Numbers, details);
    }

    public Table Table { get; }

    public ReadOptions Options { get; }

    public NumberCells Numbers { get; }

    public TimeCells Times { get; }

    public Catalog Catalog { get; }

    public CancellationToken Cancellation { get; }

    public Findings Findings => Table.Findings;

    private Habits Habits { get; }

    /// <summary>Reads every row. False means that a later cell settled an earlier doubt, so that the pass must be repeated.</summary>
    /// <exception cref="InvalidInputException">A number or date is ambiguous, and nothing in the file settles it.</exception>
    public bool TryReadRows(Action<Item> read)
    {
        Table.ForEachRow(() => read(Catalog.Read()), progress, Cancellation);
        return Habits.AreSettled(Findings);
    }
}
