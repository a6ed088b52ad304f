using System.Globalization;
using System.Text.RegularExpressions;
using BlockStacking.Planning;
using ExcelNumberFormat;

namespace BlockStacking.Files.Reading;

/// <summary>What a workbook's number format makes of a number: a date, a duration, a code with leading zeros, or so many cases.</summary>
internal sealed partial class CellFormat
{
    private const double LastDay = 2_958_465;

    private readonly CellKind kind = CellKind.Number;
    private readonly string? zeros;
    private readonly string? unit;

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
        unit = kind == CellKind.Number ? UnitIn(Suffix().Match(code ?? "").Groups[1].Value.Replace("\"", "").Replace("\\", "")) : null;
    }

    private CellFormat(string? zeros, string? unit)
    {
        this.zeros = zeros;
        this.unit = unit;
    }

    public static CellFormat General { get; } = new(0, null);

    /// <summary>The format of a number that is shown in this way, where a workbook keeps the shown text.</summary>
    public static CellFormat Showing(string shown) => shown switch
    {
        ['0', _, ..] when shown.All(char.IsAsciiDigit) => new CellFormat(new string('0', shown.Length), null),
        [.., > '9'] when NumberText.TrySplit(shown, out _, out var words) => new CellFormat(null, UnitIn(words)),
        _ => General,
    };

    /// <summary>The cell of a number in XML. What is no number stays text.</summary>
    public Cell Cell(int column, string value) =>
        double.TryParse(value, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? Cell(column, number, countsFrom1904: false)
            : new Cell(column, value);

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

        if (unit is not null)
        {
            // A fourth decimal keeps 1.250 from being taken for a thousand.
            var digits = number.ToString(double.IsInteger(number) ? "0" : "0.0000###########", CultureInfo.InvariantCulture);
            return new Cell(column, $"{digits} {unit}");
        }

        return zeros is not null && double.IsInteger(number)
            ? new Cell(column, number.ToString(zeros, CultureInfo.InvariantCulture))
            : Reading.Cell.OfNumber(column, number);
    }

    // A height's unit is in its header, and "m" may be metres of cloth or of height.
    private static string? UnitIn(string words) =>
        words.Trim() is { Length: > 0 } name && Unit.Named(name) is not null && UnitNames.LengthNamed(name) is null ? name : null;

    // The text after the digits, as in 0 "cases" or 0\ \k\g.
    [GeneratedRegex("""^[#0,.? ]+((?:"[^"]*"|\\.| )+)(?:_.)?(?:;|$)""")]
    private static partial Regex Suffix();
}
