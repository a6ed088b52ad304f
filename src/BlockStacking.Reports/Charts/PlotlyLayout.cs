using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace BlockStacking.Reports;

/// <summary>Builds the title, axes and legend of a plot.</summary>
internal static class PlotlyLayout
{
    private const int TitleLineLength = 80;

    public static string AxisId(string name, int panel) => panel == 0 ? name : FormattableString.Invariant($"{name}{panel + 1}");

    public static Attributes Of(PlotContent content, List<Attributes> traces)
    {
        var several = content.Panels.Count > 1;
        var columns = content.Panels.Count == 4 ? 2 : Math.Min(content.Panels.Count, 3);
        var rows = (content.Panels.Count + columns - 1) / columns;
        var title = Wrap(content.Title);
        var layout = new Attributes
        {
            // Pages show this as a caption that wraps, in place of the title.
            ["meta"] = new { caption = content.Title, top = several ? 34 : 14 },
            ["title"] = Title(title),
            ["height"] = content.Height ?? (110 + (300 * rows) + (content.Frames.Count > 0 ? 70 : 0)),
            ["margin"] = new { l = 56, r = 16, b = 48, t = (several ? 52 : 28) + (20 * title.Count) },
            ["font"] = new { family = Theme.Font, size = 12, color = Theme.Ink },
            ["paper_bgcolor"] = "#fff",
            ["plot_bgcolor"] = "#fff",
            ["barmode"] = content.Stacked ? "relative" : "group",
            ["hovermode"] = "closest",
            ["hoverlabel"] = new { namelength = -1 },
            ["showlegend"] = traces.Count > 1 && traces.Any(trace => trace["showlegend"] is true),
            ["legend"] = new { orientation = "h", x = 0, y = 0, yref = "container", yanchor = "bottom", traceorder = "normal" },
            ["shapes"] = PlotlyShapes.Of(content),
            ["coloraxis"] = ColourAxis(traces),
        };
        if (several)
        {
            layout["grid"] = new { rows, columns, pattern = "independent", xgap = columns == 3 ? 0.3 : 0.2, ygap = 0.36 };
            layout["annotations"] = content.Panels.Select(PanelTitle).ToArray();
        }

        foreach (var (index, panel) in content.Panels.Index())
        {
            layout[AxisId("xaxis", index)] = AxisOf(panel.X, panel.ToScale, null, Decades(traces, "x", index));
            layout[AxisId("yaxis", index)] = AxisOf(panel.Y, panel.ToScale, AxisId("x", index), Decades(traces, "y", index));
        }

        return layout;
    }

    /// <summary>How many powers of ten the positive values on an axis span.</summary>
    private static double Decades(List<Attributes> traces, string axis, int panel)
    {
        var powers = traces.Where(trace => AxisId(axis, panel).Equals(trace[$"{axis}axis"]))
            .SelectMany(trace => trace[axis] as object?[] ?? [])
            .Select(value => value switch { double real => real, int whole => whole, long whole => whole, _ => 0 })
            .Where(value => value > 0).Select(Math.Log10).DefaultIfEmpty().ToList();
        return powers.Max() - powers.Min();
    }

    private static Attributes AxisOf(Axis axis, bool toScale, string? scaleAnchor, double decades)
    {
        var log = axis.Type == "log";
        var attributes = new Attributes
        {
            ["title"] = new { text = PlotValues.Text(axis.Title), standoff = 8, font = new { size = 12 } },
            ["type"] = axis.Type,
            ["tickformat"] = axis.Format ?? (log ? ",~r" : null),
            ["range"] = axis.Range is var (min, max)
                ? new[] { min, max }.Select(end => PlotValues.Number(log ? Math.Log10(end) : end)).ToArray()
                : null,

            // Ticks at 1, 2 and 5 or at 1 alone: Plotly's own choice of every digit is a crowd.
            ["dtick"] = !log || decades < 0.8 ? null : decades < 3 ? "D2" : 1,
            ["exponentformat"] = "none",
            ["separatethousands"] = true,
            ["automargin"] = true,
            ["zeroline"] = false,
            ["gridcolor"] = Theme.Grid,
            ["linecolor"] = Theme.MutedInk,
            ["ticks"] = "outside",
            ["visible"] = !toScale,
            ["scaleanchor"] = toScale ? scaleAnchor : null,
        };
        return attributes.Where(attribute => attribute.Value is not null).ToDictionary();
    }

    private static object Title(List<string> lines) => new
    {
        text = string.Join("<br>", lines),
        x = 0.01,
        y = 1,
        yanchor = "top",
        pad = new { t = lines.Count > 1 ? 24 : 12 },
        font = new { size = 15 },
    };

    private static object PanelTitle(Panel panel, int index) => new
    {
        text = PlotValues.Text(panel.Title),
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

    private static object? ColourAxis(List<Attributes> traces) =>
        traces.Find(trace => trace.ContainsKey("z")) is not { } map ? null : new
        {
            colorscale = Theme.HeatScale,
            cmin = map["zmin"],
            cmax = map["zmax"],
            colorbar = new { title = new { text = map["name"], side = "right" }, thickness = 12, outlinewidth = 0 },
        };

    private static List<string> Wrap(string title)
    {
        List<string> lines = [];
        foreach (var word in title.Split(' '))
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < TitleLineLength)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines.ConvertAll(PlotValues.Text);
    }
}
