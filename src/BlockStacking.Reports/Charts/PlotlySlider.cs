using Newtonsoft.Json;
using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace BlockStacking.Reports;

/// <summary>
/// Builds Plotly's own slider and buttons, so that they work in any viewer that draws Plotly charts. On our pages, charts.js
/// puts controls that follow the keyboard in their place. Each step carries only what differs between frames.
/// </summary>
internal static class PlotlySlider
{
    private const int Gap = 56;
    private const int PlayButtonsWidth = 124;

    public static object Of(PlotContent content)
    {
        var changes = new Changes(content);
        var start = changes.Labels[content.StartFrame];
        var steps = content.Frames.Select((frame, index) => new
        {
            name = PlotValues.Text(frame.Label),
            label = PlotValues.Text(changes.Labels[index].Tick),
            method = "update",
            args = new object[] { changes.ByAttribute(index), changes.Layout(index), changes.Traces },
        });
        return new
        {
            active = content.StartFrame,
            steps = steps.ToArray(),
            pad = new { t = Gap, l = HasTimeAxis(content) ? PlayButtonsWidth : 0 },
            ticklen = 6,
            minorticklen = 3,
            tickcolor = Theme.MutedInk,
            bgcolor = Theme.Hex(Colour.Sky),
            activebgcolor = Theme.Hex(Colour.Blue),
            bordercolor = Theme.Hex(Colour.Blue),
            font = new { color = Theme.Ink, size = 12 },
            currentvalue = new
            {
                prefix = PlotValues.Text(start.Before),
                suffix = PlotValues.Text(start.After),
                font = new { color = Theme.Ink, size = 14 },
            },
        };
    }

    /// <summary>
    /// Play and Pause, or null. A Plotly button cannot refer to a slider's steps, so Play holds a second copy of them. To keep
    /// notebooks small, only a figure with an axis of time pays for that.
    /// </summary>
    public static object[]? PlayButtons(PlotContent content)
    {
        if (!HasTimeAxis(content))
        {
            return null;
        }

        var changes = new Changes(content);
        var frames = content.Frames.Select((_, index) => new
        {
            data = changes.ByTrace(index),
            traces = changes.Traces,
            layout = new Attributes(changes.Layout(index)) { ["sliders[0].active"] = index },
        });
        object[] buttons = [Button("Play", frames.ToArray(), milliseconds: 500), Button("Pause", new object?[] { null }, milliseconds: 0)];
        var menu = new
        {
            type = "buttons",
            direction = "right",
            showactive = false,
            x = 0,
            y = 0,
            xanchor = "left",
            yanchor = "top",
            pad = new { t = Gap + 20 },
            buttons,
        };
        return [menu];
    }

    private static bool HasTimeAxis(PlotContent content) =>
        content.Panels.Exists(panel => panel.X.Title.StartsWith("Time", StringComparison.Ordinal));

    private static object Button(string label, object frames, int milliseconds)
    {
        var pace = new { mode = "immediate", frame = new { duration = milliseconds, redraw = true }, transition = new { duration = 0 } };
        return new { label, method = "animate", args = new[] { frames, pace } };
    }

    /// <summary>The traces, their attributes and the parts of the layout that differ between the frames.</summary>
    private sealed class Changes
    {
        private readonly List<List<Attributes>> traces;
        private readonly List<Attributes> layouts;
        private readonly List<string> traceKeys;
        private readonly List<string> layoutKeys;

        public Changes(PlotContent content)
        {
            Labels = StepLabel.Cut(content.Frames.ConvertAll(frame => frame.Label));
            traces = [.. content.Frames.Select(frame => PlotlyFigure.Traces(frame.Content))];
            layouts = [.. content.Frames.Zip(Labels, (frame, label) => Moving(frame.Content, label))];
            var keysByTrace = traces[0].Select((_, trace) => ChangingKeys(traces.ConvertAll(frame => frame[trace]))).ToList();
            Traces = [.. Enumerable.Range(0, keysByTrace.Count).Where(trace => keysByTrace[trace].Count > 0)];
            traceKeys = [.. keysByTrace.SelectMany(keys => keys).Distinct()];
            layoutKeys = ChangingKeys(layouts);
        }

        public List<StepLabel> Labels { get; }

        public List<int> Traces { get; }

        /// <summary>A frame's traces as <c>Plotly.update</c> takes them.</summary>
        public Dictionary<string, List<object?>> ByAttribute(int frame) =>
            traceKeys.ToDictionary(key => key, key => Traces.ConvertAll(trace => traces[frame][trace].GetValueOrDefault(key)));

        /// <summary>A frame's traces as <c>Plotly.animate</c> takes them.</summary>
        public List<Attributes> ByTrace(int frame) =>
            Traces.ConvertAll(trace => traceKeys.ToDictionary(key => key, key => traces[frame][trace].GetValueOrDefault(key)));

        public Attributes Layout(int frame) => layoutKeys.ToDictionary(key => key, key => layouts[frame][key]);

        /// <summary>The parts of the layout that follow the slider.</summary>
        private static Attributes Moving(PlotContent frame, StepLabel label) => new()
        {
            ["shapes"] = PlotlyShapes.Of(frame),
            ["annotations"] = PlotlyPanels.Titles(frame),
            ["images"] = PlotlyPanels.Images(frame),
            ["sliders[0].currentvalue.prefix"] = PlotValues.Text(label.Before),
            ["sliders[0].currentvalue.suffix"] = PlotValues.Text(label.After),
        };

        private static List<string> ChangingKeys(List<Attributes> frames)
        {
            return [.. frames.SelectMany(frame => frame.Keys).Distinct().Where(Differs)];

            bool Differs(string key) =>
                frames.Select(frame => JsonConvert.SerializeObject(frame.GetValueOrDefault(key))).Distinct().Skip(1).Any();
        }
    }
}
