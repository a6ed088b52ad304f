using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Adds to the user's options what this file settled by itself, and what next month's might leave open.</summary>
internal static class SettledReading
{
    public static ReadOptions Of(ReadOptions options, IReadOnlyList<TableReading> tables, RowsRead rows)
    {
        var columns = options.Columns.ToDictionary(pair => Field.Named(pair.Key)!.Name, pair => pair.Value);
        foreach (var field in Field.Every.Where(field => !columns.ContainsKey(field.Name) && CanBeNamed(field, tables[0])))
        {
            var headers = tables.Select(table => table[field] is { } column ? table.Table.NameOf(column) : null).Distinct().ToList();
            if (headers is [{ } header])
            {
                columns[field.Name] = header;
            }
        }

        return options with
        {
            Columns = columns,
            DecimalMark = options.DecimalMark ?? rows.Scan.Mark,
            DateOrder = options.DateOrder ?? rows.Scan.Order,
        };
    }

    private static bool Concerns(Remark doubt, Field field) => doubt.Choices
        .SelectMany(choice => choice.ApplyTo(new ReadOptions(), "1").Columns.Keys)
        .Contains(field.Name);

    // Naming a column also answers questions about it. A field is left unnamed where that would answer one for a file not yet seen.
    private static bool CanBeNamed(Field field, TableReading table)
    {
        if (table[field] is not { } column || table.Table.Fixed.ContainsValue(column))
        {
            return false;
        }

        // These warn for as long as they are guesses, and saving a reading does not confirm them.
        if (table.Options.Kind is null && table.Remarks.Doubts.Any(doubt => doubt.Spot.Column == column.Label || Concerns(doubt, field)))
        {
            return false;
        }

        Field[] plain =
        [
            Field.Sku, Field.DemandRate, Field.ProductionRate, Field.SafetyStock, Field.StackHeight, Field.PalletHeight, Field.Lot,
            Field.Unit,
        ];
        Field[] moving = [Field.Quantity, Field.QuantityIn, Field.QuantityOut, Field.Direction, Field.OpeningStock, Field.Balance];

        // With a kind, a saved reading guesses nothing more, so it must name all that it uses.
        return (table.Options.Kind is not null && field != Field.Site) || plain.Contains(field)
            || field == Field.Batch
            || (field == Field.Time && column.Values.IsDates && table.Claims.IsSure(field))
            || (field == Field.Stock && table.Claims.IsSure(field))
            || (moving.Contains(field) && table.Kind == InventoryKind.Movements);
    }
}
