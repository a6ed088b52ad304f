using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The parts of a zipped workbook, found whatever the case and slashes of their names.</summary>
internal sealed class ZipPackage(ZipArchive archive)
{
    private readonly Dictionary<string, ZipArchiveEntry> parts = archive.Entries
        .DistinctBy(PathOf, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(PathOf, StringComparer.OrdinalIgnoreCase);

    /// <summary>A reader that follows no reference out of the file. Exports often hold control characters, which do no harm.</summary>
    public static XmlReader Xml(Stream stream, bool close) => XmlReader.Create(
        stream, new XmlReaderSettings { CloseInput = close, DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false });

    /// <summary>An attribute by its name without a prefix, since dialects differ in their namespaces.</summary>
    public static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    public bool Has(string path) => parts.ContainsKey(path);

    public Stream Open(string path) => parts[path].Open();

    public XmlReader Xml(string path) => Xml(Open(path), close: true);

    /// <summary>The elements of a small part; none if the part is absent.</summary>
    public List<XElement> Elements(string path)
    {
        if (!Has(path))
        {
            return [];
        }

        using var xml = Xml(path);
        return [.. XDocument.Load(xml).Descendants()];
    }

    // The runtime stops inflating an entry at its declared length, so the declared lengths bound the work.
    public void CheckSize()
    {
        if (parts.Values.Sum(entry => (double)entry.Length) > FileLimits.WorkbookBytes)
        {
            throw new InvalidInputException(
                Invariant(
                    $"The workbook unpacks to more than the limit of {FileLimits.WorkbookBytes:N0} bytes."), "Save the sheet as CSV.");
        }
    }

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/').TrimStart('/');
}
