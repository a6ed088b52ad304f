using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Text;

namespace BlockStacking.Files.Tests.Reading.Disguises;

/// <summary>Saves rows of text, numbers and dates in each format that is read.</summary>
internal static class Containers
{
    public static readonly Dictionary<string, Func<List<List<object>>, byte[]>> All = new()
    {
        ["CSV"] = rows => Encoding.UTF8.GetBytes(Text(rows, ",", "yyyy-MM-dd")),
        ["German CSV in UTF-16"] = rows => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Text(rows, ";", "dd.MM.yyyy"))],
        ["gzipped TSV"] = rows => Gzip(Encoding.UTF8.GetBytes(Text(rows, "\t", "d MMM yyyy"))),
        ["zipped CSV"] = rows => Zip(("export/stock.csv", Text(rows, ",", "M/d/yyyy")), ("README.txt", "Read me")),
        ["HTML"] = rows => Encoding.UTF8.GetBytes(Html(rows)),
        ["XML 2003"] = rows => Encoding.UTF8.GetBytes(Xml2003(rows)),
        ["OpenDocument"] = rows => OpenDocument(
            string.Concat(rows.Select(row => $"<t:table-row>{string.Concat(row.Select(OpenDocumentCell))}</t:table-row>"))),
        ["xlsx"] = rows => Xlsx(string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(XlsxCell))}</row>"))),
    };

    public static byte[] Gzip(byte[] content)
    {
        using var stream = new MemoryStream();
        using (var gzip = new GZipStream(stream, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return stream.ToArray();
    }

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return stream.ToArray();
    }

    /// <summary>A workbook in the strict dialect, whose style 1 is the East Asian date format 31.</summary>
    public static byte[] Xlsx(string rows, string settings = "", string afterRows = "")
    {
        const string Names =
            "xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";
        return Zip(
            ("xl/workbook.xml", $"<workbook {Names}>{settings}<sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='worksheets/s.xml'/></Relationships>"),
            ("xl/styles.xml", $"<styleSheet {Names}><cellXfs><xf numFmtId='0'/><xf numFmtId='31'/></cellXfs></styleSheet>"),
            ("xl/worksheets/s.xml", $"<worksheet {Names}><sheetData>{rows}</sheetData>{afterRows}</worksheet>"));
    }

    public static string XlsxCell(object cell) => cell switch
    {
        null => "<c/>",
        string text => $"<c t='inlineStr'><is><t>{WebUtility.HtmlEncode(text)}</t></is></c>",
        DateTime date => $"<c s='1'><v>{Plain(date.ToOADate())}</v></c>",
        _ => $"<c><v>{Plain(cell)}</v></c>",
    };

    public static byte[] OpenDocument(string rows) => Zip(
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", "<o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0' "
            + "xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0' xmlns:x='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>"
            + $"<t:table t:name='S'>{rows}</t:table></o:document-content>"));

    public static string OpenDocumentCell(object cell) => cell switch
    {
        null => "<t:table-cell/>",
        string text => $"<t:table-cell o:value-type='string'><x:p>{WebUtility.HtmlEncode(text)}</x:p></t:table-cell>",
        DateTime => $"<t:table-cell o:value-type='date' o:date-value='{Plain(cell)}'/>",
        _ => $"<t:table-cell o:value-type='float' o:value='{Plain(cell)}'/>",
    };

    private static string Plain(object cell, string dates = "yyyy-MM-dd") =>
        cell is DateTime date ? date.ToString(dates, CultureInfo.InvariantCulture) : Convert.ToString(cell, CultureInfo.InvariantCulture);

    private static string Text(List<List<object>> rows, string separator, string dates)
    {
        string Spelled(object cell) => cell is double && separator == ";" ? Plain(cell).Replace('.', ',') : Plain(cell, dates);
        return string.Concat(rows.Select(row => string.Join(separator, row.Select(Spelled)) + "\r\n"));
    }

    private static string Html(List<List<object>> rows) =>
        $"<html><body><table>{string.Concat(rows.Select(row => "<tr>" + string.Concat(row.Select(cell => $"<td>{WebUtility.HtmlEncode(Plain(cell))}"))))}</table>";

    private static string Xml2003(List<List<object>> rows)
    {
        static string Type(object cell) => cell switch { string or null => "String", DateTime => "DateTime", _ => "Number" };
        static string Cell(object cell) => $"<Cell><Data ss:Type='{Type(cell)}'>{WebUtility.HtmlEncode(Plain(cell, "s"))}</Data></Cell>";
        const string Sheets = "urn:schemas-microsoft-com:office:spreadsheet";
        return $"<?xml version='1.0'?><Workbook xmlns='{Sheets}' xmlns:ss='{Sheets}'><Worksheet ss:Name='S'><Table>"
            + string.Concat(rows.Select(row => $"<Row>{string.Concat(row.Select(Cell))}</Row>"))
            + "</Table></Worksheet></Workbook>";
    }
}
