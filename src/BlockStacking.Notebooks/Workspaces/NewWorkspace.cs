using System.Text;
using BlockStacking.Files;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>Lays out the course, its data, the manual and the library in a folder.</summary>
internal static class NewWorkspace
{
    /// <summary>The tool manifest, which pins the kernel.</summary>
    public static string Manifest => Embedded.Text("workspace/.config/dotnet-tools.json");

    /// <summary>Whether the course has a notebook of this name.</summary>
    public static bool HoldsNotebook(string fileName) => Notebook.CourseHas(fileName);

    /// <summary>Adds what is missing, or nothing at all if that would mean replacing a file or if it cannot finish.</summary>
    /// <exception cref="InvalidInputException">Something else stands where a file would go, or the folder cannot be written.</exception>
    public static Workspace Create(string folder, CancellationToken cancellation) =>
        LayOut(folder, Embedded.Under("workspace"), cancellation);

    /// <summary>As <see cref="Create"/>, but the notebooks have no solutions.</summary>
    public static Workspace CreateForStudents(string folder, CancellationToken cancellation) =>
        LayOut(folder, Embedded.Under("workspace").Select(WithoutSolutions), cancellation);

    private static (string Name, byte[] Bytes) WithoutSolutions((string Name, byte[] Bytes) file)
    {
        if (Path.GetExtension(file.Name) != ".ipynb")
        {
            return file;
        }

        var notebook = Notebook.Parse(file.Name, Encoding.UTF8.GetString(file.Bytes));
        return (file.Name, Encoding.UTF8.GetBytes(notebook.ToStudentCopy()));
    }

    private static Workspace LayOut(string folder, IEnumerable<(string Name, byte[] Bytes)> course, CancellationToken cancellation)
    {
        var workspace = new Workspace(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var all = WorkspaceManual.AddTo(course).Concat(Starters.MissingFrom(workspace)).Concat(LibraryFiles.In(AppContext.BaseDirectory));
        var files = workspace.Lacking(all).ToList();
        var paths = files.ConvertAll(file => file.Path);
        var folders = paths.SelectMany(MissingFolders).Distinct().OrderByDescending(path => path.Length).ToList();
        RefuseToReplace([.. folders, .. paths]);
        OutputFile.Check(paths.Take(1));
        try
        {
            foreach (var (path, bytes) in files)
            {
                cancellation.ThrowIfCancellationRequested();
                OutputFile.Write(path, stream => stream.Write(bytes));
            }
        }
        catch
        {
            paths.FindAll(File.Exists).ForEach(File.Delete);
            folders.FindAll(Directory.Exists).ForEach(Directory.Delete);
            throw;
        }

        return workspace;
    }

    private static IEnumerable<string> MissingFolders(string path)
    {
        for (var at = Path.GetDirectoryName(path); at is not null && !Directory.Exists(at); at = Path.GetDirectoryName(at))
        {
            yield return at;
        }
    }

    private static void RefuseToReplace(List<string> paths)
    {
        var taken = paths.FindAll(Path.Exists);
        if (taken.Count > 0)
        {
            var others = taken.Count > 1 ? FormattableString.Invariant($" (and {taken.Count - 1} more)") : "";
            throw new InvalidInputException(
                $"{taken[0]}{others} already exists and would be replaced, so nothing was written.", "Give a new or empty folder.");
        }
    }
}
