using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>The assemblies that notebooks load, with the doc comments that an editor shows.</summary>
internal static class LibraryFiles
{
    public static readonly string Folder = Path.Combine("artifacts", "library");

    private static readonly string[] Roots =
        ["BlockStacking", "BlockStacking.Files", "BlockStacking.Reports", "Deedle", "Plotly.NET.CSharp"];

    /// <summary>Each file's path within a workspace, and its content.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> In(string buildFolder)
    {
        var names = new List<string>(Roots);
        for (var i = 0; i < names.Count; i++)
        {
            names.AddRange([.. References(Path.Combine(buildFolder, $"{names[i]}.dll")).Except(names)]);
        }

        return names.SelectMany(name => new[] { $"{name}.dll", $"{name}.xml" })
            .Where(file => File.Exists(Path.Combine(buildFolder, file)))
            .Select(file => (Path.Combine(Folder, file), File.ReadAllBytes(Path.Combine(buildFolder, file))));
    }

    /// <summary>The framework's own assemblies are not in the folder, and so end the walk.</summary>
    private static List<string> References(string assembly)
    {
        if (!File.Exists(assembly))
        {
            return [];
        }

        using var file = new PEReader(File.OpenRead(assembly));
        var metadata = file.GetMetadataReader();
        return [.. metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))];
    }
}
