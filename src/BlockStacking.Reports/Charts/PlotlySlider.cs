using Newtonsoft.Json;
using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace BlockStacking.Reports;

/// <summary>
/// Builds Plotly's own slider, so that it moves in any viewer that draws Plotly charts. Each step carries only the series
/// and attributes that differ between frames.
/// </summary>
internal static class PlotlySlider
{
    public static object Of(PlotContent content)
    {
        var frames = content.Frames.ConvertAll(frame => PlotlyFigure.Traces(frame.Content));
        var layouts = content.Frames.ConvertAll(frame => Moving(frame.Content));
        var changes = Enumerable.Range(0, frames[0].Count)
            .Select(trace => (Trace: trace, Keys: ChangingKeys(frames.ConvertAll(traces => traces[trace]))))
            .Where(change => change.Keys.Count > 0)
            .ToList();
        var changingTraces = changes.ConvertAll(change => change.Trace);
        var traceKeys = changes.SelectMany(change => change.Keys).Distinct().ToList();
        var layoutKeys = ChangingKeys(layouts);
        var steps = content.Frames.Select((frame, index) => new
        {
            label = PlotValues.Text(frame.Label),
            method = "update",
            args = new object[]
            {
                traceKeys.ToDictionary(key => key, key => changingTraces.ConvertAll(trace => frames[index][trace].GetValueOrDefault(key))),
                layoutKeys.ToDictionary(key => key, key => layouts[index][key]),
                changingTraces,
            },
        });
        return new
        {
            active = content.StartFrame,
            steps = steps.ToArray(),
            pad = new { t = 56 },
            ticklen = 3,
            minorticklen = 3,
            tickcolor = Theme.MutedInk,
            bgcolor = Theme.Hex(Colour.Sky),
            activebgcolor = Theme.Hex(Colour.Blue),
            bordercolor = Theme.Hex(Colour.Blue),

            // Only the current step's label is shown: labels under every tick would collide.
            font = new { color = "rgba(0,0,0,0)", size = 1 },
            currentvalue = new { font = new { color = Theme.Ink, size = 14 } },
        };
    }

    /// <summary>The parts of the layout that follow the slider.</summary>
    private static Attributes Moving(PlotContent frame) => new()
    {
        ["shapes"] = PlotlyShapes.Of(frame),
        ["annotations"] = PlotlyPanels.Titles(frame),
        ["images"] = PlotlyPanels.Images(frame),
    };

    private static List<string> ChangingKeys(IReadOnlyList<Attributes> frames)
    {
        return [.. frames.SelectMany(frame => frame.Keys).Distinct().Where(Changes)];

        bool Changes(string key) =>
            frames.Select(frame => JsonConvert.SerializeObject(frame.GetValueOrDefault(key))).Distinct().Skip(1).Any();
    }
}
