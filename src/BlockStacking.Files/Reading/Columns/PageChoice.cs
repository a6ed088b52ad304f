using System.Globalization;
using System.Text.RegularExpressions;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Chooses the sheets of a workbook, or the files of an archive, that make up the inventory.</summary>
internal static partial class PageChoice
{
    /// <summary>What <c>--sheet</c> and <c>--store</c> take for "every one".</summary>
    public const string Every = "*";

    private const int MostOffered = 12;

    /// <summary>The tables of one file that are to be read.</summary>
    /// <param name="pages">The file's pages.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="log">Takes the doubts.</param>
    /// <param name="onTrial">Takes sheets that are joined only if their periods turn out not to overlap.</param>
    public static List<Interpretation> Tables(IReadOnlyList<Page> pages, ReadOptions options, ReadingLog log, List<Interpretation> onTrial)
    {
        List<string> wanted = [.. options.Sheets.Prepend(options.Sheet).OfType<string>()];
        var isNamed = wanted.Count > 0 && !wanted.Contains(Every);
        var candidates = isNamed ? Named(pages, wanted) : pages.Where(page => !page.IsHidden);
        var found = candidates.Select(page => Interpreter.Inventory(page, options)).OfType<Interpretation>().ToList();
        if (found.Count == 0)
        {
            throw new InvalidInputException("The file is empty.", "Export it again, with a header row and the data below it.");
        }

        if (isNamed || found.Count == 1)
        {
            return found;
        }

        var tables = found.FindAll(reading => reading.Kind is not null && !reading.Log.HasProblems && reading.Table.Sample.Count > 0);
        if (tables.Count == 0)
        {
            return [found.MaxBy(reading => reading.Table.Columns.Count(column => column.Heading.Meaning.IsKnown))!];
        }

        var best = tables.FindAll(reading => Rank(reading) == tables.Max(Rank));
        if (wanted.Contains(Every))
        {
            best = tables.FindAll(reading => reading.Kind == best[0].Kind);
        }
        else if (best.Count > 1)
        {
            best = AmongEquals(best, tables, log, onTrial);
        }

        // A sheet of notes or settings has names and numbers too, but no header that says stock.
        var others = tables.Except(best).Where(table => table.StandIn is null).ToList();
        if (others.Count > 0 && !log.HasQuestions)
        {
            log.Warn(
                Topic.OtherSheets,
                new Spot(Field: "sheet"),
                $"Only {Names(best)} was read, though {Names(others)} may hold stock too.",
                Advice.ChooseSheets,
                others.Take(MostOffered).Select(SheetChoice)
                    .Prepend(new ReadingChoice($"only {Names(best)}", SheetFlags(best)) { Confirms = true }));
        }

        return best;
    }

    /// <summary>Gives stock lists without a date column the dates in their names, if all have one.</summary>
    public static bool DateByNames(IReadOnlyList<Interpretation> tables)
    {
        var times = tables
            .Select(table => table.Kind == InventoryKind.Counts && !table.Has(Field.Time) ? TimeIn(table.Table.Page) : null)
            .ToList();
        if (tables.Count < 2 || times.Contains(null) || times.Distinct().Count() < times.Count)
        {
            return false;
        }

        foreach (var (table, time) in tables.Zip(times))
        {
            table.DateAs(time);
        }

        return true;
    }

    public static void AskWhich(IReadOnlyList<TableReading> tables, ReadingLog log, string remark = "")
    {
        var choices = tables.Take(MostOffered).Select(SheetChoice).ToList();
        foreach (var alike in tables.GroupBy(table => table.Kind).Where(group => group.Skip(1).Any()))
        {
            var each = alike.Count() == tables.Count ? [Flags.Sheet, Every] : SheetFlags(alike);
            choices.Add(new ReadingChoice($"{Names(alike)} together, if they are parts of one whole", each));
        }

        log.Ask(Topic.WhichSheet, new Finding($"Several sheets hold a table: {Names(tables)}.", remark) { Field = "sheet" }, choices);
    }

    private static string[] SheetFlags(IEnumerable<TableReading> tables) =>
        Flags.Each(Flags.Sheet, tables.Select(table => table.Table.Page.Name));

    private static ReadingChoice SheetChoice(TableReading table) => new($"{Description(table)} in {Names([table])}", SheetFlags([table]));

    private static List<Interpretation> AmongEquals(
        List<Interpretation> best, List<Interpretation> tables, ReadingLog log, List<Interpretation> onTrial)
    {
        var areAlike = best.TrueForAll(table => table.Kind == best[0].Kind);
        var areHalves = best[0].Kind == InventoryKind.Movements && best.TrueForAll(IsOneWay);
        if (areAlike && (areHalves || DateByNames(best)))
        {
            return best;
        }

        if (areAlike && best.TrueForAll(table => table.Has(Field.Time) && table.Has(Field.Sku)))
        {
            onTrial.AddRange(best);
            return best;
        }

        var likeliest = best.MaxBy(table => (table.StandIn is null, -table.Log.Questions.Count, table.Table.Sample.Count))!;
        AskWhich(tables, log, $"Anything else in this message is about {Names([likeliest])}.");
        return [likeliest];
    }

    public static bool IsOneWay(TableReading table) =>
        table.Flows.Count == 1 || (table.Table.Page.IsOneWay && table.Flows.Count == 0 && !table.Has(Field.Direction));

    // A full table with known headers comes before a bare list, and that before one which raises questions.
    private static int Rank(Interpretation table)
    {
        Field[] amounts = [Field.Batch, Field.Stock, Field.Quantity, Field.Amount, Field.QuantityIn, Field.QuantityOut, Field.Direction];
        var isFull = (table.Claims.IsSure(Field.Time) && table.Has(Field.Time)) || table.Has(Field.DemandRate);
        var isSure = table.Claims.IsSure(Field.Sku) && amounts.Any(table.Claims.IsSure);
        return table switch
        {
            _ when isSure && (isFull || (table.Has(Field.Time) && IsOneWay(table))) => 2,
            _ when isSure => 1,
            _ => 0,
        };
    }

    private static string Description(TableReading table) => table.Kind switch
    {
        InventoryKind.Skus => "the batch sizes",
        InventoryKind.Counts => table.Has(Field.Time) ? "the stock counts" : "the stock list",
        _ => "the movements",
    };

    private static string Names(IEnumerable<TableReading> tables) => Wording.Quoted(tables.Select(table => table.Table.Page.Name));

    private static IEnumerable<Page> Named(IReadOnlyList<Page> pages, List<string> wanted)
    {
        if (pages is [{ Sheet: null }])
        {
            throw new Finding("The file is text, which has no sheets.", Advice.NameNoSheet) { Field = "sheet" }.AsException();
        }

        var remedy = Advice.NameSheet(Wording.Quoted(pages.Select(page => page.Name)));
        return wanted.Select(name =>
            pages.FirstOrDefault(page => page.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? pages.FirstOrDefault(
                page => name.Trim().Equals((page.Sheet ?? Path.GetFileName(page.File)).Trim(), StringComparison.OrdinalIgnoreCase))
            ?? (int.TryParse(name, CultureInfo.InvariantCulture, out var number) ? pages.ElementAtOrDefault(number - 1) : null)
            ?? throw new Finding($"The workbook has no sheet '{name}'.", remedy).AsException()).Distinct();
    }

    private static string? TimeIn(Page page) =>
        new[] { page.Sheet, Path.GetFileNameWithoutExtension(page.File), page.File }.OfType<string>()
        .SelectMany(name => new[] { name, DateInName().Match(name).Value.Replace('_', '-') })
        .FirstOrDefault(text =>
            CellText.IsDate(new Cell(0, text)) || PeriodText.Read(text) is not null
                    || DigitDates.IsDate(CellText.Number(new Cell(0, text))));

    [GeneratedRegex(@"[0-9]{2,4}[-_.][0-9]{1,2}[-_.][0-9]{1,4}|20[0-9]{2}[-_.]?W?[0-9]{2}(?:[0-9]{2})?")]
    private static partial Regex DateInName();
}
