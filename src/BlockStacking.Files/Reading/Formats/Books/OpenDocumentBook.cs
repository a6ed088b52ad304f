using System.Text;
using System.Xml;

namespace BlockStacking.Files.Reading;

/// <summary>An OpenDocument spreadsheet: the content of an .ods file, or a flat .fods.</summary>
internal sealed class OpenDocumentBook(XmlReader xml, CancellationToken cancellation)
{
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    private readonly HashSet<string?> hiddenStyles = [];

    public static IReadOnlyList<Page> Pages(XmlReader xml, CancellationToken cancellation) =>
        new OpenDocumentBook(xml, cancellation).Read();

    private List<Page> Read()
    {
        var pages = new List<Page>();
        string? style = null;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "style":
                    style = xml.GetAttribute("name", Style);
                    break;
                case "table-properties" when xml.GetAttribute("display", Table) == "false":
                    hiddenStyles.Add(style);
                    break;
                case "table" when !xml.IsEmptyElement:
                    var name = xml.GetAttribute("name", Table) ?? "";
                    var isHidden = hiddenStyles.Contains(xml.GetAttribute("style-name", Table));
                    var grid = ReadTable();
                    pages.Add(new Page(name, () => [grid]) { IsHidden = isHidden });
                    break;
            }
        }

        return pages;
    }

    private SheetGrid ReadTable()
    {
        var grid = new SheetGrid(cancellation);
        var merges = new List<(int Column, int First, int Last)>();
        var depth = xml.Depth;
        var row = 1;
        var level = 0;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml is { LocalName: "table-row-group", IsEmptyElement: false })
            {
                level += xml.NodeType == XmlNodeType.Element ? 1 : -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "table-row" })
            {
                var times = IsoCells.Times(xml.GetAttribute("number-rows-repeated", Table));
                var isHidden = xml.GetAttribute("visibility", Table) is "collapse" or "filter";
                ReadRow(grid, row, merges);
                grid.EndRow(row, isHidden, times, level);
                row = checked(row + times);
            }
        }

        merges.ForEach(merge => grid.Merge(merge.Column, merge.First, merge.Last));
        return grid;
    }

    private void ReadRow(SheetGrid grid, int row, List<(int Column, int First, int Last)> merges)
    {
        var depth = xml.Depth;
        var column = 0;
        var isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            var times = IsoCells.Times(xml.GetAttribute("number-columns-repeated", Table));
            var rows = IsoCells.Times(xml.GetAttribute("number-rows-spanned", Table));
            var isCovered = xml.LocalName == "covered-table-cell";
            if (rows > 1)
            {
                merges.Add((column, row, checked(row + rows - 1)));
            }

            var cell = ReadCell();
            for (var i = 0; cell.Text.Length > 0 && !isCovered && i < Math.Min(times, FileLimits.Columns + 1); i++)
            {
                grid.Add(cell with { Column = column + i });
            }

            column = checked(column + times);
        }
    }

    private Cell ReadCell()
    {
        var isError = xml.GetAttribute("value-type", Calc) == "error";
        var hasFormula = xml.GetAttribute("formula", Table) is not null;
        var number = xml.GetAttribute("value", Office);
        var date = xml.GetAttribute("date-value", Office);
        var time = xml.GetAttribute("time-value", Office);
        var isText = xml.GetAttribute("value-type", Office) == "string";
        var shown = ReadParagraphs();
        if (isError)
        {
            return new Cell(0, shown is not null && BrokenCells.Explain(shown) is not null ? shown : BrokenCells.Unnamed);
        }

        if (date is not null)
        {
            return IsoCells.DateOrTime(0, date);
        }

        if (time is not null)
        {
            return Cell.OfDuration(0, XmlConvert.ToTimeSpan(time).TotalDays);
        }

        if (number is not null && !isText)
        {
            return CellFormat.Showing(shown ?? "").Cell(0, number);
        }

        var withoutText = hasFormula && !isText ? BrokenCells.Uncalculated : "";
        return new Cell(0, shown ?? withoutText);
    }

    /// <summary>The cell's text without its comment; null if it has no paragraph.</summary>
    private string? ReadParagraphs()
    {
        StringBuilder? text = null;
        var depth = xml.Depth;
        var inParagraph = false;
        var isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth == depth + 1)
            {
                inParagraph = xml is { NodeType: XmlNodeType.Element, LocalName: "p", NamespaceURI: Text };
                text = inParagraph ? text?.Append('\n') ?? new StringBuilder() : text;
            }
            else if (inParagraph)
            {
                var isSpace = xml is { NodeType: XmlNodeType.Element, LocalName: "s" or "tab" or "line-break" };
                text?.Append(isSpace ? new string(' ', Math.Min(IsoCells.Times(xml.GetAttribute("c", Text)), 100)) : xml.Value);
            }
        }

        return text?.ToString();
    }
}
