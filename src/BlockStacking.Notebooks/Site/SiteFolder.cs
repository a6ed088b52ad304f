using System.Text;
using BlockStacking.Files;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Workspaces;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>The folder that takes the executed notebooks and their pages. It replaces only what an earlier run wrote.</summary>
internal sealed class SiteFolder
{
    private const string Index = "index.html";

    private readonly string folder;
    private readonly IReadOnlyList<Notebook> notebooks;

    /// <summary>Checks the folder at once, so that a long run does not end in a refusal.</summary>
    /// <exception cref="InvalidInputException">Writing there would lose something.</exception>
    public SiteFolder(string folder, IReadOnlyList<Notebook> notebooks)
    {
        (this.folder, this.notebooks) = (Path.GetFullPath(folder), notebooks);
        var names = notebooks.Select(notebook => notebook.Name).Append("index");
        if (names.CountBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new InvalidInputException($"Two pages would be named {twice}.html.", "Rename the notebook, or run it on its own.");
        }

        if (Obstacles().FirstOrDefault() is { } obstacle)
        {
            throw new InvalidInputException($"The site would replace {obstacle}.", "Give --out a new or empty folder.");
        }
    }

    /// <summary>Writes the site, keeping in it the workspace's other lessons from earlier runs.</summary>
    /// <returns>The path of the first page.</returns>
    public string Write(Workspace workspace, bool quick)
    {
        var earlier = Workspace.NotebooksIn(workspace.NotebookFolder)
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Except(notebooks.Select(notebook => notebook.Name))
            .Where(name => IsOurPage(PathOf($"{name}.html")))
            .Select(name => RunCopy(PathOf($"{name}.ipynb")))
            .OfType<Notebook>()
            .ToList();
        notebooks.ToList().ForEach(notebook => notebook.MarkAsRunCopy(quick));
        var all = notebooks.Concat(earlier).OrderBy(notebook => notebook.Name, StringComparer.Ordinal).ToList();
        var pages = new SitePages(all, earlier, Maths.IsTypeset);
        List<(string Name, string Text)> texts =
        [
            .. notebooks.Select(notebook => ($"{notebook.Name}.ipynb", notebook.ToJson())),
            .. pages.Lessons(),
            (Index, pages.Index()),
            (Path.Combine("assets", "page.css"), Assets.Text("page.css")),
            (Path.Combine("assets", "charts.js"), ChartHtml.Script()),
        ];
        var assets = Embedded.Under("assets").Select(file => (Path.Combine("assets", file.Name), file.Bytes));
        foreach (var (name, bytes) in texts.Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text))).Concat(assets))
        {
            AtomicFile.Write(PathOf(name), stream => stream.Write(bytes));
        }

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

    private string PathOf(string name) => Path.Combine(folder, name);

    private IEnumerable<string> Obstacles()
    {
        var above = new List<string>();
        for (var at = PathOf("assets"); at is not null; at = Path.GetDirectoryName(at))
        {
            above.Add(at);
        }

        var copies = notebooks.Select(notebook => PathOf($"{notebook.Name}.ipynb"));
        var pages = notebooks.Select(notebook => PathOf($"{notebook.Name}.html")).Append(PathOf(Index));
        var assets = Embedded.Under("assets").Select(file => file.Name).Append("page.css").Append("charts.js");
        var isOurs = Directory.Exists(folder) && Directory.EnumerateFiles(folder, "*.html").Any(IsOurPage);
        return above.Where(File.Exists)
            .Concat(copies.Where(path =>
                Path.Exists(path) && (RunCopy(path) is null || notebooks.Any(notebook => notebook.FilePath == path))))
            .Concat(pages.Where(path => Path.Exists(path) && !IsOurPage(path)))
            .Concat(assets.Select(name => PathOf(Path.Combine("assets", name))).Where(path => !isOurs && Path.Exists(path)));
    }
}
