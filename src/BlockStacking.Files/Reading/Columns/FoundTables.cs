using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The step from pages to tables whose columns have their meanings.</summary>
/// <param name="Tables">The tables to read, as parts of one inventory.</param>
/// <param name="OnTrial">Sheets that are joined only if their periods turn out not to overlap.</param>
/// <param name="Remarks">What was met on the way.</param>
internal sealed record FoundTables(IReadOnlyList<TableReading> Tables, IReadOnlyList<TableReading> OnTrial, IReadOnlyList<Remark> Remarks)
{
    public static FoundTables In(IReadOnlyList<IReadOnlyList<Page>> files, ReadOptions options, Func<Field, bool> isInDetails)
    {
        var oneWay = DirectionColumns.OneWay(files.SelectMany(pages => pages), options);
        FoundTables TablesOf(IReadOnlyList<Page> pages) => Remark.Within(
            Wording.InFile(pages is [var first, ..] ? first.File : "", files.Count), () => PageChoice.Tables(pages, options, oneWay));
        var chosen = files.Select(TablesOf).ToList();
        List<TableReading> tables = [.. chosen.SelectMany(file => file.Tables)];
        tables = PageChoice.DatedByNames(tables) ?? tables;

        List<Remark> remarks =
        [
            .. chosen.SelectMany(file => file.Remarks),
            .. tables.SelectMany(ColumnNotes.Of),
            .. tables.SelectMany(table => table.Remarks.Select(remark => remark.After(table.PrefixAmong(tables)))),
            .. MissingColumns(tables, isInDetails),
        ];
        remarks = !remarks.HasProblems && Mismatch(tables) is { } mismatch ? [.. remarks, mismatch] : remarks;
        return new FoundTables(tables, [.. chosen.SelectMany(file => file.OnTrial)], remarks);
    }

    private static IEnumerable<Remark> MissingColumns(List<TableReading> tables, Func<Field, bool> isInDetails)
    {
        bool IsElsewhere(Field field) => isInDetails(field) || tables.Exists(table => table.Claims.WasAsked(field));
        foreach (var (field, header) in tables[0].Claims.NotFound.Where(missing => !IsElsewhere(missing.Field)))
        {
            var cause = $"There is no column {Wording.Quoted(header)}. {tables[0].Table.Seen}";
            yield return Remark.Problem(new Spot(Field: field.Name), cause, "Choose one of them.", Flags.Column);
        }
    }

    private static Remark? Mismatch(List<TableReading> tables)
    {
        static (InventoryKind?, bool) Shape(TableReading table) => (table.Kind, table.Has(Field.Time) || table.NamedTime is not null);
        return tables.Find(table => Shape(table) != Shape(tables[0])) is not { } other ? null : Remark.Problem(
            default,
            $"{Wording.Quoted(tables[0].Table.Page.Name)} and {Wording.Quoted(other.Table.Page.Name)} are different kinds of table, "
            + "and cannot be joined.",
            "Give parts of one history together. A table of stack heights, pack sizes or opening stock goes in as the SKU details.",
            Flags.SkuDetails);
    }
}
