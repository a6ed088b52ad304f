using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Splits lines into cells. The fast CSV libraries take every quote for an opening one, or drop blank lines and with them
/// the row numbers; here a quote inside a cell, as in 12" pipe, is just a character, and an empty cell costs no memory.
/// </summary>
internal sealed class TextSplitter(LineReader lines, char separator)
{
    /// <summary>The "separator" of a printed report, whose columns are two or more spaces apart.</summary>
    public const char Gaps = ' ';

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
        else
        {
            SplitAtSeparators(line, row);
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
                SplitQuoted(line, row);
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
    private void SplitQuoted(ReadOnlySpan<char> line, Row row)
    {
        var separatorsInLine = row.Fields + line.Count(separator);
        var extraLines = new List<int>();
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

        // A quoted cell may hold line breaks. But if its lines have nearly a whole row's separators each, they were rows.
        var enough = Math.Max(row.Fields - 2, 1);
        row.HasOpenQuote |= extraLines.Count > 0 && separatorsInLine >= enough && extraLines.TrueForAll(count => count >= enough);
    }

    /// <summary>Reads up to the closing quote, over as many lines as that takes. False if there is none.</summary>
    private bool TryReadQuoted(ReadOnlySpan<char> text, List<int> extraLines, out ReadOnlySpan<char> rest)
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
                    extraLines.Add(text.Count(separator));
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
}
