using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.ChartStills;

/// <summary>Puts a PNG beside each chart and picture, for viewers that run no scripts. Make it before the notebooks run.</summary>
internal sealed partial class Stills
{
    private readonly IReadOnlyList<Notebook> notebooks;
    private readonly Dictionary<string, string> savedByDrawing = [];

    public Stills(IReadOnlyList<Notebook> notebooks)
    {
        this.notebooks = notebooks;
        foreach (var output in Drawings)
        {
            if (output is { Drawing: { } drawing, Still: { } still })
            {
                savedByDrawing[drawing] = still;
            }
        }
    }

    private IEnumerable<Output> Drawings => notebooks.SelectMany(notebook => notebook.Outputs).Where(output => output.Drawing is not null);

    /// <exception cref="NotebookException">The browser failed.</exception>
    public Task DrawAllAsync(Chromium browser, CancellationToken cancellation) => DrawAsync([.. Drawings], browser, cancellation);

    /// <summary>Keeps the saved still of each drawing that has not changed, and draws the others if it can.</summary>
    public async Task CompleteAsync(Chromium? browser, Action<string> log, CancellationToken cancellation)
    {
        const string Consequence = "The site is whole, but in its downloaded notebooks some charts show only where Plotly does.";
        foreach (var output in Drawings)
        {
            if (savedByDrawing.TryGetValue(output.Drawing ?? "", out var still))
            {
                output.AddStill(still);
            }
        }

        var missing = Drawings.Where(output => output.Still is null).ToList();
        if (missing.Count == 0)
        {
            return;
        }

        if (browser is null)
        {
            log($"No browser was found to draw stills. {Consequence} {Chromium.HowToGet}");
            return;
        }

        try
        {
            await DrawAsync(missing, browser, cancellation);
        }
        catch (NotebookException failure)
        {
            log($"{failure.Message}\n{Consequence}");
        }
    }

    private static async Task DrawAsync(List<Output> outputs, Chromium browser, CancellationToken cancellation)
    {
        var drawn = Still().Matches(await browser.RenderAsync(Page(outputs), cancellation));
        if (drawn.Count != outputs.Count)
        {
            throw new NotebookException(FormattableString.Invariant($"The browser drew {drawn.Count} of {outputs.Count} stills."));
        }

        foreach (var (output, still) in outputs.Zip(drawn))
        {
            output.AddStill(still.Groups[1].Value);
        }
    }

    private static string Page(List<Output> outputs)
    {
        var items = new JsonArray([.. outputs.Select(output => output.Chart?.DeepClone() ?? output.As("image/svg+xml"))]);
        var script = $"{ChartHtml.Script()}\nconst items = {items.ToJsonString()};\n{Embedded.Text("stills.js")}";
        return PageFrame.Around("Stills", default, Html.Raw($"<script>{script}</script>"));
    }

    [GeneratedRegex("<output>data:image/png;base64,([^<]+)</output>")]
    private static partial Regex Still();
}
