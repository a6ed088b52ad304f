using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using BlockStacking.Layout;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Planning;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.PlannerPage;

/// <summary>The planner as one page that needs nothing beside it, and that may connect to nothing.</summary>
internal static class PlannerFile
{
    /// <summary>Its name on the site, without the extension.</summary>
    public const string Name = "planner";

    /// <summary>The script that starts the page, and so must come after the others.</summary>
    private const string Starter = "app.js";

    private static readonly string[] Styles = ["frame.css", "steps.css", "drawings.css"];
    private static readonly string[] Examples = ["movements.csv", "stock-counts.csv", "warehouse.xlsx", "hall.json"];

    /// <param name="head">More for the page's head.</param>
    public static string Text(Html head = default)
    {
        var script = BrowserRuntime.Program(Scripts()).ReplaceLineEndings("\n");
        var style = string.Join('\n', Styles.Select(name => Embedded.Text($"planner/{name}")));
        var notices = string.Join("\n\n", BrowserRuntime.Notices().Select(file => Encoding.UTF8.GetString(file.Bytes)));
        var examples = new JsonObject(Examples.Select(name => KeyValuePair.Create<string, JsonNode?>(name, Example(name))));
        var body = Embedded.Text("planner/planner.html").Replace("<!-- notices -->", Html.Of($"{notices}").ToString());
        return PageFrame.Around(
            "BlockStacking planner",
            Html.Of($"""
                {head}
                <meta http-equiv="Content-Security-Policy" content="{Policy(script)}">
                <style>{Html.Raw(style)}</style>
                """),
            Html.Of($"""
                {Html.Raw(body)}
                <script type="application/json" id="examples">{Html.Raw(examples.ToJsonString())}</script>
                <script type="application/json" id="defaults">{Html.Raw(Defaults().ToJsonString())}</script>
                <script type="application/json" id="runtime">{Html.Raw(BrowserRuntime.Libraries.Json(IsNeeded))}</script>
                <script>{Html.Raw(script)}</script>
                """));
    }

    /// <summary>The worker starts from a blob and keeps this policy. It imports .NET's modules from data addresses.</summary>
    private static string Policy(string script) => string.Join(
        "; ",
        "default-src 'none'",
        "connect-src 'none'",
        $"script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}' 'wasm-unsafe-eval' data:",
        "worker-src blob: data:",
        "style-src 'unsafe-inline'",
        "img-src data:",
        "form-action 'none'",
        "base-uri 'none'");

    /// <summary>What the libraries take for a setting that is left empty, for its field to show.</summary>
    private static JsonObject Defaults()
    {
        var layout = new LayoutSettings();
        return new JsonObject
        {
            ["min-depth"] = DepthRange.Default.Min,
            ["max-depth"] = DepthRange.Default.Max,
            ["percentile"] = new PlanSettings().Percentile,
            ["growth"] = layout.Growth,
            ["depths"] = layout.MostDepths,
            ["effort"] = layout.Effort,
            ["hours-per-day"] = new Trucks(speed: 1, handlingTime: 0).HoursPerDay,
        };
    }

    private static IEnumerable<string> Scripts() => Embedded.Under("planner/scripts")
        .OrderBy(file => file.Name == Starter)
        .ThenBy(file => file.Name, StringComparer.Ordinal)
        .Select(file => Encoding.UTF8.GetString(file.Bytes));

    // Only a lesson's cells use these. To touch an assembly that is missing would end the runtime.
    private static bool IsNeeded(string file) => file is not ("Markdig.dll" or "BlockStacking.Notebooks.dll");

    private static string Example(string name) => Convert.ToBase64String(Embedded.Bytes($"workspace/data/examples/{name}"));
}
