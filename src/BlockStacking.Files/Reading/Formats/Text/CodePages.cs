using System.Text;
using System.Text.RegularExpressions;
using UtfUnknown;

namespace BlockStacking.Files.Reading;

/// <summary>Finds the code page of a text that is not Unicode.</summary>
internal static partial class CodePages
{
    private const int Western = 1252;

    // Simplified and traditional Chinese, Japanese twice, Korean, and Cyrillic three times.
    private static readonly int[] Others = [54936, 950, 932, 51932, 949, 1251, 20866, 866];

    public static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException($"There is no encoding '{name}'.", "Give a name such as utf-8, windows-1251 or shift_jis.");
        }
    }

    /// <summary>The code page that a web page or an XML file says it is in; null if it names none that is known.</summary>
    public static Encoding? DeclaredIn(byte[] head)
    {
        var name = Declaration().Match(Encoding.Latin1.GetString(head)).Groups[1].Value;

        // Browsers take Latin-1 to mean its Windows superset, and so do the programs that write it.
        return name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase) ? Page(
            Western) : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    /// <summary>The code page in which the headers are known words; failing that, the one that the letters' statistics point to.</summary>
    public static Encoding Guess(Stream stream)
    {
        var bytes = new byte[Math.Min(stream.Length, 1 << 16)];
        stream.Position = 0;
        stream.ReadExactly(bytes);

        // Western accents stand alone among plain letters; other scripts come in runs.
        var high = bytes.Count(code => code >= 0x80);
        var inRuns = bytes.Zip(bytes.Skip(1)).Count(pair => pair.First >= 0x80 && pair.Second >= 0x80);
        if (high == 0 || 5 * inRuns < high)
        {
            return Page(Western);
        }

        var (best, knownWords) = Others
            .Select(page => (Page: Page(page), Words: KnownWords(Page(page), bytes)))
            .MaxBy(found => found.Words);
        return knownWords > 0 ? best : ByStatistics(bytes);
    }

    [GeneratedRegex("""<(?:meta\b[^>]*charset|\?xml\b[^>]*encoding)\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    private static Encoding Page(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private static int KnownWords(Encoding encoding, byte[] bytes) => encoding.GetString(bytes, 0, Math.Min(bytes.Length, 4096))
        .Split([.. TextSplitter.Separators, '\r', '\n', '<', '>'], StringSplitOptions.RemoveEmptyEntries)
        .Distinct()
        .Count(cell => !Ascii.IsValid(cell) && Words.Key(cell) is { Length: > 1 } key && !Ascii.IsValid(key) && Vocabulary.Knows(key));

    private static Encoding ByStatistics(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var found = CharsetDetector.DetectFromBytes(bytes).Detected;
        return found is { Confidence: > 0.5f, Encoding: { } encoding } && Others.Contains(encoding.CodePage) ? encoding : Page(Western);
    }
}
