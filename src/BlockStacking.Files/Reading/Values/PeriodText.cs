using System.Globalization;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A period without its year: "Week 12", "KW12", "Day 3" or "March".</summary>
internal static class PeriodText
{
    private static readonly Dictionary<string, int> Months = MonthNames();

    public static (int Number, TimeUnit Unit)? Read(string text)
    {
        if (text.Length > 20)
        {
            return null;
        }

        var words = Words.Of(text);
        if (words is [var name] && Months.TryGetValue(name, out var month))
        {
            return (month, TimeUnit.Month);
        }

        // Chinese and Japanese put the number first: 3月.
        var (word, digits) = words switch
        {
            [var first, var second] when second[0] > '\u3000' => (second, first),
            [var first, var second] => (first, second),
            _ => ("", ""),
        };
        var isPeriod = word is not ("s" or "h" or "d" or "y" or "min") && Period.IsWord(word);
        return isPeriod && Period.In(word) is { Count: 1 } period && int.TryParse(digits, CultureInfo.InvariantCulture, out var number)
            ? (number, period.Unit)
            : null;
    }

    /// <summary>The day's number in a year of 365, for "13 Jan", "Jan 13" or "1月13日"; null for anything else.</summary>
    public static int? DayOfYear(string text)
    {
        var (month, day) = Words.Of(text) switch
        {
            [var number, "月", var digits, "日"] => (Whole(number), Whole(digits)),
            [var digits, var name] when Months.TryGetValue(name, out var named) => (named, Whole(digits)),
            [var name, var digits] when Months.TryGetValue(name, out var named) => (named, Whole(digits)),
            _ => (0, 0),
        };
        const int CommonYear = 2025;
        var exists = month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(CommonYear, month);
        return exists ? new DateOnly(CommonYear, month, day).DayOfYear : null;
    }

    /// <summary>The header that a column of such periods would have.</summary>
    public static string HeaderFor(string period) => Read(period)?.Unit.Word() ?? "period";

    private static int Whole(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : 0;

    private static Dictionary<string, int> MonthNames()
    {
        var months = new Dictionary<string, int> { ["sept"] = 9 };
        foreach (var format in DateText.Languages.Select(language => language.DateTimeFormat))
        {
            for (var month = 1; month <= 12; month++)
            {
                months.TryAdd(Words.Key(format.GetMonthName(month)), month);
                months.TryAdd(Words.Key(format.GetAbbreviatedMonthName(month)), month);
            }
        }

        return months;
    }
}
