using System.Collections.Immutable;

namespace BlockStacking.Reports;

/// <summary>One pair of axes and what is drawn on them.</summary>
internal sealed record Panel(string Title, Axis X, Axis Y)
{
    public ImmutableList<PlotSeries> Series { get; init; } = [];

    public ImmutableList<ReferenceLine> Lines { get; init; } = [];

    /// <summary>Whether this is a drawing: no axes, and a unit as long across as up.</summary>
    public bool ToScale { get; init; }

    /// <summary>A picture that fills the panel.</summary>
    public PanelDrawing? Drawing { get; init; }
}

/// <summary>A whole SVG file, and a line of text between it and the panel's title.</summary>
internal sealed record PanelDrawing(string Svg, string Subtitle);

/// <summary>An axis. The type is Plotly's, the format is d3's, and null leaves either to Plotly.</summary>
internal sealed record Axis(string Title)
{
    public string? Type { get; init; }

    public string? Format { get; init; }

    public (double Min, double Max)? Range { get; init; }
}

/// <summary>A Plotly trace whose colour is settled last, so that a name keeps one colour in every panel.</summary>
internal sealed record PlotSeries(string Type, string Name, Colour? Colour, Func<Colour, Dictionary<string, object?>> Attributes);

/// <summary>A labelled line across a whole panel.</summary>
internal sealed record ReferenceLine(bool Vertical, double At, string Label);
