using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Finds the cells of an xlsx sheet that hold an error, such as #DIV/0!, or a formula that was never calculated.
/// ExcelDataReader gives both as empty, and an empty production rate or safety stock has a meaning of its own.
/// </summary>
internal static class BrokenCells
{
    private const string Uncalculated = "#UNCALCULATED";

    /// <summary>What is wrong with a cell that shows this text; null if it is not a spreadsheet's error.</summary>
    public static (string Cause, string Remedy)? Explain(string text) => text switch
    {
        Uncalculated =>
            ("The cell holds a formula that was never calculated.", "Open the workbook in a spreadsheet program and save it."),
        "#N/A" or "#REF!" or "#VALUE!" or "#DIV/0!" or "#NAME?" or "#NUM!" or "#NULL!" or "#SPILL!" or "#CALC!" =>
            ($"The cell holds the error {text}.", "Mend its formula."),
        _ => null,
    };

    /// <summary>What to show for each such cell, by its row from 1 and its column from 0.</summary>
    public static Dictionary<(int Row, int Column), string> Of(Stream workbook, string sheet, CancellationToken cancellation)
    {
        using var archive = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        var broken = new Dictionary<(int Row, int Column), string>();
        if (Part(archive, sheet) is not { } part)
        {
            return broken;
        }

        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        var (row, column, hasFormula, type) = (0, -1, false, (string?)null);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    cancellation.ThrowIfCancellationRequested();
                    (row, column) =
                        (int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out var number) ? number : row + 1, -1);
                    break;
                case "c":
                    (column, hasFormula, type) =
                        (xml.GetAttribute("r") is { } name ? Column(name) : column + 1, false, xml.GetAttribute("t"));
                    break;
                case "f" when xml.Depth == 4:
                    (hasFormula, broken[(row, column)]) = (true, Uncalculated);
                    break;
                case "v" when type == "e":
                    broken[(row, column)] = xml.ReadString();
                    break;
                case "v" when hasFormula && (type == "str" || xml.ReadString().Length > 0):
                    broken.Remove((row, column));
                    break;
            }
        }

        return broken;
    }

    private static int Column(string cell) =>
        cell.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1) - 1;

    private static ZipArchiveEntry? Part(ZipArchive archive, string sheet)
    {
        var id = Elements(archive, "xl/workbook.xml", "sheet").Find(element => (string?)element.Attribute("name") == sheet)?
            .Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        var target = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
            .Find(element => (string?)element.Attribute("Id") == id)?.Attribute("Target")?.Value;
        return target is null ? null : Entry(archive, target.StartsWith('/') ? target[1..] : $"xl/{target}");
    }

    private static ZipArchiveEntry? Entry(ZipArchive archive, string path) =>
        archive.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private static List<XElement> Elements(ZipArchive archive, string path, string name)
    {
        using var xml = Entry(archive, path) is { } entry
            ? XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true })
            : null;
        return xml is null ? [] : [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }
}
