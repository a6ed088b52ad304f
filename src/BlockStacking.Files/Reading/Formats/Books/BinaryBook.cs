using System.Text;
using ExcelDataReader;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>An xls workbook, read by ExcelDataReader.</summary>
internal sealed class BinaryBook : IDisposable
{
    private readonly IExcelDataReader book;
    private readonly XlsErrors? errors;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<int, CellFormat> formats = [];

    public BinaryBook(Stream stream, string? encoding, CancellationToken cancellation)
    {
        if (stream.Length > FileLimits.WorkbookBytes)
        {
            throw new InvalidInputException(
                Invariant($"The workbook is above the limit of {FileLimits.WorkbookBytes:N0} bytes."), "Save the sheet as CSV.");
        }

        this.cancellation = cancellation;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        errors = IsCompound(TextScan.Head(stream)) ? XlsErrors.Of(stream) : null;
        var western = CodePages.Named("windows-1252");
        book = Open(stream, encoding is null ? western : CodePages.Named(encoding));
        if (encoding is null && Damage.Guarded(() => GuessCodePage(book, western)) is { } other && other.CodePage != western.CodePage)
        {
            book.Dispose();
            book = Open(stream, other);
        }
    }

    /// <summary>Whether a file starts as an xls workbook does, or as the bare sheet of an early Excel.</summary>
    public static bool Starts(byte[] head) => IsCompound(head) || head is [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    public IReadOnlyList<Page> Pages()
    {
        var pages = new List<Page>();
        for (var more = book.ResultsCount > 0; more; more = Damage.Guarded(book.NextResult))
        {
            var index = pages.Count;
            pages.Add(new Page(book.Name ?? "", () => [Damage.Guarded(() => ReadSheet(index))])
            {
                IsHidden = book.VisibleState is not (null or "visible"),
            });
        }

        return pages;
    }

    public void Dispose() => book.Dispose();

    private static IExcelDataReader Open(Stream stream, Encoding fallback) => Damage.Guarded(() =>
    {
        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true, FallbackEncoding = fallback });
    });

    // Workbooks from before Excel 97 hold their text in a code page, and some do not say which.
    private static Encoding GuessCodePage(IExcelDataReader book, Encoding readWith)
    {
        var texts = new List<string>();
        for (var rows = 0; rows < 50 && book.ResultsCount > 0 && book.Read(); rows++)
        {
            texts.AddRange(Enumerable.Range(0, book.FieldCount).Select(book.GetValue).OfType<string>());
        }

        book.Reset();
        return CodePages.Guess(new MemoryStream(readWith.GetBytes(string.Join('\n', texts))));
    }

    private static bool IsCompound(byte[] head) => head is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private SheetGrid ReadSheet(int index)
    {
        book.Reset();
        for (var skipped = 0; skipped < index; skipped++)
        {
            book.NextResult();
        }

        var grid = new SheetGrid(cancellation);
        for (var number = 1; book.Read(); number++)
        {
            for (var column = 0; column < book.FieldCount; column++)
            {
                if (book.GetValue(column) is { } value)
                {
                    grid.Add(CellOf(value, column));
                }
            }

            foreach (var error in errors?.InRow(index, number) ?? [])
            {
                grid.Add(error);
            }

            grid.EndRow(number, isHidden: book.RowHeight == 0
                && errors?.IsHidden(index, number) != false, level: errors?.Level(index, number) ?? 0);
        }

        foreach (var range in book.MergeCells ?? [])
        {
            grid.Merge(range.FromColumn, range.FromRow + 1, range.ToRow + 1);
        }

        return grid;
    }

    private Cell CellOf(object value, int column) => value switch
    {
        int whole => Format(column).Cell(column, whole, countsFrom1904: false),
        double number => Format(column).Cell(column, number, countsFrom1904: false),
        DateTime { Year: < 1900 } clock => Cell.OfDuration(column, clock.TimeOfDay.TotalDays),
        DateTime date => Cell.OfDate(column, date),
        TimeSpan span => Cell.OfDuration(column, span.TotalDays),
        bool truth => new Cell(column, truth ? "TRUE" : "FALSE"),
        _ => new Cell(column, value.ToString() ?? ""),
    };

    private CellFormat Format(int column)
    {
        var id = book.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out var format))
        {
            format = new CellFormat(id, book.GetNumberFormatString(column));
            formats[id] = format;
        }

        return format;
    }
}
