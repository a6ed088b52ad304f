using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace BlockStacking.Files.Reading;

/// <summary>Tells formats apart by their first bytes, and names those that cannot be read.</summary>
internal static partial class FileFormats
{
    private const string Export = "Export the table as CSV or xlsx.";
    private const string Unpack = "Unpack it first; only zip and gzip are opened.";

    private static readonly (int Offset, string Signature, string Name, string Remedy)[] Unreadable =
    [
        (0, "%PDF-", "a PDF document", Export),
        (0, "PAR1", "a Parquet file", Export),
        (0, "ARROW1", "an Arrow file", Export),
        (0, "SQLite format", "an SQLite database", Export),
        (4, "Standard Jet DB", "an Access database", Export),
        (4, "Standard ACE DB", "an Access database", Export),
        (0, "{\\rtf", "a rich-text document", Export),
        (0, "MIME-Version:", "a web archive (MHTML)", "Open it in Excel and save it as xlsx."),
        (0, "ID;P", "a SYLK sheet", "Open it in a spreadsheet program and save it as xlsx."),
        (0, "\u0089PNG", "a picture", Export),
        (0, "\u00ff\u00d8\u00ff", "a picture", Export),
        (0, "7z\u00bc\u00af", "a 7-Zip archive", Unpack),
        (0, "Rar!\u001a", "a RAR archive", Unpack),
        (4, "1AY&SY", "compressed with bzip2", Unpack),
        (0, "\u00fd7zXZ", "compressed with xz", Unpack),
        (0, "(\u00b5/\u00fd", "compressed with Zstandard", Unpack),
        (257, "ustar", "a tar archive", Unpack),
    ];

    /// <summary>The first characters of a text, as far as they are plain letters.</summary>
    public static string StartOfText(byte[] head) =>
        (TextScan.Marked(head) ?? Encoding.Latin1).GetString(head).TrimStart('\ufeff', ' ', '\t', '\r', '\n');

    public static void RefuseUnreadable(byte[] head)
    {
        var bytes = Encoding.Latin1.GetString(head);
        foreach (var (offset, signature, name, remedy) in Unreadable)
        {
            if (bytes.Length > offset && bytes.AsSpan(offset).StartsWith(signature, StringComparison.Ordinal) && !IsCode(bytes, signature))
            {
                throw Refusal(name, remedy);
            }
        }

        if (Json().IsMatch(StartOfText(head)))
        {
            throw Refusal("JSON", Export);
        }

        if (head is [0x03 or 0x30 or 0x83, _, > 0 and <= 12, > 0 and <= 31, ..])
        {
            throw Refusal("a dBASE table", Export);
        }

        if (bytes.StartsWith("version https://git-lfs", StringComparison.Ordinal))
        {
            throw Refusal("a Git LFS pointer", "Fetch the real file with git lfs pull.");
        }
    }

    public static void RefuseUnreadable(ZipPackage package)
    {
        (string Part, string Name)[] others =
            [
                ("word/document.xml", "a Word document"), ("ppt/presentation.xml", "a presentation"),
                ("Index/Document.iwa", "an Apple Numbers file"),
            ];
        if (package.Has("xl/workbook.bin"))
        {
            throw Refusal("a binary Excel workbook (xlsb)", "Open it in Excel or LibreOffice, and save it as xlsx or CSV.");
        }

        foreach (var (_, name) in others.Where(other => package.Has(other.Part)))
        {
            throw Refusal(name, Export);
        }
    }

    /// <summary>The tables of a text that starts with a tag; null if it is no markup after all.</summary>
    public static IReadOnlyList<Page>? MarkupPages(Stream stream, string start, string? encoding, CancellationToken cancellation)
    {
        // Exports often start with a blank line, which no XML parser accepts.
        IReadOnlyList<Page> Read(Func<XmlReader, CancellationToken, IReadOnlyList<Page>> pages) => Damage.Guarded(() =>
        {
            using var text = TextScan.Of(stream, encoding, cancellation, limitLines: false).FromTop(stream);
            while (text.Peek() is not ('<' or -1))
            {
                text.Read();
            }

            using var xml = ZipPackage.Xml(text);
            return pages(xml, cancellation);
        });

        if (start.Contains("opendocument", StringComparison.Ordinal))
        {
            return Read(OpenDocumentBook.Pages);
        }

        if (Html().IsMatch(start) && !start.Contains("<Workbook", StringComparison.Ordinal))
        {
            return HtmlTables.Pages(stream, encoding, cancellation);
        }

        if (start.Contains("office:spreadsheet", StringComparison.Ordinal))
        {
            return Read(Xml2003Book.Pages);
        }

        return start.StartsWith("<?xml", StringComparison.Ordinal) ? throw Refusal("XML that is not a spreadsheet", Export) : null;
    }

    // "ID;Product" begins many a CSV file, and SYLK's next line begins with a record letter.
    private static bool IsCode(string bytes, string signature) => signature == "ID;P" && !Sylk().IsMatch(bytes);

    private static InvalidInputException Refusal(string name, string remedy) => new($"The file is {name}, which cannot be read.", remedy);

    [GeneratedRegex(@"^(\[\s*)?\{\s*""[^""]*""\s*:|^\[\s*\[")]
    private static partial Regex Json();

    [GeneratedRegex(@"^ID;P[A-Z0-9]*(;[NE])*\r?\n[A-Z];[A-Z]")]
    private static partial Regex Sylk();

    [GeneratedRegex(@"<(!doctype html|html|table|head|body|meta|style|div)[\s>]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Html();
}
