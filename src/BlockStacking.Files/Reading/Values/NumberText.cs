using System.Globalization;
using System.Text.RegularExpressions;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a number as people write it: 1,250.5, 1.250,5, 1 250, 1'250, −4, 4-, (4) or 1.2E+3.</summary>
internal static partial class NumberText
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const int Longest = 64;

    // Up to 15 digits and these powers are exact as doubles, so one division rounds as the general parser does.
    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The value with a decimal point, and with a decimal comma.</summary>
    public static Readings Read(ReadOnlySpan<char> text)
    {
        if (TryWhole(text, out var whole))
        {
            return new Readings(whole, whole);
        }

        return TryDecimal(text, out var readings) ? readings : ReadAnyOther(text);
    }

    /// <summary>Reads plain digits, which most cells of a long log are, without the general parser's cost.</summary>
    public static bool TryWhole(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        var digits = text is ['-' or '+', .. var rest] ? rest : text;
        if (digits.Length is 0 or > 18)
        {
            return false;
        }

        var whole = 0L;
        foreach (var letter in digits)
        {
            if (!char.IsAsciiDigit(letter))
            {
                return false;
            }

            whole = (10 * whole) + (letter - '0');
        }

        value = text[0] == '-' ? -whole : whole;
        return true;
    }

    /// <summary>Splits "120 PAL" into its number and the words after it.</summary>
    public static bool TrySplit(string text, out string digits, out string unit)
    {
        var match = text.Length <= Longest ? NumberAndUnit().Match(text) : Match.Empty;
        digits = match.Groups[1].Value.Trim();
        unit = match.Groups[2].Value.Trim();
        return match.Success && Read(digits).Valid != 0;
    }

    /// <summary>Whether a production rate is written as infinite.</summary>
    public static bool IsInstant(string text) =>
        text == "∞" || (text.Length <= 10 && Vocabulary.Word("instant").Has(text.ToLowerInvariant()));

    /// <summary>Reads digits with one mark among them, such as −12.5 or 1,250, without the general parser's cost.</summary>
    private static bool TryDecimal(ReadOnlySpan<char> text, out Readings readings)
    {
        readings = default;
        var digits = text is ['-', .. var rest] ? rest : text;
        if (digits.Length > PowersOfTen.Length)
        {
            return false;
        }

        var unmarked = 0L;
        var mark = -1;
        for (var at = 0; at < digits.Length; at++)
        {
            if (char.IsAsciiDigit(digits[at]))
            {
                unmarked = (10 * unmarked) + (digits[at] - '0');
            }
            else if (mark < 0 && digits[at] is '.' or ',')
            {
                mark = at;
            }
            else
            {
                return false;
            }
        }

        if (mark < 0 || digits.Length == 1)
        {
            return false;
        }

        var sign = text[0] == '-' ? -1d : 1d;
        var decimals = digits.Length - mark - 1;
        var asFraction = sign * unmarked / PowersOfTen[decimals];
        var couldBeGrouped = decimals == 3 && mark is >= 1 and <= 3 && digits[0] != '0';
        var asThousands = couldBeGrouped ? sign * unmarked : double.NaN;
        readings = digits[mark] == '.' ? new Readings(asFraction, asThousands) : new Readings(asThousands, asFraction);
        return true;
    }

    private static Readings ReadAnyOther(ReadOnlySpan<char> text)
    {
        if (text.Length > Longest || !(text.ContainsAnyInRange('0', '9') || text.ContainsAnyInRange('０', '９')))
        {
            return new Readings(double.NaN, double.NaN);
        }

        Span<char> tidy = stackalloc char[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            tidy[i] = Tidy(text[i]);
        }

        // Exports write ="12" or '12 to keep Excel from changing a value.
        tidy = tidy is ['=', '"', .. var quoted, '"'] ? quoted : tidy;
        var sign = tidy is ['(', .., ')'] or [.., '-'] ? -1 : 1;
        tidy = tidy switch
        {
            ['(', .. var inside, ')'] => inside,
            [.. var digits, '-'] => digits,
            _ => tidy,
        };
        if (sign < 0 && tidy is ['-' or '+', ..])
        {
            return new Readings(double.NaN, double.NaN);
        }

        var withPoint = WithPoint(tidy.Trim(' '));
        foreach (ref var letter in tidy)
        {
            letter = letter switch { ',' => '.', '.' => ',', _ => letter };
        }

        return new Readings(sign * withPoint, sign * WithPoint(tidy.Trim(' ')));
    }

    private static double WithPoint(ReadOnlySpan<char> text)
    {
        var digits = text.ContainsAny(',', ' ') && Grouped().IsMatch(text) ? text.ToString().Replace(",", "").Replace(" ", "") : text;
        return double.TryParse(digits, Plain, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : double.NaN;
    }

    private static char Tidy(char c) => c switch
    {
        '\u2212' or '\u2013' => '-',
        '\u00a0' or '\u202f' or '\u2009' or '\'' or '\u2019' => ' ',
        _ => Words.Narrow(c),
    };

    // Groups of three, or India's pairs before the last three. No grouped number starts with 0.
    [GeneratedRegex(@"^[-+]?[1-9](?:[0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+)|[0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.[0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^([-+−(]?[0-9][-0-9.,'’)\s]*)([\p{L}/""][^0-9]*[23]?)$")]
    private static partial Regex NumberAndUnit();
}
