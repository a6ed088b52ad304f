using System.Globalization;

namespace BlockStacking.Files.Reading;

/// <summary>The values of XML spreadsheets, which are written alike in every language. What does not parse stays text.</summary>
internal static class IsoCells
{
    public static Cell DateOrTime(int column, string value)
    {
        const DateTimeStyles Styles = DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;
        if (!DateTime.TryParse(value, CultureInfo.InvariantCulture, Styles, out var moment))
        {
            return new Cell(column, value);
        }

        // A bare time of day is written on the day before the calendar starts.
        return moment.Year < 1900 ? Cell.OfDuration(column, moment.TimeOfDay.TotalDays) : Cell.OfDate(column, moment);
    }

    /// <summary>A count such as a span or a repeat; 1 if it is absent.</summary>
    public static int Times(string? value) => value is null ? 1 : Math.Max(1, int.Parse(value, CultureInfo.InvariantCulture));
}
