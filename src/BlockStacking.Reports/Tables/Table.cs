using System.Collections.Immutable;
using Deedle;

namespace BlockStacking.Reports;

/// <summary>Starts a readable table.</summary>
/// <example>
/// <c>Table.Of(curve, "Waste by depth").Column("Depth", p => p.Depth).Column("Utilization", p => p.Utilization, "0.0%")</c>
/// </example>
public static class Table
{
    /// <summary>A table with a row for each item. Until it is given a column, it shows the items' properties.</summary>
    /// <param name="rows">The items.</param>
    /// <param name="title">What the table shows.</param>
    /// <param name="maxRows">The most rows shown; a note counts the rest.</param>
    public static Table<T> Of<T>(IEnumerable<T> rows, string title = "", int maxRows = 60) => new([.. rows], title, maxRows, []);

    /// <summary>A Deedle frame as a table with a title, such as the result of grouping, pivoting or joining.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="title">What the table shows.</param>
    /// <param name="keyHeader">The header of a first column that holds the row keys; null to leave them out.</param>
    /// <param name="format">A .NET format for the columns of fractions. By default, as many decimals as each needs.</param>
    public static Table<TRow> FromFrame<TRow, TColumn>(
        Frame<TRow, TColumn> frame, string title, string? keyHeader = null, string? format = null)
    {
        var table = Of(frame.RowKeys, title);
        if (keyHeader is not null)
        {
            table = table.Column(keyHeader, key => key);
        }

        foreach (var header in frame.ColumnKeys)
        {
            var series = frame.Columns[header];
            var holdsFractions = series.Values.Any(value => value is double or decimal);
            table = table.Column(
                FormattableString.Invariant($"{header}"), key => series.TryGet(key).ValueOrDefault, holdsFractions ? format : null);
        }

        return table;
    }
}

/// <summary>A Deedle frame with a title, and a number format for each column. All text is shown as typed.</summary>
public sealed class Table<T> : IReportPart
{
    private readonly ImmutableArray<T> rows;
    private readonly string title;
    private readonly int maxRows;
    private readonly ImmutableList<TableColumn> columns;

    internal Table(ImmutableArray<T> rows, string title, int maxRows, ImmutableList<TableColumn> columns)
    {
        this.rows = rows;
        this.title = title;
        this.maxRows = maxRows;
        this.columns = columns;
    }

    /// <summary>Adds a column. Null and NaN are shown as a dash, and verdicts (match, miss, ✓ and ✗) are tinted.</summary>
    /// <param name="header">The column's name, with its unit.</param>
    /// <param name="value">An item's value.</param>
    /// <param name="format">A .NET format such as "N1" or "0.0%". By default, as many decimals as the column needs.</param>
    public Table<T> Column<TValue>(string header, Func<T, TValue> value, string? format = null)
    {
        if (columns.Exists(column => column.Header == header))
        {
            throw new ArgumentException($"The table already has a column named '{header}'.", nameof(header));
        }

        var values = rows.Select(value).ToArray();
        return new(rows, title, maxRows, columns.Add(new(header, format, frame => frame.AddColumn(header, values.ToOrdinalSeries()))));
    }

    /// <summary>All rows, unrounded, for further analysis.</summary>
    public Frame<int, string> ToFrame()
    {
        var frame = Frame.FromRowKeys(Enumerable.Range(0, rows.Length));
        columns.ForEach(column => column.AddTo(frame));
        return frame;
    }

    /// <summary>The table's title.</summary>
    public override string ToString() => title;

    Html IReportPart.ToHtml() => columns.IsEmpty
        ? ResultHtml.Rows(title, typeof(T), [.. rows.Take(maxRows).Cast<object?>()], TableHtml.NoteOfCut(maxRows, rows.Length))
        : FrameHtml.Of(ToFrame(), title, maxRows, showKeys: false, [.. columns.Select(column => column.Format)]);
}

internal sealed record TableColumn(string Header, string? Format, Action<Frame<int, string>> AddTo);
