using System.Reflection;
using System.Text;

namespace BlockStacking.Notebooks.Platform;

/// <summary>The files that this assembly carries, so that the installed tool needs no checkout.</summary>
internal static class Embedded
{
    /// <summary>Each resource by its name with forward slashes. A build on Windows writes some of them backwards.</summary>
    private static readonly Dictionary<string, string> Resources =
        Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    private static Assembly Assembly => typeof(Embedded).Assembly;

    /// <summary>Each file under a folder, by its path within that folder.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> Under(string folder) => Resources.Keys
        .Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))
        .Select(name => (Path.Combine(name[(folder.Length + 1)..].Split('/')), Bytes(name)));

    public static bool Holds(string name) => Resources.ContainsKey(name);

    /// <summary>Whether there is a file of this name with this very content.</summary>
    public static bool Holds(string name, byte[] bytes) => Holds(name) && Bytes(name).AsSpan().SequenceEqual(bytes);

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes(name));

    public static byte[] Bytes(string name)
    {
        using var resource = Assembly.GetManifestResourceStream(Resources.GetValueOrDefault(name, name))
            ?? throw new InvalidOperationException($"{name} is not embedded.");
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
