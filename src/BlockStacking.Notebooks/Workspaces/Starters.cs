using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>The files that a workspace has for its user to change: a blank notebook, an example and a bibliography.</summary>
internal static class Starters
{
    /// <summary>One that is there is the user's, whatever it holds.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> MissingFrom(Workspace workspace) => Embedded.Under("starters")
        .Select(file => (Name: Path.Combine("notebooks", file.Name), file.Bytes))
        .Where(file => !File.Exists(Path.Combine(workspace.Root, file.Name)));

    /// <summary>Whether this is a starter as it was laid out, and so has nothing to show.</summary>
    public static bool IsUntouched(string path) => Embedded.Holds($"starters/{Path.GetFileName(path)}", File.ReadAllBytes(path));
}
