using System.Reflection;
using Deedle;

namespace BlockStacking.Reports;

/// <summary>Writes a Deedle frame or series as a table with a bounded number of rows.</summary>
internal static class FrameHtml
{
    private const int MostRows = 60;

    public static Html Of(IFrame frame) => frame.Apply(new WithKeys());

    /// <summary>Deedle's series share no interface that is free of the key's type, so that type is found at run time.</summary>
    public static Html OfSeries(object series)
    {
        var keyType = series.GetType().GetInterface(typeof(ISeries<>).Name)?.GenericTypeArguments ?? [];
        var keyed = typeof(FrameHtml).GetMethod(nameof(Keyed), BindingFlags.NonPublic | BindingFlags.Static);
        return keyed?.MakeGenericMethod(keyType).Invoke(null, [series]) as Html? ?? default;
    }

    public static Html Of<TRow, TColumn>(
        Frame<TRow, TColumn> frame, string title, int maxRows, bool showKeys, IReadOnlyList<TableColumn> styles)
    {
        var keys = frame.RowKeys.Take(maxRows).ToList();
        var columns = frame.ColumnKeys.Select((header, index) =>
        {
            var series = frame.Columns[header];
            object?[] values = [.. keys.Select(key => series.TryGet(key).ValueOrDefault)];
            var style = styles.ElementAtOrDefault(index);
            return new ShownColumn($"{header}", values, style?.Format, style is { HoldsVerdicts: true });
        }).ToList();
        if (showKeys)
        {
            columns.Insert(0, new("", [.. keys.Cast<object?>()]));
        }

        return TableHtml.Of(title, columns, TableHtml.NoteOfCut(keys.Count, frame.RowCount));
    }

    private static Html Keyed<TKey>(ISeries<TKey> series)
    {
        var keys = series.Index.Keys.Take(MostRows).ToList();
        object?[] values = [.. keys.Select(key => series.TryGetObject(key).ValueOrDefault)];
        var note = TableHtml.NoteOfCut(keys.Count, series.Index.Keys.Count);
        return TableHtml.Of("", [new("", [.. keys.Cast<object?>()]), new("Value", values)], note);
    }

    private sealed class WithKeys : IFrameOperation<Html>
    {
        public Html Invoke<TRow, TColumn>(Frame<TRow, TColumn> frame) => Of(frame, "", MostRows, showKeys: true, []);
    }
}
