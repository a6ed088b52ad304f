using System.Globalization;
using System.Text.RegularExpressions;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Reads dates and times as people write them, into seconds since the year 1. A date always has its year, so that no
/// reading depends on today's. A long log repeats few days, so each is parsed once.
/// </summary>
internal sealed partial class DateText(int mostRemembered = 200_000)
{
    public const double Day = 86_400;

    private const int Longest = 100;

    private static readonly string[] Unmistakable =
    [
        "yyyy M d", "yyyyMMdd", "yyyy M", "M yyyy", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "yyyy MMM d",
        "d MMM yy", "d MMMM yy", "MMM d yy", "MMM yyyy", "MMMM yyyy", "dMMMyyyy", "dMMMyy", "yyyy MMM", "yyyy MMMM",
    ];

    private static readonly double Earliest = Seconds(new DateTime(1950, 1, 1));
    private static readonly double Latest = Seconds(new DateTime(2200, 1, 1));

    private readonly Dictionary<string, Readings> days = [];
    private string lastDay = "";
    private Readings lastReadings = Readings.None;

    /// <summary>The languages of month names, English first. The others are absent where .NET runs without its culture data.</summary>
    public static CultureInfo[] Languages => field ??=
        [CultureInfo.InvariantCulture, .. "de fr es it nl pt".Split(' ').Select(Language).OfType<CultureInfo>()];

    public ClockText Clocks { get; } = new();

    public static double Seconds(DateTime date) => (double)date.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>Stock systems write dates such as 9999-12-31 or 1900-01-01 for "none".</summary>
    public static bool IsLikely(double seconds) => seconds >= Earliest && seconds < Latest;

    /// <summary>A moment's day in words, such as 3 April 2026.</summary>
    public static string Spelled(double seconds) => DateTime.MinValue
        .AddSeconds(Math.Clamp(seconds, 0, Seconds(DateTime.MaxValue.Date)))
        .ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>The Monday of an ISO week; NaN if the year has no such week.</summary>
    public static double Week(int year, int week) => week >= 1 && week <= ISOWeek.GetWeeksInYear(year)
        ? Seconds(ISOWeek.ToDateTime(year, week, DayOfWeek.Monday))
        : double.NaN;

    /// <summary>The Monday of 2025-51 or 51/2025, in a column that is known to hold weeks; NaN if the text is no such week.</summary>
    public static double NumberedWeek(ReadOnlySpan<char> text)
    {
        var mark = text.IndexOfAny('-', '/');
        if (mark < 0 || text.Length > 7 || !NumberText.TryWhole(text[..mark], out var first)
            || !NumberText.TryWhole(text[(mark + 1)..], out var second))
        {
            return double.NaN;
        }

        var week = Math.Min(first, second);
        return week is >= 1 and <= 53 ? DigitDates.YearAndWeek((100 * Math.Max(first, second)) + week) : double.NaN;
    }

    /// <summary>The moment in each <see cref="DateOrder"/>. A time with a zone is moved to UTC.</summary>
    public Readings Read(ReadOnlySpan<char> text)
    {
        if (text.Length > Longest)
        {
            return Readings.None;
        }

        // Some databases export their dates in single quotes.
        text = text is ['\'', .. var quoted, '\''] ? quoted : text;
        var colon = text.IndexOf(':');
        if (colon < 0)
        {
            return ReadDay(text);
        }

        var start = colon;
        while (start > 0 && char.IsAsciiDigit(text[start - 1]))
        {
            start--;
        }

        var day = text[..start];
        return ReadDay(day.EndsWith('T') ? day[..^1] : day).Plus(Clocks.Read(text[start..]));
    }

    private static CultureInfo? Language(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }

    private static Readings ParseDay(string text)
    {
        if (WeekOrQuarter().Match(text) is { Success: true, Groups: var groups })
        {
            var year = int.Parse(groups["year"].ValueSpan, CultureInfo.InvariantCulture);
            var number = int.Parse(groups["number"].ValueSpan, CultureInfo.InvariantCulture);
            var quarter = number is >= 1 and <= 4 ? Seconds(new DateTime(year, (3 * number) - 2, 1)) : double.NaN;
            return Readings.Always(groups["unit"].Value is "Q" or "q" ? quarter : Week(year, number));
        }

        var parts = Separators().Replace(Ornaments().Replace(text, ""), " ").Trim().Replace("Sept ", "Sep ");
        var plain = Parse(parts, CultureInfo.InvariantCulture, Unmistakable);
        var hasName = double.IsNaN(plain) && NamedMonth().IsMatch(parts);
        foreach (var language in hasName ? Languages : [])
        {
            plain = double.IsNaN(plain) ? Parse(parts, language, Unmistakable) : plain;
        }

        // "Jan-26" is a month where it is written with a dash, a slash or an apostrophe, as Excel does.
        if (double.IsNaN(plain) && ShortMonth().Match(text) is { Success: true, Groups: var named }
            && PeriodText.Read(named["month"].Value) is var (month, _))
        {
            plain = Parse(FormattableString.Invariant($"{month} {named["year"].Value}"), CultureInfo.InvariantCulture, "M yy");
        }

        return !double.IsNaN(plain) ? Readings.Always(plain) : new Readings(
            Parse(parts, CultureInfo.InvariantCulture, "d M yyyy", "d M yy"),
            Parse(parts, CultureInfo.InvariantCulture, "M d yyyy", "M d yy"),
            Parse(parts, CultureInfo.InvariantCulture, "yy MM dd"));
    }

    private static double Parse(string parts, CultureInfo language, params string[] formats) =>
        DateTime.TryParseExact(parts, formats, language, DateTimeStyles.None, out var date) ? Seconds(date) : double.NaN;

    [GeneratedRegex(
        @"^(?:(?<year>[12][0-9]{3})[-_/ ]?(?<unit>[KC]?W|Q) ?(?<number>[0-9]{1,2})|(?<unit>[KC]?W|Week|Q) ?(?<number>[0-9]{1,2})[-/., ]+(?<year>[12][0-9]{3}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WeekOrQuarter();

    // A leading weekday, the ending of 3rd, and the "de" of 3 de abril.
    [GeneratedRegex(
        @"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=[0-9])(?:st|nd|rd|th)\b|\bde\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ornaments();

    [GeneratedRegex(@"[-/.,\s年月日년월일]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"^[0-9]{0,4} ?\p{L}{3,10} ?[0-9 ]{0,7}$")]
    private static partial Regex NamedMonth();

    [GeneratedRegex(@"^(?<month>\p{L}{3,4})\.?(?:[-/]| ?')(?<year>[0-9]{2})$")]
    private static partial Regex ShortMonth();

    private Readings ReadDay(ReadOnlySpan<char> text)
    {
        if (text.SequenceEqual(lastDay))
        {
            return lastReadings;
        }

        if (days.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var known, out lastReadings))
        {
            lastDay = known;
            return lastReadings;
        }

        lastDay = text.ToString();
        lastReadings = ParseDay(lastDay);
        if (days.Count < mostRemembered)
        {
            days[lastDay] = lastReadings;
        }

        return lastReadings;
    }
}
