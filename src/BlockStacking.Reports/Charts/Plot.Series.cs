using System.Numerics;
using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace BlockStacking.Reports;

// Series of one name share a colour and a legend entry. An empty name stays out of the legend.
public sealed partial class Plot
{
    /// <summary>Adds a line through the points, with a marker at each if asked.</summary>
    public Plot Line<TX, TY>(
        string name, IEnumerable<(TX X, TY Y)> points, Colour? colour = null, bool dashed = false, bool markers = false)
        where TY : INumber<TY> => Add("scatter", name, colour, points, ink => new()
        {
            ["mode"] = markers ? "lines+markers" : "lines",
            ["line"] = new { color = Theme.Hex(ink), width = 2.2, dash = dashed ? "dash" : "solid" },
        });

    /// <summary>Adds a staircase: each y holds until the next x.</summary>
    public Plot Steps<TX, TY>(string name, IEnumerable<(TX X, TY Y)> points, Colour? colour = null, bool filled = false)
        where TY : INumber<TY> => Add("scatter", name, colour, points, ink => new()
        {
            ["mode"] = "lines",
            ["line"] = new { color = Theme.Hex(ink), width = 1.8, shape = "hv" },
            ["fill"] = filled ? "tozeroy" : "none",
            ["fillcolor"] = Theme.Tint(ink, 0.2),
        });

    /// <summary>Adds a marker at each point, with a label on hover if given.</summary>
    public Plot Markers<TX, TY>(
        string name, IEnumerable<(TX X, TY Y)> points, Colour? colour = null, int size = 9, IEnumerable<string>? labels = null)
        where TY : INumber<TY>
    {
        var text = labels is null ? null : PlotValues.Of(labels);
        return Add("scatter", name, colour, points, ink => new()
        {
            ["mode"] = "markers",
            ["marker"] = new { color = Theme.Hex(ink), size },
            ["text"] = text,
        });
    }

    /// <summary>Adds bars. Several series stand side by side unless the plot is <see cref="Stacked"/>.</summary>
    public Plot Bars<TX, TY>(string name, IEnumerable<(TX X, TY Y)> points, Colour? colour = null)
        where TY : INumber<TY> => Add("bar", name, colour, points, ink => new() { ["marker"] = new { color = Theme.Hex(ink) } });

    /// <summary>Adds a histogram of equal bins. As a density its area is 1, so that a distribution can be drawn over it.</summary>
    public Plot Histogram(string name, IEnumerable<double> values, int bins = 30, bool density = false, Colour? colour = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentOutOfRangeException.ThrowIfLessThan(bins, 1);
        var all = values.Where(double.IsFinite).ToList();
        var least = all.DefaultIfEmpty().Min();
        var most = all.DefaultIfEmpty().Max();
        var width = most > least ? (most - least) / bins : 1;
        var weight = density ? 1 / (all.Count * width) : 1;
        var counts = all.CountBy(value => Math.Min((int)((value - least) / width), bins - 1)).OrderBy(bin => bin.Key);
        var start = most > least ? least + (width / 2) : least;
        return Add("bar", name, colour, counts.Select(bin => (start + (bin.Key * width), bin.Value * weight)), ink => new()
        {
            ["marker"] = new { color = Theme.Tint(ink, 0.6) },
            ["width"] = width,
            ["offset"] = -width / 2,
        });
    }

    /// <summary>Adds markers with a whisker from each low to each high.</summary>
    public Plot ErrorBars<TX>(string name, IEnumerable<(TX X, double Y, double Low, double High)> points, Colour? colour = null)
    {
        ArgumentNullException.ThrowIfNull(points);
        var all = points.ToList();
        var up = PlotValues.Of(all.Select(p => p.High - p.Y));
        var down = PlotValues.Of(all.Select(p => p.Y - p.Low));
        return Add("scatter", name, colour, all.Select(p => (p.X, p.Y)), ink => new()
        {
            ["mode"] = "markers",
            ["marker"] = new { color = Theme.Hex(ink), size = 7 },
            ["error_y"] = new { type = "data", symmetric = false, array = up, arrayminus = down, color = Theme.Hex(ink) },
        });
    }

    /// <summary>Adds a shaded band between a low and a high curve.</summary>
    public Plot Band<TX>(string name, IEnumerable<(TX X, double Low, double High)> points, Colour? colour = null)
    {
        ArgumentNullException.ThrowIfNull(points);
        var all = points.ToList();
        var outline = all.Select(p => (p.X, p.High)).Concat(all.Select(p => (p.X, p.Low)).Reverse());
        return Add("scatter", name, colour, outline, ink => Shaded(Theme.Tint(ink, 0.22), edge: 0));
    }

    /// <summary>Adds filled rectangles, each from its lower left corner.</summary>
    public Plot Boxes(string name, IEnumerable<(double X, double Y, double Width, double Height)> boxes, Colour? colour = null)
    {
        ArgumentNullException.ThrowIfNull(boxes);

        // A legend leaves out a series with no points at all, so each begins with a gap.
        var gap = (double.NaN, double.NaN);
        var outlines = boxes.SelectMany(b => new[]
        {
            (b.X, b.Y), (b.X + b.Width, b.Y), (b.X + b.Width, b.Y + b.Height), (b.X, b.Y + b.Height), (b.X, b.Y), gap,
        });
        return Add("scatter", name, colour, outlines.Prepend(gap), ink => Shaded(Theme.Hex(ink), edge: 1));
    }

    /// <summary>Writes a short text at each point.</summary>
    public Plot Labels<TX>(IEnumerable<(TX X, double Y, string Text)> labels)
    {
        ArgumentNullException.ThrowIfNull(labels);
        var all = labels.ToList();
        var text = PlotValues.Of(all.Select(label => label.Text));
        return Add("scatter", "", null, all.Select(label => (label.X, label.Y)), _ => new()
        {
            ["mode"] = "text",
            ["text"] = text,
            ["hoverinfo"] = "skip",
        });
    }

    /// <summary>Adds a heat map of a function over a grid. NaN leaves a cell blank.</summary>
    /// <param name="name">The colour bar's title, with its unit.</param>
    /// <param name="xs">The columns.</param>
    /// <param name="ys">The rows.</param>
    /// <param name="value">The value of a cell.</param>
    /// <param name="range">The values of the lightest and the darkest colour; by default the least and the greatest.</param>
    /// <param name="decimals">If given, each cell shows its value to this many decimals.</param>
    public Plot HeatMap<TX, TY>(
        string name,
        IEnumerable<TX> xs,
        IEnumerable<TY> ys,
        Func<TX, TY, double> value,
        (double Min, double Max)? range = null,
        int? decimals = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(xs);
        ArgumentNullException.ThrowIfNull(ys);
        ArgumentNullException.ThrowIfNull(value);
        var columns = xs.ToList();
        var rows = ys.ToList();
        var cells = rows.Select(y => PlotValues.Of(columns.Select(x => value(x, y)))).ToArray();
        var series = new PlotSeries("heatmap", name, null, _ => new()
        {
            ["x"] = PlotValues.Of(columns),
            ["y"] = PlotValues.Of(rows),
            ["z"] = cells,
            ["zmin"] = range?.Min,
            ["zmax"] = range?.Max,
            ["coloraxis"] = "coloraxis",
            ["texttemplate"] = decimals is null ? null : FormattableString.Invariant($"%{{z:.{decimals}f}}"),
            ["hovertemplate"] = "%{x}, %{y}: %{z:.4~g}<extra></extra>",
            ["hoverongaps"] = false,
        });
        return Add(series, PlotValues.AxisType<TX>(), PlotValues.AxisType<TY>());
    }

    /// <summary>Adds a staircase, shaded down to the series that was added just before it.</summary>
    internal Plot StepsAbove(string name, IEnumerable<(double X, int Y)> points, Colour colour) =>
        Add("scatter", name, colour, points, ink => new()
        {
            ["mode"] = "lines",
            ["line"] = new { color = Theme.Hex(ink), width = 1.8, shape = "hv" },
            ["fill"] = "tonexty",
            ["fillcolor"] = Theme.Tint(ink, 0.45),
        });

    private static Attributes Shaded(string fill, int edge) => new()
    {
        ["mode"] = "lines",
        ["fill"] = "toself",
        ["fillcolor"] = fill,
        ["line"] = new { color = "#fff", width = edge },
        ["hoverinfo"] = "skip",
    };

    private Plot Add<TX, TY>(string type, string name, Colour? colour, IEnumerable<(TX X, TY Y)> points, Func<Colour, Attributes> style)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(points);
        var all = points.ToList();
        var x = PlotValues.Of(all.Select(point => point.X));
        var y = PlotValues.Of(all.Select(point => point.Y));
        var series = new PlotSeries(type, name, colour, ink => new(style(ink)) { ["x"] = x, ["y"] = y });
        return Add(series, PlotValues.AxisType<TX>(), yType: null);
    }

    private Plot Add(PlotSeries series, string? xType, string? yType) => Each(panel => panel with
    {
        Series = panel.Series.Add(series),
        X = panel.X with { Type = panel.X.Type ?? xType },
        Y = panel.Y with { Type = panel.Y.Type ?? yType },
    });
}
