using System.Collections.Immutable;

namespace BlockStacking.Reports;

/// <summary>All that a <see cref="Plot"/> holds.</summary>
internal sealed record PlotContent(string Title, ImmutableList<Panel> Panels)
{
    public bool Stacked { get; init; }

    public int? Height { get; init; }

    public ImmutableList<(string Label, PlotContent Content)> Frames { get; init; } = [];

    public int StartFrame { get; init; }

    public IEnumerable<PlotSeries> Series => Panels.SelectMany(panel => panel.Series);

    public IEnumerable<string> SeriesTypes => Series.Select(series => series.Type);

    /// <summary>Changes every panel of every frame.</summary>
    public PlotContent Map(Func<Panel, Panel> change) => this with
    {
        Panels = Panels.ConvertAll(change),
        Frames = Frames.ConvertAll(frame => (frame.Label, frame.Content.Map(change))),
    };
}
