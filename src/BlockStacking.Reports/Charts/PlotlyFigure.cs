using Microsoft.FSharp.Collections;
using Newtonsoft.Json;
using Plotly.NET;
using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace BlockStacking.Reports;

/// <summary>Builds the Plotly.NET traces of a plot, and the slider that swaps their data.</summary>
internal static class PlotlyFigure
{
    public static GenericChart From(PlotContent content)
    {
        var traces = Traces(content);
        var layout = PlotlyLayout.Of(content, traces);
        if (content.Frames.Count > 0)
        {
            layout["sliders"] = new[] { Slider(content) };
        }

        var objects = traces.Zip(content.SeriesTypes, (attributes, type) => Fill<Trace>(new Trace2D(type), attributes));
        return GenericChart.setLayout(
            Fill(new Plotly.NET.Layout(), layout), GenericChart.ofTraceObjects(false, ListModule.OfSeq(objects)));
    }

    private static T Fill<T>(T target, Attributes attributes)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (key, value) in attributes.Where(attribute => attribute.Value is not null))
        {
            target.SetProperty(key, value);
        }

        return target;
    }

    private static List<Attributes> Traces(PlotContent content)
    {
        var colours = Colours(content);
        var listed = new HashSet<string> { "" };
        var traces = new List<Attributes>();
        foreach (var (index, panel) in content.Panels.Index())
        {
            traces.AddRange(panel.Series.Select(series => new Attributes(series.Attributes(series.Colour ?? colours[series.Name]))
            {
                ["name"] = PlotValues.Text(series.Name),
                ["legendgroup"] = series.Name,
                ["showlegend"] = series.Type != "heatmap" && listed.Add(series.Name),
                ["xaxis"] = PlotlyLayout.AxisId("x", index),
                ["yaxis"] = PlotlyLayout.AxisId("y", index),
            }));
        }

        return traces;
    }

    /// <summary>Names that chose no colour take the unused ones in order.</summary>
    private static Dictionary<string, Colour> Colours(PlotContent content)
    {
        var chosen = content.Series.Select(series => series.Colour).OfType<Colour>().ToHashSet();
        var spare = Enum.GetValues<Colour>().OrderBy(chosen.Contains).ToList();
        var next = 0;
        return content.Series.GroupBy(series => series.Name).ToDictionary(
            group => group.Key,
            group => group.Select(series => series.Colour).FirstOrDefault(colour => colour is not null) ?? spare[next++ % spare.Count]);
    }

    /// <summary>Each step carries only the attributes that change, so the size grows in proportion to the frames.</summary>
    private static object Slider(PlotContent content)
    {
        var frames = content.Frames.ConvertAll(frame => Traces(frame.Content));
        var changing = frames.SelectMany(traces => traces).SelectMany(trace => trace.Keys).Distinct()
            .Where(key => frames.Select(traces => JsonConvert.SerializeObject(Column(traces, key))).Distinct().Skip(1).Any())
            .ToList();
        var steps = content.Frames.Zip(frames, (frame, traces) => new
        {
            label = PlotValues.Text(frame.Label),
            method = "update",
            args = new object[]
            {
                changing.ToDictionary(key => key, key => Column(traces, key)),
                new { shapes = PlotlyShapes.Of(frame.Content) },
            },
        });
        return new
        {
            active = content.StartFrame,
            steps = steps.ToArray(),
            pad = new { t = 56 },
            ticklen = 3,
            minorticklen = 3,

            // Only the current step's label is shown: labels under every tick would collide.
            font = new { color = "rgba(0,0,0,0)", size = 1 },
            currentvalue = new { font = new { color = Theme.Ink, size = 13 } },
        };
    }

    private static object?[] Column(List<Attributes> traces, string key) => [.. traces.Select(trace => trace.GetValueOrDefault(key))];
}
