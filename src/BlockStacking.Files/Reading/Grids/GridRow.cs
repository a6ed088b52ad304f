using System.Globalization;

namespace BlockStacking.Files.Reading;

/// <summary>A row as a spreadsheet shows it. A cell is null, text, a number, a date or a span of time.</summary>
internal readonly record struct GridRow(int Number, object?[] Cells)
{
    // Fixed-width exports pad with NUL, and joined files carry byte-order marks.
    private static readonly char[] Padding = [' ', '\t', '\r', '\n', '\0', '\u001a', '\u00a0', '\u200b', '\u202f', '\u3000', '\ufeff'];

    /// <summary>Whether a quote that was never closed has drawn later rows into this one.</summary>
    public bool HasOpenQuote { get; init; }

    /// <summary>The cell, with text trimmed; null if it is empty.</summary>
    public object? this[int column] => column < 0 || column >= Cells.Length ? null : Cells[column] switch
    {
        string and [> ' ' and <= '~', .., > ' ' and <= '~'] and var tidy => tidy,
        string text => text.Trim(Padding) is { Length: > 0 } trimmed ? trimmed : null,
        var other => other,
    };

    public string Text(int column) => this[column] switch
    {
        null => "",
        string text => text,
        DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture).Replace(" 00:00:00", ""),
        double number when double.IsInteger(number) && Math.Abs(number) < 1e21 => number.ToString("F0", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The first column from <paramref name="start"/> on that is not empty, or −1.</summary>
    public int FirstFilled(int start = 0)
    {
        for (var column = start; column < Cells.Length; column++)
        {
            if (this[column] is not null)
            {
                return column;
            }
        }

        return -1;
    }
}
