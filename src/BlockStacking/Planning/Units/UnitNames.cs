using System.Globalization;

namespace BlockStacking.Planning;

/// <summary>How people write the units.</summary>
public static class UnitNames
{
    /// <summary>The unit that a word such as mm or feet names; null if it names none.</summary>
    public static LengthUnit? LengthNamed(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        return word.ToLowerInvariant() switch
        {
            "mm" or "millimetres" or "millimeters" => LengthUnit.Millimetres,
            "cm" or "centimetres" or "centimeters" => LengthUnit.Centimetres,
            "m" or "metre" or "meter" or "metres" or "meters" => LengthUnit.Metres,
            "in" or "inch" or "inches" or "\"" => LengthUnit.Inches,
            "ft" or "foot" or "feet" or "'" => LengthUnit.Feet,
            _ => null,
        };
    }

    /// <summary>The unit that a word such as h, days or weekly names; null if it names none.</summary>
    public static TimeUnit? TimeNamed(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        return word.ToLowerInvariant() switch
        {
            "s" or "sec" or "second" or "seconds" => TimeUnit.Second,
            "min" or "minute" or "minutes" => TimeUnit.Minute,
            "h" or "hr" or "hrs" or "hour" or "hours" or "hourly" or "stunde" => TimeUnit.Hour,
            "d" or "day" or "days" or "daily" or "tag" => TimeUnit.Day,
            "w" or "wk" or "week" or "weeks" or "weekly" or "woche" => TimeUnit.Week,
            "mo" or "mth" or "month" or "months" or "monthly" or "monat" => TimeUnit.Month,
            "y" or "yr" or "year" or "years" or "yearly" or "annual" or "annum" or "jahr" => TimeUnit.Year,
            _ => null,
        };
    }

    /// <summary>The unit's symbol, such as m or ft, or the word "pallets".</summary>
    public static string Symbol(this LengthUnit unit) => unit switch
    {
        LengthUnit.Millimetres => "mm",
        LengthUnit.Centimetres => "cm",
        LengthUnit.Metres => "m",
        LengthUnit.Inches => "in",
        LengthUnit.Feet => "ft",
        _ => "pallets",
    };

    /// <summary>The unit's name in the singular, such as "day".</summary>
    public static string Word(this TimeUnit unit) => unit.ToString().ToLowerInvariant();

    /// <summary>The unit in tenths of a millimetre, in which every unit is a whole number.</summary>
    internal static double Size(this LengthUnit unit) => unit switch
    {
        LengthUnit.Millimetres => 10,
        LengthUnit.Centimetres => 100,
        LengthUnit.Metres => 10_000,
        LengthUnit.Inches => 254,
        LengthUnit.Feet => 3_048,
        _ => throw new ArgumentOutOfRangeException(nameof(unit), "A pallet has no size of its own."),
    };

    /// <summary>The unit's length in seconds.</summary>
    public static double Seconds(this TimeUnit unit) => unit switch
    {
        TimeUnit.Second => 1,
        TimeUnit.Minute => 60,
        TimeUnit.Hour => 3_600,
        TimeUnit.Day => 24 * 3_600,
        TimeUnit.Week => 168 * 3_600,
        TimeUnit.Month => 730 * 3_600,
        _ => 8_760 * 3_600,
    };

    /// <summary>Splits text such as "3.6 m" into its number and the unit's name, which may be empty.</summary>
    internal static bool TrySplit(string text, out double value, out string unit)
    {
        var end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        unit = text[end..].Trim();
        return double.TryParse(text.AsSpan(0, end), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }
}
