using System.Xml;
using System.Xml.Linq;

namespace BlockStacking.Files.Reading;

/// <summary>Excel's XML Spreadsheet 2003, which many systems save under the name .xls.</summary>
internal static class Xml2003Book
{
    private const string Sheets = "urn:schemas-microsoft-com:office:spreadsheet";

    public static IReadOnlyList<Page> Pages(Stream stream, CancellationToken cancellation)
    {
        using var xml = ZipPackage.Xml(stream, close: false);
        var pages = new List<Page>();
        while (xml.ReadToFollowing("Worksheet", Sheets))
        {
            var name = xml.GetAttribute("Name", Sheets) ?? "";
            using var sheet = xml.ReadSubtree();
            var grid = ReadSheet(sheet, cancellation);
            pages.Add(new Page(name, () => [grid]));
        }

        return pages;
    }

    private static SheetGrid ReadSheet(XmlReader xml, CancellationToken cancellation)
    {
        var grid = new SheetGrid(cancellation);
        var merges = new List<(int Column, int First, int Last)>();
        var number = 0;
        while (xml.ReadToFollowing("Row", Sheets))
        {
            using var content = xml.ReadSubtree();
            var row = XElement.Load(content);
            number = Number(row, "Index") ?? number + 1;
            var column = 0;
            foreach (var cell in row.Elements(XName.Get("Cell", Sheets)))
            {
                column = Number(cell, "Index") - 1 ?? column;
                grid.Add(CellOf(cell, column));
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
        return grid;
    }

    private static int? Number(XElement element, string attribute) =>
        ZipPackage.Attribute(element, attribute) is { } value and not "0" ? IsoCells.Times(value) : null;

    private static Cell CellOf(XElement cell, int column)
    {
        if (cell.Element(XName.Get("Data", Sheets)) is not { } data)
        {
            return new Cell(column, ZipPackage.Attribute(cell, "Formula") is null ? "" : BrokenCells.Uncalculated);
        }

        return ZipPackage.Attribute(data, "Type") switch
        {
            "Number" => IsoCells.Number(column, data.Value),
            "DateTime" => IsoCells.DateOrTime(column, data.Value),
            _ => new Cell(column, data.Value),
        };
    }
}
