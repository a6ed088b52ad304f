using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

/// <summary>The checkout's own notebooks.</summary>
internal static class Lessons
{
    public static Workspace Checkout { get; } = new(Repository.Root);

    public static IEnumerable<string> Names => Workspace.NotebooksIn(Checkout.NotebookFolder).Select(Path.GetFileNameWithoutExtension);

    /// <summary>The numbered ones, without the report and the pages for reference.</summary>
    public static IEnumerable<string> Numbered => Names.Where(name => char.IsAsciiDigit(name[0]));

    public static IEnumerable<string> WithCode => Names.Where(name => Read(name).HasCode);

    public static Notebook Read(string name) => Notebook.Read(Path.Combine(Checkout.NotebookFolder, $"{name}.ipynb"));
}
