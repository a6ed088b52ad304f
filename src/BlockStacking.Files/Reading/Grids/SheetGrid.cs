using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>One sheet of an Excel workbook. Formulas are read as the values that Excel last saved.</summary>
internal sealed class SheetGrid(IExcelDataReader book, Stream stream, int index, CancellationToken cancellation) : Grid
{
    private Dictionary<(int Row, int Column), string>? broken;

    public override string Sheet { get; } = book.Name;

    public override int RowCount { get; } = book.RowCount;

    public bool IsHidden { get; } = book.VisibleState is not (null or "visible");

    /// <summary>Whether the file starts as a zip archive (xlsx) or a compound file (xls) does, whatever its name.</summary>
    public static bool IsWorkbook(Stream stream) => Signature(stream) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public static IExcelDataReader OpenBook(Stream stream) => Guarded(() =>
    {
        if (Signature(stream) is [0x50, ..] ? UnpackedSize(stream) > FileLimits.WorkbookBytes : stream.Length > FileLimits.WorkbookBytes)
        {
            throw new InvalidInputException(
                Invariant($"The workbook unpacks to more than the limit of {FileLimits.WorkbookBytes:N0} bytes."),
                "Save the sheet as CSV.");
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
    });

    /// <summary>The sheet asked for by name or number, or else all that are not hidden.</summary>
    public static IReadOnlyList<Grid> Choose(IExcelDataReader book, Stream stream, string? wanted, CancellationToken cancellation)
    {
        var sheets = new List<SheetGrid>();
        for (var more = book.ResultsCount > 0; more; more = Guarded(book.NextResult))
        {
            sheets.Add(new SheetGrid(book, stream, sheets.Count, cancellation));
        }

        if (wanted is null)
        {
            return [.. sheets.Where(sheet => !sheet.IsHidden)];
        }

        var chosen = sheets.Find(sheet => sheet.Sheet.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? (int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) ? sheets.ElementAtOrDefault(number - 1) : null);
        return chosen is not null
            ? [chosen]
            : throw new InvalidInputException(
                $"The workbook has no sheet '{wanted}'.",
                $"Give --sheet one of {Wording.Quoted(sheets.Select(sheet => sheet.Sheet))}.");
    }

    public override IEnumerable<GridRow> Rows()
    {
        broken ??= Guarded(() => Signature(stream) is [0x50, ..] ? BrokenCells.Of(stream, Sheet, cancellation) : []);
        book.Reset();
        for (var skipped = 0; skipped < index; skipped++)
        {
            Guarded(book.NextResult);
        }

        for (var number = 1; Guarded(book.Read); number++)
        {
            var cells = new object?[book.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = broken.GetValueOrDefault((number, column)) ?? Cell(column);
            }

            yield return new GridRow(number, cells);
        }
    }

    private static byte[] Signature(Stream stream)
    {
        var signature = new byte[4];
        stream.Position = 0;
        stream.ReadAtLeast(signature, signature.Length, throwOnEndOfStream: false);
        return signature;
    }

    // The runtime stops inflating an entry at its declared length, so the declared lengths bound the work.
    private static double UnpackedSize(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        return archive.Entries.Sum(entry => (double)entry.Length);
    }

    // The library reports a damaged workbook with whatever exception its parser happens to meet.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw new InvalidInputException("The workbook is protected by a password.", "Save a copy without one.");
        }
        catch (Exception damage) when (damage is not (InvalidInputException or OperationCanceledException or OutOfMemoryException))
        {
            throw new InvalidInputException(
                $"The file is damaged, or is not an Excel workbook ({damage.Message.TrimEnd('.')}).", "Save it again as xlsx or CSV.");
        }
    }

    private object? Cell(int column) => book.GetValue(column) switch
    {
        int whole => Padded(whole, column),
        double number => Padded(number, column),
        bool truth => truth ? "TRUE" : "FALSE",
        var other => other,
    };

    // A code shown as 00123 may be stored as 123 with the format 00000.
    private object Padded(double number, int column) =>
        double.IsInteger(number) && book.GetNumberFormatString(column) is { Length: > 1 } format
            && !format.AsSpan().ContainsAnyExcept('0')
            ? number.ToString(format, CultureInfo.InvariantCulture)
            : number;
}
