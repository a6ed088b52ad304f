using System.Text.Json.Nodes;
using Plotly.NET;

namespace BlockStacking.Reports;

/// <summary>Puts Plotly figures on a page that needs no network.</summary>
internal static class ChartHtml
{
    private static readonly string[] OurScripts = ["slider.js", "floor.js", "charts.js"];

    /// <summary>
    /// plotly.js, as Plotly.NET carries it, and the scripts that draw each <see cref="Figure"/> and floor plan. For HTML that is
    /// added to the page later, call <c>window.drawCharts(element)</c>.
    /// </summary>
    public static string Script()
    {
        var assembly = typeof(GenericChart).Assembly;
        var plotly = assembly.GetManifestResourceNames()
            .Single(name => name.Contains("plotly-", StringComparison.Ordinal) && name.EndsWith(".min.js", StringComparison.Ordinal));
        var ours = string.Join('\n', OurScripts.Select(name => Assets.Text(typeof(Plot).Assembly, name)));
        var css = JsonValue.Create(Assets.Text(typeof(Plot).Assembly, "slider.css")).ToJsonString();
        var addStyle = $"document.head.appendChild(document.createElement('style')).textContent = {css};";

        // Hiding the module loaders makes plotly.js a global on Jupyter's page too, which has RequireJS.
        var global = $"(function (define, module, exports) {{\n{Assets.Text(assembly, plotly)}\n}})();";
        return $"{global}\n(function () {{\n{addStyle}\n{ours}}})();";
    }

    /// <summary>A figure that holds its own data, and is drawn once <see cref="Script"/> has loaded.</summary>
    public static Html Figure(string figureJson)
    {
        var figure = JsonNode.Parse(figureJson) ?? new JsonObject();
        var caption = ((figure["layout"] as JsonObject)?["meta"] as JsonObject)?["caption"]?.ToString();

        // A page has its own Play button, and Plotly's would double the size of the figure.
        if (caption is not null && figure["layout"] is JsonObject layout && layout.ContainsKey("sliders"))
        {
            layout.Remove("updatemenus");
        }

        // The default encoder writes < as \u003C, so no text can close the script element.
        var data = Html.Raw(figure.ToJsonString());
        var heading = caption is null ? default : Html.Of($"<figcaption>{caption}</figcaption>");
        return Html.Of($"""<figure class="chart">{heading}<div></div><script type="application/json">{data}</script></figure>""");
    }
}
