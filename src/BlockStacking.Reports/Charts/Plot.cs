using System.Collections.Immutable;
using Plotly.NET;

namespace BlockStacking.Reports;

/// <summary>
/// A Plotly.NET chart in the project's theme. Each method returns a new plot, and all text is shown as typed.
/// Points are (x, y) pairs; x may be a number, a <see cref="DateTime"/> or a category's name.
/// </summary>
/// <example>
/// <c>new Plot("Waste", "Depth (pallets)", "Waste (positions)").Line("Total", curve.Select(p => (p.Depth, p.Waste)))</c>
/// </example>
public sealed partial class Plot : IReportPart
{
    /// <summary>Starts an empty chart.</summary>
    /// <param name="title">What the chart shows.</param>
    /// <param name="x">The horizontal axis, with its unit.</param>
    /// <param name="y">The vertical axis, with its unit.</param>
    /// <param name="figure">The paper's counterpart, such as "Figure 3", if there is one.</param>
    public Plot(string title, string x, string y, string? figure = null)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        Content = new PlotContent(Caption(title, figure), [new Panel(title, new Axis(x), new Axis(y))]);
    }

    private Plot(PlotContent content) => Content = content;

    internal PlotContent Content { get; }

    /// <summary>Plots side by side, or one above another on a phone. They share one legend and one colour bar.</summary>
    public static Plot Panels(string title, IEnumerable<Plot> panels, string? figure = null)
    {
        ArgumentNullException.ThrowIfNull(title);
        panels = Guard.Each(panels);
        var all = panels.Select(panel => panel.Content).ToList();
        ArgumentOutOfRangeException.ThrowIfZero(all.Count, nameof(panels));
        return new(new PlotContent(Caption(title, figure), [.. all.SelectMany(content => content.Panels)])
        {
            Stacked = all.Any(content => content.Stacked),
        });
    }

    /// <summary>
    /// A slider that steps through plots with the same series. The panels' titles follow it. The main title and the axes
    /// come from the frame shown first, so fix its ranges to keep the axes still.
    /// </summary>
    /// <param name="frames">Each step's label and plot.</param>
    /// <param name="start">The index of the frame shown first, and in print.</param>
    public static Plot Slider(IEnumerable<(string Label, Plot Plot)> frames, int start = 0)
    {
        ArgumentNullException.ThrowIfNull(frames);
        var all = frames.Select(frame => (frame.Label, Guard.NotNull(frame.Plot, nameof(frames)).Content)).ToImmutableList();
        var first = all[start].Content;
        return all.All(frame => frame.Content.SeriesTypes.SequenceEqual(first.SeriesTypes))
            ? new(first with { Frames = all, StartFrame = start })
            : throw new ArgumentException(
                "Every frame needs the same series in the same order; a series may be empty.", nameof(frames));
    }

    /// <summary>Adds a dotted line at one value of x.</summary>
    public Plot VerticalLine(double x, string label = "")
    {
        ArgumentNullException.ThrowIfNull(label);
        return Each(panel => panel with { Lines = panel.Lines.Add(new(true, x, label)) });
    }

    /// <summary>Adds a dotted line at one value of y.</summary>
    public Plot HorizontalLine(double y, string label = "")
    {
        ArgumentNullException.ThrowIfNull(label);
        return Each(panel => panel with { Lines = panel.Lines.Add(new(false, y, label)) });
    }

    /// <summary>Makes the horizontal axis logarithmic.</summary>
    public Plot LogX() => Each(panel => panel with { X = panel.X with { Type = "log" } });

    /// <summary>Makes the vertical axis logarithmic.</summary>
    public Plot LogY() => Each(panel => panel with { Y = panel.Y with { Type = "log" } });

    /// <summary>Fixes the horizontal axis.</summary>
    public Plot XRange(double min, double max) => Each(panel => panel with { X = panel.X with { Range = (min, max) } });

    /// <summary>Fixes the vertical axis.</summary>
    public Plot YRange(double min, double max) => Each(panel => panel with { Y = panel.Y with { Range = (min, max) } });

    /// <summary>Labels the horizontal axis's fractions as percentages.</summary>
    public Plot PercentX() => Each(panel => panel with { X = panel.X with { Format = "~%" } });

    /// <summary>Labels the vertical axis's fractions as percentages.</summary>
    public Plot PercentY() => Each(panel => panel with { Y = panel.Y with { Format = "~%" } });

    /// <summary>Hides the axes and makes a unit as long across as up, for drawings.</summary>
    public Plot ToScale() => Each(panel => panel with { ToScale = true });

    /// <summary>Piles the bars of each x on one another instead of side by side.</summary>
    public Plot Stacked() => new(Content with { Stacked = true });

    /// <summary>Sets the height in pixels.</summary>
    public Plot Height(int pixels) => new(Content with { Height = Math.Max(pixels, 100) });

    /// <summary>The Plotly.NET chart, for styling beyond what this class offers.</summary>
    public GenericChart ToChart() => PlotlyFigure.From(Content);

    /// <summary>The chart's title.</summary>
    public override string ToString() => Content.Title;

    Html IReportPart.ToHtml() => ChartHtml.Figure(ToJson());

    /// <summary>A picture as a panel. In <see cref="Panels"/>, give the pictures before the charts.</summary>
    internal static Plot Drawing(string title, string subtitle, Html svg) =>
        new Plot(title, "", "").Each(panel => panel with { ToScale = true, Drawing = new(svg.ToString(), subtitle) });

    internal string ToJson() => GenericChart.toFigureJson(ToChart());

    private static string Caption(string title, string? figure) => figure is null ? title : $"{title} (the paper's {figure})";

    private Plot Each(Func<Panel, Panel> change) => new(Content.Map(change));
}
