using System.Globalization;
using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>Text as the vocabulary sees it: in lower case, without accents or punctuation.</summary>
internal static class Words
{
    // No header or direction is longer, and a cell may hold a page of text.
    private const int Longest = 200;

    /// <summary>Text without case, accents, spaces or punctuation.</summary>
    public static string Key(string text) => string.Concat(Of(text));

    /// <summary>The words of "Demand (cases/day)" or "demandPerDay". A number is a word of its own.</summary>
    public static string[] Of(string text)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        var previous = ' ';
        foreach (var letter in Unaccented(text.Length > Longest ? text[..Longest] : text))
        {
            var isPart = char.IsLetterOrDigit(letter);
            var changesScript = char.IsDigit(previous) != char.IsDigit(letter) || IsEastAsian(previous) != IsEastAsian(letter);
            var startsAnew = changesScript || (char.IsLower(previous) && char.IsUpper(letter));
            if (word.Length > 0 && (!isPart || startsAnew))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (isPart)
            {
                word.Append(char.ToLowerInvariant(letter));
            }

            previous = letter;
        }

        if (word.Length > 0)
        {
            words.Add(word.ToString());
        }

        return [.. words];
    }

    /// <summary>Whether a letter is Chinese, Japanese or Korean, whose words need no spaces between them.</summary>
    public static bool IsEastAsian(char letter) => letter is (>= '\u1100' and <= '\u11ff') or >= '\u3040';

    /// <summary>The usual form of a letter or digit that an East Asian keyboard typed in full width.</summary>
    public static char Narrow(char letter) => letter is >= '\uff01' and <= '\uff5e' ? (char)(letter - '\uff01' + '!') : letter;

    private static string Unaccented(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var sound = string.Concat(text.Where(letter => !char.IsSurrogate(letter) && letter < '\ufffe'));

        // .NET in a browser lacks the compatibility forms. Of what they fold, headers mostly hold letters of full width.
        var parts = OperatingSystem.IsBrowser()
            ? string.Concat(sound.Select(Narrow)).Normalize(NormalizationForm.FormD)
            : sound.Normalize(NormalizationForm.FormKD);
        return string.Concat(parts.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark));
    }
}
