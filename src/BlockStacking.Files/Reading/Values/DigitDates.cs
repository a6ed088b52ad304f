using System.Globalization;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Dates that look like numbers. As plain numbers, 20260131 and 20260201 would be 70 days apart.</summary>
internal static class DigitDates
{
    /// <summary>If every time fits one such spelling, turns them all into seconds since the year 1 and says so.</summary>
    public static bool Convert(Span<Entry> entries, TimeUnit? unit, Findings findings)
    {
        (string Name, Func<double, double> Read)[] spellings =
        [
            ("year, month and day", number => Read(number, "yyyyMMdd")),
            ("year, month, day and time", number => Read(number, "yyyyMMddHHmmss")),
            ("year and month", number => unit == TimeUnit.Week ? double.NaN : Read(number, "yyyyMM")),
            ("year and week", YearAndWeek),
            ("month and year", number => unit == TimeUnit.Week ? double.NaN : Read(YearLast(number), "yyyyMM")),
            ("week and year", number => YearAndWeek(YearLast(number))),
            ("year and month", number => unit == TimeUnit.Week ? double.NaN : Read(YearFirst(number), "yyyyMM")),
            ("year and week", number => unit == TimeUnit.Week ? YearAndWeek(YearFirst(number)) : double.NaN),
        ];
        foreach (var (name, read) in unit < TimeUnit.Day ? [] : spellings)
        {
            if (AllFit(entries, read))
            {
                findings.Notes.Add(Invariant($"Read times such as {entries[0].Time:0.####} as {name}."));
                foreach (ref var entry in entries)
                {
                    entry = entry with { Time = read(entry.Time) };
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>The date in seconds since the year 1; NaN if the digits are not a likely date in this format.</summary>
    public static double Read(double number, string format) =>
        DateTime.TryParseExact(Invariant($"{number:R}"), format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
        && date.Year is >= 1990 and < 2100
            ? DateText.Seconds(date)
            : double.NaN;

    public static double YearAndWeek(double number) => double.IsInteger(number) && number is > 199_000 and < 210_000
        ? DateText.Week((int)number / 100, (int)number % 100)
        : double.NaN;

    // 03.2026 and 2026.03 arrive as decimals, and become 202603. Whole numbers fit neither, and 3.2 is not March 2000.
    private static double YearLast(double number) =>
        number < 100 && Decimals(number, 4) is not 2000 and var year ? (100 * year) + Math.Floor(number) : double.NaN;

    private static double YearFirst(double number) => (100 * Math.Floor(number)) + Decimals(number, 2);

    private static double Decimals(double number, int places) =>
        Math.Round(number, places) == number ? Math.Round(number % 1 * Math.Pow(10, places)) : double.NaN;

    private static bool AllFit(ReadOnlySpan<Entry> entries, Func<double, double> read)
    {
        foreach (var entry in entries)
        {
            if (double.IsNaN(read(entry.Time)))
            {
                return false;
            }
        }

        return true;
    }
}
