using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The SKUs in the order met, with the details that any of their rows, or a second table, may give.</summary>
internal sealed class Catalog(IReadOnlyList<TableReading> tables, Scan? details)
{
    private readonly Dictionary<string, Item> byName = new(StringComparer.Ordinal);
    private readonly List<Item> items = [];
    private readonly TextCache<string> sites = new(name => name);
    private readonly Dictionary<string, Item> inDetails = details?.Items.ToDictionary(item => item.Name, StringComparer.Ordinal) ?? [];

    // A column of the main table wins over the second table's.
    private readonly Field[] borrowed = [.. Field.Details.Where(field => details is not null && !tables.Any(table => table.Has(field)))];

    public IReadOnlyList<Item> Items => items;

    public IEnumerable<string> Sites => sites.Known.Keys.Where(name => name.Length > 0);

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
            var siteName = site < 0 ? "" : sites[rows.Row[site]];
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

    /// <summary>A SKU that has stock in the second table takes its lanes, though no movement names it.</summary>
    public void AddStockThatNeverMoves()
    {
        static bool IsStocked(Item item) => (item[Field.OpeningStock] ?? item[Field.ClosingStock])?.Value > 0;
        var idle = inDetails.Values.Where(IsStocked).Except(items.Select(item => item.Source).OfType<Item>()).ToList();
        foreach (var source in tables[0].Kind == InventoryKind.Movements ? idle : [])
        {
            Add(source.Name, source.Name, row: 0, mentionsTotal: false);
        }
    }

    private Item Find(string name, TableRows rows) =>
        byName.GetValueOrDefault(name) ?? Add(name, rows.Label.Name, rows.Place, rows.Label.MentionsTotal);

    private Item Add(string name, string code, int row, bool mentionsTotal)
    {
        if (items.Count == FileLimits.Skus)
        {
            throw new InvalidInputException(
                $"The table is above the limit of {Wording.Count(FileLimits.Skus, "SKU")}.",
                "Check that the sku column holds products, not pallet labels.");
        }

        // A variant without details of its own has its product's.
        var source = inDetails.GetValueOrDefault(name) ?? inDetails.GetValueOrDefault(code);
        var item = new Item(name, code, items.Count, row) { MentionsTotal = mentionsTotal, Source = source };
        foreach (var field in borrowed)
        {
            item[field] = source?[field];
        }

        items.Add(item);
        byName[name] = item;
        return item;
    }
}
