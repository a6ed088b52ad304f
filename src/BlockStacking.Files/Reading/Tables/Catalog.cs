using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A table's SKUs in the order met, with the details that any of their rows, or a second table, may give.</summary>
internal sealed class Catalog(Table table, NumberCells numbers, Catalog? details)
{
    private static readonly Field[] DetailFields = [Field.StackHeight, Field.PalletHeight, Field.UnitsPerPallet, Field.OpeningStock];

    private readonly Field[] fields = [.. DetailFields.Where(table.Has)];
    private readonly Dictionary<string, Item> byName = new(StringComparer.Ordinal);
    private readonly List<Item> items = [];
    private readonly HashSet<(int, Field)> reported = [];

    public IReadOnlyList<Item> Items => items;

    /// <summary>The column for a detail: the table's own, or else the second table's.</summary>
    public Heading? Column(Field field) => table.Column(field) ?? details?.Column(field);

    /// <summary>The SKU of the row in hand, with that row's details added.</summary>
    public Item Read()
    {
        var item = byName.GetValueOrDefault(table.Sku) ?? Add(table.Sku, table.Row);
        foreach (var field in fields)
        {
            if (numbers.Optional(field) is { } value)
            {
                Record(item, field, value);
            }
        }

        return item;
    }

    /// <summary>Fills in from the second table each detail for which this table has no column.</summary>
    public void Complete(bool addStocked)
    {
        foreach (var source in details?.items ?? [])
        {
            var item = byName.GetValueOrDefault(source.Name) ?? (addStocked && source.OpeningStock > 0 ? Add(source.Name, 0) : null);
            foreach (var field in DetailFields.Except(fields))
            {
                if (source.Detail(field) is { } value)
                {
                    item?.SetDetail(field, value);
                }
            }
        }

        NoteDetails();
        var alike = items.GroupBy(item => item.Name.TrimStart('0'), StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(group => group.Skip(1).Any());
        if (alike is not null)
        {
            table.Findings.Notes.Add(
                $"Codes that differ only in case or leading zeros are separate SKUs: "
                + $"{Wording.Quoted(alike.Select(item => item.Name), 3)}.");
        }
    }

    /// <summary>How many of a column's units make a pallet of this SKU: 1 unless the column is in cases.</summary>
    public double UnitsPerPallet(Item item, Heading? column)
    {
        if (column is null || !IsInUnits(column))
        {
            return 1;
        }

        if (item.UnitsPerPallet is null && !item.IsFaulty)
        {
            item.IsFaulty = true;
            Report(
                item,
                Field.UnitsPerPallet,
                "It is missing.",
                "Give the units on a full pallet, or 1 if this SKU is counted in pallets.");
        }

        return item.UnitsPerPallet ?? 1;
    }

    /// <summary>Notes which of these columns are converted to pallets, and reports any that should be but cannot.</summary>
    public void CheckUnits(params Field[] quantities)
    {
        var columns = quantities.Select(Column).OfType<Heading>().ToList();
        if (columns.Where(IsInUnits).ToList() is { Count: > 0 } converted)
        {
            table.Findings.Notes.Add(
                $"Divided {Wording.Quoted(converted.Select(column => column.Text))} by the units per pallet. "
                + "A part-filled pallet takes a whole position.");
        }

        foreach (var column in columns.Where(column => column.InCases && !IsInUnits(column)))
        {
            const string Remedy =
                "Add a units_per_pallet column, name it with --column units_per_pallet=HEADER, or give it in --sku-details.";
            table.Findings.Add(
                new InputProblem("It is not in pallets, and nothing says how many make a pallet.", Remedy) { Column = column.Label });
        }
    }

    public void Report(Item item, Field field, string cause, string remedy) =>
        Report(item, new InputProblem(cause, remedy) { Field = field.Name });

    /// <summary>Reports a problem at the SKU's first row.</summary>
    public void Report(Item item, InputProblem problem) =>
        table.Findings.Add(table.Locate(problem with { Sku = item.Name }) with { Row = item.Row > 0 ? item.Row : null });

    private static string? Fault(Field field, double value) =>
        field == Field.StackHeight && !(double.IsInteger(value) && value >= 1 && value <= Limits.StackHeight)
            ? Invariant($"Give the pallets in a full stack, a whole number from 1 to {Limits.StackHeight}.")
        : field == Field.PalletHeight && value <= 0 ? "Give the height of one loaded pallet, above 0."
        : field == Field.UnitsPerPallet && value <= 0 ? "Give the units on a full pallet, above 0."
        : value < 0 ? "Give the stock on hand before the first movement, 0 or more."
        : null;

    private bool IsInUnits(Heading column) => Column(Field.UnitsPerPallet) is not null && !column.InPallets;

    private Item Add(string name, int row)
    {
        if (items.Count == FileLimits.Skus)
        {
            throw new InvalidInputException(
                $"The table is above the limit of {Wording.Count(FileLimits.Skus, "SKU")}.",
                "Check that the sku column holds products, not pallet labels.");
        }

        items.Add(byName[name] = new Item(name, items.Count, row));
        return items[^1];
    }

    private void Record(Item item, Field field, double value)
    {
        var (known, fault) = (item.Detail(field), Fault(field, value));
        if (!double.IsNaN(value) && fault is null && (known ?? value) == value)
        {
            item.SetDetail(field, value);
            return;
        }

        item.IsFaulty = true;
        if (!double.IsNaN(value) && reported.Add((item.Index, field)))
        {
            var cause = fault is null
                ? Invariant($"It is {value} here but {known} in an earlier row.")
                : Invariant($"{value} is out of range.");
            table.Report(field, cause, fault ?? "Give each SKU one value; its other rows may be empty.");
        }
    }

    private void NoteDetails()
    {
        if (details is null)
        {
            return;
        }

        foreach (var field in fields.Intersect(details.fields))
        {
            table.Findings.Notes.Add($"Both tables give {field}; the SKU details' column was not used.");
        }

        if (items.Where(item => !details.byName.ContainsKey(item.Name)).Select(item => item.Name).ToList() is { Count: > 0 } absent)
        {
            table.Findings.Notes.Add(
                $"The SKU details have no row for {Wording.Count(absent.Count, "SKU")}: {Wording.Quoted(absent, 3)}.");
        }
    }
}
