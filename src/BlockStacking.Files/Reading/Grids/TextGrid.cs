using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace BlockStacking.Files.Reading;

/// <summary>A text file split at one separator.</summary>
internal sealed class TextGrid(Stream stream, Encoding encoding, char separator, int lines) : Grid
{
    public override char? Separator => separator;

    public override int RowCount => lines;

    /// <summary>One grid for each separator that the file might use; just one if Excel's sep= line names it.</summary>
    public static IReadOnlyList<Grid> Open(Stream stream, TextScan scan)
    {
        using var reader = FromTop(stream, scan.Encoding);
        var first = (reader.ReadLine() ?? "").Trim(' ', '"', '\ufeff');
        var separators = first.Length > 4 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && first[4] != '"'
            ? first[4..5]
            : ",;\t|";
        return [.. separators.Select(separator => new TextGrid(stream, scan.Encoding, separator, scan.Lines))];
    }

    public override IEnumerable<GridRow> Rows()
    {
        // With no handler for bad data, a quote inside a cell, as in 12" pipe, is just a character.
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            MaxFieldSize = FileLimits.LineLength,
        };
        using var parser = new CsvParser(FromTop(stream, encoding), configuration);
        for (var (number, line) = (1, 0); ; (number, line) = (number + 1, parser.RawRow))
        {
            var more = TryRead(parser);
            if (more is null)
            {
                yield return new GridRow(number, []) { HasOpenQuote = true };
            }

            if (more != true)
            {
                yield break;
            }

            var cells = parser.Record ?? [];
            yield return new GridRow(number, cells)
            {
                HasOpenQuote = parser.RawRow > line + 1 && SwallowsRows(parser.RawRecord, cells),
            };
        }
    }

    private static StreamReader FromTop(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 14, leaveOpen: true);
    }

    /// <summary>Whether there is another row; null if a cell outgrows the limit, which only an open quote can cause.</summary>
    private static bool? TryRead(CsvParser parser)
    {
        try
        {
            return parser.Read();
        }
        catch (MaxFieldSizeException)
        {
            return null;
        }
    }

    // A quoted cell may hold line breaks. But if its quotes do not pair up, or each of its lines has a whole row's
    // separators, those lines were rows.
    private bool SwallowsRows(string record, string[] cells)
    {
        var text = record.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return record.AsSpan().Count('"') % 2 == 1
            || (text.Length > 1 && cells.Length > 1 && text.All(line => line.AsSpan().Count(separator) >= cells.Length - 1));
    }
}
