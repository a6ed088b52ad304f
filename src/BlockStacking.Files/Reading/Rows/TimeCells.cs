using System.Globalization;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a table's times, which are all dates or all plain numbers. A bad cell is reported, and read as NaN.</summary>
internal sealed class TimeCells(TableRows rows, Field timeField, Timeline timeline, Convention orders)
{
    private readonly DateText dates = new();
    private readonly TableReading reading = rows.Reading;
    private readonly NumberCells numbers = rows.Numbers;
    private readonly bool orderIsGiven = rows.Reading.Options.DateOrder is not null;
    private readonly Column? clock = timeField == Field.Time ? rows.Reading[Field.TimeOfDay] : null;
    private readonly bool isOfWeeks = rows.Reading[timeField] is { Heading.TimeUnit: TimeUnit.Week } or { Values.IsNumberedWeeks: true };
    private readonly bool hasShortWeeks = rows.Reading[timeField]?.Values.HasShortWeeks == true;
    private readonly Column column = rows.Reading[timeField] ?? new Column(-1, new Heading("period"), []) { Label = "name" };

    private readonly char[] lastText = new char[40];
    private (int Length, CellKind Kind, double Time, bool IsDate) last = (-1, default, 0, false);

    private ReadOnlySpan<char> Text => reading.NamedTime ?? rows.Row[column.Index];

    /// <summary>The row's time: a date as seconds since the year 1, a number as it stands, and 0 in a list without times.</summary>
    public double Read()
    {
        if (column.Index < 0 && reading.NamedTime is null)
        {
            return 0;
        }

        var (time, isDate) = ParseOnce(Text, rows.Row.Kind(column.Index));
        if (!isDate && !double.IsNaN(time) && reading.Has(Field.Year))
        {
            time = InYear(time);
            isDate = true;
        }

        if (double.IsNaN(time))
        {
            return time;
        }

        if (isDate && !DateText.IsLikely(time))
        {
            return rows.Bad(column, $"{Quoted()} is not between the years 1950 and 2199.", "Give the real date, or delete the row.");
        }

        if (timeline.First is null)
        {
            timeline.Begin(column, isDate, rows.Row.Number);
            CheckIsWholeTime(isDate);
        }

        if (timeline.First is { } first && first.IsDate != isDate)
        {
            var cause = Invariant($"{Quoted()} is {Kind(isDate)}, but row {first.Row} has {Kind(!isDate)}.");
            return rows.Bad(column, cause, "Write all times the same way.");
        }

        var secondsInUnit = isDate ? 1 : DateText.Day;
        return clock is null ? time : time + (Clock(clock) / secondsInUnit);
    }

    // A date with dots has its day first, and only one with dashes starts with a short year, if it can be read otherwise.
    private static Readings Customary(ReadOnlySpan<char> text, Readings readings)
    {
        var mark = text.IndexOfAny('.', '/', '-') is >= 0 and var at ? text[at] : ' ';
        return mark switch
        {
            '.' when !double.IsNaN(readings.First) => new Readings(readings.First, double.NaN),
            '/' when (readings.Valid & 3) != 0 => new Readings(readings.First, readings.Second),
            _ => readings,
        };
    }

    private static string Kind(bool isDate) => isDate ? "a date" : "a plain number";

    private string Quoted() => Wording.Quoted(Text.ToString());

    // The rows of a log come in runs with one time. A bad cell is not remembered, so that each is reported.
    private (double Time, bool IsDate) ParseOnce(ReadOnlySpan<char> text, CellKind kind)
    {
        if (text.Length != last.Length || kind != last.Kind || !text.SequenceEqual(lastText.AsSpan(0, last.Length)))
        {
            var (time, isDate) = Parse(text, kind);
            var isKept = !double.IsNaN(time) && text.TryCopyTo(lastText);
            last = (isKept ? text.Length : -1, kind, time, isDate);
        }

        return (last.Time, last.IsDate);
    }

    private (double Time, bool IsDate) Parse(ReadOnlySpan<char> text, CellKind kind)
    {
        if (text.IsEmpty)
        {
            return (rows.Bad(column, "The cell is empty.", "Give the date, or delete the row."), false);
        }

        if (hasShortWeeks && text is [_, _, _, _, '.', var week])
        {
            text = $"{text[..5]}0{week}";
        }

        if (kind is CellKind.Number or CellKind.Duration)
        {
            return (double.Parse(text, CultureInfo.InvariantCulture), false);
        }

        if (isOfWeeks && DateText.NumberedWeek(text) is not double.NaN and var monday)
        {
            return (monday, true);
        }

        // Once the column has shown dates, trying each cell as a number first would only cost time.
        var readings = timeline.First is { IsDate: true } ? dates.Read(text) : Readings.None;
        if (readings.Valid == 0 && NumberText.Read(text) is { Valid: > 0 } number)
        {
            return (numbers.Choose(column, text, number), false);
        }

        readings = readings.Valid == 0 ? dates.Read(text) : readings;
        if (readings.Valid == 0 && PeriodText.Read(text.ToString()) is { } period)
        {
            timeline.NamedUnit = period.Unit;
            return (period.Number, false);
        }

        var isUnmistakable = readings.First == readings.Second && readings.First == readings.Third;
        return (isUnmistakable ? readings.First : Date(text, readings), true);
    }

    private double Date(ReadOnlySpan<char> text, Readings readings)
    {
        if (readings.Valid == 0)
        {
            var (cause, remedy) = BrokenCells.Explain(text.ToString())
                ?? ($"{Quoted()} is not a date or a number.", "Write it like 2026-03-31 or 2026-03-31 14:30.");
            return rows.Bad(column, cause, remedy);
        }

        readings = orderIsGiven ? readings : Customary(text, readings);
        var time = orders.Choose(readings, rows.Row.Number, text, out var ambiguous);
        if (ambiguous && orders.Doubt is null)
        {
            var choices = Enum.GetValues<DateOrder>()
                .Where(order => !double.IsNaN(readings[(int)order]))
                .Select(order =>
                    new ReadingChoice(
                            $"it is {DateText.Spelled(readings[(int)order])}", [Flags.DateOrder, order.ToString().ToLowerInvariant()]));
            orders.Doubt = Remark.Question(Topic.DateOrder, rows.SpotOf(column), $"{Quoted()} is ambiguous.", choices);
        }

        return double.IsNaN(time)
            ? rows.Bad(column, $"{Quoted()} has day and month in a different order from {orders.Source}.", "Write all dates the same way.")
            : time;
    }

    /// <summary>The start of the ISO week, the month or the day with this number, in the row's year.</summary>
    private double InYear(double number)
    {
        var yearColumn = reading[Field.Year]!;
        var year = numbers.Optional(yearColumn) ?? rows.Bad(yearColumn, "The cell is empty.", "Give the year.");
        var unit = timeline.NamedUnit ?? column.Heading.TimeUnit ?? TimeUnit.Week;
        var part = double.IsInteger(number) && number is > 0 and < 100 ? number : double.NaN;
        var time = unit == TimeUnit.Week ? DigitDates.YearAndWeek((100 * year) + part) : DigitDates.Read((100 * year) + part, "yyyyMM");
        if (reading[Field.Month] is { } monthColumn)
        {
            var month = PeriodText.Read(rows.Row.Text(monthColumn.Index))?.Number ?? numbers.Peek(monthColumn);
            time = month is >= 1 and <= 12 ? DigitDates.Read((10_000 * year) + (100 * month) + part, "yyyyMMdd") : double.NaN;
        }

        return double.IsNaN(time) && !double.IsNaN(year)
            ? rows.Bad(column, Invariant($"The year {year} has no {unit.Word()} {number}."), "Correct it, or give dates instead.")
            : time;
    }

    // A day number beside a month column probably starts again each month.
    private void CheckIsWholeTime(bool isDate)
    {
        var coarser = reading.Table.Columns
            .FirstOrDefault(other => other.Field is null && UnitNames.TimeNamed(other.Heading.Keys[0]) > column.Heading.TimeUnit);
        if (coarser is not null && !isDate && !reading.Claims.WasAsked(Field.Time))
        {
            rows.Log.Add(Remark.Question(
                Topic.PartOfTime,
                rows.SpotOf(column),
                $"Column {coarser.Label} may hold another part of the time.",
                "Otherwise put the whole date in one column.",
                reading.Choice(Field.Time, column, "the numbers run on and never start again")));
        }
    }

    private double Clock(Column clock)
    {
        var text = rows.Row[clock.Index];
        var seconds = rows.Row.Kind(clock.Index) switch
        {
            _ when text.IsEmpty => 0,
            CellKind.Date => dates.Read(text).First % DateText.Day,
            CellKind.Duration => Math.Round(double.Parse(text, CultureInfo.InvariantCulture) * DateText.Day, 3),
            CellKind.Number when double.Parse(text, CultureInfo.InvariantCulture) is >= 0 and < 1 and var share =>
                Math.Round(share * DateText.Day),
            _ when text.Length is 5 or 6 && !text.ContainsAnyExceptInRange('0', '9') =>
                dates.Clocks.Read($"{text[..^4]}:{text[^4..^2]}:{text[^2..]}"),
            _ => dates.Clocks.Read(text),
        };
        if (double.IsNaN(seconds))
        {
            const string Remedy = "Write it like 14:30, or say that the column is not used.";
            rows.Report(clock, $"{Wording.Quoted(text.ToString())} is not a time of day.", Remedy, $"{Flags.Column} time_of_day=");
        }

        return seconds;
    }
}
