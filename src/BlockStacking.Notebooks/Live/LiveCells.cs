using System.Text;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Workspaces;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Live;

/// <summary>Makes the cells of a site's notebooks run in the browser: the bar above each page, and the files that its script loads.</summary>
internal sealed class LiveCells
{
    private readonly IReadOnlyList<Notebook> notebooks;
    private readonly Dictionary<Notebook, Pack> inputs;
    private readonly Pack study;

    /// <param name="notebooks">All notebooks of the site.</param>
    /// <param name="workspace">Where their data and the study's results are.</param>
    /// <param name="log">Told of each file of the user's that goes into the site.</param>
    public LiveCells(IReadOnlyList<Notebook> notebooks, Workspace? workspace, Action<string> log)
    {
        this.notebooks = notebooks;
        inputs = notebooks.Where(IsLive)
            .ToDictionary(notebook => notebook, notebook => new Pack($"inputs/{notebook.Name}", NotebookInputs.Of(notebook, workspace, log)));
        study = inputs.Keys.Any(notebook => notebook.UsesStudyCache) ? StoredStudy.Pack(workspace) : new Pack("study", []);
    }

    /// <summary>A report is an article, and shows no code.</summary>
    public static bool IsLive(Notebook notebook) => notebook.HasCode && !notebook.IsReport;

    /// <summary>The files for these notebooks alone, by their paths within the site's assets.</summary>
    public IEnumerable<(string Name, byte[] Bytes)> SiteFiles() =>
    [
        .. study.Scripts,
        .. inputs.Values.SelectMany(pack => pack.Scripts),
        .. inputs.Keys.Select(notebook => ($"notebooks/{notebook.Name}.js", AsScript(notebook))),
    ];

    /// <summary>The buttons above a notebook, with what its script must know. They stay hidden where scripts do not run.</summary>
    public Html Bar(Notebook notebook)
    {
        var usesStudy = notebook.UsesStudyCache;

        // Stored results cost nothing at any size, so a notebook that takes them keeps the size of its page.
        var isQuick = !usesStudy || notebook.Origin == OutputOrigin.QuickRun;
        Pack[] packs = [BrowserRuntime.Libraries, BrowserRuntime.Compiler, .. usesStudy ? [study] : Array.Empty<Pack>(), inputs[notebook]];
        var settings = new JsonObject
        {
            ["name"] = notebook.Name,
            ["isQuick"] = isQuick,
            ["packs"] = new JsonArray([.. packs.SelectMany(pack => pack.Addresses).Select(address => (JsonNode)address)]),
            ["siteNames"] = new JsonArray([.. notebooks.Select(other => (JsonNode)other.Name)]),
        };
        return Html.Of($"""
            <section class="run-bar" aria-label="Run this notebook" data-settings="{settings.ToJsonString()}" hidden>
            <button class="run-all primary">Run all</button><button class="stop" hidden>Stop</button>
            <progress aria-label="Progress" hidden></progress><span class="status" role="status"></span>
            <button class="undo" hidden>Undo</button><button class="reset-all" hidden>Reset all</button>
            <button class="save" aria-label="Download the notebook, with your changes">Download</button>
            </section>
            {SizeNotice(notebook, usesStudy)}
            """);
    }

    private static Html SizeNotice(Notebook notebook, bool usesStudy)
    {
        if (usesStudy)
        {
            return Html.Raw("""
                <p class="origin">Run in the browser, this page takes the study’s stored results and computes the rest.
                A study with other settings would take hours here, so run that in <a href="setting-up.html">VS Code</a>.</p>
                """);
        }

        var hasSizes = notebook.Cells.Any(cell => cell.IsCode && cell.Source.Contains("Lesson.Quick", StringComparison.Ordinal));
        return hasSizes && notebook.Origin != OutputOrigin.QuickRun
            ? Html.Raw("""<p class="origin">Run in the browser, this page’s simulations are small, so their numbers will differ.</p>""")
            : default;
    }

    /// <summary>For a download with the reader's changes. A page opened from disk cannot read the .ipynb beside it.</summary>
    private static byte[] AsScript(Notebook notebook) =>
        Encoding.UTF8.GetBytes($"{Pack.Opening}{JsonValue.Create(notebook.ToDownload()).ToJsonString()};\n");
}
