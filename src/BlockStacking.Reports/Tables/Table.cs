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
    public static Table<T> Of<T>(IEnumerable<T> rows, string title = "", int maxRows = 60)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(title);
        return new([.. rows], title, maxRows, []);
    }

    /// <summary>A Deedle frame as a table with a title, such as the result of grouping, pivoting or joining.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="title">What the table shows.</param>
    /// <param name="keyHeader">The header of a first column that holds the row keys; null to leave them out.</param>
    /// <param name="format">A .NET format for the columns of fractions. By default, as many decimals as each needs.</param>
    public static Table<TRow> FromFrame<TRow, TColumn>(
        Frame<TRow, TColumn> frame, string title, string? keyHeader = null, string? format = null)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ArgumentNullException.ThrowIfNull(title);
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

    /// <summary>Adds a column. Null and NaN are shown as a dash.</summary>
    /// <param name="header">The column's name, with its unit.</param>
    /// <param name="value">An item's value.</param>
    /// <param name="format">A .NET format such as "N1" or "0.0%". By default, as many decimals as the column needs.</param>
    public Table<T> Column<TValue>(string header, Func<T, TValue> value, string? format = null) =>
        With(header, Guard.NotNull(value), format, holdsVerdicts: false);

    /// <summary>Adds a column of verdicts: "match" or text that starts with ✓ is tinted green, and "miss" or ✗ red.</summary>
    /// <param name="header">The column's name.</param>
    /// <param name="verdict">An item's verdict; null for none.</param>
    public Table<T> VerdictColumn(string header, Func<T, string?> verdict) =>
        With(header, Guard.NotNull(verdict), format: null, holdsVerdicts: true);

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
        : FrameHtml.Of(ToFrame(), title, maxRows, showKeys: false, columns);

    private Table<T> With<TValue>(string header, Func<T, TValue> value, string? format, bool holdsVerdicts)
    {
        ArgumentNullException.ThrowIfNull(header);
        if (columns.Exists(column => column.Header == header))
        {
            throw new ArgumentException($"The table already has a column named '{header}'.", nameof(header));
        }

        var values = rows.Select(value).ToArray();
        var added = new TableColumn(header, format, holdsVerdicts, frame => frame.AddColumn(header, values.ToOrdinalSeries()));
        return new(rows, title, maxRows, columns.Add(added));
    }
}

internal sealed record TableColumn(string Header, string? Format, bool HoldsVerdicts, Action<Frame<int, string>> AddTo);
