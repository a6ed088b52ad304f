using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A cell's number, its unit, and whatever was written beside it. The number is NaN if the cell has been reported.</summary>
internal sealed record Figure(Column Column, double Value, Unit? Unit, Measure? Beside)
{
    public Field Field => Column.Field!;

    /// <summary>What it counts if it is a time, as a safety stock in days is.</summary>
    public Period? Span => (Beside ?? Column.Heading.Measure) is { IsSpan: true } measure ? measure.Period : null;
}

/// <summary>A SKU's row. A figure is null if its cell is empty, or there is no such column.</summary>
internal sealed record SkuRow(
    PlacedTable Table, Item Item, Figure? Batch, Figure? Demand, Figure? Production, Figure? Safety, Figure? ReorderPoint, Figure? LeadTime)
{
    public bool HasPolicy => Table.Reading.Has(Field.ReorderPoint);

    /// <summary>The amounts of stock that the SKU is made of. A reorder point includes the safety stock.</summary>
    public IEnumerable<Figure> Stocks => Sound(Batch, HasPolicy ? ReorderPoint : Safety);

    /// <summary>What must be converted by a pack size.</summary>
    public IEnumerable<Counted> Quantities => Sound(Demand, Production)
        .Concat(Stocks.Where(figure => figure.Span is null))
        .Select(figure => new Counted(Item, figure.Column, figure.Unit));

    private static IEnumerable<Figure> Sound(params Figure?[] all) => all.OfType<Figure>().Where(figure => !double.IsNaN(figure.Value));
}

/// <summary>Reads the rows of a table that has one for each SKU.</summary>
internal sealed class SkuRows : IRowReader
{
    private readonly List<SkuRow> all = [];
    private readonly HashSet<Item> seen = [];
    private readonly HashSet<string> sites = [];
    private readonly List<(int First, int Second)> repeats = [];

    public IReadOnlyList<SkuRow> All => all;

    /// <summary>The SKUs that have a batch and a demand.</summary>
    public IReadOnlySet<Item> Seen => seen;

    /// <summary>The pairs of rows that are about one SKU, by their places.</summary>
    public IReadOnlyList<(int First, int Second)> Repeats => repeats;

    public bool HaveRowForEachSite { get; private set; }

    public Action<Item> ReaderOf(TableRows rows) => item =>
    {
        if (rows.Row.Text(rows.Reading[Field.Site]?.Index ?? -1) is { Length: > 0 } site)
        {
            sites.Add(site);
        }

        var row = new SkuRow(
            rows.Table,
            item,
            Read(rows, Field.Batch),
            Read(rows, Field.DemandRate),
            Read(rows, Field.ProductionRate),
            Read(rows, Field.SafetyStock),
            Read(rows, Field.ReorderPoint),
            Read(rows, Field.LeadTime));
        var hasNoDemand = rows.Reading.Has(Field.DemandRate) && row.Demand?.Value is null or 0;
        if (!rows.IsBad && (hasNoDemand || row.Batch?.Value is null or 0))
        {
            rows.Log.LeaveOut(LeftOut.NoDemand, rows.Row.Number);
        }
        else if (!seen.Add(item))
        {
            ReportDuplicate(rows, item);
        }
        else
        {
            RequirePolicy(rows, Field.ReorderPoint, row.ReorderPoint);
            RequirePolicy(rows, Field.LeadTime, row.LeadTime);
            if (!(rows.IsBad && rows.Reading.Options.SkipBadRows))
            {
                all.Add(row);
            }
        }
    };

    private static Figure? Read(TableRows rows, Field field)
    {
        if (rows.Reading[field] is not { } column || (field == Field.ProductionRate && NumberText.IsInstant(rows.Row.Text(column.Index))))
        {
            return null;
        }

        var value = rows.Numbers.Optional(column);
        return value is not null ? new Figure(column, value.Value, rows.Numbers.UnitOf(column), rows.Numbers.Beside) : null;
    }

    private static void RequirePolicy(TableRows rows, Field field, Figure? figure)
    {
        if (rows.Reading[field] is { } column && figure is null)
        {
            rows.Report(column, "The cell is empty.", "Give each SKU a reorder point and a lead time. Either may be 0.");
        }
    }

    private void ReportDuplicate(TableRows rows, Item item)
    {
        if (rows.Reading.Has(Field.Site) && sites.Count > 1 && !rows.Reading.Claims.WasAsked(Field.Site))
        {
            HaveRowForEachSite = true;
            return;
        }

        repeats.Add((item.Row, rows.Place));
        var first = item.Row > rows.Table.Offset ? Invariant($"row {item.Row - rows.Table.Offset}") : "a row in an earlier table";
        rows.Report(rows.Reading[Field.Sku], $"It is a duplicate of {first}.", "Keep one row for each SKU, or give them different names.");
    }
}
