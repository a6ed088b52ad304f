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
    private static XmlReaderSettings Settings =>
        new() { CloseInput = true, DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };

    public static XmlReader Xml(TextReader text) => XmlReader.Create(text, Settings);

    /// <summary>An attribute by its name without a prefix, since dialects differ in their namespaces.</summary>
    public static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    public bool Has(string path) => parts.ContainsKey(path);

    public XmlReader Xml(string path) => XmlReader.Create(parts[path].Open(), Settings);

    /// <summary>The parts that a part links to, each with its path. The package's own links are those of "".</summary>
    public List<(string? Id, string Type, string Path)> Links(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        string Resolved(string target) =>
            Uri.UnescapeDataString(new Uri(new Uri($"zip://root/{folder}"), target.Replace('\\', '/')).AbsolutePath[1..]);
        return
        [
            .. Elements($"{folder}_rels/{part[folder.Length..]}.rels")
                .Where(link => Attribute(link, "Target") is not null && Attribute(link, "TargetMode") != "External")
                .Select(
                    link => (Attribute(link, "Id"), (Attribute(link, "Type") ?? "").Split('/')[^1], Resolved(Attribute(link, "Target")!))),
        ];
    }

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
