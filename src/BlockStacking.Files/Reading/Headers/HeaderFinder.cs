using System.Runtime.CompilerServices;

namespace BlockStacking.Files.Reading;

/// <summary>Finds the separator, and the header below any titles, at which a page's table starts.</summary>
internal static class HeaderFinder
{
    private const int RowsSearched = 100;

    // A row that names the SKU and something else beats any that only has many known words.
    private const int Complete = 100;

    // Each choice that is tried needs the table again.
    private static readonly ConditionalWeakTable<Page, FoundTable?> Found = [];

    /// <summary>The page's table; null if the page is empty.</summary>
    public static FoundTable? Find(Page page, ReadOptions options)
    {
        var asked = options.Columns.Values.Select(Words.Key).Where(key => key.Length > 1).ToHashSet();
        var usual = Found.GetValue(page, _ => Search(page, []));
        return usual is null || asked.IsSubsetOf(usual.Columns.Select(column => column.Heading.Keys[0])) ? usual : Search(page, asked);
    }

    private static FoundTable? Search(Page page, HashSet<string> asked)
    {
        (Grid Grid, Header Header, double Score)? best = null;
        var mostEven = 0d;
        foreach (var grid in page.Grids)
        {
            if (grid.Separator == TextSplitter.Gaps && best?.Score >= Complete)
            {
                continue;
            }

            var top = Sample.Of(grid, RowsSearched + 2);
            var evenness = Evenness(top);
            mostEven = Math.Max(mostEven, evenness);

            // A few descriptions with two spaces in them do not make a printed report.
            if (grid.Separator == TextSplitter.Gaps && evenness < mostEven / 3)
            {
                continue;
            }

            if (top.Count > 0 && Best(top, evenness, asked) is var (header, score) && score > (best?.Score ?? -1))
            {
                best = (grid, header, score);
            }
        }

        return best is { } found ? new FoundTable(page, found.Grid, found.Header) : null;
    }

    private static (Header Header, double Score) Best(List<KeptRow> rows, double evenness, HashSet<string> asked)
    {
        var usualWidth = UsualWidth(rows);
        var filled = rows.SelectMany(row => row.Cells).CountBy(cell => cell.Column);
        var tableColumns = filled.Where(column => 10 * column.Value > rows.Count).Select(column => column.Key).ToHashSet();
        var bestPlace = -1;
        var bestScore = 0;
        for (var place = 0; place < Math.Min(rows.Count, RowsSearched); place++)
        {
            var isDataBelowHeader = bestScore >= Complete && rows[place].Cells.Any(CellText.IsNumber);
            var isSection = bestPlace >= 0 && rows[place].Cells.Length < rows[bestPlace].Cells.Length && StartsWithLabel(rows[place]);
            var score = isDataBelowHeader || isSection ? 0 : Score(rows[place], rows.ElementAtOrDefault(place + 1), asked, tableColumns);
            if (score > bestScore)
            {
                bestPlace = place;
                bestScore = score;
            }
        }

        // A title may hold a known word or two, but is narrower than the table.
        var firstWide = rows.FindIndex(row => row.Cells.Length >= 0.75 * usualWidth);
        var isNarrow =
            bestPlace >= 0 && (bestPlace < firstWide - 1 || (rows[bestPlace].Fields > 0 && rows[bestPlace].Fields < 0.75 * usualWidth));
        if (bestPlace < 0 || (bestScore < Complete && isNarrow))
        {
            var first = rows[firstWide];
            return (HasFigures(first) ? Header.None(first) : WithNeighbour(rows, firstWide), evenness);
        }

        return (WithNeighbour(rows, bestPlace), bestScore + evenness);
    }

    private static int UsualWidth(List<KeptRow> rows) =>
        rows.Count == 0 ? 0 : rows.CountBy(row => row.Cells.Length).MaxBy(width => width.Key > 1 ? width.Value : 0).Key;

    /// <summary>The share of rows with the usual width, scaled to count for less than one known header.</summary>
    private static double Evenness(List<KeptRow> rows) =>
        UsualWidth(rows) is > 1 and var width ? 0.9 * rows.Count(row => row.Cells.Length == width) / rows.Count : 0;

    private static int Score(KeptRow row, KeptRow? next, HashSet<string> asked, HashSet<int> tableColumns)
    {
        if (row.Cells.Length < 2)
        {
            return 0;
        }

        var figures = row.Cells.Where(CellText.IsFigure).ToList();
        var isWide = WideTable.HasPeriodColumns(row, next);

        // Figures that someone jotted beside the table say nothing of it.
        var mostlyText = 4 * figures.Count(cell => tableColumns.Contains(cell.Column)) <= row.Cells.Length;
        var headings = row.Cells.Except(figures).Take(500).Select(cell => new Heading(cell.Text)).ToList();
        var named = headings.Count(heading => asked.Contains(heading.Keys[0]));
        var sure = headings.Count(heading => heading.Meaning.IsSure) + named;
        var known = headings.Count(heading => heading.Meaning.IsKnown) + named;
        var namesSku = named > 0 || headings.Any(heading => heading.Meaning.Names(Field.Sku));
        var isComplete = namesSku && (isWide || known > 1) && (isWide || mostlyText || sure >= 3);
        if (figures.Count > 0 && !isWide && !isComplete)
        {
            return 0;
        }

        return (isComplete ? Complete : 0) + (isWide ? 3 : 0) + sure + known;
    }

    private static Header WithNeighbour(List<KeptRow> rows, int place)
    {
        var row = rows[place];
        var alone = Header.Of(row);
        if (rows.ElementAtOrDefault(place + 1) is { } below && IsSecondLine(alone, below))
        {
            return Header.Of(row, below, nameIsUpper: true);
        }

        var above = rows.ElementAtOrDefault(place - 1);
        return above is not null && above.Number == row.Number - 1 && IsFirstLine(above, alone)
            ? Header.Of(above, row, nameIsUpper: false)
            : alone;
    }

    private static bool IsSecondLine(Header header, KeptRow row)
    {
        var own = row.Cells.Where(cell => !cell.IsCopy).ToList();
        if (own.Count == 0 || StartsWithLabel(row) || own.Any(cell => CellText.IsNumber(cell) && !WideTable.HasPeriodColumns(row, null)))
        {
            return false;
        }

        var skuColumns = header.Headings.Where(pair => pair.Value.Meaning.Names(Field.Sku)).Select(pair => pair.Key).ToList();
        var namesNoSku = skuColumns.Count > 0 && !own.Any(cell => skuColumns.Contains(cell.Column));
        var known = own.Count(cell => IsMeasure(cell.Text) || new Heading(cell.Text).Meaning.IsKnown);
        var hasDates = own.Any(CellText.IsFigure);
        if (hasDates)
        {
            return namesNoSku && WideTable.HasPeriodColumns(row, null);
        }

        return 2 * known > own.Count || (namesNoSku && known > 0);
    }

    // A title or a line such as "Warehouse: North" is no part of the header.
    private static bool IsFirstLine(KeptRow row, Header header)
    {
        var names = header.Rows[0];
        var isTitle = row.Cells[0].Column <= names.Cells[0].Column && row.Cells.Length == 1;
        if (isTitle || HasFigures(row) || row.Cells.Any(cell => cell.Text.Contains(':')))
        {
            return false;
        }

        var repeatsNames = names.Cells.DistinctBy(cell => cell.Text).Count() < names.Cells.Length;
        var addsToNames = row.Cells.Any(cell => IsMeasure(cell.Text) || names[cell.Column] is null);
        return repeatsNames || addsToNames || names.Cells.Any(cell => cell.IsCopy);
    }

    private static bool IsMeasure(string text) => Measure.OfCell(text) is not null && new Heading(text).Keys[^1].Length <= 3;

    // Such as "Item: A-100".
    private static bool StartsWithLabel(KeptRow row) => row[0] is { } first && char.IsLetter(first.Text[0]) && first.Text.Contains(':');

    private static bool HasFigures(KeptRow row) => row.Cells.Any(CellText.IsFigure);
}
