namespace BlockStacking.Files.Reading;

/// <summary>Turns a table with a column for each date, or for each SKU, into one with a row for each cell.</summary>
internal sealed class WideTable : Grid
{
    private readonly FoundTable source;
    private readonly Dictionary<int, Cell> names;
    private readonly int nameColumn;
    private readonly int valueColumn;

    // The first two of the many columns are reused, so that the others keep their letters.
    private WideTable(FoundTable source, List<Column> many, Func<Column, Cell> name)
    {
        this.source = source;
        nameColumn = many[0].Index;
        valueColumn = many[1].Index;
        names = many.ToDictionary(column => column.Index, column => name(column) with { Column = nameColumn });
    }

    public FoundTable Source => source;

    public override char? Separator => source.Grid.Separator;

    public override int RowCount => source.Grid.RowCount;

    /// <summary>Whether a row names periods from left to right, with no dates under them.</summary>
    public static bool HasPeriodColumns(KeptRow row, KeptRow? next)
    {
        var periods = PeriodHeaders.Among(row.Cells);
        return periods.Count >= 2 && !periods.Any(cell => next?[cell.Column] is { } below && CellText.IsDate(below));
    }

    /// <summary>The table in its long form, or as it is if it is not wide.</summary>
    public static FoundTable Unpivoted(FoundTable table, ReadOptions options)
    {
        var claims = new Claims(table, options);
        Field[] amounts = [Field.Stock, Field.Quantity, Field.Batch, Field.QuantityIn, Field.QuantityOut, Field.Direction];

        // A report of stock may have its title over the column of names.
        claims = claims.Without(Field.Stock, column => column.Values.IsText && column == table.Columns[0]);
        if (amounts.Any(claims.IsSure))
        {
            return table;
        }

        var periods = PeriodHeaders.Among([.. table.Columns.Select(PeriodCell)]).ToDictionary(cell => cell.Column);
        var dated = table.Columns.Where(column => periods.ContainsKey(column.Index) && column.Values.CouldBeNumbers).ToList();
        if (dated.Count >= 2 && !claims.WasAsked(Field.Time))
        {
            return Long(table, dated, Field.Time, column => periods[column.Index]);
        }

        // "Pallet 1.2 m" or "Cola 24 cans" is a name here, whatever it mentions.
        var skus = table.Columns
            .Where(column => column.Values.IsNumbers && column.Text.Length > 0 && !column.Heading.Meaning.IsSure)
            .Where(column => column.Heading.Meaning.Aside != HeaderMeaning.Money && !Vocabulary.Word("total").Has(column.Heading.Keys[0]))
            .ToList();
        var time = claims.Best(Field.Time).FirstOrDefault() ?? table.Columns.FirstOrDefault(column => column.Values.IsDates);
        var hasNames = claims.Has(Field.Sku)
            || table.Columns.Any(column =>
                column != time && column.Values.IsText && column.Values.Distinct > 7 && !column.Heading.Meaning.Names(Field.Site));
        skus.RemoveAll(column => column == time);
        var places = claims.All(Field.Site).Concat(claims.All(Field.Location)).Where(column => column.Values.IsText).ToList();
        string Key(KeptRow row) => string.Join('\n', places.Append(time!).Select(column => row.Text(column.Index)));
        var isOneRowADate = time is not null
            && (time.Values.Distinct == time.Values.Count
                || (places.Count > 0 && table.Sample.DistinctBy(Key).Count() == table.Sample.Count));
        var mostlyUnknown = 2 * skus.Count(column => column.Heading.Meaning.Claims.Any(claim => claim.Field != Field.Amount)) < skus.Count;
        var hasTextColumn =
            table.Columns.Except(places).Any(column => column != time && column.Values.IsText && column.Values.Distinct > 1);
        return skus.Count >= 2 && isOneRowADate && !hasNames && mostlyUnknown && (!hasTextColumn || skus.Count > 3)
            ? Long(table, skus, Field.Sku, column => new Cell(0, column.Text))
            : table;
    }

    public override IEnumerable<Row> Rows()
    {
        var narrow = new Row();
        foreach (var row in source.Grid.Rows().Where(row => row.Number > source.Header.LastRow))
        {
            var kept = row.Keep();
            var cells = kept.Cells;
            if (kept.IsRule || source.Header.IsRepeatedBy(kept))
            {
                continue;
            }

            var shared = Array.FindAll(cells, cell => !names.ContainsKey(cell.Column));
            var values = Array.FindAll(cells, cell => names.ContainsKey(cell.Column));
            for (var i = 0; i < Math.Max(values.Length, 1); i++)
            {
                narrow.Start(row.Number);
                narrow.Fields = row.Fields;
                narrow.IsHidden = row.IsHidden;
                narrow.IsUnfinished = row.IsUnfinished;
                narrow.HasOpenQuote = row.HasOpenQuote;
                Array.ForEach(shared, narrow.Set);
                if (values.Length > 0)
                {
                    narrow.Set(names[values[i].Column]);
                    narrow.Set(values[i] with { Column = valueColumn });
                }

                yield return narrow;
            }
        }
    }

    private static FoundTable Long(FoundTable table, List<Column> many, Field named, Func<Column, Cell> name)
    {
        var grid = new WideTable(table, many, name);
        var headings = table.Header.Headings.Where(pair => !grid.names.ContainsKey(pair.Key)).ToDictionary();
        headings[grid.nameColumn] = new Heading(named == Field.Time ? PeriodText.HeaderFor(name(many[0]).Text) : named.Name);

        // "Pallets" or "Stock (cases)" over the dates says what their cells hold.
        var over = named == Field.Time ? many[0].Heading.Lines.FirstOrDefault(line => line != name(many[0]).Text) : null;
        headings[grid.valueColumn] = new Heading(over ?? "values");
        var found = new FoundTable(table.Page, grid, table.Header with { Headings = headings });
        var span = $"{Letters(many[0].Index)}–{Letters(many[^1].Index)}";
        var headers = found[grid.nameColumn] with { Label = $"{span} (headers)" };
        var cells = found[grid.valueColumn] with { Label = span };
        return found.With(headers).With(cells) with { Fixed = new() { [named] = headers, [Field.Amount] = cells } };
    }

    private static Cell PeriodCell(Column column)
    {
        var line = column.Heading.Lines.FirstOrDefault(text => CellText.IsDate(new Cell(0, text)));
        var isWhole = line is null || CellText.IsDate(new Cell(0, column.Text));
        return new Cell(column.Index, isWhole ? column.Text : line!);
    }
}
