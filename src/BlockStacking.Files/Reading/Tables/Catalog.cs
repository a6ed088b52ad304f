using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The SKUs in the order met, with the details that any of their rows, or a second table, may give.</summary>
internal sealed class Catalog(Pass pass, Catalog? details)
{
    // These matter only if some quantity needs them, so their faults show there and not on their rows.
    private static readonly Field[] Aids = [Field.UnitsPerCase, Field.UnitsPerLayer, Field.Layers];

    private readonly Dictionary<string, Item> byName = new(StringComparer.Ordinal);
    private readonly List<Item> items = [];
    private readonly HashSet<(int, Field)> reported = [];

    public IReadOnlyList<Item> Items => items;

    public Sites Sites { get; } = new();

    private Pass Pass => pass;

    /// <summary>The column for a detail: the table's own, or else the second table's.</summary>
    public Column? Column(Field field) => pass.Column(field) ?? details?.Column(field);

    /// <summary>Gives the SKU of a table's row in hand, with that row's details added.</summary>
    public Func<Item> ReaderOf(TableRows rows)
    {
        var reading = rows.Reading;

        // Beside counts, the opening stock is that of each period.
        var fields = Field.Details.Where(
            field => reading.Has(field) && !(field == Field.OpeningStock && reading.Kind == Planning.InventoryKind.Counts)).ToArray();
        var site = reading[Field.Site]?.Index ?? -1;
        var keepsSitesApart = reading.Claims.WasAsked(Field.Site);
        var variants = reading.Variants.ToArray();
        return () =>
        {
            var siteName = site < 0 ? "" : Sites.Meet(rows.Row[site]);
            var name = rows.Label.Name;
            foreach (var variant in variants)
            {
                name = rows.Row[variant.Index].IsEmpty ? name : $"{name} {rows.Row[variant.Index]}";
            }

            name = keepsSitesApart ? $"{name} ({siteName})" : name;
            var item = keepsSitesApart || variants.Length > 0 ? Find(name, rows) : rows.Label.Item ?? Find(name, rows);
            rows.Identify(item);
            foreach (var field in fields)
            {
                if (Aids.Contains(field))
                {
                    RecordAid(rows, item, field);
                }
                else if (reading.Kind is null && IsListedStock(reading[field]!) && item[field] is { } known)
                {
                    item[field] = known with { Value = known.Value + FurtherStock(rows, known.Column) };
                }
                else if (rows.Numbers.Optional(reading[field]) is { } value && value != item[field]?.Value)
                {
                    Record(rows, item, field, value);
                }
            }

            return item;
        };
    }

    /// <summary>Fills in from the second table each detail for which this table has no column.</summary>
    public void Complete(bool addStocked)
    {
        var borrowed = Field.Details.Where(field => pass.Column(field) is null).ToList();
        var sources = items.ConvertAll(item => details?.SourceOf(item));
        var used = sources.OfType<Item>().ToHashSet();
        static bool IsStocked(Item item) => (item[Field.OpeningStock] ?? item[Field.ClosingStock])?.Value > 0;
        foreach (var idle in details?.items.Where(source => addStocked && IsStocked(source) && !used.Contains(source)) ?? [])
        {
            Add(new Item(idle.Name, idle.Name, items.Count, 0));
        }

        foreach (var item in details is null ? [] : items)
        {
            var source = details!.SourceOf(item);
            borrowed.ForEach(field => item[field] = source?[field]);
        }

        NoteDetails();
        var stock = borrowed.Intersect([Field.OpeningStock, Field.ClosingStock]).Select(field => details?.Column(field));
        if (addStocked && stock.FirstOrDefault(column => column is not null) is { } borrowedStock)
        {
            CheckBorrowedStock(borrowedStock, isShared: used.Count < sources.OfType<Item>().Count());
        }

        var alike = items
            .GroupBy(item => item.Name.TrimStart('0'), StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(group => group.Skip(1).Any());
        if (alike is not null)
        {
            pass.Log.Warnings.Add(
                "Codes that differ only in case or leading zeros were taken for separate SKUs: "
                + $"{Wording.Quoted(alike.Select(item => item.Name), 3)}.");
        }
    }

    /// <summary>Reports a problem at the SKU's first row.</summary>
    public void Report(Item item, Field field, string cause, string remedy) =>
        pass.Log.Add(pass.Problem(item.Row, item, field, cause, remedy));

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

    // A column called "opening stock" repeats one figure on a SKU's rows, but a stock list has a figure for each bin.
    private static bool IsListedStock(Column column) =>
        column.Field == Field.ClosingStock || (column.Field == Field.OpeningStock && !column.Heading.Meaning.Names(Field.OpeningStock));

    private static double FurtherStock(TableRows rows, Column column)
    {
        var reading = rows.Reading;
        if (!reading.Options.SumCounts && !reading.Claims.Has(Field.Location) && !reading.Claims.Has(Field.Lot))
        {
            rows.Log.Ask(
                new InputProblem("Some SKUs have several rows of stock.", "Otherwise keep one row for each.") { Column = column.Label },
                new ReadingChoice("such rows are different pallets of one SKU, so add them up", ["--sum-counts"]));
        }

        return rows.Numbers.Optional(column) ?? 0;
    }

    private static void RecordAid(TableRows rows, Item item, Field field)
    {
        var column = rows.Reading[field]!;
        if (rows.Numbers.Peek(column) is > 0 and var value && value != item[field]?.Value)
        {
            var isContradicted = item[field] is not null;
            var unit = field == Field.UnitsPerLayer ? column.Heading.Measure.Unit : null;
            item[field] = new Detail(isContradicted ? double.NaN : value, column, unit);
        }
    }

    private void CheckBorrowedStock(Column column, bool isShared)
    {
        if (isShared)
        {
            pass.Log.Add(new InputProblem(
                "The SKU details give one stock for a SKU that has several sites or variants.", "Plan one at a time, with --where."));
        }

        var reading = details!.Pass.Tables[0].Reading;
        if (!reading.Claims.WasAsked(column.Field!) && !column.Heading.Meaning.Names(Field.OpeningStock))
        {
            pass.Log.Warnings.Add(
                $"Column {column.Label} of the SKU details was read as the stock before the first movement. "
                + $"If it is that after the last, give {Shell.Line(reading.ColumnFlag(Field.ClosingStock, column))}.");
        }
    }

    /// <summary>In a table of details, the SKU for a variant of another table, or else for its product.</summary>
    private Item? SourceOf(Item item) => byName.GetValueOrDefault(item.Name) ?? byName.GetValueOrDefault(item.Code);

    private Item Find(string name, TableRows rows) => byName.GetValueOrDefault(name)
        ?? Add(new Item(name, rows.Label.Name, items.Count, rows.Offset + rows.Row.Number) { MentionsTotal = rows.Label.MentionsTotal });

    private Item Add(Item item)
    {
        if (items.Count == FileLimits.Skus)
        {
            throw new InvalidInputException(
                $"The table is above the limit of {Wording.Count(FileLimits.Skus, "SKU")}.",
                "Check that the sku column holds products, not pallet labels.");
        }

        items.Add(item);
        byName[item.Name] = item;
        return item;
    }

    private void Record(TableRows rows, Item item, Field field, double value)
    {
        var column = rows.Reading[field]!;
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

        item.IsFaulty |= !pass.Options.SkipBadRows;
        if (!double.IsNaN(value) && (reported.Add((item.Index, field)) || pass.Options.SkipBadRows))
        {
            var cause = fault is null
                ? Invariant($"It is {value} here but {known?.Value} in an earlier row.")
                : Invariant($"{value} is out of range.");
            var ignore = $"If the column holds something else, give --column {field}=.";
            rows.Report(column, cause, $"{fault ?? "Give each SKU one value; its other rows may be empty."} {ignore}");
        }
        else
        {
            rows.CountAsBad();
        }
    }

    private void NoteDetails()
    {
        if (details is null)
        {
            return;
        }

        foreach (var field in Field.Details.Where(field => pass.Column(field) is not null && details.Pass.Column(field) is not null))
        {
            pass.Log.Notes.Add($"Both tables give {field}; the SKU details' column was not used.");
        }

        if (items.Where(item => details.SourceOf(item) is null).Select(item => item.Code).ToList() is { Count: > 0 } absent)
        {
            pass.Log.Warnings.Add($"The SKU details have no row for {Wording.Count(absent.Count, "SKU")}: {Wording.Quoted(absent, 3)}.");
        }
    }
}
