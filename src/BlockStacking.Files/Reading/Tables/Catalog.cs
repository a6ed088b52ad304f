using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>The SKUs in the order met, with the details that any of their rows, or a second table, may give.</summary>
internal sealed class Catalog(Pass pass, Catalog? details)
{
    private readonly Dictionary<string, Item> byName = new(StringComparer.Ordinal);
    private readonly List<Item> items = [];

    public IReadOnlyList<Item> Items => items;

    public Sites Sites { get; } = new();

    private Pass Pass => pass;

    /// <summary>The column for a detail: the table's own, or else the second table's.</summary>
    public Column? Column(Field field) => pass.Column(field) ?? details?.Column(field);

    /// <summary>Gives the SKU of a table's row in hand, with that row's details added.</summary>
    public Func<Item> ReaderOf(TableRows rows)
    {
        var reading = rows.Reading;
        var detailCells = new DetailCells(rows);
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
            detailCells.ReadInto(item);
            return item;
        };
    }

    /// <summary>Fills in from the second table each detail for which this table has no column.</summary>
    public void Complete(bool addStocked)
    {
        var borrowed = Field.Details.Where(field => pass.Column(field) is null).ToList();
        var sources = items.Select(item => details?.SourceOf(item)).OfType<Item>().ToList();
        var used = sources.ToHashSet();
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
            CheckBorrowedStock(borrowedStock, isShared: used.Count < sources.Count);
        }

        var alike = items
            .GroupBy(item => Plain(item.Name), StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(group => group.Skip(1).Any());
        if (alike is not null)
        {
            pass.Log.Warn(
                Topic.SimilarCodes,
                pass.SpotOf(alike.First().Row, Field.Sku),
                "Codes that differ only in case, width, leading zeros or a last dot were taken for separate SKUs: "
                + $"{Wording.Quoted(alike.Select(item => item.Name), 3)}.");
        }
    }

    /// <summary>Reports a problem at the SKU's first row.</summary>
    public void Report(Item item, Field field, Sentence cause, Sentence remedy) =>
        pass.Log.Add(pass.Problem(item.Row, item, field, cause, remedy));

    private static string Plain(string code) =>
        (Ascii.IsValid(code) ? code : string.Concat(code.Select(Words.Narrow))).TrimStart('0').TrimEnd('.');

    private void CheckBorrowedStock(Column column, bool isShared)
    {
        if (isShared)
        {
            pass.Log.Add(new Finding(
                "The SKU details give one stock for a SKU that has several sites or variants.", Advice.PlanOneAtATime));
        }

        var reading = details!.Pass.Tables[0].Reading;
        if (!reading.Claims.WasAsked(column.Field!) && !column.Heading.Meaning.Names(Field.OpeningStock))
        {
            pass.Log.Warn(
                Topic.OpeningStock,
                column.Spot,
                $"Column {column.Label} of the SKU details was read as the stock before the first movement.",
                Advice.NameClosing(reading.Instead(Field.ClosingStock, column)),
                reading.Confirm(Field.OpeningStock),
                reading.Instead(Field.ClosingStock, column));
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

    private void NoteDetails()
    {
        if (details is null)
        {
            return;
        }

        foreach (var field in Field.Details.Where(field => pass.Column(field) is not null && details.Pass.Column(field) is not null))
        {
            pass.Log.Note($"Both tables give {field}; the SKU details' column was not used.");
        }

        if (items.Where(item => !item.IsLeftOut && details.SourceOf(item) is null).Select(item => item.Code)
            .ToList() is { Count: > 0 } absent)
        {
            pass.Log.Warn(
                Topic.MissingDetails,
                default,
                $"The SKU details have no row for {Wording.Count(absent.Count, "SKU")}: {Wording.Quoted(absent, 3)}.");
        }
    }
}
