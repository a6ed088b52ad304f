namespace BlockStacking.Files.Reading;

/// <summary>Looks at rows that repeat a SKU, and finds the unused columns that tell them apart. One of these is often the cause.</summary>
internal sealed class RepeatedRows
{
    public const int MostPairs = 50;

    private const int MostValuesOffered = 6;

    /// <param name="scan">The rows.</param>
    /// <param name="repeats">Pairs of such rows, by their places among all rows.</param>
    public RepeatedRows(Scan scan, IReadOnlyList<(int First, int Second)> repeats)
    {
        var table = scan.TableOf(repeats.Count > 0 ? repeats[0].First : 0);
        var pairs = repeats.Where(pair => scan.TableOf(pair.First) == table && scan.TableOf(pair.Second) == table)
            .Take(MostPairs)
            .Select(pair => (pair.First - table.Offset, pair.Second - table.Offset));
        Reading = table.Reading;
        Telling = repeats.Count == 0 ? [] : FindTelling([.. pairs], scan.Cancellation);
    }

    public static ReadingChoice SumChoice => new("such rows are different pallets of one SKU, so add them up", [Flags.SumCounts]);

    public static ReadingChoice SkipChoice => new("exact copies of a row count once", [Flags.SkipDuplicateRows]);

    private TableReading Reading { get; }

    private List<Column> Telling { get; }

    /// <summary>The readings under which the rows would be different counts, or different SKUs.</summary>
    public IEnumerable<ReadingChoice> Choices(bool mayBeDates)
    {
        var dates = Telling.FindAll(IsTime);
        var codes = Telling.Except(dates).Where(column => RivalSkus.CouldBeSku(column) && !column.Heading.Mentions("variant")).ToList();
        var variants = Telling.Except(dates).Except(codes).Where(IsVariant).ToList();
        foreach (var column in mayBeDates && !Reading.Has(Field.Time) && !Reading.Claims.WasRefused(Field.Time) ? dates : [])
        {
            yield return Reading.Choice(Field.Time, column, $"column {column.Shown} says when the stock was counted");
        }

        foreach (var column in codes.Where(column => Reading.IsOurChoice(Field.Sku) && NamesProducts(column)).Take(2))
        {
            yield return Reading.Choice(Field.Sku, column, $"column {column.Shown} holds the SKU");
        }

        // Where some headers say size or colour, the other columns are likelier to be bins or remarks.
        var named = variants.FindAll(column => column.Heading.Mentions("variant"));
        List<List<Column>> sets = (named, variants) switch
        {
            ([_, ..], _) => [named],
            (_, [var first, _, ..]) => [[first], [.. variants.Take(3)]],
            (_, [_]) => [variants],
            _ => [],
        };
        foreach (var set in Reading.Claims.WasRefused(Field.Variant) ? [] : sets)
        {
            var shown = Wording.List(set.Select(column => column.Shown), 3);
            yield return new ReadingChoice($"rows that differ in {shown} need lanes of their own", Reading.VariantFlag(set));
        }
    }

    /// <summary>The rows may be different things, such as stock and sales, or last year's and this year's.</summary>
    public IEnumerable<ReadingChoice> Selections()
    {
        var column = Telling
            .Where(column => column.Values is { IsText: true, Distinct: <= MostValuesOffered } && !column.Heading.Mentions("variant"))
            .MinBy(column => column.Values.Distinct);
        ReadingChoice Only(string text) => new($"only the rows of {Wording.Quoted(text)} count", Reading.WhereFlag(column!, text));
        return column?.Values.Texts.Select(Only) ?? [];
    }

    private static bool IsTime(Column column) =>
        !column.Heading.Mentions("other date")
        && (column.Values.IsDates || column.Heading.Meaning.Names(Field.Year) || column.Heading.Meaning.Names(Field.Month));

    // A text that is different on every row is a label or a remark.
    private static bool IsVariant(Column column)
    {
        var couldBe = column is { Values: { IsText: true, IsFlags: false }, Heading.Meaning.IsKnown: false };
        return column.Heading.Mentions("variant") || (couldBe && column.Values.Distinct < column.Values.Count);
    }

    // A number on each of a SKU's many rows is that of a pallet or a line.
    private bool NamesProducts(Column column) =>
        column.Values.Distinct >= Reading[Field.Sku]?.Values.Distinct
        && (column.Values.Distinct < column.Values.Count || column.Values.Count <= 3 * Reading[Field.Sku]?.Values.Distinct);

    // The rows may lie beyond the sample, so the grid is read again as far as the last of them.
    private List<Column> FindTelling(List<(int First, int Second)> pairs, CancellationToken cancellation)
    {
        var wanted = pairs.SelectMany(pair => new[] { pair.First, pair.Second }).ToHashSet();
        var last = wanted.DefaultIfEmpty().Max();
        var rows = new Dictionary<int, KeptRow>();
        foreach (var row in Reading.Table.Grid.Rows().TakeWhile(row => row.Number <= last))
        {
            cancellation.ThrowIfCancellationRequested();
            if (wanted.Contains(row.Number))
            {
                rows.TryAdd(row.Number, row.Keep());
            }
        }

        int Differing(Column column) => pairs.Count(pair => rows[pair.First].Text(column.Index) != rows[pair.Second].Text(column.Index));
        bool Tells(Column column) => 4 * Differing(column) > pairs.Count || Reading.HasVariantsIn(column);
        return
        [
            .. Reading.Table.Columns
                .Where(column => column.Field is null && column.Aside != HeaderMeaning.Money && Tells(column))
                .OrderByDescending(Differing),
        ];
    }
}
