using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The step from pages to tables whose columns have their meanings.</summary>
/// <param name="Tables">The tables to read, as parts of one inventory.</param>
/// <param name="OnTrial">Sheets that are joined only if their periods turn out not to overlap.</param>
/// <param name="Remarks">What was met on the way.</param>
internal sealed record FoundTables(IReadOnlyList<TableReading> Tables, IReadOnlyList<TableReading> OnTrial, Remarks Remarks)
{
    public static FoundTables In(IReadOnlyList<IReadOnlyList<Page>> files, ReadOptions options, Func<Field, bool> isInDetails)
    {
        var oneWay = DirectionColumns.OneWay(files.SelectMany(pages => pages), options);
        var chosen = files.Select(pages => PageChoice.Tables(pages, options, oneWay)).ToList();
        List<TableReading> tables = [.. chosen.SelectMany(file => file.Tables)];
        tables = PageChoice.DatedByNames(tables) ?? tables;

        var remarks = chosen.Aggregate(Remarks.None, (all, file) => all.With(file.Remarks));
        remarks = tables.Aggregate(remarks, (all, one) => all.WithNotes(ColumnNotes.Of(one)).With(one.Remarks, one.PrefixAmong(tables)));
        remarks = MissingColumns(tables, isInDetails).Aggregate(remarks, (all, problem) => all.WithProblem(problem));
        remarks = remarks.Problems.Count == 0 && Mismatch(tables) is { } mismatch ? remarks.WithProblem(mismatch) : remarks;
        return new FoundTables(tables, [.. chosen.SelectMany(file => file.OnTrial)], remarks);
    }

    private static IEnumerable<Finding> MissingColumns(List<TableReading> tables, Func<Field, bool> isInDetails)
    {
        bool IsElsewhere(Field field) => isInDetails(field) || tables.Exists(table => table.Claims.WasAsked(field));
        foreach (var (field, header) in tables[0].Claims.NotFound.Where(missing => !IsElsewhere(missing.Field)))
        {
            var cause = $"There is no column {Wording.Quoted(header)}. {tables[0].Table.Seen}";
            yield return new Finding(cause, Advice.NameExistingColumn, new Spot(Field: field.Name));
        }
    }

    private static Finding? Mismatch(List<TableReading> tables)
    {
        static (InventoryKind?, bool) Shape(TableReading table) => (table.Kind, table.Has(Field.Time) || table.NamedTime is not null);
        return tables.Find(table => Shape(table) != Shape(tables[0])) is not { } other ? null : new Finding(
            $"{Wording.Quoted(tables[0].Table.Page.Name)} and {Wording.Quoted(other.Table.Page.Name)} are different kinds of table, "
            + "and cannot be joined.",
            Advice.GiveDetailsApart);
    }
}
