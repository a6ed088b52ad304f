using static BlockStacking.Reports.PlotlyLayout;

namespace BlockStacking.Reports;

/// <summary>Builds a plot's reference lines.</summary>
internal static class PlotlyShapes
{
    public static object[] Of(PlotContent content) =>
    [
        .. content.Panels.SelectMany((panel, index) => panel.Lines.Select((line, nth) => Shape(line, index, nth))),
        .. content.Panels.SelectMany((panel, index) => panel.Lines.Where(line => !line.Vertical).Select(line => Headroom(line, index))),
    ];

    private static object Shape(ReferenceLine line, int panel, int nth)
    {
        var x = AxisId("x", panel);
        var y = AxisId("y", panel);
        var at = PlotValues.Number(line.At);

        // Labels of neighbouring vertical lines step down, so that they do not overprint.
        var text = (line.Vertical ? string.Concat(Enumerable.Repeat(" <br>", nth)) : "") + PlotValues.Text(line.Label);
        return new
        {
            type = "line",
            xref = line.Vertical ? x : $"{x} domain",
            yref = line.Vertical ? $"{y} domain" : y,
            x0 = line.Vertical ? at : 0,
            x1 = line.Vertical ? at : 1,
            y0 = line.Vertical ? 0 : at,
            y1 = line.Vertical ? 1 : at,
            line = new { color = Theme.MutedInk, width = 1.2, dash = "dot" },
            label = new
            {
                text,
                textposition = "end",
                textangle = 0,
                xanchor = line.Vertical ? "left" : "right",
                yanchor = line.Vertical ? "top" : "bottom",
                font = new { color = Theme.MutedInk },
            },
        };
    }

    /// <summary>An unseen shape that stretches the axis, so that the label of a line near the top is not cut off.</summary>
    private static object Headroom(ReferenceLine line, int panel) => new
    {
        type = "rect",
        xref = $"{AxisId("x", panel)} domain",
        yref = AxisId("y", panel),
        ysizemode = "pixel",
        yanchor = PlotValues.Number(line.At),
        x0 = 0,
        x1 = 1,
        y0 = 0,
        y1 = 20,
        layer = "below",
        line = new { width = 0 },
    };
}
