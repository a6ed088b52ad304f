using System.Globalization;

namespace BlockStacking.Reports;

/// <summary>A column as it is to be shown. A null format gives as many decimals as it needs.</summary>
internal sealed record ShownColumn(string Header, object?[] Values, string? Format = null, bool HoldsVerdicts = false);

/// <summary>Writes columns of values as a table with aligned numbers.</summary>
internal static class TableHtml
{
    /// <summary>A cell of up to this many characters stays on one line.</summary>
    private const int LongestUnbroken = 18;

    /// <param name="title">What the table shows; may be empty.</param>
    /// <param name="columns">Columns of one length.</param>
    /// <param name="note">A line under the table; may be empty.</param>
    public static Html Of(string title, IEnumerable<ShownColumn> columns, string note)
    {
        var written = columns.Select(Column).ToList();
        var rows = Enumerable.Range(0, written.Select(column => column.Cells.Length).FirstOrDefault())
            .Select(row => Html.Of($"<tr>{written.Select(column => column.Cells[row])}</tr>"));
        var table = Html.Of($"<table><thead><tr>{written.Select(column => column.Header)}</tr></thead><tbody>{rows}</tbody></table>");
        var heading = title.Length == 0 ? default : Html.Of($"""<p class="table-title"><b>{title}</b></p>""");
        var footer = note.Length == 0 ? default : Html.Of($"""<p class="table-note">{note}</p>""");
        return Html.Of($"""<div class="table">{heading}<div>{table}</div>{footer}</div>""");
    }

    /// <summary>The line under a table that may have too many rows to show; empty if it has not.</summary>
    public static string NoteOfCut(int mostRows, int rows) =>
        rows <= mostRows ? "" : FormattableString.Invariant($"The first {mostRows:N0} of {rows:N0} rows.");

    /// <summary>A value as it would stand alone in a column.</summary>
    public static string Text(object? value) => Text(value, format: null, DecimalsFor([value]));

    private static (Html Header, Html[] Cells) Column(ShownColumn column)
    {
        var (header, values, format, holdsVerdicts) = column;

        // Notebook front ends align cells to the right, and drop style sheets but not style attributes.
        var isText = values.Any(value => value is string or Enum or bool);
        var align = isText ? "text-align:left" : "";
        var fractions = format ?? DecimalsFor(values);
        var cells = values.Select(value => Text(value, format, fractions))
            .Select(text => Cell(text, holdsVerdicts ? Tint(text) + align : align));
        return (Html.Of($"<th{Style(align)}>{header}</th>"), [.. cells]);
    }

    private static Html Cell(string text, string style)
    {
        var wraps = text.Length > LongestUnbroken ? Html.Raw(" class=\"long\"") : default;
        return Html.Of($"<td{Style(style)}{wraps}>{text}</td>");
    }

    private static Html Style(string rules) => rules.Length == 0 ? default : Html.Raw($" style=\"{rules}\"");

    // See-through, so that it suits light and dark pages alike. A miss is bold as well, for print and for colour-blind eyes.
    private static string Tint(string text) => text switch
    {
        ['✓', ..] or "match" => "background:rgba(0,158,115,.14);",
        ['✗', ..] or "miss" => "background:rgba(213,94,0,.28);font-weight:600;",
        _ => "",
    };

    private static string Text(object? value, string? format, string fractions) => value switch
    {
        null or double.NaN => "–",
        double.PositiveInfinity => "∞",
        double number => number.ToString(fractions, CultureInfo.InvariantCulture),
        bool yes => yes ? "yes" : "no",
        int or long => ((IFormattable)value).ToString(format ?? "N0", CultureInfo.InvariantCulture),
        DateTime time => time.ToString(format ?? (time == time.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm"), CultureInfo.InvariantCulture),
        IFormattable other => other.ToString(other is Enum ? null : format, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };

    /// <summary>Enough decimals for four digits of the largest value, and fewer if they would all be zeros.</summary>
    private static string DecimalsFor(object?[] values)
    {
        var sizes = values.OfType<double>().Where(double.IsFinite).Select(Math.Abs).ToList();
        var largest = sizes.DefaultIfEmpty().Max();
        var most = largest > 0 ? Math.Clamp(3 - (int)Math.Floor(Math.Log10(largest)), 0, 15) : 0;
        var decimals = Enumerable.Range(0, most + 1)
            .First(places => sizes.All(size => Math.Round(size, places) == Math.Round(size, most)));
        return FormattableString.Invariant($"N{decimals}");
    }
}
