using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace BlockStacking.Files.Plans;

/// <summary>Writes tables so that a spreadsheet shows users' text as text, and never runs it.</summary>
internal static class SheetWriter
{
    private const int LongestCell = 32_767;

    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\t\r\n\"");

    /// <summary>UTF-8 with the byte-order mark that Excel needs in order to recognise it.</summary>
    public static void WriteCsv(Stream stream, Sheet sheet, CancellationToken cancellation)
    {
        using var csv = new CsvWriter(new StreamWriter(stream, Encoding.UTF8, leaveOpen: true), CultureInfo.InvariantCulture);
        foreach (var row in sheet.Rows.Prepend([.. sheet.Headers]))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var cell in row)
            {
                if (cell is string text)
                {
                    // A spreadsheet set to split at semicolons or tabs must not find a formula after one.
                    csv.WriteField(Inert(WithoutControls(text)), text.AsSpan().ContainsAny(Separators));
                }
                else
                {
                    csv.WriteField(Convert.ToString(cell, CultureInfo.InvariantCulture));
                }
            }

            csv.NextRecord();
        }
    }

    // The library is asynchronous only. Writing to memory it never has to wait, which a browser's one thread could not.
    public static void WriteWorkbook(Stream stream, IEnumerable<Sheet> sheets, CancellationToken cancellation)
    {
        using var workbook = new MemoryStream();
        WriteWorkbookAsync(workbook, sheets, cancellation).GetAwaiter().GetResult();
        stream.Write(workbook.ToArray());
    }

    // A terminal that prints the file would act on an escape.
    private static string WithoutControls(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\t' or '\n' or '\r') ? '\ufffd' : letter));

    private static string Inert(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;

    private static async Task WriteWorkbookAsync(Stream stream, IEnumerable<Sheet> sheets, CancellationToken cancellation)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, cancellationToken: cancellation);
        var plain = book.AddStyle(
            new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text), Alignment = { WrapText = true } });
        var twoPlaces = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0.00") });
        var percent = book.AddStyle(new Style { Format = NumberFormat.Custom("0.00%") });
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var sheet in sheets)
        {
            var options = new WorksheetOptions { FrozenRows = 1 };
            foreach (var (column, header) in sheet.Headers.Index())
            {
                options.Column(column + 1).Width = column == 0 ? sheet.FirstWidth : Math.Max(header.Length + 3, 13);
            }

            await book.StartWorksheetAsync(sheet.Name, options, cancellation);
            await book.AddHeaderRowAsync(sheet.Headers.ToArray(), bold, cancellation);
            var styles = sheet.Headers.Select(
                header => header.StartsWith("utilization", StringComparison.Ordinal) ? percent : twoPlaces).ToList();
            foreach (var row in sheet.Rows)
            {
                cancellation.ThrowIfCancellationRequested();
                await book.AddRowAsync(row.Select((cell, column) => CellOf(cell, plain, styles[column])).ToArray(), cancellation);
            }
        }

        await book.FinishAsync(cancellation);
    }

    private static Cell CellOf(object? value, StyleId textStyle, StyleId numberStyle) => value switch
    {
        string text => new Cell(ForXml(text), textStyle),
        int whole => new Cell(whole),
        double number => new Cell(number, numberStyle),
        bool truth => new Cell(truth),
        _ => default,
    };

    // XML cannot carry most control characters.
    private static string ForXml(string text) => string.Concat(text[..Math.Min(text.Length, LongestCell)].EnumerateRunes()
        .Select(rune => rune.Value is (< ' ' and not ('\t' or '\n' or '\r')) or 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));
}
