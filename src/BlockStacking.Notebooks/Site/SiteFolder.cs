using System.Text;
using BlockStacking.Files;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>The folder that takes the executed notebooks and their pages. It replaces only what an earlier run wrote.</summary>
internal sealed class SiteFolder
{
    private const string Index = "index.html";
    private const string AssetFolder = "assets";

    private readonly string folder;
    private readonly IReadOnlyList<Notebook> notebooks;
    private readonly KaTeX? katex;

    /// <summary>Checks the folder at once, so that a long run does not end in a refusal.</summary>
    /// <exception cref="InvalidInputException">Writing there would fail or lose something.</exception>
    public SiteFolder(string folder, IReadOnlyList<Notebook> notebooks, KaTeX? katex)
    {
        this.folder = Path.GetFullPath(folder);
        this.notebooks = notebooks;
        this.katex = katex;
        var names = notebooks.Select(notebook => notebook.Name).Append("index");
        var repeated = names.CountBy(name => name, StringComparer.OrdinalIgnoreCase).Where(name => name.Value > 1).ToList();
        if (repeated.Count > 0)
        {
            throw new InvalidInputException(
                $"Two pages would be named {repeated[0].Key}.html.", "Rename the notebook, or run it on its own.");
        }

        if (Obstacles().FirstOrDefault() is { } obstacle)
        {
            throw new InvalidInputException($"The site would replace {obstacle}.", "Give --out a new or empty folder.");
        }

        OutputFile.Check([PathOf(Index)]);
    }

    /// <summary>Writes the site, keeping in it the workspace's other lessons from earlier runs.</summary>
    /// <returns>The path of the first page.</returns>
    public string Write(Workspace? workspace, OutputOrigin origin, Action<string> log)
    {
        foreach (var notebook in notebooks)
        {
            notebook.MarkAsRunCopy(origin);
        }

        var earlier = workspace is null ? [] : EarlierCopies(workspace);
        var live = new LiveCells([.. notebooks, .. earlier], workspace, log);
        var pages = new SitePages([.. notebooks, .. earlier], earlier, live, typeset: katex is not null);
        foreach (var warning in pages.Warnings)
        {
            log(warning);
        }

        List<(string Name, string Text)> texts =
        [
            .. notebooks.Select(notebook => ($"{notebook.Name}.ipynb", notebook.ToDownload())),
            .. pages.Lessons(),
            .. pages.Others(),
            .. pages.Planner(),
            (Index, pages.Index()),
            (Path.Combine(AssetFolder, SearchIndex.FileName), pages.Search()),
        ];
        foreach (var (name, text) in texts)
        {
            OutputFile.WriteText(PathOf(name), text);
        }

        var assets = SharedAssets().Concat(live.SiteFiles()).ToList();
        foreach (var (name, bytes) in assets)
        {
            OutputFile.Write(PathOf(AssetFolder, name), stream => stream.Write(bytes));
        }

        DeletePacksOtherThan(assets.Select(asset => Path.GetFullPath(PathOf(AssetFolder, asset.Name))));
        return PathOf(Index);
    }

    private static bool IsOurPage(string path) => File.Exists(path) && File.ReadLines(path).Take(20).Contains(SitePages.Signature);

    private static Notebook? RunCopy(string path)
    {
        try
        {
            return File.Exists(path) && Notebook.Read(path) is { IsRunCopy: true } copy ? copy : null;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private string PathOf(params string[] parts) => Path.Combine([folder, .. parts]);

    /// <summary>An earlier run's pack may hold a file that its owner no longer means to publish.</summary>
    private void DeletePacksOtherThan(IEnumerable<string> written)
    {
        foreach (var path in Directory.GetFiles(PathOf(AssetFolder, Pack.Folder), "*.js", SearchOption.AllDirectories).Except(written))
        {
            if (File.ReadLines(path).FirstOrDefault()?.StartsWith(Pack.Opening, StringComparison.Ordinal) == true)
            {
                File.Delete(path);
            }
        }
    }

    /// <summary>A copy is read as if it stood in the workspace, where the images that it names are.</summary>
    private List<Notebook> EarlierCopies(Workspace workspace)
    {
        List<Notebook> copies = [];
        foreach (var source in Workspace.NotebooksIn(workspace.NotebookFolder))
        {
            var name = Path.GetFileNameWithoutExtension(source);
            var isRenewed = notebooks.Any(notebook => notebook.Name == name);
            if (!isRenewed && IsOurPage(PathOf($"{name}.html")) && RunCopy(PathOf($"{name}.ipynb")) is { } copy)
            {
                copies.Add(Notebook.Parse(source, copy.ToDownload()));
            }
        }

        return copies;
    }

    private IEnumerable<(string Name, byte[] Bytes)> SharedAssets() =>
    [
        .. Embedded.Under(AssetFolder),
        .. BrowserRuntime.SiteFiles(),
        .. katex?.Files.Select(file => (Path.Combine("katex", file.Key), file.Value)) ?? [],
        ("page.css", Encoding.UTF8.GetBytes(Assets.Text("page.css"))),
        ("charts.js", Encoding.UTF8.GetBytes(ChartHtml.Script())),
    ];

    private IEnumerable<string> Obstacles()
    {
        var above = new List<string>();
        for (var at = PathOf(AssetFolder); at is not null; at = Path.GetDirectoryName(at))
        {
            above.Add(at);
        }

        var copies = notebooks.Select(notebook => PathOf($"{notebook.Name}.ipynb"));
        var pages = notebooks.Select(notebook => notebook.Name).Concat(SitePages.OwnNames).Select(name => PathOf($"{name}.html"));
        var isOurs = Directory.Exists(folder) && Directory.EnumerateFiles(folder, "*.html").Any(IsOurPage);
        var assets = isOurs ? [] : SharedAssets().Select(file => file.Name).Append(SearchIndex.FileName);
        return
        [
            .. above.Where(File.Exists),
            .. copies.Where(Path.Exists).Where(path => RunCopy(path) is null || IsInput(path)),
            .. pages.Where(Path.Exists).Where(path => !IsOurPage(path)),
            .. assets.Select(name => PathOf(AssetFolder, name)).Where(Path.Exists),
        ];

        bool IsInput(string path) => notebooks.Any(notebook => notebook.FilePath == path);
    }
}
