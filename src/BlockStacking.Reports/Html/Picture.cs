namespace BlockStacking.Reports;

/// <summary>A drawing in SVG, such as a floor plan.</summary>
public sealed class Picture : IReportPart
{
    private readonly string description;

    /// <param name="svg">A whole svg element, with its namespace, a viewBox and no script.</param>
    /// <param name="description">What it shows, for readers who cannot see it.</param>
    internal Picture(Html svg, string description)
    {
        Svg = svg.ToString();
        this.description = description;
    }

    /// <summary>The text of an SVG file.</summary>
    public string Svg { get; }

    /// <summary>What the drawing shows.</summary>
    public override string ToString() => description;

    Html IReportPart.ToHtml() => Html.Of($"""<figure class="picture" role="img" aria-label="{description}">{Html.Raw(Svg)}</figure>""");
}
