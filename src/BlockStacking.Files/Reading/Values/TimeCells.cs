using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a table's times, which are all dates or all plain numbers. A bad cell is reported, and read as NaN.</summary>
internal sealed class TimeCells(Table table, NumberCells numbers, Convention orders, bool orderIsGiven)
{
    private const double Day = 86_400;

    private static readonly double Earliest = DateText.Seconds(new DateTime(1950, 1, 1));
    private static readonly double Latest = DateText.Seconds(new DateTime(2200, 1, 1));

    private readonly DateText dates = new();
    private (bool IsDate, int Row)? first;

    /// <summary>The date at time 0, once <see cref="Settle"/> has found the times to be dates.</summary>
    public DateTime? Origin { get; private set; }

    public TimeUnit? Unit => Origin is null ? table.Column(Field.Time)?.TimeUnit : TimeUnit.Day;

    /// <summary>The row's time: a date as seconds since the year 1, a number as it stands.</summary>
    public double Read()
    {
        var (time, isDate) = table.Cell(Field.Time) switch
        {
            double number => (number, false),
            DateTime date => (DateText.Seconds(date), true),
            TimeSpan span => (span.TotalDays, false),
            string text => Parse(text),
            _ => (Bad(Field.Time, "The cell is empty.", "Give the date, or delete the row."), false),
        };
        if (!isDate && !double.IsNaN(time) && table.Has(Field.Year))
        {
            (time, isDate) = (InYear(time), true);
        }

        if (double.IsNaN(time))
        {
            return time;
        }

        // Stock systems write dates such as 9999-12-31 or 1900-01-01 for "none". One would outweigh all the other rows.
        if (isDate && (time < Earliest || time >= Latest))
        {
            var cause = $"{Wording.Quoted(table.Text(Field.Time))} is not between the years 1950 and 2199.";
            return Bad(Field.Time, cause, "Give the real date, or delete the row.");
        }

        if (first is null && !isDate)
        {
            CheckIsWholeTime();
        }

        first ??= (isDate, table.Row);
        if (first.Value.IsDate != isDate)
        {
            var cause = Invariant($"{Wording.Quoted(table.Text(Field.Time))} is {Kind(isDate)}, ")
                + Invariant($"but row {first.Value.Row} has {Kind(!isDate)}.");
            return Bad(Field.Time, cause, "Write all times the same way.");
        }

        return time + (Clock() / (isDate ? 1 : Day));
    }

    /// <summary>Turns dates into days since the midnight before the first, and leaves plain numbers alone.</summary>
    public void Settle(Span<Entry> entries)
    {
        if (entries.IsEmpty || !(first?.IsDate == true || DigitDates.Convert(entries, Unit, table.Findings)))
        {
            return;
        }

        var start = double.MaxValue;
        foreach (var entry in entries)
        {
            start = Math.Min(start, Math.Floor(entry.Time / Day) * Day);
        }

        Origin = DateTime.MinValue.AddDays(start / Day);
        foreach (ref var entry in entries)
        {
            entry = entry with { Time = (entry.Time - start) / Day };
        }
    }

    public string Moment(double time) => Inventory.Moment(time, Origin, Unit);

    // A date with dots has its day first, and only one with dashes starts with a short year, if it can be read otherwise.
    private static Readings Customary(string text, Readings readings)
    {
        if (readings.First == readings.Third && readings.First == readings.Second)
        {
            return readings;
        }

        return text.FirstOrDefault(c => c is '.' or '/' or '-') switch
        {
            '.' when !double.IsNaN(readings.First) => new Readings(readings.First, double.NaN),
            '/' when (readings.Valid & 3) != 0 => new Readings(readings.First, readings.Second),
            _ => readings,
        };
    }

    private static string Kind(bool isDate) => isDate ? "a date" : "a plain number";

    /// <summary>The start of the ISO week, or the month, with this number in the row's year.</summary>
    private double InYear(double number)
    {
        var (year, unit) = (numbers.Required(Field.Year), table.Column(Field.Time)?.TimeUnit ?? TimeUnit.Week);
        var digits = double.IsInteger(number) && number is > 0 and < 100 ? (100 * year) + number : 0;
        var time = unit == TimeUnit.Week ? DigitDates.YearAndWeek(digits) : DigitDates.Read(digits, "yyyyMM");
        return double.IsNaN(time) && !double.IsNaN(year)
            ? Bad(Field.Time, Invariant($"The year {year} has no {unit.Word()} {number}."), "Correct it, or give dates instead.")
            : time;
    }

    // A day number beside a month column probably starts again each month.
    private void CheckIsWholeTime()
    {
        var own = table.Column(Field.Time);
        var coarser = table.Guessed(Field.Time)
            ? table.Unused.FirstOrDefault(other => UnitNames.TimeNamed(other.Keys[0]) > own?.TimeUnit)
            : null;
        if (coarser is not null)
        {
            table.Report(
                Field.Time,
                $"Column {coarser.Label} may hold another part of the time.",
                $"Put the whole date in one column, or confirm this one with --column \"time={own?.Text}\".");
        }
    }

    private (double Time, bool IsDate) Parse(string text)
    {
        // Once the column has shown dates, trying each cell as a number first would only cost time.
        var readings = first?.IsDate == true ? dates.Read(text) : Readings.None;
        if (readings.Valid == 0)
        {
            if (NumberText.Read(text) is { Valid: > 0 } number)
            {
                return (numbers.Parse(Field.Time, text, number), false);
            }

            readings = dates.Read(text);
        }

        return (Date(text, readings), true);
    }

    private double Date(string text, Readings readings)
    {
        if (readings.Valid == 0)
        {
            var (cause, remedy) = BrokenCells.Explain(text)
                ?? ($"{Wording.Quoted(text)} is not a date or a number.", "Write it like 2026-03-31 or 2026-03-31 14:30.");
            return Bad(Field.Time, cause, remedy);
        }

        readings = orderIsGiven ? readings : Customary(text, readings);
        var time = orders.Choose(readings, table.Row, text, out var ambiguous);
        if (ambiguous)
        {
            orders.Doubt ??= Ambiguous(text, readings);
        }

        if (double.IsNaN(time))
        {
            var source = orders.Evidence is { } cell ? Invariant($"{Wording.Quoted(cell.Text)} in row {cell.Row}") : "--date-order";
            return Bad(
                Field.Time,
                $"{Wording.Quoted(text)} has day and month in a different order from {source}.",
                "Write all dates the same way.");
        }

        return time;
    }

    private InputProblem Ambiguous(string text, Readings readings)
    {
        var possible = Enum.GetValues<DateOrder>().Where(order => !double.IsNaN(readings[(int)order])).ToList();
        var meanings = possible.Select(order => Invariant($"{DateTime.MinValue.AddSeconds(readings[(int)order]):d MMMM yyyy}"));
        var flags = possible.Select(order => $"--date-order {order.ToString().ToLowerInvariant()}");
        return table.Problem(
            Field.Time,
            $"{Wording.Quoted(text)} is ambiguous: {string.Join(" or ", meanings)}.",
            $"Say which with {string.Join(" or ", flags)}.");
    }

    private double Clock() => table.Cell(Field.TimeOfDay) switch
    {
        null => 0,
        DateTime date => date.TimeOfDay.TotalSeconds,
        TimeSpan span => span.TotalSeconds,
        double share and >= 0 and < 1 => Math.Round(share * Day),
        string text when dates.ReadClock(text) is not double.NaN and var seconds => seconds,
        _ => Bad(
            Field.TimeOfDay,
            $"{Wording.Quoted(table.Text(Field.TimeOfDay))} is not a time of day.",
            "Write it like 14:30, or name the column that holds the whole time with --column time=HEADER."),
    };

    private double Bad(Field field, string cause, string remedy)
    {
        table.Report(field, cause, remedy);
        return double.NaN;
    }
}
