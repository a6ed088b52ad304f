using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Finds the sheet or separator, and the header row below any titles, at which a file's table starts.</summary>
internal static class TableFinder
{
    private const int RowsSearched = 100;

    /// <summary>The grid with one of the three tables.</summary>
    public static (Grid Grid, HeaderRow Header, InventoryKind Kind) Inventory(GridFile file, ReadOptions options)
    {
        var (grid, header) = Find(file, options, header => header.Kind is not null, "--sheet");
        var kind = header.Kind ?? throw new InvalidInputException([.. NotFound(header), Incomplete(header)]);
        var onlyStock = header.Has(Field.Stock) && header.Has(Field.Quantity)
            && !header.Has(Field.Direction) && !header.Has(Field.QuantityOut);
        if (kind == InventoryKind.Movements && onlyStock && !header.WasAsked(Field.Quantity))
        {
            var (stock, quantity) = (header.Candidates(Field.Stock)[0], header.Candidates(Field.Quantity)[0]);
            throw new InvalidInputException(
                $"The table could be stock counts (column {stock.Label}) or movements (column {quantity.Label}).",
                $"Choose with --column \"stock={stock.Text}\" or --column \"quantity={quantity.Text}\".");
        }

        kind = kind == InventoryKind.Counts && !header.Has(Field.Stock) && LooksSigned(grid, header) ? InventoryKind.Movements : kind;
        header.Borrow(kind == InventoryKind.Counts ? Field.Stock : Field.Quantity, Field.Amount);
        return (grid, header, kind);
    }

    /// <summary>The grid with a row of details for each SKU.</summary>
    public static (Grid Grid, HeaderRow Header) SkuDetails(GridFile file, ReadOptions options)
    {
        static bool Fits(HeaderRow header)
        {
            if (!header.Has(Field.Time) && !header.Has(Field.Batch))
            {
                header.Borrow(Field.OpeningStock, Field.Stock, Field.Quantity, Field.Amount);
            }

            return header.Has(Field.Sku) && HeaderRow.FieldsOf(null).Count(header.Has) > 1 && header.Kind is null or InventoryKind.Skus;
        }

        var (grid, header) = Find(file, options, Fits, "a file with just that sheet");
        return Fits(header)
            ? (grid, header)
            : throw new InvalidInputException(
                $"No table of SKU details was found. {Seen(header)}",
                "Give it the column sku and any of stack_height, pallet_height, units_per_pallet and opening_stock.");
    }

    public static IEnumerable<InputProblem> NotFound(HeaderRow header) => header.NotFound.Select(missing =>
        new InputProblem($"There is no column {Wording.Quoted(missing.Header)}. {Seen(header)}", "Give --column one of them.")
        {
            Field = missing.Field.Name,
        });

    private static (Grid Grid, HeaderRow Header) Find(GridFile file, ReadOptions options, Func<HeaderRow, bool> fits, string choice)
    {
        var ranked = file.Grids
            .SelectMany(grid => grid.Rows().Where(row => row.FirstFilled() >= 0).Take(RowsSearched)
                .Select(row => (Grid: grid, Header: new HeaderRow(row, options.Columns))))
            .OrderByDescending(found => fits(found.Header) && found.Header.Recognised > 0)
            .ThenByDescending(found => found.Header.Recognised)
            .ThenByDescending(
                found => found.Header.Recognised > 0 ? 0 : found.Header.Headings.Count(heading => heading.Text.Length > 0))
            .ToList();
        if (ranked.Count == 0)
        {
            throw new InvalidInputException("The file is empty.", "Export it again, with a header row and the data below it.");
        }

        var sheets = ranked.Where(found => fits(found.Header))
            .Select(found => found.Grid)
            .Where(grid => grid.Sheet is not null)
            .ToHashSet();
        return sheets.Count <= 1
            ? ranked[0]
            : throw new InvalidInputException(
                $"Several sheets hold a table: {Wording.Quoted(file.Grids.Where(sheets.Contains).Select(grid => grid.Sheet ?? ""))}.",
                $"Choose one with {choice}.");
    }

    // A column called just "pallets" holds movements if it is often negative, which stock never is.
    private static bool LooksSigned(Grid grid, HeaderRow header)
    {
        var column = header.Candidates(Field.Amount)[0].Column;
        var cells = grid.Rows()
            .Skip(header.Row.Number)
            .Take(10_000)
            .Select(row => row.Text(column))
            .Where(text => text.Length > 0)
            .ToList();
        return cells.Count(text => text[0] is '-' or '\u2212' or '(' || text[^1] == '-') > 0.2 * cells.Count;
    }

    private static InputProblem Incomplete(HeaderRow header)
    {
        Field[][] tables =
            [[Field.Sku, Field.Batch, Field.DemandRate], [Field.Time, Field.Sku, Field.Stock], [Field.Time, Field.Sku, Field.Quantity]];
        var missing = tables.Select(fields => fields.Where(field => !header.Has(field)).ToList()).MinBy(fields => fields.Count) ?? [];
        return header.Recognised == 0
            ? new InputProblem(
                $"No header row was recognised. {Seen(header)}",
                "A table needs sku, batch and demand_rate; or time, sku and stock; or time, sku and quantity or direction. "
                + "Name other headers with --column FIELD=HEADER.")
            : new InputProblem(
                $"No column was recognised as {string.Join(" or ", missing)}. {Seen(header)}",
                $"Add it, or name its header with --column {missing[0]}=HEADER.");
    }

    private static string Seen(HeaderRow header) => FormattableString.Invariant(
        $"Row {header.Row.Number} has {Wording.Quoted(header.Headings.Select(heading => heading.Text).Where(text => text.Length > 0))}.");
}
