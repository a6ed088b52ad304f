using System.Text;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Live;

/// <summary>
/// The files of a user's own that a notebook reads. A site is made to be handed on, so it takes only those that the code names,
/// from the notebook's folder or the workspace's <c>data</c>, and says which.
/// </summary>
internal static partial class NotebookInputs
{
    /// <summary>Where the worker finds the page's own notebook, if its computed prose refers to its equations, notes or works.</summary>
    public const string OwnCopy = "notebooks/.page.ipynb";

    private const int LargestFile = 10_000_000;

    /// <returns>Each file by its path in the worker.</returns>
    public static List<(string Name, byte[] Bytes)> Of(Notebook notebook, Workspace? workspace, Action<string> log)
    {
        var refers = notebook.Outputs.Any(output => output.Prose is { } prose && CrossReferences.MayBeIn(prose));
        List<(string Name, byte[] Bytes)> inputs = refers ? [(OwnCopy, Encoding.UTF8.GetBytes(notebook.ToSource()))] : [];
        foreach (var (name, path) in Named(notebook, workspace).Concat(refers ? Bibliographies(notebook) : []).DistinctBy(file => file.Name))
        {
            if (new FileInfo(path).Length > LargestFile)
            {
                log($"warning: {notebook.FileName} cannot read {name} in a browser: it is over 10 MB, and is left out of the site.");
            }
            else if (File.ReadAllBytes(path) is var bytes && !Embedded.Holds($"workspace/{name}", bytes))
            {
                log($"The site holds a copy of {name}, so that {notebook.FileName} can read it in a browser.");
                inputs.Add((name, bytes));
            }
        }

        return inputs.ConvertAll(file => ($"{BrowserRuntime.WorkspaceFolder}/{file.Name}", file.Bytes));
    }

    private static IEnumerable<(string Name, string Path)> Named(Notebook notebook, Workspace? workspace)
    {
        var texts = notebook.Cells.Where(cell => cell.IsCode)
            .SelectMany(cell => FileName().Matches(cell.Source))
            .Select(literal => literal.Groups["path"].Value.Replace(@"\\", "/", StringComparison.Ordinal).Replace('\\', '/'))
            .ToList();
        var folder = Path.GetDirectoryName(notebook.FilePath) ?? "";
        var beside = texts.Where(text => !Path.IsPathRooted(text) && !text.Contains("..", StringComparison.Ordinal))
            .Select(text => Path.GetFullPath(text, folder))
            .Where(File.Exists)
            .Select(path => (Within("notebooks", folder, path), path));

        // Lesson.Data takes a path in parts, so there the file's own name has to do.
        var data = workspace is null ? "" : Path.Combine(workspace.Root, "data");
        var names = texts.Select(Path.GetFileName).ToHashSet();
        var inData = (Directory.Exists(data) ? Directory.EnumerateFiles(data, "*", SearchOption.AllDirectories) : [])
            .Where(path => names.Contains(Path.GetFileName(path)))
            .Select(path => (Within("data", data, path), path));
        return beside.Concat(inData);

        static string Within(string name, string folder, string path) => $"{name}/{Path.GetRelativePath(folder, path).Replace('\\', '/')}";
    }

    private static IEnumerable<(string Name, string Path)> Bibliographies(Notebook notebook) =>
        Directory.EnumerateFiles(Path.GetDirectoryName(notebook.FilePath) ?? "", "*.bib")
            .Select(path => ($"notebooks/{Path.GetFileName(path)}", path));

    [GeneratedRegex("""
        "(?<path>[^"\p{C}<>|*?{}]{1,200}\.\w{1,8})"
        """)]
    private static partial Regex FileName();
}
