namespace BlockStacking.Reports;

/// <summary>A report as one HTML file that needs no network. Every string given to it is shown as typed.</summary>
internal sealed class ReportPage(string title)
{
    private readonly List<Html> body = [];

    public ReportPage Heading(string text) => Add(Html.Of($"<h2>{text}</h2>"));

    public ReportPage Paragraph(string text) => Add(Html.Of($"<p>{text}</p>"));

    /// <summary>A boxed paragraph, for the recommendation or a warning.</summary>
    public ReportPage Callout(string text, bool warning = false) =>
        Add(Html.Of($"""<p class="callout{(warning ? " warning" : "")}">{text}</p>"""));

    public ReportPage List(IEnumerable<string> items) => Add(Html.Of($"<ul>{items.Select(item => Html.Of($"<li>{item}</li>"))}</ul>"));

    /// <summary>A row of headline figures, each a large value with a label.</summary>
    public ReportPage KeyFigures(params IEnumerable<(string Label, string Value)> figures)
    {
        var tiles = figures.Select(figure => Html.Of($"<div><dt>{figure.Label}</dt><dd>{figure.Value}</dd></div>"));
        return Add(Html.Of($"""<dl class="key-figures">{tiles}</dl>"""));
    }

    /// <summary>Adds a <see cref="Plot"/>, a table, a <see cref="Picture"/> or any <see cref="Html"/>.</summary>
    public ReportPage Add(IReportPart part)
    {
        body.Add(part.ToHtml());
        return this;
    }

    public string Render()
    {
        var content = Html.Of($"<main>\n<h1>{title}</h1>\n{body.Select(part => Html.Of($"{part}\n"))}</main>");
        var hasCharts = content.ToString().Contains("<figure class=\"chart\">", StringComparison.Ordinal);
        var script = hasCharts ? Html.Raw($"<script>{ChartHtml.Script()}</script>") : default;
        return PageFrame.Around(title, Html.Raw($"<style>{Assets.Text("page.css")}</style>"), Html.Of($"{content}\n{script}"));
    }
}
