using Microsoft.FSharp.Collections;
using Plotly.NET;
using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace BlockStacking.Reports;

/// <summary>Builds the Plotly.NET traces of a plot.</summary>
internal static class PlotlyFigure
{
    public static GenericChart From(PlotContent content)
    {
        var traces = Traces(content);
        var layout = PlotlyLayout.Of(content, traces);
        if (content.Frames.Count > 0)
        {
            layout["sliders"] = new[] { PlotlySlider.Of(content) };
            layout["updatemenus"] = PlotlySlider.PlayButtons(content);
        }

        var objects = traces.Zip(content.SeriesTypes, (attributes, type) => Fill<Trace>(new Trace2D(type), attributes));
        var restylable = PlotlyParts.Restylable(Fill(new Plotly.NET.Layout(), layout));
        return GenericChart.setLayout(restylable, GenericChart.ofTraceObjects(false, ListModule.OfSeq(objects)));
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

    public static List<Attributes> Traces(PlotContent content)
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
}
