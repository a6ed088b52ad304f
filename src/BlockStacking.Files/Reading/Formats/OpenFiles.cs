using System.IO.Compression;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Opens files, unpacks them and finds their pages. The content decides how a file is read, not its name.</summary>
internal sealed class OpenFiles(string? encoding, CancellationToken cancellation) : IDisposable
{
    private const int DeepestNesting = 3;

    private readonly Stack<IDisposable> open = [];
    private long unpacked;

    public IReadOnlyList<Page> Open(string path) => Open(Own(OpenShared(path)), Path.GetFileName(path));

    /// <summary>Reads from the stream's position on, and leaves it open.</summary>
    public IReadOnlyList<Page> Open(Stream stream, string name) =>
        Pages(stream.CanSeek && stream.Position == 0 ? stream : Copy(stream), name, nesting: 0);

    public void Dispose()
    {
        while (open.TryPop(out var resource))
        {
            resource.Dispose();
        }
    }

    // Sharing lets the file be read while Excel has it open.
    private static FileStream OpenShared(string path)
    {
        if (!File.Exists(path))
        {
            var cause = Directory.Exists(path) ? $"'{path}' is a folder." : $"There is no file '{path}'.";
            throw new InvalidInputException(cause, "Give the path of a CSV, TSV or Excel file.");
        }

        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                $"'{path}' cannot be opened ({refusal.Message.TrimEnd('.')}).", "Check its permissions, or read a copy.");
        }
    }

    // Archives made on a Mac carry a shadow of each file, and many carry a note for the reader.
    private static bool IsData(ZipArchiveEntry entry) =>
        entry.Length > 0
        && !entry.Name.StartsWith('.')
        && !entry.FullName.Contains("__MACOSX", StringComparison.Ordinal)
        && !entry.Name.StartsWith("readme", StringComparison.OrdinalIgnoreCase)
        && Path.GetExtension(entry.Name).ToLowerInvariant() is not (".pdf" or ".png" or ".jpg" or ".md" or ".docx" or ".json");

    private IReadOnlyList<Page> Pages(Stream stream, string name, int nesting)
    {
        if (nesting > DeepestNesting)
        {
            throw new InvalidInputException("The file is an archive within archives.", "Unpack it, and give the table itself.");
        }

        var head = TextScan.Head(stream);
        FileFormats.RefuseUnreadable(head);
        var pages = head switch
        {
            [0x1F, 0x8B, ..] => Pages(Gunzip(stream), Path.GetFileNameWithoutExtension(name), nesting + 1),
            [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..] => ZipPages(stream, nesting),
            _ when BinaryBook.Starts(head) => Own(new BinaryBook(stream, encoding, cancellation)).Pages(),
            _ => TextPages(stream, head),
        };
        foreach (var page in pages.Where(page => page.File.Length == 0))
        {
            page.File = name;
            page.Split = UnsplitSheet.Split;
        }

        return pages;
    }

    private IReadOnlyList<Page> TextPages(Stream stream, byte[] head)
    {
        var start = FileFormats.StartOfText(head);
        if (start.StartsWith('<') && FileFormats.MarkupPages(stream, start, encoding, cancellation) is { } pages)
        {
            return pages;
        }

        var scan = TextScan.Of(stream, encoding, cancellation);
        return [new Page(null, () => TextGrid.Open(stream, scan)) { Note = scan.Note }];
    }

    private IReadOnlyList<Page> ZipPages(Stream stream, int nesting)
    {
        var archive = Own(Damage.Guarded(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true)));
        var package = Damage.Guarded(() => new ZipPackage(archive));
        FileFormats.RefuseUnreadable(package);
        if (XlsxBook.IsIn(package))
        {
            return new XlsxBook(package, cancellation).Pages();
        }

        if (package.Has("content.xml"))
        {
            package.CheckSize();
            using var content = Damage.Guarded(() => package.Xml("content.xml"));
            return Damage.Guarded(() => OpenDocumentBook.Pages(content, cancellation));
        }

        var entries = archive.Entries.Where(IsData).OrderBy(entry => entry.FullName, StringComparer.Ordinal).ToList();
        if (entries.Count == 0 || entries.Count > FileLimits.ArchivedFiles)
        {
            throw new InvalidInputException(
                Invariant($"The file is a zip archive with {entries.Count:N0} files that could be tables."),
                Invariant($"Give the table itself, or an archive of 1 to {FileLimits.ArchivedFiles} tables."));
        }

        // Files of one name are told apart by their folders, and sheets of one name by their files.
        var needFolders = entries.DistinctBy(entry => entry.Name).Count() < entries.Count;
        List<Page> pages = [.. entries.SelectMany(entry => Pages(Unzip(entry), needFolders ? entry.FullName : entry.Name, nesting + 1))];
        foreach (var page in pages.GroupBy(page => page.Sheet).Where(alike => alike.Key is not null && alike.Skip(1).Any())
            .SelectMany(alike => alike))
        {
            page.Name = $"{page.File}/{page.Sheet}";
        }

        return pages;
    }

    private FileStream Unzip(ZipArchiveEntry entry) => Damage.Guarded(() =>
    {
        if (entry.IsEncrypted)
        {
            throw new InvalidInputException("The archive is protected by a password.", "Unpack it, and give the table itself.");
        }

        using var content = entry.Open();
        return Copy(content);
    });

    // The runtime ends a cut-off gzip stream without a word, so the length in its trailer is checked here.
    private FileStream Gunzip(Stream stream) => Damage.Guarded(() =>
    {
        stream.Position = 0;
        using var content = new GZipStream(stream, CompressionMode.Decompress, leaveOpen: true);
        var copy = Copy(content);
        stream.Position = stream.Length - sizeof(uint);
        using var trailer = new BinaryReader(stream, System.Text.Encoding.UTF8, leaveOpen: true);
        return trailer.ReadUInt32() == copy.Length
            ? copy
            : throw new InvalidInputException(
                "The gzip file is cut off, or is several joined together.", "Unpack it, check its last rows, and give the table itself.");
    });

    /// <summary>A copy that can be read more than once. It is on disk, for its owner only, and goes when closed.</summary>
    private FileStream Copy(Stream source)
    {
        var copy = Own(new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 12, FileOptions.DeleteOnClose));
        var block = new byte[1 << 16];
        for (int count; (count = source.Read(block)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            unpacked += count;
            if (unpacked > FileLimits.TextBytes)
            {
                throw new InvalidInputException(
                    Invariant($"The file unpacks to more than the limit of {FileLimits.TextBytes:N0} bytes."),
                    "Leave out the columns that are not needed.");
            }

            copy.Write(block, 0, count);
        }

        return copy;
    }

    private T Own<T>(T resource)
        where T : IDisposable
    {
        open.Push(resource);
        return resource;
    }
}
