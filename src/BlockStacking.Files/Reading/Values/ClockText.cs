using System.Globalization;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a time of day, such as 14:30, 2:30:15 PM or 14:30:15.250+01:00, into seconds since midnight UTC.</summary>
internal sealed class ClockText
{
    private const int LongestEnding = 20;
    private const int MostEndings = 100;

    // An ending such as PM or a zone only moves the start of the hour, so .NET's slow parser need not see each time.
    private readonly Dictionary<string, double[]> hourStartsByEnding = [];
    private string lastEnding = "";
    private double[] hourStarts = [];

    /// <summary>The seconds; NaN if the text is no time of day.</summary>
    public double Read(ReadOnlySpan<char> text)
    {
        var hours = TakeNumber(ref text);
        if (hours > 23 || !TakeColon(ref text))
        {
            return double.NaN;
        }

        var minutes = TakeNumber(ref text);
        var hasSeconds = TakeColon(ref text);
        var seconds = hasSeconds ? TakeNumber(ref text) : 0;
        var fraction = hasSeconds ? TakeFraction(ref text) : 0;
        if (minutes > 59 || seconds > 59)
        {
            return double.NaN;
        }

        return StartOfHour(hours, text) + (60 * minutes) + seconds + fraction;
    }

    /// <summary>Takes one or two digits off the text. Without any, the number is too large for a clock.</summary>
    private static int TakeNumber(ref ReadOnlySpan<char> text)
    {
        switch (text)
        {
            case [>= '0' and <= '9' and var tens, >= '0' and <= '9' and var ones, .. var rest]:
                text = rest;
                return (10 * (tens - '0')) + (ones - '0');
            case [>= '0' and <= '9' and var digit, .. var rest]:
                text = rest;
                return digit - '0';
            default:
                return int.MaxValue;
        }
    }

    private static bool TakeColon(ref ReadOnlySpan<char> text)
    {
        var hasColon = text is [':', ..];
        text = hasColon ? text[1..] : text;
        return hasColon;
    }

    private static double TakeFraction(ref ReadOnlySpan<char> text)
    {
        if (text is not ['.' or ',', >= '0' and <= '9', ..])
        {
            return 0;
        }

        var digits = 0d;
        var divisor = 1d;
        for (text = text[1..]; text is [>= '0' and <= '9', ..]; text = text[1..])
        {
            digits = (10 * digits) + (text[0] - '0');
            divisor *= 10;
        }

        return digits / divisor;
    }

    private static double ParseHour(int hour, string ending)
    {
        var midnight = new DateTimeOffset(2000, 1, 2, 0, 0, 0, TimeSpan.Zero);
        var zoned = ending.Replace(" UTC", "Z").Replace('\u202f', ' ');
        var text = FormattableString.Invariant($"2000-01-02 {hour:00}:00:00{zoned}");
        return DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? (moment - midnight).TotalSeconds
            : double.NaN;
    }

    private double StartOfHour(int hour, ReadOnlySpan<char> ending)
    {
        if (ending.IsEmpty)
        {
            return 3_600 * hour;
        }

        if (ending.Length > LongestEnding || char.IsAsciiDigit(ending[0]))
        {
            return double.NaN;
        }

        if (!ending.SequenceEqual(lastEnding))
        {
            Recall(ending);
        }

        if (double.IsNaN(hourStarts[hour]))
        {
            hourStarts[hour] = ParseHour(hour, lastEnding);
        }

        return hourStarts[hour];
    }

    private void Recall(ReadOnlySpan<char> ending)
    {
        if (hourStartsByEnding.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(ending, out var known, out var starts))
        {
            lastEnding = known;
            hourStarts = starts;
            return;
        }

        lastEnding = ending.ToString();
        hourStarts = [.. Enumerable.Repeat(double.NaN, 24)];
        if (hourStartsByEnding.Count < MostEndings)
        {
            hourStartsByEnding[lastEnding] = hourStarts;
        }
    }
}
