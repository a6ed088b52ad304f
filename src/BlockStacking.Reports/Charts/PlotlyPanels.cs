using System.Text;
using static BlockStacking.Reports.PlotlyLayout;

namespace BlockStacking.Reports;

/// <summary>Places the panels of a plot, with their titles and drawings. On a phone, charts.js places them again.</summary>
internal static class PlotlyPanels
{
    private const int DrawingsHeight = 640;

    public static int Drawings(PlotContent content) => content.Panels.Count(panel => panel.Drawing is not null);

    /// <summary>The height in pixels, without a slider.</summary>
    public static int Height(PlotContent content) => Drawings(content) > 0 ? DrawingsHeight : 110 + (300 * Rows(content));

    /// <summary>The grid of a plot of charts alone, or null where there is one panel or <see cref="Domains"/> places them.</summary>
    public static object? Grid(PlotContent content)
    {
        if (content.Panels.Count == 1 || Drawings(content) > 0)
        {
            return null;
        }

        var columns = Columns(content);
        return new { rows = Rows(content), columns, pattern = "independent", xgap = columns == 3 ? 0.3 : 0.2, ygap = 0.36 };
    }

    /// <summary>Where there are drawings, they come first and share the upper row, and the charts share the lower one.</summary>
    public static (double[]? X, double[]? Y) Domains(PlotContent content, int panel)
    {
        var drawings = Drawings(content);
        if (drawings == 0)
        {
            return (null, null);
        }

        return panel < drawings
            ? (Share(panel, drawings, gap: 0.02), [0.5, 1])
            : (Share(panel - drawings, content.Panels.Count - drawings, gap: 0.12), [0, 0.42]);
    }

    public static object[] Titles(PlotContent content) => content.Panels.Count > 1 ? [.. content.Panels.Select(Title)] : [];

    public static object[] Images(PlotContent content) =>
        [.. content.Panels.Select((panel, index) => panel.Drawing is { } drawing ? Image(drawing, index) : null).OfType<object>()];

    private static int Columns(PlotContent content) => content.Panels.Count == 4 ? 2 : Math.Min(content.Panels.Count, 3);

    private static int Rows(PlotContent content) => (content.Panels.Count + Columns(content) - 1) / Columns(content);

    private static double[] Share(int index, int count, double gap)
    {
        var pitch = (1 + gap) / count;
        return [Math.Round(index * pitch, 4), Math.Round(((index + 1) * pitch) - gap, 4)];
    }

    private static object Title(Panel panel, int index) => new
    {
        text = panel.Drawing is { } drawing
            ? $"<b>{PlotValues.Text(panel.Title)}</b><br>{PlotValues.Text(drawing.Subtitle)}"
            : PlotValues.Text(panel.Title),
        xref = $"{AxisId("x", index)} domain",
        yref = $"{AxisId("y", index)} domain",
        x = 0.5,
        y = 1,
        xanchor = "center",
        yanchor = "bottom",
        yshift = 4,
        showarrow = false,
        font = new { size = 13 },
    };

    private static object Image(PanelDrawing drawing, int index) => new
    {
        source = $"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(drawing.Svg))}",
        xref = $"{AxisId("x", index)} domain",
        yref = $"{AxisId("y", index)} domain",
        x = 0.5,
        y = 0.5,
        xanchor = "center",
        yanchor = "middle",
        sizex = 1,
        sizey = 1,
    };
}
