using Deedle;
using Plotly.NET;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// How charts, tables, pictures and prose appear in a notebook. <c>setup.dib</c> hands these to the kernel, so that the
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

    /// <summary>Calls back with each type that has a display, its MIME type, and the function that writes it.</summary>
    public static void Register(Action<Type, string, Func<object, string>> register)
    {
        // Under Jupyter the kernel sends Plotly's MIME type as a string, which front ends cannot read.
        var chartType = UnderJupyter ? "text/html" : PlotlyType;
        register(typeof(Plot), chartType, plot => Chart(((Plot)plot).ToJson()));
        register(typeof(GenericChart), chartType, chart => Chart(GenericChart.toFigureJson((GenericChart)chart)));
        register(typeof(Table<>), "text/html", table => ((IReportPart)table).ToHtml().ToString());
        register(typeof(Frame<,>), "text/html", frame => FrameHtml.Of((IFrame)frame).ToString());
        register(typeof(Picture), "image/svg+xml", picture => ((Picture)picture).Svg);
        register(typeof(Prose), "text/markdown", prose => $"{prose}");
    }

    private static string Chart(string json) =>
        UnderJupyter ? $"{ChartHtml.Figure(json)}<script>window.drawCharts && window.drawCharts();</script>" : json;
}
