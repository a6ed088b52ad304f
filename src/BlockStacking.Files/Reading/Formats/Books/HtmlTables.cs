using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The tables of a web page, which many systems save under the name .xls. Nothing is run or fetched.</summary>
internal static class HtmlTables
{
    public static IReadOnlyList<Page> Pages(Stream stream, string? encoding, CancellationToken cancellation)
    {
        if (stream.Length > FileLimits.PageBytes)
        {
            throw new InvalidInputException(
                Invariant(
                    $"The file is a web page above the limit of {FileLimits.PageBytes:N0} bytes."), "Open it in Excel and save it as CSV.");
        }

        using var reader = TextScan.Of(stream, encoding, cancellation, limitLines: false).FromTop(stream);
        using var document = new HtmlParser().ParseDocument(reader.ReadToEnd());

        // A table that holds another only lays out the page.
        var tables = document.QuerySelectorAll<IHtmlTableElement>("table").Where(table => table.QuerySelector("table") is null).ToList();
        if (tables.Count == 0)
        {
            throw new InvalidInputException("The file is a web page with no table.", "Export the table as CSV or xlsx.");
        }

        var grids = tables.Select(table => Read(table, cancellation)).ToList();
        return [.. grids.Select((grid, place) => new Page(grids.Count == 1 ? null : Invariant($"Table {place + 1}"), () => [grid]))];
    }

    private static SheetGrid Read(IHtmlTableElement table, CancellationToken cancellation)
    {
        var grid = new SheetGrid(cancellation);
        var merges = new List<(int Column, int First, int Last)>();
        var coveredUntil = new Dictionary<int, int>();
        var number = 0;
        foreach (var row in table.Rows)
        {
            number++;
            var column = 0;
            foreach (var cell in row.Cells)
            {
                while (coveredUntil.GetValueOrDefault(column) >= number)
                {
                    column++;
                }

                grid.Add(new Cell(column, Shown(cell)));
                var span = Math.Clamp(cell.ColumnSpan, 1, 1_000);
                for (var i = 0; i < span && cell.RowSpan > 1; i++)
                {
                    coveredUntil[column + i] = number + cell.RowSpan - 1;
                }

                if (cell.RowSpan > 1)
                {
                    merges.Add((column, number, number + cell.RowSpan - 1));
                }

                column += span;
            }

            grid.EndRow(number);
        }

        merges.ForEach(merge => grid.Merge(merge.Column, merge.First, merge.Last));
        return grid;
    }

    private static string Shown(IElement cell)
    {
        var pieces = cell.Descendants().Select(node => node switch
        {
            IText text => text.Data,
            IHtmlBreakRowElement => " ",
            _ => "",
        });
        return string.Join(' ', string.Concat(pieces).Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }
}
