using Deedle;
using Plotly.NET;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// How charts, tables, pictures, prose and results appear in a notebook. <c>setup.dib</c> hands these to the kernel, so that the
/// library itself does not depend on .NET Interactive.
/// </summary>
public static class NotebookFormatters
{
    private const string PlotlyType = "application/vnd.plotly.v1+json";

    /// <summary>
    /// HTML that a notebook must show once, before any chart. It is plotly.js under Jupyter, whose page has none, and
    /// null elsewhere.
    /// </summary>
    public static string? Preamble => UnderJupyter ? $"<script>{ChartHtml.Script()}</script>" : null;

    private static bool UnderJupyter => Environment.GetCommandLineArgs().Contains("jupyter");

    /// <summary>
    /// Calls back with each type that has a display, its MIME type, and the function that writes it. Every public object of the
    /// libraries has one, and so has a list of them. The function for a chart throws if the chart has nothing in it.
    /// </summary>
    public static void Register(Action<Type, string, Func<object, string>> register)
    {
        ArgumentNullException.ThrowIfNull(register);

        // Under Jupyter the kernel sends Plotly's MIME type as a string, which front ends cannot read.
        var chartType = UnderJupyter ? "text/html" : PlotlyType;
        register(typeof(Plot), chartType, plot => Chart(EmptyCharts.Refuse((Plot)plot).ToJson()));
        register(typeof(GenericChart), chartType, chart => Chart(GenericChart.toFigureJson(EmptyCharts.Refuse((GenericChart)chart))));
        register(typeof(Table<>), "text/html", table => ((IReportPart)table).ToHtml().ToString());
        register(typeof(Frame<,>), "text/html", frame => FrameHtml.Of((IFrame)frame).ToString());
        register(typeof(Series<,>), "text/html", series => FrameHtml.OfSeries(series).ToString());
        register(typeof(Picture), "image/svg+xml", picture => Described((Picture)picture));
        register(typeof(Prose), "text/markdown", prose => $"{prose}");
        foreach (var type in Results.Types.Except([typeof(Plot), typeof(Picture), typeof(Prose)]))
        {
            register(type, "text/html", Result);
            register(typeof(IEnumerable<>).MakeGenericType(type), "text/html", Result);
        }
    }

    private static string Result(object value) => ResultHtml.Of(value).ToString();

    /// <summary>In a notebook the SVG travels alone, so it must hold its own description for readers who cannot see it.</summary>
    private static string Described(Picture picture)
    {
        var start = picture.Svg.IndexOf('>', StringComparison.Ordinal) + 1;
        var hasOne = picture.Svg.AsSpan(start).TrimStart().StartsWith("<title>", StringComparison.Ordinal);
        return hasOne ? picture.Svg : picture.Svg.Insert(start, Html.Of($"<title>{picture.ToString()}</title>").ToString());
    }

    private static string Chart(string json) =>
        UnderJupyter ? $"{ChartHtml.Figure(json)}<script>window.drawCharts && window.drawCharts();</script>" : json;
}
