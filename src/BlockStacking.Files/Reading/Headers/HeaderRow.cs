using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A row taken as a header: which column holds each field, and so which table it would be.</summary>
internal sealed class HeaderRow
{
    private static readonly Field[] When = [Field.Time, Field.TimeOfDay, Field.Year];
    private static readonly Field[] Details = [Field.StackHeight, Field.PalletHeight, Field.UnitsPerPallet];

    private readonly Dictionary<Field, List<Heading>> best = [];
    private readonly Dictionary<Field, string> asked;

    public HeaderRow(GridRow row, IReadOnlyDictionary<string, string> columns)
    {
        Row = row;
        Headings = [.. Enumerable.Range(0, row.Cells.Length).Select(column => new Heading(column, row.Text(column)))];
        asked = Field.Every
            .SelectMany(
                field => columns.Where(pair => Field.Named(pair.Key) == field).Take(1).Select(pair => (field, pair.Value.Trim())))
            .ToDictionary();
        foreach (var (field, header) in asked.Where(pair => pair.Value.Length > 0))
        {
            best[field] = Called(header);
        }

        var free = Headings.Except(best.Values.SelectMany(headings => headings)).Where(heading => heading.Text.Length > 0).ToList();
        foreach (var field in Field.Every.Except(asked.Keys))
        {
            best[field] = Closest(field, free);
        }

        Recognised = free.Count(heading => best.Values.Any(headings => headings.Contains(heading)))
            + asked.Count(pair => Has(pair.Key) && Heading.Key(pair.Value) == best[pair.Key][0].Keys[0]);
        SplitDateFromClock(free);
        PairInWithOut();
        if (Candidates(Field.Time) is not [{ TimeUnit: TimeUnit.Week or TimeUnit.Month }] && !asked.ContainsKey(Field.Year))
        {
            best[Field.Year] = [];
        }
    }

    public GridRow Row { get; }

    public IReadOnlyList<Heading> Headings { get; }

    /// <summary>How many of the row's cells are known headers.</summary>
    public int Recognised { get; }

    /// <summary>The table that these columns make, or null if they make none.</summary>
    public InventoryKind? Kind
    {
        get
        {
            var isHistory = Has(Field.Time) && (Has(Field.Stock) || Has(Field.Quantity) || Has(Field.Direction) || Has(Field.Amount));
            var moves = Has(Field.Quantity) || (Has(Field.Direction) && !Has(Field.Stock));
            return !Has(Field.Sku) ? null
                : isHistory && WasAsked(Field.Stock) ? InventoryKind.Counts
                : isHistory && (WasAsked(Field.Quantity) || WasAsked(Field.Direction)) ? InventoryKind.Movements
                : Has(Field.Batch) && Has(Field.DemandRate) ? InventoryKind.Skus
                : !isHistory ? null
                : moves ? InventoryKind.Movements : InventoryKind.Counts;
        }
    }

    /// <summary>The fields that <c>--column</c> put under a header which this row lacks.</summary>
    public IEnumerable<(Field Field, string Header)> NotFound =>
        asked.Where(pair => pair.Value.Length > 0 && !Has(pair.Key)).Select(pair => (pair.Key, pair.Value));

    public static IEnumerable<Field> FieldsOf(InventoryKind? kind) => kind switch
    {
        InventoryKind.Skus => [Field.Sku, Field.Batch, Field.DemandRate, Field.ProductionRate, Field.SafetyStock, .. Details],
        InventoryKind.Counts => [.. When, Field.Sku, Field.Stock, .. Details],
        InventoryKind.Movements =>
            [.. When, Field.Sku, Field.Quantity, Field.QuantityOut, Field.Direction, Field.OpeningStock, Field.Lot, .. Details],
        _ => [Field.Sku, Field.OpeningStock, .. Details],
    };

    public bool Has(Field field) => Candidates(field).Count > 0;

    public bool WasAsked(Field field) => asked.ContainsKey(field) && Has(field);

    /// <summary>The columns that fit the field best. More than one means that the file is ambiguous.</summary>
    public IReadOnlyList<Heading> Candidates(Field field) => best.GetValueOrDefault(field, []);

    /// <summary>Lets a field without a column of its own take over another's.</summary>
    public void Borrow(Field field, params Field[] others)
    {
        if (!Has(field) && !asked.ContainsKey(field) && others.FirstOrDefault(Has) is { } other)
        {
            best[field] = best[other];
        }
    }

    private static List<Heading> Closest(Field field, IEnumerable<Heading> headings) =>
        headings.GroupBy(field.Distance).Where(group => group.Key is not null).MinBy(group => group.Key)?.ToList() ?? [];

    private List<Heading> Called(string header)
    {
        Func<Heading, bool>[] tests =
        [
            heading => heading.Text == header,
            heading => heading.Keys[0].Length > 0 && heading.Keys[0] == Heading.Key(header),
            heading => Grid.Letters(heading.Column) == header,
        ];
        return tests.Select(test => Headings.Where(test).ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    // With a column for each direction, the inbound one serves as the quantity, from which the outbound one is taken.
    // Beside a stock column, both only explain the counts.
    private void PairInWithOut()
    {
        var isPair = Has(Field.QuantityIn) && Has(Field.QuantityOut) && !WasAsked(Field.Quantity);
        var others = Candidates(Field.Quantity).Except(Candidates(Field.QuantityIn)).ToList();
        if (isPair && (WasAsked(Field.QuantityOut) || (others.Count == 0 && !Has(Field.Stock))))
        {
            (best[Field.Quantity], best[Field.Direction]) = (best[Field.QuantityIn], []);
        }
        else if (!asked.ContainsKey(Field.QuantityOut))
        {
            (best[Field.Quantity], best[Field.QuantityOut]) = (isPair ? others : best[Field.Quantity], []);
        }
    }

    // "Time" beside "Date" is the time of day; alone, it is the whole time.
    private void SplitDateFromClock(List<Heading> free)
    {
        if (asked.ContainsKey(Field.TimeOfDay) || !Has(Field.TimeOfDay))
        {
            return;
        }

        var dates = asked.ContainsKey(Field.Time) ? Candidates(Field.Time) : Closest(Field.Time, free.Except(best[Field.TimeOfDay]));
        if (dates.Any(date => date.Keys[0].Contains("dat", StringComparison.Ordinal)
            && !date.Keys[0].Contains("time", StringComparison.Ordinal)))
        {
            best[Field.Time] = [.. dates];
        }
        else
        {
            best[Field.TimeOfDay] = [];
        }
    }
}
