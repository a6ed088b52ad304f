using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The step from pages to tables whose columns have their meanings.</summary>
/// <param name="Tables">The tables to read, as parts of one inventory.</param>
/// <param name="OnTrial">Sheets that are joined only if their periods turn out not to overlap.</param>
/// <param name="Log">What was met on the way.</param>
internal sealed record FoundTables(IReadOnlyList<TableReading> Tables, IReadOnlyList<TableReading> OnTrial, ReadingLog Log)
{
    public static FoundTables In(IReadOnlyList<IReadOnlyList<Page>> files, ReadOptions options, Func<Field, bool> isInDetails)
    {
        var log = new ReadingLog();
        List<Interpretation> tables = [];
        List<Interpretation> onTrial = [];
        DirectionColumns.MarkOneWay(files.SelectMany(pages => pages), options);
        foreach (var pages in files)
        {
            var chosen = PageChoice.Tables(pages, options, log, onTrial);
            tables.AddRange(chosen);
            if (pages.Count > 1)
            {
                log.Notes.Add(
                    $"Read the sheet{(chosen.Count > 1 ? "s" : "")} {Wording.Quoted(chosen.Select(table => table.Table.Page.Name))}.");
            }
        }

        PageChoice.DateByNames(tables);
        foreach (var table in tables)
        {
            log.Notes.AddRange(ColumnNotes.Of(table));
            log.Include(table.Log, table.PrefixAmong(tables));
        }

        CheckNamedColumns(tables, isInDetails, log);
        CheckAreAlike(tables, log);
        return new FoundTables(tables, onTrial, log);
    }

    private static void CheckNamedColumns(List<Interpretation> tables, Func<Field, bool> isInDetails, ReadingLog log)
    {
        bool IsElsewhere(Field field) => isInDetails(field) || tables.Exists(table => table.Claims.WasAsked(field));
        foreach (var (field, header) in tables[0].Claims.NotFound.Where(missing => !IsElsewhere(missing.Field)))
        {
            var cause = $"There is no column {Wording.Quoted(header)}. {tables[0].Table.Seen}";
            log.Add(new Finding(cause, Advice.NameExistingColumn) { Field = field.Name });
        }
    }

    private static void CheckAreAlike(List<Interpretation> tables, ReadingLog log)
    {
        static (InventoryKind?, bool) Shape(Interpretation table) => (table.Kind, table.Has(Field.Time) || table.NamedTime is not null);
        if (!log.HasProblems && tables.Find(table => Shape(table) != Shape(tables[0])) is { } other)
        {
            log.Add(new Finding(
                $"{Wording.Quoted(tables[0].Table.Page.Name)} and {Wording.Quoted(other.Table.Page.Name)} are different kinds of table, "
                + "and cannot be joined.",
                Advice.GiveDetailsApart));
        }
    }
}
