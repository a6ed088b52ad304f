using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace BlockStacking.Files.Reading;

/// <summary>
/// An xlsx workbook, in the usual or the strict dialect. It is read from its XML, since the libraries that we tried
/// give errors as empty cells, spend time on cells that are only coloured, or refuse valid files.
/// </summary>
internal sealed partial class XlsxBook
{
    private const string UsualPath = "xl/workbook.xml";

    private readonly ZipPackage package;
    private readonly CancellationToken cancellation;
    private readonly List<XElement> book;
    private readonly List<(string? Id, string Type, string Path)> links;

    public XlsxBook(ZipPackage package, CancellationToken cancellation)
    {
        package.CheckSize();
        this.package = package;
        this.cancellation = cancellation;
        var path = MainPart(package) ?? UsualPath;
        book = Damage.Guarded(() => package.Elements(path));
        links = Damage.Guarded(() => package.Links(path));
        CountsFrom1904 = IsSet("workbookPr", "date1904");
        AwaitsCalculation = IsSet("calcPr", "fullCalcOnLoad");
    }

    public bool CountsFrom1904 { get; }

    /// <summary>Whether the program that wrote the workbook left its formulas for Excel to calculate.</summary>
    public bool AwaitsCalculation { get; }

    public List<string> Strings => field ??= ReadStrings();

    public List<CellFormat> Formats => field ??= ReadFormats();

    public static bool IsIn(ZipPackage package) =>
        package.Has(UsualPath) || package.Has("xl/sharedStrings.xml") || MainPart(package) is not null;

    /// <summary>The text of a string's runs, without the phonetic guide of East Asian workbooks. Ends on its closing tag.</summary>
    public static string ReadRuns(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return "";
        }

        var text = new StringBuilder();
        var depth = xml.Depth;
        var isGuide = false;
        var isText = false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                isGuide = xml.LocalName == "rPh" ? opens : isGuide;
                isText = opens && xml.LocalName == "t";
            }
            else if (isText && !isGuide)
            {
                text.Append(xml.Value);
            }
        }

        return Escape().Replace(text.ToString(), escape => XmlConvert.DecodeName(escape.Value));
    }

    public IReadOnlyList<Page> Pages()
    {
        var pages = new List<Page>();
        foreach (var sheet in book.Where(element => element.Name.LocalName == "sheet"))
        {
            var link = links.Find(found => found.Id == ZipPackage.Attribute(sheet, "id")).Path ?? "";
            pages.Add(new Page(ZipPackage.Attribute(sheet, "name") ?? "", () => [Damage.Guarded(() => ReadSheet(link))])
            {
                IsHidden = ZipPackage.Attribute(sheet, "state") is not (null or "visible"),
            });
        }

        return pages.Count > 0 ? pages : throw new InvalidInputException("The workbook is damaged: it lists no sheet.", "Save it again.");
    }

    private static string? MainPart(ZipPackage package) =>
        Damage.Guarded(() => package.Links("")).Find(link => link.Type == "officeDocument" && package.Has(link.Path)).Path;

    // Excel writes a carriage return as _x000D_. It escapes no ordinary letter, so a code such as Box_x1200_A is just that.
    [GeneratedRegex(
        "_x(?:00[01][0-9A-F]|0020|005F|007F|FFF[EF]|D[89A-F][0-9A-F]{2})_", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Escape();

    private static int FormatId(XElement element) =>
        int.TryParse(ZipPackage.Attribute(element, "numFmtId"), CultureInfo.InvariantCulture, out var id) ? id : 0;

    private SheetGrid ReadSheet(string path)
    {
        using var xml = package.Xml(path);
        return new XlsxSheet(this, xml, cancellation).Read();
    }

    private bool IsSet(string element, string attribute) =>
        book.Any(found => found.Name.LocalName == element && ZipPackage.Attribute(found, attribute) is "1" or "true");

    private string Part(string type) => links.Find(link => link.Type == type).Path ?? $"xl/{type}.xml";

    private List<string> ReadStrings()
    {
        var strings = new List<string>();
        using var xml = package.Xml(Part("sharedStrings"));
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                cancellation.ThrowIfCancellationRequested();
                strings.Add(ReadRuns(xml));
            }
        }

        return strings;
    }

    private List<CellFormat> ReadFormats()
    {
        var styles = package.Elements(Part("styles"));
        var codes = styles.Where(element => element.Parent?.Name.LocalName == "numFmts")
            .DistinctBy(FormatId)
            .ToDictionary(FormatId, element => ZipPackage.Attribute(element, "formatCode"));
        return
        [
            .. styles.Where(element => element.Parent?.Name.LocalName == "cellXfs")
                .Select(FormatId)
                .Select(id => new CellFormat(id, codes.GetValueOrDefault(id))),
        ];
    }
}
