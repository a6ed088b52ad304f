using System.Globalization;
using System.Text.RegularExpressions;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a number as people write it: 1,250.5, 1.250,5, 1 250, 1'250, −4, 4-, (4) or 1.2E+3.</summary>
internal static partial class NumberText
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>The value with a decimal point, and with a decimal comma.</summary>
    public static Readings Read(string text)
    {
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole))
        {
            return new Readings(whole, whole);
        }

        var tidy = string.Concat(text.Select(Tidy));
        var signed = tidy switch
        {
            ['(', .. var inside, ')'] => "-" + inside,
            [.. var digits, '-'] => "-" + digits,
            _ => tidy,
        };
        return new Readings(WithPoint(signed), WithPoint(signed.Replace(',', '\0').Replace('.', ',').Replace('\0', '.')));
    }

    private static double WithPoint(string text)
    {
        var digits = Grouped().IsMatch(text) ? text.Replace(",", "").Replace(" ", "") : text;
        return double.TryParse(digits, Plain, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : double.NaN;
    }

    private static char Tidy(char c) => c switch
    {
        '\u2212' or '\u2013' => '-',
        '\u00a0' or '\u202f' or '\u2009' or '\'' or '\u2019' => ' ',
        >= '\uff01' and <= '\uff5e' => (char)(c - '\uff01' + '!'),
        _ => c,
    };

    // Groups of three, or India's pairs before the last three. No grouped number starts with 0.
    [GeneratedRegex(@"^[-+]?[1-9](?:[0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+)|[0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.[0-9]*)?$")]
    private static partial Regex Grouped();
}
