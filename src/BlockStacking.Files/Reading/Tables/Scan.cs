namespace BlockStacking.Files.Reading;

/// <summary>
/// What one loop over the tables' rows has found. Each later step takes a scan, and gives either remarks or a fuller scan.
/// A row is known by its place among the rows of all tables.
/// </summary>
/// <param name="Tables">The tables.</param>
/// <param name="Items">The SKUs, in the order met.</param>
/// <param name="Timeline">What the times have in common.</param>
/// <param name="Details">The second table, if there is one.</param>
/// <param name="Remarks">What has been met so far.</param>
internal sealed record Scan(
    IReadOnlyList<PlacedTable> Tables, IReadOnlyList<Item> Items, Timeline Timeline, Scan? Details, IReadOnlyList<Remark> Remarks)
{
    public const int MostNamed = 20;

    /// <summary>What ended the reading early.</summary>
    public IReadOnlyList<Remark> Fatal { get; init; } = [];

    public CancellationToken Cancellation { get; init; }

    /// <summary>The rows of data in each table.</summary>
    public required IReadOnlyList<int> DataRowsOfEach { get; init; }

    /// <summary>The rows that were looked at, data or not.</summary>
    public long Steps { get; init; }

    /// <summary>Whether only the top of a table was read.</summary>
    public bool IsCutShort { get; init; }

    public int BadRows { get; init; }

    /// <summary>The bad rows that have a figure and no SKU. They are not among the <see cref="DataRows"/>.</summary>
    public int RowsWithoutSku { get; init; }

    public required IReadOnlyList<string> Sites { get; init; }

    /// <summary>The decimal mark, if the cells leave only one.</summary>
    public DecimalMark? Mark { get; init; }

    /// <summary>The date order, if the cells leave only one.</summary>
    public DateOrder? Order { get; init; }

    /// <summary>The items that turned out to be no SKUs: rows of totals, or names that never have a figure.</summary>
    public IReadOnlySet<Item> Dropped { get; init; } = new HashSet<Item>();

    /// <summary>The columns that name no unit and were taken for pallets.</summary>
    public IReadOnlyList<Column> AssumedPallets { get; init; } = [];

    /// <summary>Whether quantities are known not to be pallets, yet could not be converted.</summary>
    public bool LacksPackSizes { get; init; }

    /// <summary>Whether the periods of two tables overlap, so that they may not be parts of one history.</summary>
    public bool TablesOverlap { get; init; }

    public PackSizes Packs => field ??= new PackSizes(Reading, AnyColumn(Field.UnitsPerPallet));

    /// <summary>The first table's reading, which stands for all.</summary>
    public TableReading Reading => Tables[0].Reading;

    public ReadOptions Options => Reading.Options;

    public int DataRows => DataRowsOfEach.Sum();

    public bool IsProvisional => Tables.Any(table => table.Reading.IsProvisional);

    /// <summary>The SKUs of the inventory.</summary>
    public IEnumerable<Item> Planned => Items.Where(item => !Dropped.Contains(item));

    public Scan With(params IEnumerable<Remark> more) => this with { Remarks = [.. Remarks, .. more] };

    public Scan Drop(IEnumerable<Item> items) => this with { Dropped = Dropped.Concat(items).ToHashSet() };

    /// <summary>The first column that any table has for a field.</summary>
    public Column? Column(Field field) => Tables.Select(table => table.Reading[field]).FirstOrDefault(column => column is not null);

    /// <summary>The column for a detail: a table's own, or else the second table's.</summary>
    public Column? AnyColumn(Field field) => Column(field) ?? Details?.Column(field);

    public PlacedTable TableOf(int place)
    {
        var index = Tables.Count - 1;
        while (index > 0 && Tables[index].Offset >= place)
        {
            index--;
        }

        return Tables[index];
    }

    /// <summary>A row's number in its own table.</summary>
    public int RowNumber(int place) => place - TableOf(place).Offset;

    /// <summary>A field's cell in a row.</summary>
    public Spot SpotOf(int place, Field field, Item? item = null) =>
        new(TableOf(place).Reading[field]?.Label, field.Name, place > 0 ? RowNumber(place) : null, item?.Name, TableOf(place).Prefix);

    /// <summary>A field's cell in a SKU's first row.</summary>
    public Spot SpotOf(Item item, Field field) => SpotOf(item.Row, field, item);

    /// <summary>The choice that leaves out some SKUs, up to <see cref="MostNamed"/>.</summary>
    public ReadingChoice Without(List<Item> items)
    {
        var reading = TableOf(items[0].Row).Reading;
        var header = reading[Field.Sku] is { } column ? reading.Table.NameOf(column) : "sku";
        return new ReadingChoice(
            $"leave out {Wording.Quoted(items.Select(item => item.Name), 3)}",
            Flags.Each(Flags.Where, items.Take(MostNamed).Select(item => $"{header}!={item.Code}")));
    }

    public Scan LeaveOut(string reason, IEnumerable<int> places)
    {
        var omissions = Tables.Select(table => new Omission(table.Index)).ToList();
        foreach (var place in places)
        {
            var table = TableOf(place);
            omissions[table.Index].Add(place - table.Offset);
        }

        return With(omissions.Where(omission => omission.Count > 0).Select(omission => omission.Because(reason)));
    }
}
