using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

/// <summary>The checkout's own notebooks.</summary>
internal static class Lessons
{
    public static Workspace Checkout { get; } = new(Repository.Root);

    public static IEnumerable<string> Names => Workspace.NotebooksIn(Checkout.NotebookFolder).Select(Path.GetFileNameWithoutExtension);

    public static Notebook Read(string name) => Notebook.Read(Path.Combine(Checkout.NotebookFolder, $"{name}.ipynb"));
}
