using BlockStacking.Planning;
using static System.FormattableString;
using static BlockStacking.Files.Reading.DigitDates;

namespace BlockStacking.Files.Reading;

/// <summary>Finds the spelling of dates that a whole column of numbers fits.</summary>
internal static class NumberedTimes
{
    /// <summary>If every time fits one such spelling, turns them all into seconds since the year 1 and says so.</summary>
    /// <param name="entries">The rows.</param>
    /// <param name="heading">The header of their times.</param>
    /// <returns>The note; null if they stay numbers.</returns>
    public static Remark? Convert(Span<Entry> entries, Heading heading)
    {
        var unit = heading.TimeUnit;
        var isWeeks = unit == TimeUnit.Week;
        var saysDate = heading.Mentions("date") && heading.Keys[0] is not ("time" or "period");
        var saysPeriod = unit is TimeUnit.Week or TimeUnit.Month || heading.Mentions("date") && heading.Keys[0] != "time";
        (string Name, bool Applies, Func<double, double> Read)[] spellings =
        [
            ("year, month and day", true, number => Read(number, "yyyyMMdd")),
            ("year, month, day and time", true, number => Read(number, "yyyyMMddHHmmss")),
            ("year and month", !isWeeks, number => Read(number, "yyyyMM")),
            ("year and week", true, YearAndWeek),
            ("month and year", !isWeeks, number => Read(YearLast(number), "yyyyMM")),
            ("week and year", true, number => YearAndWeek(YearLast(number))),
            ("year and month", !isWeeks, number => Read(YearFirst(number), "yyyyMM")),
            ("year and week", unit != TimeUnit.Month, number => YearAndWeek(YearFirst(number))),
            ("year and week", saysPeriod && StepsByHundredths(entries), number => YearAndWeek(InThisCentury(YearFirst(number), digits: 4))),
            ("year and month", saysPeriod && !isWeeks, number => Read(InThisCentury(number, digits: 4), "yyyyMM")),
            ("year and week", saysPeriod && unit != TimeUnit.Month, number => YearAndWeek(InThisCentury(number, digits: 4))),
            ("year, month and day", saysDate, number => Read(InThisCentury(number, digits: 6), "yyyyMMdd")),
            ("Excel's day numbers", saysDate, number =>
                number is > 30_000 and < 70_000 ? DateText.Seconds(DateTime.FromOADate(number)) : double.NaN),
        ];
        foreach (var (name, applies, read) in unit < TimeUnit.Day ? [] : spellings)
        {
            if (applies && AllFit(entries, read))
            {
                var note = Remark.Note(Invariant($"Read times such as {entries[0].Time:0.####} as {name}."));
                var known = new Dictionary<double, double>();
                foreach (ref var entry in entries)
                {
                    if (!known.TryGetValue(entry.Time, out var seconds))
                    {
                        seconds = read(entry.Time);
                        known[entry.Time] = seconds;
                    }

                    entry.Time = seconds;
                }

                return note;
            }
        }

        return null;
    }

    // 2552 becomes 202552. Years such as 2019 or 2024 must not become weeks of 2020, and nobody's log starts before 2010.
    private static double InThisCentury(double number, int digits)
    {
        var size = Math.Pow(10, digits);
        var isYear = digits == 4 && number is >= 1_990 and <= 2_053;
        return number >= 0.1 * size && number < 0.6 * size && !isYear ? (20 * size) + number : double.NaN;
    }

    // 03.2026 arrives as a decimal, and becomes 202603. A whole number does not fit, and 3.2 is not March 2000.
    private static double YearLast(double number) =>
        number < 100 && Decimals(number, 4) is not 2000 and var year ? (100 * year) + Math.Floor(number) : double.NaN;

    // Weeks 25.51 and 25.52 do. Times that are really decimals seldom do, and never stay below .54.
    private static bool StepsByHundredths(ReadOnlySpan<Entry> entries)
    {
        var first = entries[0].Time;
        foreach (var entry in entries)
        {
            if (Math.Abs(Math.Abs(entry.Time - first) - 0.01) < 1e-9)
            {
                return true;
            }
        }

        return false;
    }

    private static bool AllFit(ReadOnlySpan<Entry> entries, Func<double, double> read)
    {
        var tried = new HashSet<double>();
        foreach (var entry in entries)
        {
            if (tried.Add(entry.Time) && double.IsNaN(read(entry.Time)))
            {
                return false;
            }
        }

        return true;
    }
}
