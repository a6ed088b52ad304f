using System.Globalization;
using ExcelNumberFormat;

namespace BlockStacking.Files.Reading;

/// <summary>What a workbook's number format makes of a number: a date, a duration, or a code with leading zeros.</summary>
internal sealed class CellFormat
{
    private const double LastDay = 2_958_465;

    private readonly CellKind kind = CellKind.Number;
    private readonly string? zeros;

    /// <param name="id">The format's number. Built-in formats have no code in the file.</param>
    /// <param name="code">The format as Excel writes it, such as dd.mm.yyyy.</param>
    public CellFormat(int id, string? code)
    {
        // 27 to 36 and 50 to 58 are the East Asian dates, and 71 to 81 the Thai ones.
        var isBuiltInDate = id is (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) or (>= 71 and <= 81);
        var format = string.IsNullOrEmpty(code) ? null : new NumberFormat(code);
        if (format?.IsTimeSpanFormat ?? id == 46)
        {
            kind = CellKind.Duration;
        }
        else if (format?.IsDateTimeFormat ?? isBuiltInDate)
        {
            kind = CellKind.Date;
        }

        // A code shown as 00123 may be stored as 123 with the format 00000.
        zeros = code is { Length: > 1 } && !code.AsSpan().ContainsAnyExcept('0') ? code : null;
    }

    public static CellFormat General { get; } = new(0, null);

    public Cell Cell(int column, double number, bool countsFrom1904)
    {
        if (kind == CellKind.Duration || (kind == CellKind.Date && number is >= 0 and < 1))
        {
            return Reading.Cell.OfDuration(column, number);
        }

        var day = countsFrom1904 ? number + 1_462 : number;
        if (kind == CellKind.Date && day is >= 1 and <= LastDay)
        {
            // Excel takes 1900 for a leap year, so its first 59 days are one off.
            return Reading.Cell.OfDate(column, DateTime.FromOADate(day < 60 ? day + 1 : day));
        }

        return zeros is not null && double.IsInteger(number)
            ? new Cell(column, number.ToString(zeros, CultureInfo.InvariantCulture))
            : Reading.Cell.OfNumber(column, number);
    }
}
