using System.Reflection;
using System.Text;

namespace BlockStacking.Notebooks;

/// <summary>The files that this assembly carries, so that the installed tool needs no checkout.</summary>
internal static class Embedded
{
    private static Assembly Assembly => typeof(Embedded).Assembly;

    /// <summary>Each file under a folder, by its path within that folder.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> Under(string folder) => Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))
        .Select(name => (Path.Combine(name[(folder.Length + 1)..].Split('/', '\\')), Bytes(name)));

    public static bool Holds(string name) => Assembly.GetManifestResourceInfo(name) is not null;

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name));

    private static byte[] Bytes(string name)
    {
        using var resource = Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not embedded.");
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
