using System.Globalization;

namespace BlockStacking.Files.Reading;

/// <summary>What a workbook says that a cell holds. Every cell of a text file is text.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>A number, written with a decimal point.</summary>
    Number,

    /// <summary>A date, written as 2026-03-31 or 2026-03-31 14:30:00.</summary>
    Date,

    /// <summary>A time of day or a span of time, written as a number of days.</summary>
    Duration,
}

/// <summary>A cell that holds something.</summary>
/// <param name="Column">Its column, from 0.</param>
/// <param name="Text">Its content. A formula's error is the text that a spreadsheet shows, such as #N/A.</param>
/// <param name="Kind">How the text is to be read.</param>
/// <param name="IsCopy">Whether it is the lower part of a merged cell.</param>
internal readonly record struct Cell(int Column, string Text, CellKind Kind = CellKind.Text, bool IsCopy = false)
{
    public static Cell OfNumber(int column, double number)
    {
        var format = double.IsInteger(number) && Math.Abs(number) < 1e21 ? "F0" : "R";
        return new Cell(column, number.ToString(format, CultureInfo.InvariantCulture), CellKind.Number);
    }

    public static Cell OfDate(int column, DateTime date)
    {
        var format = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF";
        return new Cell(column, date.ToString(format, CultureInfo.InvariantCulture), CellKind.Date);
    }

    public static Cell OfDuration(int column, double days) => OfNumber(column, days) with { Kind = CellKind.Duration };
}
