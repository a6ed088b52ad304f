using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace BlockStacking.Reports;

/// <summary>Builds the title, axes and legend of a plot.</summary>
internal static class PlotlyLayout
{
    private const int TitleLineLength = 80;

    public static string AxisId(string name, int panel) => panel == 0 ? name : FormattableString.Invariant($"{name}{panel + 1}");

    public static Attributes Of(PlotContent content, List<Attributes> traces)
    {
        var drawings = PlotlyPanels.Drawings(content);
        var panelTitleHeight = (content.Panels.Count > 1 ? 22 : 0) + (drawings > 0 ? 18 : 0);
        var title = Wrap(content.Title);
        var layout = new Attributes
        {
            // Pages show this as a caption that wraps, in place of the title.
            ["meta"] = new { caption = content.Title, top = 14 + panelTitleHeight, drawings },
            ["title"] = Title(title),
            ["height"] = content.Height ?? (PlotlyPanels.Height(content) + (content.Frames.Count > 0 ? 70 : 0)),
            ["margin"] = new { l = 56, r = 16, b = 48, t = 28 + panelTitleHeight + (20 * title.Count) },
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
            ["grid"] = PlotlyPanels.Grid(content),
            ["annotations"] = content.Panels.Count > 1 ? PlotlyPanels.Titles(content) : null,
            ["images"] = drawings > 0 ? PlotlyPanels.Images(content) : null,
        };
        foreach (var (index, panel) in content.Panels.Index())
        {
            var x = AxisOf(panel.X, panel, Decades(traces, "x", index));
            var y = AxisOf(panel.Y, panel, Decades(traces, "y", index));
            var domains = PlotlyPanels.Domains(content, index);
            x["domain"] = domains.X;
            y["domain"] = domains.Y;
            x["anchor"] = AxisId("y", index);
            y["anchor"] = AxisId("x", index);
            y["scaleanchor"] = panel is { ToScale: true, Drawing: null } ? AxisId("x", index) : null;
            layout[AxisId("xaxis", index)] = WithoutNulls(x);
            layout[AxisId("yaxis", index)] = WithoutNulls(y);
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

    private static Attributes AxisOf(Axis axis, Panel panel, double decades)
    {
        var log = axis.Type == "log";
        return new Attributes
        {
            ["title"] = new { text = PlotValues.Text(axis.Title), standoff = 8, font = new { size = 12 } },
            ["type"] = axis.Type,
            ["tickformat"] = axis.Format ?? (log ? ",~r" : null),
            ["range"] = axis.Range is var (min, max)
                ? new[] { min, max }.Select(end => PlotValues.Number(log ? Math.Log10(end) : end)).ToArray()
                : null,
            ["dtick"] = log ? LogTicks(decades) : null,
            ["exponentformat"] = "none",
            ["separatethousands"] = true,
            ["automargin"] = true,
            ["zeroline"] = false,
            ["gridcolor"] = Theme.Grid,
            ["linecolor"] = Theme.MutedInk,
            ["ticks"] = "outside",
            ["visible"] = !panel.ToScale,
            ["fixedrange"] = panel.Drawing is null ? null : true,
        };
    }

    /// <summary>Ticks at 1, 2 and 5, or at 1 alone: over a wide range, Plotly's own choice of every digit is a crowd.</summary>
    private static object? LogTicks(double decades) => decades switch
    {
        < 0.8 => null,
        < 3 => "D2",
        _ => 1,
    };

    private static Attributes WithoutNulls(Attributes attributes) =>
        attributes.Where(attribute => attribute.Value is not null).ToDictionary();

    private static object Title(List<string> lines) => new
    {
        text = string.Join("<br>", lines),
        x = 0.01,
        y = 1,
        yanchor = "top",
        pad = new { t = lines.Count > 1 ? 24 : 12 },
        font = new { size = 15 },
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
