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
    /// <summary>Where the packs are, within the site's assets.</summary>
    public const string Folder = "runtime";

    /// <summary>How a script starts that hands a value to the page.</summary>
    public const string Opening = "document.currentScript.carried = ";

    private const int BytesPerScript = 4_000_000;

    private readonly List<List<(string Name, string Json)>> entries;

    /// <param name="name">What its scripts' names start with.</param>
    /// <param name="files">A name that starts with a slash is a path in the worker's file system. The others are .NET's own files.</param>
    public Pack(string name, IEnumerable<(string Name, byte[] Bytes)> files)
    {
        var groups = InGroups(files.OrderBy(file => file.Name, StringComparer.Ordinal));
        entries = [.. groups.AsParallel().AsOrdered().Select(group => group.ConvertAll(file => (file.Name, Entry(file.Name, file.Bytes))))];
        Scripts = [.. entries.Select((group, index) => ($"{Folder}/{name}-{index + 1}.js", Script(group)))];
        Addresses = [.. Scripts.Select(script => AddressOf(script.Name, script.Bytes))];
    }

    /// <summary>Each script's path within the site's assets, and its content.</summary>
    public IReadOnlyList<(string Name, byte[] Bytes)> Scripts { get; }

    /// <summary>The same as links from a page. Each names its content, so that a browser never mixes two builds of the site.</summary>
    public IReadOnlyList<string> Addresses { get; }

    /// <summary>Some of the files as one JSON list, for a page that carries them itself.</summary>
    public string Json(Func<string, bool> isWanted) => List(entries.SelectMany(group => group).Where(entry => isWanted(entry.Name)));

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

    private static string Entry(string name, byte[] bytes) =>
        $"[{JsonValue.Create(name).ToJsonString()}, \"{Gzipped(IsAssembly(name) ? Slimming.Of(bytes) : bytes)}\"]";

    private static string List(IEnumerable<(string Name, string Json)> files) =>
        $"[\n{string.Join(",\n", files.Select(file => file.Json))}\n]";

    private static byte[] Script(List<(string Name, string Json)> group) =>
        Encoding.UTF8.GetBytes($"{Opening}{List(group)};\n");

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
