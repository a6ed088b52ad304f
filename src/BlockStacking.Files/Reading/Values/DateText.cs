using System.Globalization;
using System.Text.RegularExpressions;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Reads dates and times as people write them, into seconds since the year 1. A date always has its year, so that no
/// reading depends on today's. A long log repeats few days and times of day, so each is parsed once.
/// </summary>
internal sealed partial class DateText
{
    private const int MostRemembered = 200_000;

    private static readonly string[] Unmistakable =
    [
        "yyyy M d", "yyyyMMdd", "yyyy M", "M yyyy", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "yyyy MMM d",
        "d MMM yy", "d MMMM yy", "MMM d yy", "MMM yyyy", "MMMM yyyy", "dMMMyyyy", "dMMMyy",
    ];

    // English first. The others are absent where .NET runs without its culture data.
    private static readonly CultureInfo[] Languages =
    [
        CultureInfo.InvariantCulture,
        .. CultureInfo.GetCultures(CultureTypes.NeutralCultures)
        .Where(culture => culture.Name is "de" or "fr" or "es" or "it" or "nl" or "pt"),
    ];

    private readonly Dictionary<string, Readings> days = [];
    private readonly Dictionary<string, Readings> clocks = [];

    public static double Seconds(DateTime date) => (double)date.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>The moment in each <see cref="DateOrder"/>. A time with a zone is moved to UTC.</summary>
    public Readings Read(string text)
    {
        var colon = text.IndexOf(':');
        if (colon < 0)
        {
            return Remembered(days, text, Day);
        }

        var start = text.AsSpan(0, colon).LastIndexOfAnyExceptInRange('0', '9') + 1;
        var day = text.AsSpan(0, start);
        return Remembered(days, day.EndsWith('T') ? day[..^1] : day, Day).Plus(ReadClock(text.AsSpan(start)));
    }

    /// <summary>The seconds since midnight of 14:30, 2:30:15 PM or 14:30+01:00; NaN if it is no time of day.</summary>
    public double ReadClock(ReadOnlySpan<char> text) => text.Contains(':') ? Remembered(clocks, text, Clock).First : double.NaN;

    private static Readings Remembered(Dictionary<string, Readings> known, ReadOnlySpan<char> text, Func<string, Readings> parse)
    {
        if (!known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var readings))
        {
            var key = text.ToString();
            readings = parse(key);
            if (known.Count < MostRemembered)
            {
                known[key] = readings;
            }
        }

        return readings;
    }

    private static Readings Clock(string text)
    {
        var midnight = new DateTimeOffset(2000, 1, 2, 0, 0, 0, TimeSpan.Zero);
        var zoned = text.Replace(" UTC", "Z").Replace('\u202f', ' ');
        return DateTimeOffset.TryParse(
            $"2000-01-02 {zoned}", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? Readings.Always((moment - midnight).TotalSeconds)
            : Readings.None;
    }

    private static Readings Day(string text)
    {
        if (IsoWeek().Match(text) is { Success: true, Groups: var groups })
        {
            var year = int.Parse(groups[1].ValueSpan, CultureInfo.InvariantCulture);
            var week = int.Parse(groups[2].ValueSpan, CultureInfo.InvariantCulture);
            return Readings.Always(Week(year, week));
        }

        var parts = Separators().Replace(Ornaments().Replace(text, ""), " ").Trim().Replace("Sept ", "Sep ");
        var plain = (parts.Any(char.IsLetter) ? Languages : Languages[..1])
            .Select(language => Parse(parts, language, Unmistakable))
            .FirstOrDefault(seconds => !double.IsNaN(seconds), double.NaN);
        if (!double.IsNaN(plain))
        {
            return Readings.Always(plain);
        }

        return new Readings(
            Parse(parts, CultureInfo.InvariantCulture, "d M yyyy", "d M yy"),
            Parse(parts, CultureInfo.InvariantCulture, "M d yyyy", "M d yy"),
            Parse(parts, CultureInfo.InvariantCulture, "yy MM dd"));
    }

    /// <summary>The Monday of an ISO week; NaN if the year has no such week.</summary>
    public static double Week(int year, int week) => week >= 1 && week <= ISOWeek.GetWeeksInYear(year)
        ? Seconds(ISOWeek.ToDateTime(year, week, DayOfWeek.Monday))
        : double.NaN;

    private static double Parse(string parts, CultureInfo language, params string[] formats) =>
        DateTime.TryParseExact(parts, formats, language, DateTimeStyles.None, out var date) ? Seconds(date) : double.NaN;

    [GeneratedRegex(@"^([12][0-9]{3})[- ]?W([0-9]{1,2})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex IsoWeek();

    // A leading weekday, and the ending of 3rd.
    [GeneratedRegex(
        @"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=[0-9])(?:st|nd|rd|th)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ornaments();

    [GeneratedRegex(@"[-/.,\s年月日]+")]
    private static partial Regex Separators();
}
