using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Live;

/// <summary>
/// Files for the browser's worker, gzipped and in base 64, as scripts. A page opened from disk may fetch nothing, but it may
/// load a script. A large pack is in several scripts, by which the page counts its progress.
/// </summary>
internal sealed class Pack
{
    private const int BytesPerScript = 4_000_000;

    /// <param name="name">What its scripts' names start with.</param>
    /// <param name="files">A name that starts with a slash is a path in the worker's file system. The others are .NET's own files.</param>
    public Pack(string name, IEnumerable<(string Name, byte[] Bytes)> files)
    {
        var groups = InGroups(files.OrderBy(file => file.Name, StringComparer.Ordinal));
        Scripts = [.. groups.AsParallel().AsOrdered().Select((group, index) => ($"runtime/{name}-{index + 1}.js", Script(group)))];
        Addresses = [.. Scripts.Select(script => AddressOf(script.Name, script.Bytes))];
    }

    /// <summary>Each script's path within the site's assets, and its content.</summary>
    public IReadOnlyList<(string Name, byte[] Bytes)> Scripts { get; }

    /// <summary>The same as links from a page. Each names its content, so that a browser never mixes two builds of the site.</summary>
    public IReadOnlyList<string> Addresses { get; }

    private static string AddressOf(string name, byte[] bytes)
    {
        var path = string.Join('/', name.Split('/').Select(Uri.EscapeDataString));
        return $"assets/{path}?{Convert.ToHexStringLower(SHA256.HashData(bytes))[..8]}";
    }

    private static List<List<(string Name, byte[] Bytes)>> InGroups(IEnumerable<(string Name, byte[] Bytes)> files)
    {
        List<List<(string, byte[])>> groups = [];
        var room = 0;
        foreach (var file in files)
        {
            if (room <= 0)
            {
                groups.Add([]);
                room = BytesPerScript;
            }

            groups[^1].Add(file);
            room -= file.Bytes.Length;
        }

        return groups;
    }

    private static byte[] Script(List<(string Name, byte[] Bytes)> files)
    {
        var entries = files.Select(file => $"[{JsonValue.Create(file.Name).ToJsonString()}, \"{Gzipped(IsAssembly(file.Name) ? Slimming.Of(file.Bytes) : file.Bytes)}\"]");
        return Encoding.UTF8.GetBytes($"document.currentScript.carried = [\n{string.Join(",\n", entries)}\n];\n");
    }

    private static bool IsAssembly(string name) => !name.StartsWith('/') && Path.GetExtension(name) == ".dll";

    private static string Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return Convert.ToBase64String(packed.ToArray());
    }
}
