using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads what a table's rows say about their SKUs, such as a stack height, and checks that they agree.</summary>
internal sealed class DetailCells(TableRows rows)
{
    // These matter only if some quantity needs them, so their faults show there and not on their rows.
    private static readonly Field[] Aids = [Field.UnitsPerCase, Field.UnitsPerLayer, Field.Layers];

    private readonly TableReading reading = rows.Reading;
    private readonly HashSet<(int, Field)> reported = [];

    // Beside counts, the opening stock is that of each period.
    private readonly Field[] fields =
        [.. Field.Details.Where(rows.Reading.Has).Except(rows.Reading.Kind == InventoryKind.Counts ? [Field.OpeningStock] : [])];

    private readonly Column[] sizes = rows.Reading.Kind == InventoryKind.Movements || rows.Reading.Has(Field.PalletId)
        ? []
        : [.. rows.Reading.Amounts.Append(rows.Reading[Field.DemandRate]).OfType<Column>()];

    public void ReadInto(Item item)
    {
        // Products that are not stocked often have 0 in every cell.
        var isIdle = fields.Length > 0 && sizes.Length > 0 && Array.Exists(sizes, IsNothing);
        foreach (var field in fields)
        {
            if (isIdle && (reading.Kind == InventoryKind.Skus || rows.Numbers.Peek(reading[field]) == 0))
            {
                continue;
            }

            if (Aids.Contains(field))
            {
                RecordAid(item, field);
            }
            else if (reading.Kind is null && item[field] is { } known && IsListedStock(known.Column))
            {
                item[field] = known with { Value = known.Value + FurtherStock(known) };
            }
            else if (rows.Numbers.Optional(reading[field]) is { } value && value != item[field]?.Value)
            {
                Record(item, field, value);
            }
        }
    }

    private static string? Fault(Field field, double value) => field.Name switch
    {
        "stack_height" when !(double.IsInteger(value) && value >= 1 && value <= Limits.StackHeight) =>
            Invariant($"Give the pallets in a full stack, a whole number from 1 to {Limits.StackHeight}."),
        "pallet_height" when value <= 0 => "Give the height of one loaded pallet, above 0.",
        "units_per_pallet" when value <= 0 => "Give the units on a full pallet, above 0.",
        "opening_stock" when value < 0 => "Give the stock on hand before the first movement, 0 or more.",
        "closing_stock" when value < 0 => "Give the stock on hand after the last movement, 0 or more.",
        _ => null,
    };

    private bool IsNothing(Column column) => rows.Row[column.Index].IsEmpty || rows.Numbers.Peek(column) == 0;

    // A column called "opening stock" repeats one figure on a SKU's rows, but a stock list has a figure for each bin.
    private static bool IsListedStock(Column column)
    {
        var standsForOpening = column.Field == Field.OpeningStock && !column.Heading.Meaning.Names(Field.OpeningStock);
        return standsForOpening || column.Field == Field.ClosingStock;
    }

    private double FurtherStock(Detail known)
    {
        var claims = reading.Claims;
        var isOneSite = claims.All(Field.Site).All(site => site.Values.Distinct <= 1);
        var areBinsOrLots = isOneSite && (claims.Has(Field.Location) || claims.Has(Field.Lot));
        if (!areBinsOrLots && !reading.Options.SumCounts && rows.Log.Lacks(Topic.DuplicateRows))
        {
            const string Cause = "Some SKUs have several rows of stock.";
            const string Remedy = "Otherwise keep only the rows that belong to this warehouse.";
            rows.Log.Add(Remark.Question(Topic.DuplicateRows, new Spot(known.Column.Label), Cause, Remedy, RepeatedRows.SumChoice));
        }

        var stock = rows.Numbers.Optional(known.Column) ?? 0;
        var unit = rows.Numbers.UnitOf(known.Column);
        if (stock != 0 && (unit?.Kind != known.Unit?.Kind || unit?.Size != known.Unit?.Size))
        {
            rows.Report(known.Column, "The SKU's stock is in another unit than in an earlier row.", "Give all of it in one unit.");
        }

        return stock;
    }

    private void RecordAid(Item item, Field field)
    {
        var column = reading[field]!;
        if (rows.Numbers.Peek(column) is > 0 and var value && value != item[field]?.Value)
        {
            var isContradicted = item[field] is not null;
            var unit = field == Field.UnitsPerLayer ? column.Heading.Measure.Unit : null;
            item[field] = new Detail(isContradicted ? double.NaN : value, column, unit);
        }
    }

    private void Record(Item item, Field field, double value)
    {
        var column = reading[field]!;
        var known = item[field];
        var fault = Fault(field, value);
        if (!double.IsNaN(value) && fault is null && known is null)
        {
            // A pack size's header may name only the pallet, and not what is on it.
            var packed = column.Heading.Measure.Unit is { Kind: not UnitKind.Pallet } unit ? unit : null;
            var isStock = field == Field.OpeningStock || field == Field.ClosingStock;
            item[field] = new Detail(value, column, isStock ? rows.Numbers.UnitOf(column) : packed);
            return;
        }

        item.IsFaulty |= !reading.Options.SkipBadRows;
        if (!double.IsNaN(value) && (reported.Add((item.Index, field)) || reading.Options.SkipBadRows))
        {
            var cause = fault is null
                ? Invariant($"It is {value} here but {known?.Value} in an earlier row.")
                : Invariant($"{value} is out of range.");
            var remedy = $"{fault ?? "Give each SKU one value; its other rows may be empty."} "
                + "If the column holds something else, say that it is not used.";
            rows.Report(column, cause, remedy, $"{Flags.Column} {field}=");
        }
        else
        {
            rows.CountAsBad();
        }
    }
}
