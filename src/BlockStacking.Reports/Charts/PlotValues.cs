using System.Globalization;

namespace BlockStacking.Reports;

/// <summary>Turns .NET values into what plotly.js expects.</summary>
internal static class PlotValues
{
    /// <summary>Plotly reads its labels as a small HTML, so a SKU named <c>&lt;b&gt;</c> needs escaping.</summary>
    public static string Text(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Seven digits are more than a screen shows and keep notebooks small. Null leaves a gap.</summary>
    public static double? Number(double value) => double.IsFinite(value)
        ? double.Parse(value.ToString("G7", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : null;

    public static object?[] Of<T>(IEnumerable<T> values) => [.. values.Select(value => One(value))];

    /// <summary>The axis type must be stated, or Plotly would read the SKU code 007 as a number.</summary>
    public static string? AxisType<T>()
    {
        if (typeof(T) == typeof(DateTime))
        {
            return "date";
        }

        var isName = typeof(T) == typeof(string) || typeof(T).IsEnum;
        return isName ? "category" : null;
    }

    private static object? One(object? value) => value switch
    {
        null => null,
        int or long => value,
        string or Enum => Text(value.ToString() ?? ""),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => Number(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };
}
