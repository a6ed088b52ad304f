namespace BlockStacking.Files.Reading;

/// <summary>An open file and the grids in which its table may be. The content decides how it is read, not the name.</summary>
internal sealed class GridFile : IDisposable
{
    private readonly Stream stream;
    private IDisposable? book;

    private GridFile(Stream stream) => this.stream = stream;

    public IReadOnlyList<Grid> Grids { get; private set; } = [];

    /// <summary>What the user should know about how the file was opened.</summary>
    public string? Note { get; private set; }

    public static GridFile Open(string path, ReadOptions options, CancellationToken cancellation)
    {
        var file = new GridFile(OpenSeekable(path, cancellation));
        try
        {
            file.FindGrids(options, cancellation);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        book?.Dispose();
        stream.Dispose();
    }

    private static Stream OpenSeekable(string path, CancellationToken cancellation)
    {
        var file = OpenShared(path);
        if (file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            var copy = new MemoryStream();
            file.CopyToAsync(copy, cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
            return copy;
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

    private void FindGrids(ReadOptions options, CancellationToken cancellation)
    {
        if (SheetGrid.IsWorkbook(stream))
        {
            var workbook = SheetGrid.OpenBook(stream);
            book = workbook;
            Grids = SheetGrid.Choose(workbook, stream, options.Sheet, cancellation);
        }
        else
        {
            new Checks().That(
                options.Sheet is null, "sheet", "The file is text, which has no sheets.", "Leave out --sheet.").ThrowIfAny();
            var scan = TextScan.Of(stream, options.Encoding, cancellation);
            (Grids, Note) = (TextGrid.Open(stream, scan), scan.Note);
        }
    }
}
