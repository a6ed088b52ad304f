using Plotly.NET;

namespace BlockStacking.Reports;

/// <summary>Refuses to show a chart that has nothing in it, which would otherwise pass for a result.</summary>
internal static class EmptyCharts
{
    /// <exception cref="InvalidOperationException">A panel has no series, or the whole plot has no point.</exception>
    public static Plot Refuse(Plot plot)
    {
        if (plot.Content.Panels.Find(panel => panel is { Series.Count: 0, Drawing: null }) is { } bare)
        {
            throw new EmptyChartException(
                $"The chart '{bare.Title}' has nothing in it. A Plot never changes: Line, Bars and the rest each return a new one. "
                + "Keep what they return, as in 'plot = plot.Line(name, points);'.");
        }

        // One frame of a slider, or one series among others, may rightly be empty.
        var frames = plot.Content.Frames.Select(frame => frame.Content).Append(plot.Content);
        return frames.SelectMany(frame => frame.Panels).Any(panel => panel.Drawing is not null || panel.Series.Exists(HasPoint))
            ? plot
            : throw new EmptyChartException(
                $"The chart '{plot}' has nothing in it: its series have no points, or only NaN. Check the values that they are given.");
    }

    /// <exception cref="InvalidOperationException">It has no trace, and no shape, note or image either.</exception>
    public static GenericChart Refuse(GenericChart chart)
    {
        var layout = GenericChart.getLayout(chart);
        string[] drawn = ["shapes", "annotations", "images"];
        var hasDrawing = drawn.Any(name => layout.TryGetPropertyValue(name)?.Value is IEnumerable<object> parts && parts.Any());
        return hasDrawing || !GenericChart.getTraces(chart).IsEmpty
            ? chart
            : throw new EmptyChartException(
                "The chart has nothing in it. Add a series before calling ToChart, and keep the new Plot that Line or Bars returns.");
    }

    private static bool HasPoint(PlotSeries series)
    {
        var attributes = series.Attributes(default);
        return attributes.GetValueOrDefault("z") is object?[][] cells
            ? cells.Any(row => row.Any(value => value is not null))
            : attributes["x"] is object?[] xs && attributes["y"] is object?[] ys && xs.Zip(ys).Any(point => point is (not null, not null));
    }

    /// <summary>A notebook shows <see cref="ToString"/>, and a trace through its formatters would bury the remedy.</summary>
    private sealed class EmptyChartException(string message) : InvalidOperationException(message)
    {
        public override string ToString() => Message;
    }
}
