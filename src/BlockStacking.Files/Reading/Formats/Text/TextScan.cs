using System.Text;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A text file's encoding and size, found in one quick pass before any row is parsed.</summary>
/// <param name="Encoding">The encoding to read with.</param>
/// <param name="Lines">The number of lines.</param>
/// <param name="Note">What the user should know, if the encoding was guessed.</param>
internal sealed record TextScan(Encoding Encoding, int Lines, Remark? Note)
{
    private const string Remedy = "Save it as \"CSV UTF-8\", or name its encoding.";

    public static TextScan Of(Stream stream, string? encodingName, CancellationToken cancellation, bool limitLines = true)
    {
        if (stream.Length > FileLimits.TextBytes)
        {
            throw new InvalidInputException(
                Invariant($"The file is above the limit of {FileLimits.TextBytes:N0} bytes."),
                "Leave out the columns that are not needed.");
        }

        var head = Head(stream);
        var named = encodingName is null ? null : CodePages.Named(encodingName);
        var known = Marked(head) ?? named;
        if (known is null && head.Count(code => code is > 0 and < 9) > 8)
        {
            throw new InvalidInputException("The file is binary, in a format that is not known.", "Export the table as CSV or xlsx.");
        }

        var tally = Tally.Of(stream, known ?? Encoding.UTF8, limitLines, cancellation);
        if (tally.FirstBadLine is not { } line)
        {
            return new TextScan(known ?? Encoding.UTF8, tally.Lines, null);
        }

        if (known is null && CodePages.DeclaredIn(head) is { } declared)
        {
            return new TextScan(declared, tally.Lines, null);
        }

        // In East Asian code pages some pairs of bytes happen to be UTF-8, but most are not.
        if (known is not null || tally.AccentsBeforeBad > 8 || tally.Accents >= tally.BadBytes)
        {
            var cause = Invariant($"Line {line} is not {(known ?? Encoding.UTF8).WebName} text.");
            throw Remark.Problem(default, cause, Remedy, $"{Flags.Encoding} windows-1251, say").AsException();
        }

        var guess = CodePages.Guess(stream);
        var note = Remark.Note($"The file is not UTF-8, so it was read as {guess.WebName}, and names may look wrong.");
        return new TextScan(guess, tally.Lines, note with { Remedy = Remedy, Flag = Flags.Encoding });
    }

    public static byte[] Head(Stream stream)
    {
        var head = new byte[Math.Min(stream.Length, 4096)];
        stream.Position = 0;
        stream.ReadExactly(head);
        return head;
    }

    // UTF-16 without a byte-order mark shows in the NUL half of each Latin letter.
    public static Encoding? Marked(byte[] head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when HasNulHalves(head, 1) => Encoding.Unicode,
        _ when HasNulHalves(head, 0) => Encoding.BigEndianUnicode,
        _ => null,
    };

    public StreamReader FromTop(Stream stream)
    {
        stream.Position = 0;
        return new StreamReader(stream, Encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16, leaveOpen: true);
    }

    // The first letters may be Chinese, but digits and separators follow.
    private static bool HasNulHalves(byte[] head, int half)
    {
        var pairs = head.Chunk(2).Where(pair => pair.Length == 2).ToList();
        var latin = pairs.Count(pair => pair[half] == 0 && pair[1 - half] is (>= 0x20 and < 0x7F) or 9 or 10 or 13);
        return 4 * latin > pairs.Count && 4 * pairs.Count(pair => pair[1 - half] == 0) < latin;
    }

    private sealed class Tally
    {
        // Stands for bytes that do not decode. Unlike the usual replacement character, it never occurs in text.
        private const char Bad = '\uffff';

        private char previous;
        private int sinceBreak;

        public int Lines { get; private set; } = 1;

        public int? FirstBadLine { get; private set; }

        /// <summary>Characters beyond ASCII that did decode.</summary>
        public long Accents { get; private set; }

        public long AccentsBeforeBad { get; private set; }

        public long BadBytes { get; private set; }

        public static Tally Of(Stream stream, Encoding encoding, bool limitLines, CancellationToken cancellation)
        {
            var marking = (Encoding)encoding.Clone();
            marking.DecoderFallback = new DecoderReplacementFallback(Bad.ToString());
            using var reader = new TextScan(marking, 0, null).FromTop(stream);
            var tally = new Tally();
            var block = new char[1 << 15];
            for (int count; (count = reader.Read(block)) > 0;)
            {
                cancellation.ThrowIfCancellationRequested();
                tally.Add(block.AsSpan(0, count));
                if (limitLines)
                {
                    tally.CheckLimits();
                }
            }

            return tally;
        }

        private static int NextBeyondAscii(ReadOnlySpan<char> text, int from)
        {
            if (from == text.Length || !char.IsAscii(text[from]))
            {
                return from;
            }

            var distance = text[from..].IndexOfAnyExceptInRange('\0', '\u007f');
            return distance < 0 ? text.Length : from + distance;
        }

        private void Add(ReadOnlySpan<char> text)
        {
            for (var at = NextBeyondAscii(text, 0); at < text.Length; at = NextBeyondAscii(text, at + 1))
            {
                if (text[at] == Bad && BadBytes++ == 0)
                {
                    FirstBadLine = Lines + Breaks(text[..at]);
                    AccentsBeforeBad = Accents;
                }

                Accents += text[at] == Bad ? 0 : 1;
            }

            Lines += Breaks(text);
            sinceBreak = text.LastIndexOfAny('\r', '\n') is >= 0 and var last ? text.Length - last : sinceBreak + text.Length;
            previous = text[^1];
        }

        private void CheckLimits()
        {
            // The header, and the empty line after the last break, are not rows.
            if (Lines > FileLimits.Rows + 2)
            {
                throw FileLimits.TooManyRows();
            }

            if (sinceBreak > FileLimits.LineLength)
            {
                throw new InvalidInputException(
                    Invariant(
                        $"Line {Lines} is above the limit of {FileLimits.LineLength:N0} characters."), "Give a CSV, TSV or Excel table.");
            }
        }

        private int Breaks(ReadOnlySpan<char> text)
        {
            var loneReturns = text.Contains('\r') ? text.Count('\r') - text.Count("\r\n") : 0;
            var isPairSplit = previous == '\r' && text.StartsWith('\n');
            return text.Count('\n') + loneReturns - (isPairSplit ? 1 : 0);
        }
    }
}
