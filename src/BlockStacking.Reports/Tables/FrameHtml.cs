using Deedle;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>Writes a Deedle frame as a table with a bounded number of rows.</summary>
internal static class FrameHtml
{
    public static Html Of(IFrame frame) => frame.Apply(new WithKeys());

    public static Html Of<TRow, TColumn>(Frame<TRow, TColumn> frame, string title, int maxRows, bool showKeys, string?[] formats)
    {
        var keys = frame.RowKeys.Take(maxRows).ToList();
        var columns = frame.ColumnKeys.Select((header, index) =>
        {
            var series = frame.Columns[header];
            object?[] values = [.. keys.Select(key => series.TryGet(key).ValueOrDefault)];
            return ($"{header}", values, formats.ElementAtOrDefault(index));
        }).ToList();
        if (showKeys)
        {
            columns.Insert(0, ("", [.. keys.Cast<object?>()], null));
        }

        var note = keys.Count == frame.RowCount ? "" : Invariant($"The first {keys.Count:N0} of {frame.RowCount:N0} rows.");
        return TableHtml.Of(title, columns, note);
    }

    private sealed class WithKeys : IFrameOperation<Html>
    {
        public Html Invoke<TRow, TColumn>(Frame<TRow, TColumn> frame) => Of(frame, "", maxRows: 60, showKeys: true, []);
    }
}
