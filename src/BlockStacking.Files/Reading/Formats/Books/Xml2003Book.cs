using System.Xml;
using System.Xml.Linq;

namespace BlockStacking.Files.Reading;

/// <summary>Excel's XML Spreadsheet 2003, which many systems save under the name .xls.</summary>
internal static class Xml2003Book
{
    private const string Sheets = "urn:schemas-microsoft-com:office:spreadsheet";

    public static IReadOnlyList<Page> Pages(XmlReader xml, CancellationToken cancellation)
    {
        var pages = new List<Page>();
        var formats = new Dictionary<string, CellFormat>();
        var style = "";
        while (xml.Read())
        {
            switch (xml is { NodeType: XmlNodeType.Element, NamespaceURI: Sheets } ? xml.LocalName : null)
            {
                case "Style":
                    style = xml.GetAttribute("ID", Sheets) ?? "";
                    break;
                case "NumberFormat" when xml.GetAttribute("Format", Sheets) is ['0' or '#', ..] code:
                    formats[style] = new CellFormat(0, code);
                    break;
                case "Worksheet":
                    pages.Add(ReadSheet(xml, formats, cancellation));
                    break;
            }
        }

        return pages;
    }

    private static Page ReadSheet(XmlReader book, Dictionary<string, CellFormat> formats, CancellationToken cancellation)
    {
        var name = book.GetAttribute("Name", Sheets) ?? "";
        using var xml = book.ReadSubtree();
        var grid = new SheetGrid(cancellation);
        var merges = new List<(int Column, int First, int Last)>();
        var number = 0;
        var isHidden = false;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "Visible" })
            {
                isHidden = xml.ReadString().Trim() is "SheetHidden" or "SheetVeryHidden";
            }

            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "Row", NamespaceURI: Sheets })
            {
                continue;
            }

            using var content = xml.ReadSubtree();
            var row = XElement.Load(content);
            number = Number(row, "Index") ?? number + 1;
            var column = 0;
            foreach (var cell in row.Elements(XName.Get("Cell", Sheets)))
            {
                column = Number(cell, "Index") - 1 ?? column;
                grid.Add(CellOf(cell, column, formats.GetValueOrDefault(ZipPackage.Attribute(cell, "StyleID") ?? "", CellFormat.General)));
                if (Number(cell, "MergeDown") is { } below)
                {
                    merges.Add((column, number, number + below));
                }

                column = checked(column + 1 + (Number(cell, "MergeAcross") ?? 0));
            }

            grid.EndRow(number, isHidden: ZipPackage.Attribute(row, "Hidden") == "1");
            number += Number(row, "Span") ?? 0;
        }

        merges.ForEach(merge => grid.Merge(merge.Column, merge.First, merge.Last));
        return new Page(name, () => [grid]) { IsHidden = isHidden };
    }

    private static int? Number(XElement element, string attribute) =>
        ZipPackage.Attribute(element, attribute) is { } value and not "0" ? IsoCells.Times(value) : null;

    private static Cell CellOf(XElement cell, int column, CellFormat format)
    {
        if (cell.Element(XName.Get("Data", Sheets)) is not { } data)
        {
            return new Cell(column, ZipPackage.Attribute(cell, "Formula") is null ? "" : BrokenCells.Uncalculated);
        }

        return ZipPackage.Attribute(data, "Type") switch
        {
            "Number" => format.Cell(column, data.Value),
            "DateTime" => IsoCells.DateOrTime(column, data.Value),
            _ => new Cell(column, data.Value),
        };
    }
}
