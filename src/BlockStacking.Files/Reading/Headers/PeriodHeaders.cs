using System.Globalization;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Finds the headers of a table that has a column for each period.</summary>
internal static class PeriodHeaders
{
    /// <summary>The cells that are dates or named periods; or else those that count up, as weeks or years do.</summary>
    public static List<Cell> Among(Cell[] cells)
    {
        var dates = cells.Select(WithNumberedDay).Where(cell => CellText.IsDate(cell) || PeriodText.Read(cell.Text) is not null).ToList();
        var numbers = cells.Where(CellText.IsNumber).ToList();
        if (dates.Count >= 2 && dates.DistinctBy(cell => cell.Text).Count() == dates.Count && numbers.Count < dates.Count)
        {
            return AcrossNewYear(dates);
        }

        var values = numbers.Select(cell => long.TryParse(cell.Text, CultureInfo.InvariantCulture, out var value) ? value : -1).ToList();
        var steps = values.Zip(values.Skip(1), (before, after) => after - before).ToList();
        var countsUp = steps.Count >= 2 && values[0] >= 0 && steps.Count(step => step != 1) <= steps.Count / 4;
        var areDigitDates = steps.Count >= 1 && steps.All(step => step > 0) && values.All(value => DigitDates.IsDate(value));
        var areDottedWeeks = numbers.Count >= 3 && numbers.TrueForAll(cell => DigitDates.IsDottedWeek(CellText.Number(cell)));
        return countsUp || areDigitDates || areDottedWeeks ? numbers : [];
    }

    private static Cell WithNumberedDay(Cell cell) =>
        !CellText.IsDate(cell) && PeriodText.DayOfYear(cell.Text) is { } day ? cell with { Text = Invariant($"day {day}") } : cell;

    /// <summary>Columns for weeks 51, 52 and 1 follow one another, so the last becomes week 53.</summary>
    private static List<Cell> AcrossNewYear(List<Cell> cells)
    {
        var periods = cells.Select(cell => PeriodText.Read(cell.Text)).OfType<(int Number, TimeUnit Unit)>().ToList();
        var falls = Enumerable.Range(0, periods.Count).Where(place => place > 0 && periods[place].Number < periods[place - 1].Number);
        if (periods.Count < Math.Max(cells.Count, 3) || falls.ToList() is not [var first])
        {
            return cells;
        }

        var (last, unit) = periods[first - 1];
        var inYear = unit switch
        {
            TimeUnit.Month => 12,
            TimeUnit.Week => Math.Max(52, last),
            TimeUnit.Day when last > 31 => 365,
            _ => 0,
        };
        string Running(int place) => Invariant($"{unit.Word()} {periods[place].Number + inYear}");
        return [.. cells.Select((cell, place) => place < first ? cell : cell with { Text = Running(place) })];
    }
}
