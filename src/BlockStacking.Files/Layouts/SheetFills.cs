using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using BlockStacking.Files.Reading;
using BlockStacking.Layout;

namespace BlockStacking.Files;

/// <summary>The fill colours of an xlsx workbook's first visible sheet. A colour is only a key that equal colours share.</summary>
internal static class SheetFills
{
    private const string Workbook = "xl/workbook.xml";

    /// <summary>The cells that have a colour, by row and column from 0; none if the file is of another kind.</summary>
    public static Dictionary<(int Row, int Column), string> Read(MemoryStream file, CancellationToken cancellation)
    {
        if (file.GetBuffer() is not [(byte)'P', (byte)'K', ..])
        {
            return [];
        }

        return Damage.Guarded(() =>
        {
            using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            var package = new ZipPackage(archive);
            var sheet = package.Elements(Workbook)
                .Find(element => element.Name.LocalName == "sheet" && ZipPackage.Attribute(element, "state") is null or "visible");
            var path = package.Links(Workbook).Find(link => sheet is not null && link.Id == ZipPackage.Attribute(sheet, "id")).Path;
            if (path is null)
            {
                return [];
            }

            using var xml = package.Xml(path);
            return Cells(xml, ColoursOfStyles(package.Elements("xl/styles.xml")), cancellation);
        });
    }

    private static Dictionary<(int Row, int Column), string> Cells(XmlReader xml, List<string?> colours, CancellationToken cancellation)
    {
        var cells = new Dictionary<(int Row, int Column), string>();
        var (row, column) = (-1, -1);
        while (xml.Read() && cells.Count <= 2 * LayoutLimits.Floor)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                cancellation.ThrowIfCancellationRequested();
                row = (Number(xml.GetAttribute("r")) - 1) ?? (row + 1);
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                var letters = xml.GetAttribute("r")?.TakeWhile(char.IsAsciiLetterUpper);
                column = (letters?.Aggregate(0, (number, letter) => (26 * number) + letter - 'A' + 1) - 1) ?? (column + 1);
                if (colours.ElementAtOrDefault(Number(xml.GetAttribute("s")) ?? 0) is { } colour)
                {
                    cells[(row, column)] = colour;
                }
            }
        }

        return cells;
    }

    private static List<string?> ColoursOfStyles(List<XElement> styles)
    {
        var fills = styles.Where(element => element.Parent?.Name.LocalName == "fills").Select(ColourOf).ToList();
        return
        [
            .. styles.Where(element => element.Parent?.Name.LocalName == "cellXfs")
                .Select(style => fills.ElementAtOrDefault(Number(ZipPackage.Attribute(style, "fillId")) ?? 0)),
        ];
    }

    // Writers differ in the two digits of opacity, which Excel ignores.
    private static string? ColourOf(XElement fill)
    {
        if (fill.Elements().FirstOrDefault() is not { } pattern || ZipPackage.Attribute(pattern, "patternType") is null or "none")
        {
            return null;
        }

        var colour = pattern.Elements().FirstOrDefault(element => element.Name.LocalName == "fgColor") ?? pattern;
        var parts = colour.Attributes().OrderBy(part => part.Name.LocalName, StringComparer.Ordinal)
            .Select(part => part.Name.LocalName == "rgb" && part.Value.Length == 8 ? part.Value[2..] : part.ToString());
        return string.Join(' ', parts).ToUpperInvariant();
    }

    private static int? Number(string? text) => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;
}
