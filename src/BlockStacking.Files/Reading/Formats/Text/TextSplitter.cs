using System.Buffers;
using System.Numerics;
using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Splits lines into cells. CsvHelper's parser, which makes a string of each cell, took three times the processor time on a log
/// of 3 million rows, and would add a fifth to its reading. The faster libraries take every quote for an opening one, or drop
/// blank lines and with them the row numbers; here a quote inside a cell, as in 12" pipe, is just a character.
/// </summary>
internal sealed class TextSplitter(LineReader lines, char separator)
{
    /// <summary>The "separator" of a printed report, whose columns are two or more spaces apart.</summary>
    public const char Gaps = ' ';

    /// <summary>What stands between the cells of delimited text.</summary>
    public const string Separators = ",;\t|";

    private static readonly SearchValues<char> FigureSigns = SearchValues.Create("0123456789+-.,:/ ");

    private readonly StringBuilder quoted = new();

    public bool TryRead(Row row, int number)
    {
        if (!lines.TryRead(out var line))
        {
            return false;
        }

        row.Start(number);
        if (separator == Gaps)
        {
            SplitAtGaps(line, row);
        }
        else if (line.Contains('"'))
        {
            SplitAtSeparators(line, row);
        }
        else
        {
            row.SetLine(line, separator);
        }

        row.IsUnfinished = lines.WasUnfinished;
        return true;
    }

    private static void SplitAtGaps(ReadOnlySpan<char> line, Row row)
    {
        foreach (var range in line.Split("  "))
        {
            if (!Row.Trim(line[range]).IsEmpty)
            {
                row.Set(row.Fields++, line[range]);
            }
        }
    }

    private void SplitAtSeparators(ReadOnlySpan<char> line, Row row)
    {
        var wholeLine = line;
        while (true)
        {
            int length;
            if (line is not ['"' or ' ', ..] || line.TrimStart(' ') is not ['"', ..])
            {
                length = line.IndexOf(separator);
                row.Set(row.Fields++, length < 0 ? line : line[..length]);
            }
            else if (IsSimplyQuoted(line, out length))
            {
                row.Set(row.Fields++, line[1..(length - 1)]);
            }
            else
            {
                SplitQuoted(line, ShapeOf(wholeLine), row);
                return;
            }

            if (length < 0 || length == line.Length)
            {
                return;
            }

            line = line[(length + 1)..];
        }
    }

    /// <summary>Whether the first cell has a quote at each end and none inside. Its length includes them.</summary>
    private bool IsSimplyQuoted(ReadOnlySpan<char> line, out int length)
    {
        length = line[1..].IndexOf('"') + 2;
        return line[0] == '"' && length >= 2 && (length == line.Length || line[length] == separator);
    }

    /// <summary>Splits the rest of a row, whose cells may hold quotes and line breaks.</summary>
    private void SplitQuoted(ReadOnlySpan<char> line, LineShape first, Row row)
    {
        var extraLines = new List<LineShape>();
        while (true)
        {
            quoted.Clear();
            if (line.TrimStart(' ') is ['"', .. var inside])
            {
                row.HasOpenQuote |= !TryReadQuoted(inside, extraLines, out line);
            }

            var length = line.IndexOf(separator);
            var tail = length < 0 ? line : line[..length];
            row.Set(row.Fields++, quoted.Length == 0 ? tail : quoted.Append(tail).ToString());
            if (length < 0)
            {
                break;
            }

            line = line[(length + 1)..];
        }

        // A quoted cell may hold line breaks. But lines with nearly a row's cells each, and figures in the same ones, were rows.
        var enough = Math.Max(row.Fields - 2, 1);
        bool IsRow(LineShape shape) =>
            shape.Separators >= enough
                && 2 * BitOperations.PopCount(shape.Figures & first.Figures) >= BitOperations.PopCount(first.Figures);
        row.HasOpenQuote |= extraLines.Count > 0 && IsRow(first) && extraLines.TrueForAll(IsRow);
    }

    private LineShape ShapeOf(ReadOnlySpan<char> line)
    {
        var figures = 0UL;
        var place = 0;
        foreach (var range in line.Split(separator))
        {
            var isFigure = line[range].ContainsAnyInRange('0', '9') && !line[range].ContainsAnyExcept(FigureSigns);
            figures |= isFigure && place < 64 ? 1UL << place : 0;
            place++;
        }

        return new LineShape(place - 1, figures);
    }

    /// <summary>Reads up to the closing quote, over as many lines as that takes. False if there is none.</summary>
    private bool TryReadQuoted(ReadOnlySpan<char> text, List<LineShape> extraLines, out ReadOnlySpan<char> rest)
    {
        while (true)
        {
            var quote = text.IndexOf('"');
            if (quote < 0)
            {
                quoted.Append(text).Append('\n');
                if (quoted.Length > FileLimits.LineLength || !lines.TryRead(out text))
                {
                    rest = default;
                    return false;
                }

                if (!text.IsEmpty)
                {
                    extraLines.Add(ShapeOf(text));
                }
            }
            else if (text[quote..] is ['"', '"', ..])
            {
                quoted.Append(text[..(quote + 1)]);
                text = text[(quote + 2)..];
            }
            else
            {
                quoted.Append(text[..quote]);
                rest = text[(quote + 1)..];

                // A quote on a later line that does not end its cell is another cell's opening quote.
                return extraLines.Count == 0 || rest.TrimStart(' ') is [] || rest.TrimStart(' ')[0] == separator;
            }
        }
    }

    /// <param name="Separators">How many a line has.</param>
    /// <param name="Figures">A bit for each of its first cells that holds a number or a date.</param>
    private readonly record struct LineShape(int Separators, ulong Figures);
}
