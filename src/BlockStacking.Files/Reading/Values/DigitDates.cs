using System.Globalization;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Dates that look like numbers. As plain numbers, 20260131 and 20260201 would be 70 days apart.</summary>
internal static class DigitDates
{
    /// <summary>Whether digits spell a day, a month or a week with its whole year.</summary>
    public static bool IsDate(double number) =>
        number > 199_000 && !(double.IsNaN(Read(number, "yyyyMMdd")) && double.IsNaN(YearAndWeek(number)));

    /// <summary>Whether a number such as 2025.52 spells a week or a month.</summary>
    public static bool IsDottedWeek(double number) => !double.IsNaN(YearAndWeek(YearFirst(number)));

    /// <summary>The date in seconds since the year 1; NaN if the digits are not a likely date in this format.</summary>
    public static double Read(double number, string format) =>
        DateTime.TryParseExact(Invariant($"{number:R}"), format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
        && date.Year is >= 1990 and < 2100 && number >= Math.Pow(10, format.Length - 1)
            ? DateText.Seconds(date)
            : double.NaN;

    public static double YearAndWeek(double number) => double.IsInteger(number) && number is > 199_000 and < 210_000
        ? DateText.Week((int)number / 100, (int)number % 100)
        : double.NaN;

    /// <summary>2026.03 as 202603.</summary>
    public static double YearFirst(double number) => (100 * Math.Floor(number)) + Decimals(number, 2);

    public static double Decimals(double number, int places) =>
        Math.Round(number, places) == number ? Math.Round(number % 1 * Math.Pow(10, places)) : double.NaN;
}
