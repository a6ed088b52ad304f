using System.Buffers;
using System.Text;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A text file's encoding and size, found in one quick pass before any row is parsed.</summary>
/// <param name="Encoding">The encoding to read with.</param>
/// <param name="Lines">The number of lines.</param>
/// <param name="Note">What the user should know, if the encoding is a fallback.</param>
internal sealed record TextScan(Encoding Encoding, int Lines, string? Note)
{
    private const string Remedy = "Save it as \"CSV UTF-8\", or name its encoding with --encoding, such as --encoding windows-1251.";

    public static TextScan Of(Stream stream, string? encodingName, CancellationToken cancellation)
    {
        if (stream.Length > FileLimits.TextBytes)
        {
            throw new InvalidInputException(
                Invariant($"The file is above the limit of {FileLimits.TextBytes:N0} bytes."),
                "Leave out the columns that are not needed.");
        }

        var head = new byte[Math.Min(stream.Length, 512)];
        stream.Position = 0;
        stream.ReadExactly(head);
        var named = encodingName is null ? null : Named(encodingName);
        var known = Marked(head) ?? named;
        var tally = Tally.Of(stream, known ?? Encoding.UTF8, cancellation);
        if (tally.FirstBadLine is not { } line)
        {
            return new TextScan(known ?? Encoding.UTF8, tally.Lines, null);
        }

        if (known is not null || tally.HasAccents)
        {
            throw new InvalidInputException(Invariant($"Line {line} is not {(known ?? Encoding.UTF8).WebName} text."), Remedy);
        }

        const string Fallback = "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding.";
        return new TextScan(Named("windows-1252"), tally.Lines, Fallback);
    }

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException(
                $"There is no encoding '{name}'.", "Give --encoding a name such as utf-8, windows-1251 or shift_jis.");
        }
    }

    // UTF-16 without a byte-order mark shows in the NUL half of each Latin letter.
    private static Encoding? Marked(byte[] head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private sealed class Tally
    {
        // Stands for bytes that do not decode. Unlike the usual replacement character, it never occurs in text.
        private const char Bad = '\uffff';

        private static readonly SearchValues<char> Plain =
            SearchValues.Create([.. Enumerable.Range(0, 128).Select(code => (char)code), Bad]);

        private char previous;
        private int sinceBreak;

        public int Lines { get; private set; } = 1;

        public int? FirstBadLine { get; private set; }

        /// <summary>Whether anything beyond ASCII did decode.</summary>
        public bool HasAccents { get; private set; }

        public static Tally Of(Stream stream, Encoding encoding, CancellationToken cancellation)
        {
            var marking = (Encoding)encoding.Clone();
            marking.DecoderFallback = new DecoderReplacementFallback(Bad.ToString());
            stream.Position = 0;
            using var reader = new StreamReader(stream, marking, detectEncodingFromByteOrderMarks: false, 1 << 14, leaveOpen: true);
            var (tally, block) = (new Tally(), new char[1 << 15]);
            for (int count; (count = reader.Read(block)) > 0;)
            {
                cancellation.ThrowIfCancellationRequested();
                tally.Add(block.AsSpan(0, count));
            }

            return tally;
        }

        private void Add(ReadOnlySpan<char> text)
        {
            if (FirstBadLine is null && text.IndexOf(Bad) is >= 0 and var at)
            {
                FirstBadLine = Lines + Breaks(text[..at]);
            }

            HasAccents = HasAccents || text.ContainsAnyExcept(Plain);
            Lines += Breaks(text);
            sinceBreak = text.LastIndexOfAny('\r', '\n') is >= 0 and var last ? text.Length - last : sinceBreak + text.Length;
            previous = text[^1];

            // The header, and the empty line after the last break, are not rows.
            new Checks()
                .That(
                    Lines <= FileLimits.Rows + 2,
                    "file",
                    Invariant($"It is above the limit of {FileLimits.Rows:N0} rows."),
                    "Use a shorter period, or daily counts.")
                .That(
                    sinceBreak <= FileLimits.LineLength,
                    "file",
                    Invariant($"A line is above the limit of {FileLimits.LineLength:N0} characters."),
                    "Give a CSV, TSV or Excel table.")
                .ThrowIfAny();
        }

        private int Breaks(ReadOnlySpan<char> text) =>
            text.Count('\n') + text.Count('\r') - text.Count("\r\n") - (previous == '\r' && text.StartsWith('\n') ? 1 : 0);
    }
}
