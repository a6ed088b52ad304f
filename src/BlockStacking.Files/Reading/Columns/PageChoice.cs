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

    private static readonly Spot Sheet = new(Field: "sheet");

    /// <summary>The tables of one file that are to be read.</summary>
    /// <param name="pages">The file's pages.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="oneWay">The pages whose names say that they hold only arrivals or only departures.</param>
    public static FoundTables Tables(IReadOnlyList<Page> pages, ReadOptions options, HashSet<Page> oneWay)
    {
        var chosen = Choose(pages, options, oneWay);
        var note = $"Read the sheet{(chosen.Tables.Count > 1 ? "s" : "")} {Names(chosen.Tables)}.";
        return pages.Count > 1 ? chosen with { Remarks = [.. chosen.Remarks, Remark.Note(note)] } : chosen;
    }

    private static FoundTables Choose(IReadOnlyList<Page> pages, ReadOptions options, HashSet<Page> oneWay)
    {
        List<string> wanted = [.. options.Sheets.Prepend(options.Sheet).OfType<string>()];
        var isNamed = wanted.Count > 0 && !wanted.Contains(Every);
        var candidates = isNamed ? Named(pages, wanted) : pages.Where(page => !page.IsHidden);
        var found = candidates.Select(page => Interpreter.Inventory(page, options, oneWay.Contains(page))).OfType<TableReading>().ToList();
        if (found.Count == 0)
        {
            throw new InvalidInputException("The file is empty.", "Export it again, with a header row and the data below it.");
        }

        if (isNamed || found.Count == 1)
        {
            return Just(found);
        }

        var tables = found.FindAll(reading => reading is { Kind: not null, Remarks.Problems: [], Table.Sample.Count: > 0 });
        if (tables.Count == 0)
        {
            return Just([found.MaxBy(reading => reading.Table.Columns.Count(column => column.Heading.Meaning.IsKnown))!]);
        }

        var best = tables.FindAll(reading => Rank(reading) == tables.Max(Rank));
        best = wanted.Contains(Every) ? tables.FindAll(reading => reading.Kind == best[0].Kind) : best;
        var chosen = best.Count > 1 && !wanted.Contains(Every) ? AmongEquals(best, tables) : Just(best);

        // A sheet of notes or settings has names and numbers too, but no header that says stock.
        var others = tables.Except(best).Where(table => table.StandIn is null).ToList();
        if (others.Count == 0 || chosen.Remarks.Questions.Count > 0)
        {
            return chosen;
        }

        var cause = $"Only {Names(best)} was read, though {Names(others)} may hold stock too.";
        var confirm = new ReadingChoice($"only {Names(best)}", SheetFlags(best)) { Confirms = true };
        var doubt = Remark.Doubt(Topic.OtherSheets, Sheet, cause, [confirm, .. others.Take(MostOffered).Select(SheetChoice)]);
        return chosen with { Remarks = [.. chosen.Remarks, doubt] };
    }

    /// <summary>Stock lists without a date column, with the dates in their names; null unless each has one of its own.</summary>
    public static List<TableReading>? DatedByNames(IReadOnlyList<TableReading> tables)
    {
        var times = tables
            .Select(table => table.Kind == InventoryKind.Counts && !table.Has(Field.Time) ? TimeIn(table.Table.Page) : null)
            .ToList();
        var areDated = tables.Count > 1 && !times.Contains(null) && times.Distinct().Count() == times.Count;
        return areDated ? [.. tables.Zip(times, (table, time) => table with { NamedTime = time })] : null;
    }

    public static Remark WhichSheet(IReadOnlyList<TableReading> tables, string remark = "")
    {
        var choices = tables.Take(MostOffered).Select(SheetChoice).ToList();
        foreach (var alike in tables.GroupBy(table => table.Kind).Where(group => group.Skip(1).Any()))
        {
            var each = alike.Count() == tables.Count ? [Flags.Sheet, Every] : SheetFlags(alike);
            choices.Add(new ReadingChoice($"{Names(alike)} together, if they are parts of one whole", each));
        }

        return Remark.Question(Topic.WhichSheet, Sheet, $"Several sheets hold a table: {Names(tables)}.", remark, choices);
    }

    private static FoundTables Just(List<TableReading> tables) => new(tables, [], []);

    private static string[] SheetFlags(IEnumerable<TableReading> tables) =>
        Flags.Each(Flags.Sheet, tables.Select(table => table.Table.Page.Name));

    private static ReadingChoice SheetChoice(TableReading table) => new($"{Description(table)} in {Names([table])}", SheetFlags([table]));

    private static FoundTables AmongEquals(List<TableReading> best, List<TableReading> tables)
    {
        var areAlike = best.TrueForAll(table => table.Kind == best[0].Kind);
        var areHalves = best[0].Kind == InventoryKind.Movements && best.TrueForAll(IsOneWay);
        if (areAlike && (areHalves ? best : DatedByNames(best)) is { } parts)
        {
            return Just(parts);
        }

        if (areAlike && best.TrueForAll(table => table.Has(Field.Time) && table.Has(Field.Sku)))
        {
            return Just(best) with { OnTrial = best };
        }

        var likeliest = best.MaxBy(table => (table.StandIn is null, -table.Remarks.Questions.Count, table.Table.Sample.Count))!;
        var question = WhichSheet(tables, $"Anything else in this message is about {Names([likeliest])}.");
        return new FoundTables([likeliest], [], [question]);
    }

    public static bool IsOneWay(TableReading table) =>
        table.Flows.Count == 1 || (table.IsNamedOneWay && table.Flows.Count == 0 && !table.Has(Field.Direction));

    // A full table with known headers comes before a bare list, and that before one which raises questions.
    private static int Rank(TableReading table)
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
            const string Cause = "The file is text, which has no sheets.";
            throw Remark.Problem(Sheet, Cause, "Choose no sheet.", $"leave out {Flags.Sheet}").AsException();
        }

        var remedy = $"Choose one of {Wording.Quoted(pages.Select(page => page.Name))}.";
        return wanted.Select(name =>
            pages.FirstOrDefault(page => page.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? pages.FirstOrDefault(
                page => name.Trim().Equals((page.Sheet ?? Path.GetFileName(page.File)).Trim(), StringComparison.OrdinalIgnoreCase))
            ?? (int.TryParse(name, CultureInfo.InvariantCulture, out var number) ? pages.ElementAtOrDefault(number - 1) : null)
            ?? throw Remark.Problem(Sheet, $"The workbook has no sheet '{name}'.", remedy, Flags.Sheet).AsException()).Distinct();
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
